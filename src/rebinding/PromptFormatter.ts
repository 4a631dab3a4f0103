import type { Action } from '../actions/running/Action';
import { isInGroup, leavesOf, type Binding } from '../actions/defined/binding';
import { findNamed, type Scheme } from '../actions/defined/schemes';
import type { Control } from '../devices/state/Control';
import type { Device } from '../devices/state/Device';
import { builtInLayouts } from '../devices/layouts/layouts';
import { labelOf, type Label } from './controlLabels';
import { isForScheme } from './kinds';
import { inWasdOrder } from './targets';

/** What to tell the player to press. */
export interface Prompt {
  /** `A`, `Cross`, `W/A/S/D`, `Ctrl+S`, `Hold E`; `''` if nothing is bound. */
  readonly text: string;
  /** A key for each control's picture, the same in every language: `playstation/buttonSouth`, `keyboard/w`. */
  readonly glyphs: readonly string[];
  /** For each glyph, the name of its control. */
  readonly labels: readonly string[];
  /** The text with `{0}` in the place of the controls, as in `Hold {0}`. `prompts` gives it for what is bound. */
  readonly phrase?: string;
  readonly binding: Binding | undefined;
}

/** Options of {@link displayText} and {@link prompts}. */
export interface DisplayOptions {
  /** Only the bindings for this scheme. */
  readonly scheme?: string;
  /** Gives your words for a glyph key, or for `interaction/hold`, whose text `Hold {0}` has a place for the controls. */
  readonly translate?: (key: string, text: string) => string | undefined;
}

export const NO_PROMPT: Prompt = { text: '', glyphs: [], labels: [], binding: undefined };
/** Keeps the place of a part that has no control. */
const UNBOUND: Label = { glyph: 'unbound', text: ' ' };

const PHRASES: Readonly<Record<string, string>> = {
  hold: 'Hold {0}',
  tap: 'Tap {0}',
  slowTap: 'Hold and release {0}',
  doubleTap: 'Double-tap {0}',
  multiTap: 'Tap {0} repeatedly',
  release: 'Release {0}',
};

/** Turns the bindings of one action into prompts. Each control gets its label from the first device that has it. */
export class PromptFormatter {
  readonly #action: Action;
  readonly #devices: readonly Device[];
  readonly #options: DisplayOptions;
  readonly #scheme: Scheme | undefined;

  /** Without a scheme in the options, the `active` one leaves out the bindings that name others. */
  constructor(action: Action, devices: readonly Device[], options: DisplayOptions, active?: string) {
    const name = options.scheme ?? active;
    this.#action = action;
    this.#devices = devices;
    this.#options = options;
    this.#scheme = name === undefined ? undefined : findNamed('scheme', name, action.set.controls.schemes);
  }

  /** The binding itself, or its parts, without those that are unbound or outside the scheme. */
  leavesOf(binding: Binding): Binding[] {
    const scheme = this.#scheme;
    const isAsked = scheme && this.#options.scheme !== undefined;
    const isInScheme = (leaf: Binding): boolean =>
      isAsked ? isForScheme(this.#action, scheme, leaf, binding) : isInGroup(scheme?.group, leaf, binding);
    return leavesOf(binding).filter((leaf) => leaf.path && isInScheme(leaf));
  }

  promptOf(binding: Binding, isHeard: (control: Control) => boolean = () => true): Prompt {
    const { composite } = binding;
    const leaves = this.leavesOf(binding);
    if (!leaves.length) return { ...NO_PROMPT, binding };
    const found = (composite ? inWasdOrder(composite) : [binding.name]).map((name) => {
      const named = leaves.filter((leaf) => leaf.name === name);
      return this.#labelOf(named, isHeard);
    });
    const labels = found.map(({ glyph, text }) => this.#translate(glyph, text));
    const controls = labels.join(composite?.chord ? '+' : '/');
    const phrase = this.phraseOf(binding);
    const text = phrase.replace('{0}', () => controls);
    return { text, glyphs: found.map(({ glyph }) => glyph), labels, phrase, binding };
  }

  /** Such as `Hold {0}`. */
  phraseOf(binding: Binding): string {
    const { interactions } = this.#action.overrides.stepsOf(binding);
    const { name, parameters } = interactions.find(({ gate }) => !gate) ?? interactions.at(0) ?? {};
    let kind = name;
    if (name === 'multiTap' && parameters?.tapCount === 2) kind = 'doubleTap';
    if (name === 'press' && parameters?.behavior === 1) kind = 'release';
    return kind
      ? this.#translate(`interaction/${kind}`, Object.hasOwn(PHRASES, kind) ? PHRASES[kind] : '{0}')
      : '{0}';
  }

  #labelOf(leaves: readonly Binding[], isHeard: (control: Control) => boolean): Label {
    const devices = this.#devices;
    // A control that a pushed map has taken is named only if there is no other.
    for (const isWanted of [isHeard, () => true]) {
      for (const device of devices) {
        const leaf = leaves.find(({ path }) => device.find(path).some(isWanted));
        if (leaf) return labelOf(leaf.path, [device]);
      }
    }
    const absent = leaves.at(0);
    return absent ? labelOf(absent.path, [], [...builtInLayouts(), ...this.#action.set.layouts]) : UNBOUND;
  }

  #translate(key: string, text: string): string {
    return this.#options.translate?.(key, text) ?? text;
  }
}
