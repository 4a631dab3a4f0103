import { completeSettings } from '../../devices/completeSettings';
import type { InputSettings } from '../../math/settings';
import { checkChoice, checkNumber } from '../../checks/check';

/** The settings of an input that each set or player can override. */
export type SettingName = Exclude<keyof InputSettings, 'shortcuts'>;

const RANGES: Readonly<Record<SettingName, readonly [min: number, max: number]>> = {
  pressPoint: [0.001, 1],
  releaseRatio: [0, 1],
  deadzoneMin: [0, 1],
  deadzoneMax: [0, 1],
  tapTime: [0, Infinity],
  slowTapTime: [0, Infinity],
  holdTime: [0, Infinity],
  tapDelay: [0, Infinity],
  holdScale: [0.1, 10],
  tapScale: [0.1, 10],
};

/** The input's settings, with those that one player has changed. */
export class PlayerSettings {
  values = new Map<string, number>();
  inForce: InputSettings;
  readonly #defaults: InputSettings;

  constructor(defaults: InputSettings) {
    this.inForce = defaults;
    this.#defaults = defaults;
  }

  get(name: string): number {
    checkChoice('option', name, Object.keys(RANGES));
    return this.inForce[name as SettingName];
  }

  /** Throws, and changes nothing, if the value is out of range. */
  set(name: string, value: unknown): void {
    if (value === this.get(name) && value === this.values.get(name)) return;
    const values = new Map(this.values);
    if (value === undefined) values.delete(name);
    else values.set(name, checkNumber(name, value as number, ...RANGES[name as SettingName]));
    this.inForce = completeSettings(Object.fromEntries(values), this.#defaults);
    this.values = values;
  }

  reset(): void {
    this.values.clear();
    this.inForce = this.#defaults;
  }
}
