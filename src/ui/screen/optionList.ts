import type { BehaviorSubject } from 'rxjs';
import type { Action } from '../../actions/running/Action';
import { changesOf } from '../../actions/saved/SavedOverrides';
import type { OptionValue } from '../../actions/saved/Tuning';
import type { LiveActionSet } from '../../actions/running/LiveActionSet';
import type { BindingRef } from '../../actions/saved/Overrides';
import { checkNumber } from '../../checks/check';
import { checkOptions } from '../../checks/options';
import { attempt } from '../../devices/faults';
import type { ScreenContext } from './context';
import { addField, type FieldModel, type Range } from './fields';
import type { GameOption, OfferedOption } from './optionTypes';
import { addSection } from './text';

function rangeOf({ label, min = 0, max = 1, step }: OfferedOption | GameOption): Range {
  checkNumber(`${label}: max`, max, checkNumber(`${label}: min`, min, -Infinity));
  return { min, max, step: checkNumber(`${label}: step`, step ?? (max - min) / 20) };
}

/** Throws if the option holds neither a number nor a boolean. */
export function gameOptionModel(option: GameOption): FieldModel {
  const { label } = option;
  const value$ = option.value$ as BehaviorSubject<number | boolean> | undefined;
  const type = typeof value$?.value;
  if (!value$ || (type !== 'number' && type !== 'boolean'))
    throw new TypeError(`${label}: value$ must be a BehaviorSubject of a number or a boolean`);
  return {
    label,
    range: type === 'number' ? rangeOf(option) : undefined,
    // A subject that has failed throws when it is read.
    read: () => attempt(() => value$.value),
    write: (value) => value$.next(value),
  };
}

/** Reads and writes one {@link OfferedOption} on a set. */
export class OptionModel {
  readonly label: string;
  readonly range: Range;
  readonly #set: LiveActionSet;
  readonly #action: Action | undefined;
  readonly #names: readonly string[];
  readonly #binding: BindingRef | undefined;

  /** Throws if the set has no such option. */
  constructor(set: LiveActionSet, offered: OfferedOption) {
    checkOptions(offered.label, offered, ['label', 'option', 'action', 'binding', 'min', 'max', 'step']);
    const { label, option, action, binding } = offered;
    const found = typeof action === 'string' ? set.find(action) : action;
    if (action !== undefined && found?.set !== set)
      throw new Error(`${label}: these controls have no action ${String(action)}`);
    this.label = label;
    this.range = rangeOf(offered);
    this.#set = set;
    this.#action = found;
    this.#names = [option].flat();
    this.#binding = binding;
    for (const name of this.#names) changesOf(set).getOption(found, name, binding);
  }

  /** Undefined if the option follows a setting of the set, or if its binding has been removed. */
  get value(): OptionValue | undefined {
    try {
      return changesOf(this.#set).getOption(this.#action, this.#names[0], this.#binding);
    } catch {
      return undefined;
    }
  }

  /** Returns false, and changes nothing, if the value is refused. `undefined` restores the default. */
  trySet(value: OptionValue | undefined): boolean {
    const set = this.#set;
    const before = set.saved.entries();
    try {
      for (const name of this.#names) changesOf(set).setOption(this.#action, name, value, this.#binding);
    } catch {
      set.saved.load(before);
      set.relink();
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
  models: readonly OptionModel[],
  gameModels: readonly FieldModel[],
): () => void {
  if (!models.length && !gameModels.length) return () => {};
  const { messages, shortcuts } = context;
  const { list } = addSection(parent, messages.get('options'));
  const fields = models.map((model) => {
    const field = addField(list, messages, {
      label: model.label,
      range: typeof model.value === 'boolean' ? undefined : model.range,
      read: () => model.value,
      write(value) {
        if (!model.trySet(value)) context.showStatus(messages.get('refused'));
      },
    });
    const reset = (): void =>
      context.showStatus(messages.get(model.trySet(undefined) ? 'wasReset' : 'refused'));
    shortcuts.register('reset', field.row, () => reset);
    return field;
  });
  fields.push(...gameModels.map((model) => addField(list, messages, model)));
  return () => fields.forEach((field) => field.update());
}
