import type { Control } from '../../devices/Control';
import type { Device } from '../../devices/Device';
import { Watch, type Listener } from '../../devices/Watch';
import type { FrameScheduler } from '../../time/FrameScheduler';
import { isInGroup, type Binding } from '../binding';
import { expectationOf, fits } from '../checkBinding';
import { typeOfAction, type ActionDefinition } from '../definition';
import { InteractionStack, type StackHost } from '../interactions/InteractionStack';
import { pressMachine } from '../interactions/press';
import type { InteractionSpec } from '../interactions/types';
import { formatList } from '../named';
import type { ProcessorSpec } from '../processors/processor';
import { CompositeReader } from './CompositeReader';
import { Reader } from './Reader';
import { StickReader } from './StickReader';

/** What an action may hear at present. */
export interface Scope {
  readonly devices: readonly Device[];
  /** The binding group of the scheme, if there is one. */
  readonly group: string | undefined;
  /** Whether a map that lies above has the control. */
  readonly isTaken: (control: Control) => boolean;
}

/** The engine, as its readers see it. */
export interface ReaderHost extends Listener, StackHost {
  readonly scheduler: FrameScheduler;
  readonly enabled: boolean;
  readonly readers: readonly Reader[];
}

/** A processor that puts readers of its own in the place of others. */
export interface MergingSpec extends ProcessorSpec {
  merge(readers: readonly Reader[], host: ReaderHost): Reader[];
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

  /** A reader that is still right is kept as it is, so nothing in progress is disturbed. */
  resolve(bindings: readonly Binding[], scope: Scope): readonly Reader[] {
    const readers = this.#readersOf(bindings, scope);
    const processors =
      this.#definition.valueType === 'button' ? [] : readers.flatMap((each) => each.processors);
    const merging = processors.find((each): each is MergingSpec => 'merge' in each);
    this.#readers = readers;
    return merging?.merge(readers, this.#owner) ?? readers;
  }

  #readersOf(bindings: readonly Binding[], scope: Scope): Reader[] {
    const kept = new Map<Binding, Reader[]>();
    for (const reader of this.#readers)
      kept.set(reader.binding, [...(kept.get(reader.binding) ?? []), reader]);
    const seen = new Set<Control>();
    return bindings.flatMap((binding): Reader | Reader[] => {
      const before = kept.get(binding) ?? [];
      const { processors, interactions } = this.#stepsOf(binding);
      const watch = (control: Control): Watch => new Watch(control, this.#owner, true);
      if (!binding.composite) {
        const create = (control: Control): Reader => {
          const stack = this.#stackOf(interactions);
          const isStick = control.type === 'stick' && this.#definition.valueType === 'vector2';
          return new (isStick && !stack && !processors.length ? StickReader : Reader)(
            binding,
            [watch(control)],
            processors,
            stack,
          );
        };
        // A control that two plain bindings find speaks once.
        const plain = !binding.processors.length && !binding.interactions.length;
        return controlsOf(this.#definition, binding, scope)
          .filter((control) => !plain || (!seen.has(control) && seen.add(control)))
          .map((control) => before.find((reader) => reader.control === control) ?? create(control));
      }

      const previous = before[0] as CompositeReader | undefined;
      const found = binding.parts.flatMap((part) =>
        controlsOf(this.#definition, part, scope, binding).map((control) => ({ part, control })),
      );
      const watches = found.map(
        ({ part, control }) =>
          previous?.watches.find((each, i) => each.control === control && previous.parts[i] === part) ??
          watch(control),
      );
      if (!watches.length) return [];
      // If a held control joins or leaves, its value jumps without the player doing anything: it starts over.
      const others = previous?.watches ?? [];
      const jumps = [...watches, ...others].some(
        (each) => watches.includes(each) !== others.includes(each) && each.control.magnitude,
      );
      const reader =
        previous && !jumps
          ? previous
          : new CompositeReader(binding, watches, processors, this.#stackOf(interactions));
      return Object.assign(reader, { watches, parts: found.map(({ part }) => part) });
    });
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
    // A wildcard takes what fits. A file's binding of the wrong type has had its warning, and is converted.
    const found = fitting.length || /\*|\{/.test(binding.path) ? fitting : controls;
    return found.filter((control) => !isTaken(control));
  });
}
