/** Says why `interactions: hold(400)` fails, before the engine says that something is not iterable. */
export function checkLists(lists: Readonly<Record<string, unknown>>): void {
  for (const [name, list] of Object.entries(lists)) {
    if (!(Symbol.iterator in Object(list)))
      throw new TypeError(`${name} must be an array, as in ${name}: […]`);
  }
}
