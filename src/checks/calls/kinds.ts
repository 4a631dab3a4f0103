import { describeNonNumber, describeValue, isObservable } from '../describeValue';
import { suggest } from '../suggest';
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

function orInfinity(check: KindCheck): KindCheck {
  return (value) => (value === Infinity ? undefined : check(value));
}

function list(wanted: string, accepts: (item: unknown) => boolean): KindCheck {
  return (value) => {
    if (!Array.isArray(value) && !(value instanceof Set))
      return `must be an array of ${wanted}, not ${describeValue(value)}.`;
    const wrong = [...(value as Iterable<unknown>)].filter((item) => !accepts(item));
    return wrong.length ? `must be an array of ${wanted}, but holds ${describeValue(wrong[0])}.` : undefined;
  };
}

/** For an array of objects that have no keys but these. */
function records(...keys: string[]): KindCheck {
  return (value) => {
    const problem = list(`objects such as { ${keys[0]}: … }`, isRecord)(value);
    if (problem) return problem;
    return [...(value as object[])].map((each) => withKeys(each, keys)).find(Boolean);
  };
}

function withKeys(value: unknown, keys: readonly string[]): string | undefined {
  const unknown = Object.keys(value as object).find((key) => !keys.includes(key));
  return unknown && `has an entry "${unknown}", which means nothing.${suggest(unknown, keys)}`;
}

/** What `hold()` or `invert()` gives is a function, and a spec too. */
const canHave = (value: unknown, ...members: string[]): boolean =>
  members.every((member) => member in Object(value));
const memberOf = (value: unknown, name: string): unknown => (value as Record<string, unknown>)[name];
const isString = (value: unknown): boolean => typeof value === 'string';
const isRecord = (value: unknown): boolean => has(value) && !Array.isArray(value) && !isObservable(value);
const isDevice = (value: unknown): boolean => has(value, 'layout', 'connected');
const isInput = (value: unknown): boolean => has(value, 'addDevice', 'scheduler');
const isBinding = (value: unknown): boolean =>
  isString(value) || has(value, 'path') || has(value, 'composite');
const isDefinition = (value: unknown): boolean => has(value, 'valueType', 'operators');
const isAction = (value: unknown): boolean => has(value, 'performed$');
const isVectorAction = (value: unknown): boolean =>
  isAction(value) && has(memberOf(value, 'value'), 'x', 'y');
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
    limit: orInfinity(number()),
    ms: number(units.ms),
    msOrEndless: orInfinity(number(units.ms)),
    shortMs: number(units.shortMs),
    timeoutMs: number(units.timeoutMs),
    liveMs: orFunction(number(units.ms)),
    liveShortMs: orFunction(number(units.shortMs)),
    seconds: number(units.seconds),
    frames: number(units.frames),
    hertz: number(units.hertz),
    share: number(units.share),
    steps: number(units.steps),
    timeoutSteps: number(units.timeoutSteps),
    pixelsPerSecond: number(units.pixelsPerSecond),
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
    sourceQueue: kind('an object with nextTime and commitNext', (value) =>
      has(value, 'nextTime', 'commitNext'),
    ),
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
    directions: kind(
      "paths by direction, such as { up: '<Keyboard>/w' }",
      (value) => isRecord(value) && !isBinding(value),
    ),
    override: (value) =>
      isRecord(value) ? withKeys(value, ['path', 'interactions', 'processors']) : undefined,
    controlPaths: list(
      "paths such as '<Keyboard>/escape'",
      (each) => isString(each) && /[</]/.test(each as string),
    ),
    join: kind("'manual', 'button' or { action }", (value) => isString(value) || has(value, 'action')),
    compositeSpec: kind('an object with a name, parts and read', (value) =>
      has(value, 'name', 'parts', 'read'),
    ),
    interactionSpec: kind('an object with a name and create', (value) => canHave(value, 'name', 'create')),
    processorSpec: kind(
      "an object with a name, process, and a valueType of 'axis', 'vector2' or 'vector3'",
      (value) =>
        canHave(value, 'name', 'process') && /^(axis|vector[23])$/.test(String(memberOf(value, 'valueType'))),
    ),
    action: kind('a running action, such as set.actions.play.jump', isAction),
    set: kind('a player, or what createActions() gives', isSet),
    vectorAction: kind('a running action made by vector2()', isVectorAction),
    actions: list('running actions', isAction),
    actionOwner: kind('a player, or what createActions() gives', (value) => has(value, 'allActions')),
    eventOwner: kind(
      'an action, a player, or what createActions() gives',
      (value) => has(value, 'events$') && !isInput(value),
    ),
    inputOrSet: kind(
      'an input, a player, or what createActions() gives',
      (value) => isInput(value) || isSet(value),
    ),
    users: kind('players.users, or what createUsers() gives', (value) => has(value, 'changes$')),

    glyph: kind(
      "one of a prompt's glyphs, such as 'keyboard/space'",
      (value) => isString(value) && !/^<\w+>/.test(value as string),
    ),
    prompt: kind('one value of prompts(action)', (value) => has(value, 'glyphs', 'labels')),
    context: kind("what canvas.getContext('2d') gives", (value) => has(value, 'fillText')),
    offeredOptions: records('label', 'option', 'action', 'binding', 'min', 'max', 'step'),
    gameOptions: records('label', 'value$', 'min', 'max', 'step'),
    touchControlList: records('type', 'control', 'floating', 'label', 'side'),

    wire: kind('what defineWire() gives', (value) => has(value, 'sample', 'rest')),
    link: kind('a link, which is { send, packets$ }', (value) => has(value, 'send', 'packets$')),
    game: kind('an object with save, load and step', (value) => has(value, 'save', 'load', 'step')),
    byAction: kind('an object by the names of actions, such as { move: … }', isRecord),
    storage: kind('a storage, such as sessionStorage', (value) => has(value, 'getItem', 'setItem')),
  } satisfies Record<string, KindCheck>;
}
