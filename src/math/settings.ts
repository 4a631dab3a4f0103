import { DEFAULT_PRESS_POINT } from './press';

/** The defaults of one input. Times are in ms. */
export interface InputSettings {
  /** The magnitude at which a button counts as pressed. Default 0.5. */
  readonly pressPoint: number;
  /** A button is released at this fraction of its press point. Default 0.75. */
  readonly releaseRatio: number;
  /** The inner dead zone: a stick below this magnitude reads as 0. Default 0.125. */
  readonly deadzoneMin: number;
  /** The outer dead zone: a stick above this magnitude reads as 1. Default 0.925. */
  readonly deadzoneMax: number;
  /** The longest press that counts as a tap. Default 200. */
  readonly tapTime: number;
  /** The shortest press that counts as a slow tap. Default 500. */
  readonly slowTapTime: number;
  /** How long a hold takes. Default 400. */
  readonly holdTime: number;
  /** The longest gap between the taps of a multi-tap. Default 750. */
  readonly tapDelay: number;
  /** Multiplies the duration of every hold and slow tap, even one that sets its own. Default 1. */
  readonly holdScale: number;
  /** Multiplies the times of every tap and multi-tap, even one that sets its own. Default 1. */
  readonly tapScale: number;
  /** Shortcut mode: a chord's modifiers must be pressed first, and only the longest chord fires, also without Ctrl or Cmd. Default `false`. */
  readonly shortcuts: boolean;
}

export const DEFAULT_SETTINGS: InputSettings = {
  pressPoint: DEFAULT_PRESS_POINT,
  releaseRatio: 0.75,
  deadzoneMin: 0.125,
  deadzoneMax: 0.925,
  tapTime: 200,
  slowTapTime: 500,
  holdTime: 400,
  tapDelay: 750,
  holdScale: 1,
  tapScale: 1,
  shortcuts: false,
};
