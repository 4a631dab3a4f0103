import { isDev } from '../../checks/dev';
import type { Layout } from '../layouts/layoutTypes';
import { knownAs } from './otherNames';
import { shapeOf } from '../layouts/shape';

/** Where a name fits several devices, as `A` and `left` do, the first is meant. */
const LIKELIEST = ['Keyboard', 'Mouse', 'Gamepad'];

/** ` Did you mean "<Keyboard>/w"?` for `KeyW`, and the like for other names that lack their device. Empty in production. */
export function suggestPath(text: string, layouts: readonly Layout[]): string {
  return isDev() && process.env.NODE_ENV !== 'production' ? suggestPaths(text, layouts) : '';
}

function suggestPaths(text: string, layouts: readonly Layout[]): string {
  // A plus at either end, or after another, is the key itself.
  const paths = text.split(/\b *\+(?=.)/).map((name) => pathOf(name.trim() || name, layouts));
  if (paths.includes(undefined)) return ' A path is like "<Keyboard>/space" or "<Gamepad>/buttonSouth".';
  if (paths.length === 1) return ` Did you mean "${paths[0]}"?`;
  return ` Did you mean chord(${JSON.stringify(paths)})?`;
}

function pathOf(text: string, layouts: readonly Layout[]): string | undefined {
  const named = LIKELIEST.filter((name) => isNamedIn(text, name));
  for (const name of [...named, ...LIKELIEST]) {
    const layout = layouts.find((each) => each.name === name);
    const controls = layout ? shapeOf(layout).roots.map(({ leaf }) => leaf) : [];
    const control = knownAs(text, controls);
    if (control) return `<${name}>/${control}`;
  }
}

function isNamedIn(text: string, layout: string): boolean {
  if (layout === 'Gamepad') return /^(gamepad|joy|button)/i.test(text);
  return text.toLowerCase().startsWith(layout.toLowerCase());
}
