import type { Subscription } from 'rxjs';
import { warn } from '../checks/dev';
import { MIN_DATE_STAMP } from '../math/units';
import { frameScheduler } from '../time/FrameLoop';
import { outsideZones } from '../time/zones';
import { matchesDevice } from './paths/paths';
import { builtInLayouts } from './layouts/layouts';
import { shapeOf } from './layouts/shape';
import type { DeviceOwner } from './state/Device';

/** The ms that a game has to add its sources and virtual devices. */
const SETUP_TIME = 1000;

/** By the name of a browser source, the layouts that its devices have or extend. */
const GIVES: Readonly<Record<string, readonly string[]>> = {
  keyboard: ['keyboard'],
  mouse: ['mouse', 'pen'],
  touch: ['touchscreen'],
  gamepads: ['gamepad', 'joystick'],
};

/** By input, the functions that have made its sources; `undefined` for one of which we know nothing. */
const sourcesOf = /* @__PURE__ */ new WeakMap<DeviceOwner, (string | undefined)[]>();
const warned = /* @__PURE__ */ new WeakSet<DeviceOwner>();

const warnedOfTime = /* @__PURE__ */ new WeakSet<DeviceOwner>();

/** Warns, once for an input, of a change that is stamped with the date and so would never be due. */
export function warnIfDate(input: DeviceOwner, time: number): void {
  const { scheduler } = input;
  const isRunning = scheduler === frameScheduler || scheduler.frame > 0;
  if (time < MIN_DATE_STAMP || !isRunning || scheduler.now() > MIN_DATE_STAMP || warnedOfTime.has(input))
    return;
  warnedOfTime.add(input);
  warn(
    'input never arrives, because its time looks like Date.now(). Use performance.now() or the timeStamp of an event, ' +
      'or leave the time out.',
  );
}

export function noteSource(input: DeviceOwner, maker: string | undefined): void {
  sourcesOf.set(input, [...(sourcesOf.get(input) ?? []), maker]);
}

/**
 * Warns, once for an input, if none of the paths of a listener can ever have a device. One path that can is enough,
 * since a game may share its controls between builds with different sources.
 */
export function warnIfNoSource(
  input: DeviceOwner,
  subscriptions: Subscription,
  listeners: () => readonly (readonly [name: string, paths: readonly string[]])[],
): void {
  const check = (): void => {
    if (warned.has(input) || !mayLackSource(input)) return;
    const dead = listeners().find(([, paths]) => paths.length && paths.every((path) => isDead(input, path)));
    if (!dead) return;
    const [name, [path]] = dead;
    warned.add(input);
    warn(
      `${name} can never fire, because no source gives a device for ${path}. Add ${sourcesFor(path)[0]}() to the sources.`,
    );
  };
  const { scheduler } = input;
  if (mayLackSource(input)) outsideZones(() => subscriptions.add(scheduler.schedule(check, SETUP_TIME)));
}

/** Any other source may bring any device, and an input without sources is fed by its program. */
function mayLackSource(input: DeviceOwner): boolean {
  const makers = sourcesOf.get(input);
  if (!makers?.every((name) => name !== undefined && Object.hasOwn(GIVES, name))) return false;
  return Object.keys(GIVES).some((name) => !makers.includes(name));
}

function isDead(input: DeviceOwner, path: string): boolean {
  const wanted = sourcesFor(path);
  const isGiven = wanted.some((name) => sourcesOf.get(input)?.includes(name));
  return wanted.length > 0 && !isGiven && !input.devices.some((device) => device.find(path).length > 0);
}

/** The browser sources whose devices a path can name. */
function sourcesFor(path: string): string[] {
  const lineages = builtInLayouts()
    .map((layout) => shapeOf(layout))
    .filter((shape) => matchesDevice(path, { shape, name: shape.layout.name, usages: [] }))
    .flatMap(({ lineage }) => lineage);
  return Object.keys(GIVES).filter((name) => GIVES[name].some((layout) => lineages.includes(layout)));
}
