import { make, type Factories } from '../actions/defined/factories';
import { sameName } from '../devices/layouts/layouts';
import { parseList, parsePairs, type Named } from '../operators/support/named';

/** Parses a list of interactions, processors or composites, and warns of a parameter that an entry has twice. */
export function readList(text: string, warn: (cause: string) => void): Required<Named>[] {
  const list = parseList(text);
  for (const [, parameters] of text.matchAll(/\(([^()]*)\)/g)) {
    const seen = new Set<string>();
    for (const [key] of parsePairs(parameters)) {
      if (seen.has(key)) warn(`the parameter "${key}" is given twice, and only the last counts`);
      seen.add(key);
    }
  }
  return list;
}

/** Creates what a file names, and warns of each parameter that a built-in does not read. A game's own gets them all. */
export function readNamed<T>(
  kind: string,
  { name, parameters = {} }: Named,
  builtIn: Factories<T>,
  own: Factories<T> = {},
  warn: (cause: string) => void,
): T {
  if (Object.keys(own).some((each) => sameName(each, name)))
    return make(kind, { name, parameters }, builtIn, own);
  const unread = new Set(Object.keys(parameters));
  const watched = new Proxy(parameters, {
    get(target, key: string) {
      unread.delete(key);
      return target[key];
    },
  });
  const made = make(kind, { name, parameters: watched }, builtIn, own);
  for (const key of unread) warn(`the parameter "${key}" of ${name} has no effect`);
  return made;
}
