import type { Control } from '../../../devices/state/Control';
import type { Device } from '../../../devices/state/Device';
import { Watch } from '../../../devices/state/Watch';
import { isInGroup, type Binding } from '../../defined/binding';
import { expectationOf, fits } from '../../defined/checkBinding';
import { typeOfAction, type ActionDefinition } from '../../defined/definition';
import { InteractionStack } from '../../../interactions/support/InteractionStack';
import { pressMachine } from '../../../interactions/press';
import type { InteractionSpec } from '../../../interactions/support/types';
import { magnitudeOf } from '../../../math/vector';
import { formatList } from '../../../operators/support/named';
import { isRate } from '../../../processors/processor';
import { groupByKey } from '../../defined/groupByKey';
import { claimOf, narrowToChord } from './claims';
import { CompositeReader } from './CompositeReader';
import { Reader, type ReaderHost } from './Reader';
import { sameItems } from './sameItems';
import { rankOf } from './shortcuts';
import { StickReader } from './StickReader';
import { SumReader } from './SumReader';

/** The devices and controls that an action may currently use. */
export interface Scope {
  readonly devices: readonly Device[];
  /** The binding group of the scheme, if there is one. */
  readonly group: string | undefined;
  /** Whether a pushed map above has taken the control. */
  readonly isTaken: (control: Control) => boolean;
}

/** All the interactions and processors of a binding: its own, then its action's. */
export type StepsOf = (binding: Binding) => Pick<Binding, 'interactions' | 'processors'>;

/** Turns an action's bindings into readers. It runs when devices or bindings change, never for an event. */
export class Resolver {
  readonly #definition: ActionDefinition;
  readonly #owner: ReaderHost;
  readonly #stepsOf: StepsOf;
  readonly #stacks = new Map<string, InteractionStack>();
  #readers: readonly Reader[] = [];

  constructor(definition: ActionDefinition, owner: ReaderHost, stepsOf: StepsOf) {
    this.#definition = definition;
    this.#owner = owner;
    this.#stepsOf = stepsOf;
  }

  /** Readers that are still valid are reused, so nothing in progress is disturbed. */
  resolve(bindings: readonly Binding[], scope: Scope): readonly Reader[] {
    const readers = this.#readersOf(bindings, scope);
    const { valueType, options } = this.#definition;
    for (const reader of readers) {
      reader.yieldsToChords = valueType === 'button' && !options.underCtrl;
      reader.rank = rankOf(reader.binding, this.#owner.priority);
      reader.isOutranked = this.#owner.isOutranked;
    }
    const hasRate = valueType !== 'button' && readers.some(({ processors }) => processors.some(isRate));
    this.#readers = readers;
    return hasRate ? SumReader.merge(readers, this.#owner) : readers;
  }

  #readersOf(bindings: readonly Binding[], scope: Scope): Reader[] {
    const old = groupByKey(
      this.#readers.map((reader) => [reader.binding.composite ? reader.binding.id : reader.control, reader]),
    );
    const reuse = (key: string | Control, binding: Binding): Reader | undefined => {
      const candidates = old.get(key) ?? [];
      const index = candidates.findIndex((reader) => this.#canServe(reader, binding));
      if (index < 0) return undefined;
      const [reader] = candidates.splice(index, 1);
      reader.binding = binding;
      if (!binding.composite) reader.watches[0].claim = claimOf(this.#definition, binding);
      return reader;
    };
    const alreadyBound = new Set<Control>();
    return bindings.flatMap((binding) => {
      if (binding.composite)
        return this.#compositeReader(binding, scope, reuse(binding.id, binding) as CompositeReader) ?? [];
      let controls = controlsOf(this.#definition, binding, scope);
      // A control that two plain bindings match gets only one reader.
      if (!binding.processors.length && !binding.interactions.length) {
        controls = controls.filter((control) => !alreadyBound.has(control));
        for (const control of controls) alreadyBound.add(control);
      }
      return controls.map((control) => reuse(control, binding) ?? this.#reader(binding, control));
    });
  }

  /** Whether a reader that was made for another binding, or for this one before an edit, reads as this one would. */
  #canServe(reader: Reader, binding: Binding): boolean {
    if (reader.binding === binding) return true;
    const { processors, interactions } = this.#stepsOf(binding);
    return (
      reader.binding.composite === binding.composite &&
      reader.stack === this.#stackOf(interactions) &&
      sameItems(reader.processors, processors)
    );
  }

  #reader(binding: Binding, control: Control): Reader {
    const { processors, interactions } = this.#stepsOf(binding);
    const stack = this.#stackOf(interactions);
    const isStick = control.type === 'stick' && this.#definition.valueType === 'vector2';
    const Kind = isStick && !stack && !processors.length && !this.#owner.isOutranked ? StickReader : Reader;
    return new Kind(binding, [this.#watch(control, binding)], processors, stack);
  }

  #compositeReader(binding: Binding, scope: Scope, old: CompositeReader | undefined): Reader | undefined {
    const oldWatches = old?.watches ?? [];
    const watches: Watch[] = [];
    const parts: Binding[] = [];
    for (const part of binding.parts) {
      for (const control of controlsOf(this.#definition, part, scope, binding)) {
        const kept = oldWatches.find(
          (watch, i) => watch.control === control && isSamePart(old?.parts[i], part),
        );
        watches.push(kept ?? this.#watch(control, part));
        parts.push(part);
      }
    }
    if (!watches.length) return undefined;
    if (binding.composite?.chord) {
      narrowToChord(binding.composite.parts, watches, parts);
      for (const { control } of watches) control.device.hasChords = true;
    }
    // Adding or removing a held control makes the value jump without any input, so the reader starts over.
    const jumps = [...watches, ...oldWatches].some(
      (watch) => magnitudeOf(watch.control.peek()) && watches.includes(watch) !== oldWatches.includes(watch),
    );
    const { processors, interactions } = this.#stepsOf(binding);
    const reader =
      old && !jumps ? old : new CompositeReader(binding, watches, processors, this.#stackOf(interactions));
    reader.watches = watches;
    reader.parts = parts;
    return reader;
  }

  #watch(control: Control, binding: Binding): Watch {
    return new Watch(control, this.#owner, claimOf(this.#definition, binding));
  }

  /** Bindings with the same interactions share a stack, so a hold passes from one to another. */
  #stackOf(given: readonly InteractionSpec[]): InteractionStack | undefined {
    if (!given.length && typeOfAction(this.#definition) !== 'button') return undefined;
    const interactions = given.length ? given : [{ name: '', create: pressMachine }];
    const key = formatList(interactions);
    if (!this.#stacks.has(key)) this.#stacks.set(key, new InteractionStack(this.#owner, interactions));
    return this.#stacks.get(key);
  }
}

function isSamePart(old: Binding | undefined, part: Binding): boolean {
  return old?.id === part.id && old.path === part.path && sameItems(old.processors, part.processors);
}

function controlsOf(
  definition: ActionDefinition,
  binding: Binding,
  { devices, group, isTaken }: Scope,
  parent?: Binding,
): Control[] {
  if (!isInGroup(group, binding, parent)) return [];
  const expected = expectationOf(definition, binding, parent);
  return devices.flatMap((device) => {
    const controls = device.find(binding.path);
    const fitting = controls.filter(({ node }) => fits(node, expected));
    // A wildcard matches only controls that fit. A file's binding of the wrong type was warned about, and is converted.
    const found = fitting.length || /\*|\{/.test(binding.path) ? fitting : controls;
    return found.filter((control) => !isTaken(control));
  });
}
