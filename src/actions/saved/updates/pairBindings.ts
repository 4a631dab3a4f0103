import { sameName } from '../../../devices/layouts/layouts';
import { kindsAmong, type DeviceKind } from '../../../devices/paths/deviceKinds';
import { countUp, overlapInScheme } from '../../defined/binding';
import { bareId } from '../../defined/ids';
import type { DefaultBinding } from '../overridesFormat';
import type { SavedSet } from '../owners';

/** What a person would tell one binding from another by. Paths and names are in lower case. */
interface Traits {
  readonly binding: DefaultBinding;
  /** The type of composite, or `''`. */
  readonly type: string;
  /** Its path or, for a composite, each part's name and path. */
  readonly controls: readonly string[];
  /** The first parts of those paths, such as `<keyboard>`. */
  readonly devices: string;
  readonly kinds: readonly DeviceKind[];
  readonly steps: string;
}

type Likeness = (before: Traits, now: Traits) => boolean;

const hasSameControls: Likeness = (a, b) => String(a.controls) === String(b.controls);
const hasSameKind: Likeness = (a, b) => a.kinds.some((kind) => b.kinds.includes(kind));
const hasSameShape: Likeness = (a, b) => a.type === b.type && hasSameKind(a, b);

/** From the surest to the least sure. */
const LIKENESSES: readonly Likeness[] = [
  (a, b) => hasSameControls(a, b) && a.steps === b.steps,
  hasSameControls,
  (a, b) => a.type === b.type && a.controls.some((control) => b.controls.includes(control)),
  (a, b) =>
    hasSameShape(a, b) && !!a.binding.name && a.binding.name === b.binding.name && a.devices === b.devices,
  (a, b) => hasSameShape(a, b) && !!a.steps && a.steps === b.steps,
  (a, b) => hasSameShape(a, b) && a.devices === b.devices,
  hasSameShape,
  hasSameKind,
  (a, b) => a.type === b.type && !b.kinds.length,
];

/**
 * Pairs the bindings and parts that an action had with those that it has, by the old id. `chosen` has the paths that the
 * player chose, which tell the kind of device where a default does not.
 */
export function pairBindings(
  before: readonly DefaultBinding[],
  now: readonly DefaultBinding[],
  chosen: ReadonlyMap<string, string>,
  { layouts, controls }: SavedSet,
): Map<DefaultBinding, DefaultBinding> {
  const traitsOf = (binding: DefaultBinding): Traits => {
    const leaves = binding.parts ?? [binding];
    const lower = leaves.map(({ name, path }) => `${binding.parts ? name : ''} ${path}`.toLowerCase());
    return {
      binding,
      type: typeOf(binding),
      controls: lower.sort(),
      devices: String([...new Set(leaves.map(({ path }) => path.split('/')[0].toLowerCase()))]),
      kinds: kindsAmong(
        leaves.map(({ path }) => path),
        layouts,
      ),
      steps: (binding.interactions + binding.processors).replace(/\([^()]*\)/g, ''),
    };
  };
  const formerTraitsOf = (binding: DefaultBinding): Traits => {
    const traits = traitsOf(binding);
    const kinds = kindsAmong(
      (binding.parts ?? [binding]).flatMap(({ id }) => chosen.get(id) ?? []),
      layouts,
    );
    return traits.kinds.length === 1 || !kinds.length ? traits : { ...traits, kinds };
  };
  // What was one player's half of a keyboard does not become the other's.
  const sharesScheme: Likeness = ({ binding: a }, { binding: b }) => {
    const own = a.schemes.filter((name) => controls.schemes.some(({ group }) => sameName(group, name)));
    return overlapInScheme(own, b.schemes);
  };

  const pairs = new Map<DefaultBinding, DefaultBinding>();
  const pairUp = (
    olds: readonly DefaultBinding[],
    news: readonly DefaultBinding[],
    mayPair: Likeness,
  ): void => {
    const unpaired = new Map(news.map((binding) => [bareId(binding.id), binding]));
    const changed = olds.filter((old) => {
      const same = unpaired.get(bareId(old.id));
      if (same) pairs.set(old, same);
      return !unpaired.delete(bareId(old.id));
    });
    if (!changed.length || !unpaired.size) return;
    for (const [a, b] of pairByLikeness(
      changed.map(formerTraitsOf),
      [...unpaired.values()].map(traitsOf),
      mayPair,
    ))
      pairs.set(a.binding, b.binding);
  };
  pairUp(before, now, sharesScheme);
  for (const [a, b] of [...pairs])
    pairUp(a.parts ?? [], b.parts ?? [], (x, y) => x.binding.name === y.binding.name && sharesScheme(x, y));
  return pairs;
}

/** The type of a composite without its parameters, or `''` for a plain binding. */
export function typeOf({ path, parts }: DefaultBinding): string {
  return parts ? path.split('(')[0].toLowerCase() : '';
}

/** Two are a pair if each is like the other alone. One that is like two is paired with neither, now or by a weaker likeness. */
function pairByLikeness(
  before: readonly Traits[],
  now: readonly Traits[],
  mayPair: Likeness,
): [Traits, Traits][] {
  const pairs: [Traits, Traits][] = [];
  const [olds, news] = [new Set(before), new Set(now)];
  for (const isLike of LIKENESSES) {
    const alike = [...news].map((b) => [...olds].filter((a) => mayPair(a, b) && isLike(a, b)));
    const counts = new Map<Traits, number>();
    for (const a of alike.flat()) countUp(counts, a);
    for (const [i, b] of [...news].entries()) {
      if (alike[i].length === 1 && counts.get(alike[i][0]) === 1) pairs.push([alike[i][0], b]);
      if (alike[i].length) news.delete(b);
    }
    for (const a of counts.keys()) olds.delete(a);
  }
  return pairs;
}
