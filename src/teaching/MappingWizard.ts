import type { GamepadInput, GamepadMapping } from '../browser/pads/mappings';
import { PushDetector, type PushKind } from './PushDetector';

/** What `teachPad` can ask for, in the usual order. A stick's other two sides follow from these. */
export const STEPS = [
  'buttonSouth',
  'buttonEast',
  'buttonWest',
  'buttonNorth',
  'dpad/up',
  'dpad/down',
  'dpad/left',
  'dpad/right',
  'leftStick/right',
  'leftStick/up',
  'rightStick/right',
  'rightStick/up',
  'leftShoulder',
  'rightShoulder',
  'leftTrigger',
  'rightTrigger',
  'leftStickPress',
  'rightStickPress',
  'select',
  'start',
  'home',
] as const;

/** A control that `teachPad` asks the player to push. */
export type TeachStep = (typeof STEPS)[number];

/** Goes through the steps with one gamepad, and records the button or axis that is pushed in each. */
export class MappingWizard {
  readonly steps: readonly TeachStep[];
  /** The present step; past the last when it is done. */
  index = -1;
  readonly #controls = new Map<string, GamepadInput>();
  #detector: PushDetector | undefined;

  constructor(steps: readonly TeachStep[], gamepad: Gamepad, time: number) {
    this.steps = steps;
    this.advance(gamepad, time);
  }

  /** Pressing a button that has been taught already skips the step, so that the pad alone is enough. */
  update(gamepad: Gamepad, time: number): void {
    const input = this.#detector?.update(gamepad, time);
    if (!input) return;
    if (this.#isFree(input)) this.#controls.set(controlOf(this.steps[this.index], input), input);
    this.advance(gamepad, time);
  }

  advance(gamepad: Gamepad, time: number): void {
    this.index++;
    // A hat is all four sides at once.
    while (this.steps[this.index]?.startsWith('dpad') && this.#controls.has('dpad')) this.index++;
    const step = this.steps.at(this.index);
    this.#detector = step && new PushDetector(kindOf(step), gamepad, time, (input) => this.#isFree(input));
  }

  /** The mapping is `complete` if every control was asked for: a skipped one is then known to be missing. */
  mapping({ id, buttons, axes }: Gamepad): GamepadMapping {
    const complete = STEPS.every((step) => this.steps.includes(step));
    const controls = Object.fromEntries(this.#controls);
    return { match: id, buttons: buttons.length, axes: axes.length, complete, controls };
  }

  #isFree(input: GamepadInput): boolean {
    return [...this.#controls].every(([name, taken]) => {
      if ('button' in input || 'button' in taken) return indexOf(input) !== indexOf(taken);
      // The two halves of an axis can be two buttons, unless it is a stick's.
      const areHalves = 'axis' in input && 'axis' in taken && !name.includes('Stick/');
      return indexOf(input) !== indexOf(taken) || (areHalves && input.invert !== taken.invert);
    });
  }
}

function indexOf(input: GamepadInput): string {
  return 'button' in input ? `button ${input.button}` : `axis ${Object.values(input)[0]}`;
}

function kindOf(step: TeachStep): PushKind {
  if (step.includes('Stick/')) return 'stick';
  if (step.endsWith('Trigger')) return 'trigger';
  return step.startsWith('dpad') ? 'dpad' : 'button';
}

function controlOf(step: TeachStep, input: GamepadInput): string {
  if ('hat' in input) return 'dpad';
  return kindOf(step) === 'stick' ? step.replace('/right', '/x').replace('/up', '/y') : step;
}
