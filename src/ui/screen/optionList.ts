import type { Action } from '../../actions/running/Action';
import type { OptionName } from '../../actions/running/options';
import type { SettingName } from '../../actions/saved/PlayerSettings';
import { changesOf } from '../../actions/saved/SetChanges';
import type { OptionValue } from '../../actions/saved/Tuning';
import type { LiveActionSet } from '../../actions/running/LiveActionSet';
import type { BindingRef } from '../../actions/saved/Overrides';
import { checkNumber } from '../../checks/check';
import { add } from '../dom';
import type { ScreenContext } from './context';

/** An option that the controls screen offers: a switch if its value is a boolean, and else a slider. */
export interface OfferedOption {
  readonly label: string;
  /** What `setOption` takes. Several, such as the x and y of a scale, are set together. */
  readonly option: SettingName | OptionName | readonly OptionName[];
  /** Whose option it is, or that action's name. Without it, `option` is a setting of the whole set. */
  readonly action?: Action | string;
  readonly binding?: BindingRef;
  /** The ends of a slider. Default: 0 and 1. */
  readonly min?: number;
  readonly max?: number;
  /** Default: a twentieth of the range. */
  readonly step?: number;
}

/** An offered option of one set. */
export class Offer {
  readonly label: string;
  readonly range: { readonly min: number; readonly max: number; readonly step: number };
  readonly #set: LiveActionSet;
  readonly #action: Action | undefined;
  readonly #names: readonly string[];
  readonly #binding: BindingRef | undefined;

  /** Throws if the set has no such option. */
  constructor(set: LiveActionSet, { label, option, action, binding, min = 0, max = 1, step }: OfferedOption) {
    const found = typeof action === 'string' ? set.find(action) : action;
    if (action !== undefined && found?.set !== set)
      throw new Error(`${label}: these controls have no action ${String(action)}`);
    checkNumber(`${label}: max`, max, checkNumber(`${label}: min`, min, -Infinity));
    this.label = label;
    this.range = { min, max, step: checkNumber(`${label}: step`, step ?? (max - min) / 20) };
    this.#set = set;
    this.#action = found;
    this.#names = [option].flat();
    this.#binding = binding;
    for (const name of this.#names) changesOf(set).getOption(found, name, binding);
  }

  /** Nothing if it is left to a setting, or if its binding has been removed. */
  get value(): OptionValue | undefined {
    try {
      return changesOf(this.#set).getOption(this.#action, this.#names[0], this.#binding);
    } catch {
      return undefined;
    }
  }

  /** Tells whether it was taken. If not, nothing has changed. */
  offer(value: OptionValue): boolean {
    const set = this.#set;
    const before = set.saveOverrides();
    try {
      for (const name of this.#names) changesOf(set).setOption(this.#action, name, value, this.#binding);
    } catch {
      set.loadOverrides(before);
      return false;
    }
    set.relink();
    return true;
  }
}

/** Gives a function that brings the sliders and switches up to date. */
export function addOptionList(
  parent: HTMLElement,
  context: ScreenContext,
  offers: readonly Offer[],
): () => void {
  if (!offers.length) return () => {};
  add(parent, 'h3', '', context.words.say('options'));
  const list = add(parent, 'ul');
  const updates = offers.map((offer) => addOption(add(list, 'li'), context, offer));
  return () => updates.forEach((update) => update());
}

function addOption(item: HTMLElement, context: ScreenContext, offer: Offer): () => void {
  const row = add(item, 'label', 'rx-controls-row rx-controls-option');
  const isSwitch = typeof offer.value === 'boolean';
  add(row, 'span', 'rx-controls-name', offer.label);
  const field = add(row, 'input');
  const figure = add(row, 'span', 'rx-controls-figure');
  figure.setAttribute('aria-hidden', 'true');
  field.type = isSwitch ? 'checkbox' : 'range';
  if (isSwitch) field.setAttribute('role', 'switch');
  else Object.assign(field, offer.range);

  const update = (): void => {
    const { value } = offer;
    if (isSwitch) field.checked = value === true;
    else field.value = String(value ?? '');
    figure.textContent = typeof value === 'number' ? String(Number(value.toFixed(2))) : '';
  };
  field.addEventListener('input', () => {
    if (!offer.offer(isSwitch ? field.checked : field.valueAsNumber))
      context.tell(context.words.say('refused'));
    update();
  });
  update();
  return update;
}
