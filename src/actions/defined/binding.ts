import { checkList } from '../../checks/check';
import { sameName } from '../../devices/layouts/layouts';
import type { ControlPath } from '../../devices/paths/pathTypes';
import type { CompositeSpec } from './composites/types';
import { bareId, stableId } from './ids';
import type { InteractionSpec } from '../../interactions/support/types';
import { formatList, formatNamed } from '../../operators/support/named';
import type { ProcessorSpec } from '../../processors/processor';

/** Options of any binding. */
export interface BindingOptions<Scheme extends string = string> {
  /** Identifies the binding, as in `setOverride` and in a Unity file. Default: derived from what it binds. */
  readonly id?: string;
  readonly name?: string;
  /** The schemes in which the binding is active. Default: all. */
  readonly schemes?: readonly Scheme[];
  readonly interactions?: readonly InteractionSpec[];
  readonly processors?: readonly ProcessorSpec[];
}

/** A composite with its parts bound. Spread it to add options: `{ ...wasd, schemes: ['desk'] }`. */
export interface CompositeBinding<Scheme extends string = never> extends BindingOptions<Scheme> {
  readonly composite: CompositeSpec;
  readonly parts: readonly (readonly [name: string, binding: BindingInput<Scheme>])[];
}

/** A path, a path with options, or a composite. An empty path is an unbound binding. */
export type BindingInput<Scheme extends string = string> =
  ControlPath | (BindingOptions<Scheme> & { readonly path: ControlPath }) | CompositeBinding<Scheme>;

/** A binding of an action, or a part of a composite, with any override applied. */
export interface Binding extends Required<BindingOptions> {
  /** The control path or, for a composite, its type and parameters. */
  readonly path: string;
  readonly composite: CompositeSpec | undefined;
  /** A composite's bindings. Each is named after the part that it feeds. */
  readonly parts: readonly Binding[];
}

/** Finishes a binding that the game will see. In JSON, it is its path. */
export function freezeBinding(binding: Binding): Binding {
  return Object.freeze(Object.defineProperty(binding, 'toJSON', { value: () => binding.path }));
}

/** The bindings, each composite followed by its parts. */
export function withParts(bindings: readonly Binding[]): Binding[] {
  return bindings.flatMap((binding) => [binding, ...binding.parts]);
}

/** The binding or part among `bindings` that has the id of this one. */
export function counterpartIn(bindings: readonly Binding[], { id }: Binding): Binding | undefined {
  return withParts(bindings).find((each) => each.id === id);
}

/** The bindings that name controls: a composite's parts, or else the binding itself. */
export function leavesOf(binding: Binding): readonly Binding[] {
  return binding.composite ? binding.parts : [binding];
}

/** A part that names no scheme has those of its composite. */
export function schemesOf(binding: Binding, parent = binding): readonly string[] {
  return binding.schemes.length ? binding.schemes : parent.schemes;
}

/** Whether a binding, or a part of `parent`, is active in the scheme with this group. */
export function isInGroup(group: string | undefined, binding: Binding, parent?: Binding): boolean {
  const schemes = schemesOf(binding, parent);
  return group === undefined || !schemes.length || schemes.some((scheme) => sameName(scheme, group));
}

/** Whether bindings that name these schemes can be active together. One that names none is in every scheme. */
export function overlapInScheme(a: readonly string[], b: readonly string[]): boolean {
  return !a.length || !b.length || a.some((name) => b.some((each) => sameName(each, name)));
}

/** Fills in the defaults, and gives each binding an id that does not depend on the other bindings. */
export function toBindings(inputs: readonly BindingInput[], ownerId: string): Binding[] {
  return identify(inputs.map(complete), ownerId, new Set());
}

function identify(bindings: readonly Binding[], scope: string, given: Set<string>): Binding[] {
  const outlines = bindings.map(outline);
  const outlineCounts = new Map<string, number>();
  for (const key of outlines) countUp(outlineCounts, key);
  const seedCounts = new Map<string, number>();
  return bindings.map((binding, i) => {
    // Changing a parameter keeps the id, unless two bindings differ only in their parameters.
    const isAlone = outlineCounts.get(outlines[i]) === 1;
    const details = isAlone
      ? ''
      : pathForId(binding) + formatList([...binding.interactions, ...binding.processors]);
    const seed = outlines[i] + details;
    const repeat = countUp(seedCounts, seed);
    const id = binding.id && !given.has(bareId(binding.id)) ? binding.id : stableId(scope + seed + repeat);
    given.add(bareId(binding.id));
    return freezeBinding({ ...binding, id, parts: identify(binding.parts, id, given) });
  });
}

/** Ids are stored, and those of chords were made without `modifiersOrder`. */
function pathForId({ path, composite }: Binding): string {
  if (!composite?.chord) return path;
  return formatNamed({ ...composite, parameters: { ...composite.parameters, modifiersOrder: undefined } });
}

export function countUp<Key>(counts: Map<Key, number>, key: Key): number {
  const count = (counts.get(key) ?? 0) + 1;
  counts.set(key, count);
  return count;
}

function complete(input: BindingInput): Binding {
  const given: Partial<CompositeBinding<string> & { path: string }> =
    typeof input === 'string' ? { path: input } : (input ?? {});
  const {
    id = '',
    name = '',
    schemes = [],
    interactions = [],
    processors = [],
    composite,
    parts = [],
  } = given;
  const path = composite ? formatNamed(composite) : (given.path as string);
  if (typeof path !== 'string') throw new TypeError('a binding is a path, { path } or a composite');
  const named = parts.map(([part, each]) => ({ ...complete(each), name: part }));
  return {
    id,
    name,
    path,
    schemes: [...checkList('schemes', schemes)],
    interactions: [...checkList('interactions', interactions)],
    processors: [...checkList('processors', processors)],
    composite,
    parts: named,
  };
}

function outline({ name, path, schemes, interactions, processors, composite, parts }: Binding): string {
  const names = [...interactions, ...processors].map((each) => each.name);
  return JSON.stringify([
    name,
    composite?.name ?? path,
    [...schemes].sort(),
    names,
    parts.map(outline).sort(),
  ]).toLowerCase();
}
