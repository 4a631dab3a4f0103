import { isDev } from '../../checks/dev';
import { suggest } from '../../checks/suggest';
import { createLayouts } from './builtInLayouts';
import type { Layout } from './layoutTypes';

let layouts: Layout[] | undefined;

export function builtInLayouts(): readonly Layout[] {
  layouts ??= createLayouts();
  return layouts;
}

export function findLayout(layout: string | Layout, among: readonly Layout[] = builtInLayouts()): Layout {
  if (typeof layout === 'object') return layout;
  const found = among.find(({ name }) => sameName(name, String(layout)));
  if (found) return found;
  const hint = isDev() && process.env.NODE_ENV !== 'production' ? suggestLayout(layout, among) : '';
  throw new Error(`there is no device layout "${layout}".${hint}`);
}

function suggestLayout(name: string, layouts: readonly Layout[]): string {
  if (/^XRController$/i.test(name))
    return ' Give xrLayouts, from rx-input/xr, as the layouts of the controls.';
  if (/^(Accelerometer|Gyroscope|Tilt|(Gravity|LinearAcceleration)Sensor)$/i.test(name))
    return ' Give motionLayouts as the layouts of the controls.';
  const names = layouts.map((layout) => layout.name);
  return suggest(name, names);
}

/** Names are compared without regard to letter case, as in Unity. */
export function sameName(a: string, b: string): boolean {
  return a.toLowerCase() === b.toLowerCase();
}
