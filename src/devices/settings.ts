import { checkNumber } from '../checks/check';
import { isDev } from '../checks/dev';
import { suggest } from '../checks/suggest';
import { DEFAULT_PRESS_POINT } from '../math/press';

/** The defaults of one input. Times are in ms. */
export interface InputSettings {
  /** A button is pressed from this magnitude. Default 0.5. */
  readonly pressPoint: number;
  /** It is released at this share of its press point. Default 0.75. */
  readonly releaseRatio: number;
  /** Default 0.125. */
  readonly deadzoneMin: number;
  /** Default 0.925. */
  readonly deadzoneMax: number;
  /** Default 200. */
  readonly tapTime: number;
  /** Default 500. */
  readonly slowTapTime: number;
  /** Default 400. */
  readonly holdTime: number;
  /** The longest gap between the taps of a multi-tap. Default 750. */
  readonly tapDelay: number;
  /** Multiplies the time of every hold and slow tap, also one that is given its own. Default 1. */
  readonly holdScale?: number;
  /** The same for the times of taps and multi-taps. Default 1. */
  readonly tapScale?: number;
  /** A chord's modifiers must come first, and the longest chord alone fires. Default `false`. */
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

export function completeSettings(
  given: Partial<InputSettings> = {},
  defaults = DEFAULT_SETTINGS,
): InputSettings {
  const settings = { ...defaults };
  for (const [name, value] of Object.entries(given)) {
    if (isDev() && process.env.NODE_ENV !== 'production' && !Object.hasOwn(settings, name))
      throw new Error(`There is no setting "${name}".${suggest(name, Object.keys(settings))}`);
    if (value === undefined) continue;
    Object.assign(settings, { [name]: name === 'shortcuts' ? value : checkNumber(name, value as number) });
  }
  checkNumber('pressPoint', settings.pressPoint, 0.001);
  checkNumber('deadzoneMax', settings.deadzoneMax, settings.deadzoneMin);
  if (settings.releaseRatio >= 1) throw new RangeError('releaseRatio must be under 1');
  return Object.freeze(settings);
}
