import { describeNonNumber, describeValue, isObservable } from '../describeValue';
import * as units from './units';

/** What is wrong with a value, as the rest of a sentence about it: `must be a stream, not 5.` */
export type KindCheck = (value: unknown) => string | undefined;

export type Kind = keyof ReturnType<typeof createKinds>;

/** The classes lie in later layers, so a value is known by its members. */
export function has(value: unknown, ...members: string[]): boolean {
  return typeof value === 'object' && value !== null && members.every((member) => member in value);
}

function kind(wanted: string, accepts: (value: unknown) => boolean): KindCheck {
  return (value) => (accepts(value) ? undefined : `must be ${wanted}, not ${describeValue(value)}.`);
}

function number(checkUnit?: units.UnitCheck): KindCheck {
  return (value) =>
    Number.isFinite(value)
      ? checkUnit?.(value as number)
      : `must be a number, not ${describeNonNumber(value)}.`;
}

function orFunction(check: KindCheck): KindCheck {
  return (value) => (typeof value === 'function' ? undefined : check(value));
}

function list(wanted: string, accepts: (item: unknown) => boolean): KindCheck {
  return (value) => {
    if (!Array.isArray(value) && !(value instanceof Set))
      return `must be an array of ${wanted}, not ${describeValue(value)}.`;
    const wrong = [...(value as Iterable<unknown>)].filter((item) => !accepts(item));
    return wrong.length ? `must be an array of ${wanted}, but holds ${describeValue(wrong[0])}.` : undefined;
  };
}

const isString = (value: unknown): boolean => typeof value === 'string';
const isRecord = (value: unknown): boolean => has(value) && !Array.isArray(value) && !isObservable(value);
const isDevice = (value: unknown): boolean => has(value, 'layout', 'connected');
const isInput = (value: unknown): boolean => has(value, 'addDevice', 'scheduler');
const isBinding = (value: unknown): boolean =>
  isString(value) || has(value, 'path') || has(value, 'composite');
const isDefinition = (value: unknown): boolean => has(value, 'valueType', 'operators');
const isAction = (value: unknown): boolean => has(value, 'performed$');
const isSet = (value: unknown): boolean => has(value, 'saveOverrides', 'loadOverrides');
const isStream = (value: unknown): boolean => has(value, 'subscribe');
const valuesOf = (record: unknown): unknown[] => Object.values(record as object);

function target(value: unknown): string | undefined {
  if (has(value, 'addEventListener')) return undefined;
  const cure =
    value === null ? 'Is the element in the page yet, and is its id right?' : 'Give the element itself.';
  return `must be an element, not ${describeValue(value)}. ${cure}`;
}

/** A function, so that a bundle that never calls it holds none of this. */
// eslint-disable-next-line @typescript-eslint/explicit-function-return-type -- Its keys are the type `Kind`.
export function createKinds() {
  return {
    any: (): undefined => undefined,
    number: number(),
    limit: (value) => (value === Infinity ? undefined : number()(value)),
    ms: number(units.ms),
    shortMs: number(units.shortMs),
    timeoutMs: number(units.timeoutMs),
    liveMs: orFunction(number(units.ms)),
    liveShortMs: orFunction(number(units.shortMs)),
    seconds: number(units.seconds),
    frames: number(units.frames),
    hertz: number(units.hertz),
    share: number(units.share),
    boolean: kind('true or false', (value) => typeof value === 'boolean' || value === 0 || value === 1),
    string: kind('a string', isString),
    strings: list('strings', isString),
    function: kind('a function', (value) => typeof value === 'function'),
    record: kind('an object', isRecord),
    array: kind('an array', Array.isArray),
    stream: kind('a stream', isStream),
    streams: list('streams', isStream),
    scheduler: kind('a scheduler, such as input.scheduler', (value) => has(value, 'schedule', 'now')),
    target,
    input: kind('what createInput() gives', isInput),
    sources: list('sources, such as [keyboard()]', (each) => has(each, 'connect')),
    device: kind('one of input.devices', isDevice),
    devices: list('devices from input.devices', isDevice),
    deviceOwner: kind(
      'a device, a player or a set of actions',
      (value) => isDevice(value) || has(value, 'devices', 'bindingsChanged$'),
    ),
    controls: kind('what defineControls() gives', (value) => has(value, 'plans')),
    definition: kind("a definition, such as button('<Keyboard>/space')", isDefinition),
    maps: kind(
      "maps of actions, such as { play: { jump: button('<Keyboard>/space') } }",
      (value) => isRecord(value) && valuesOf(value).every((map) => isRecord(map) && !isDefinition(map)),
    ),
    schemes: kind(
      "lists of devices by name, such as { desk: ['<Keyboard>', '<Mouse>'] }",
      (value) =>
        isRecord(value) && valuesOf(value).every((each) => Array.isArray(each) || has(each, 'group')),
    ),
    sequences: kind(
      "arrays of steps by name, such as { dash: ['right', 'right'] }",
      (value) => isRecord(value) && valuesOf(value).every(Array.isArray),
    ),
    actionOptions: kind(
      'an object such as { interactions: [hold(400)] } (several bindings go in one array)',
      (value) => isRecord(value) && !isBinding(value),
    ),
    compositeSpec: kind('an object with a name, parts and read', (value) =>
      has(value, 'name', 'parts', 'read'),
    ),
    action: kind('a running action, such as set.actions.play.jump', isAction),
    set: kind('a player, or what createActions() gives', isSet),
    storage: kind('a storage, such as sessionStorage', (value) => has(value, 'getItem', 'setItem')),
  } satisfies Record<string, KindCheck>;
}
