import { withoutWarnings } from '../../checks/dev';
import { secondsToMs } from '../../math/units';
import { sameName } from '../../devices/layouts/layouts';
import { hold } from './interactions/hold';
import { multiTap } from './interactions/multiTap';
import { BEHAVIORS, press } from './interactions/press';
import { quickTap } from './interactions/quickTap';
import { slowTap } from './interactions/slowTap';
import type { InteractionOptions, InteractionSpec } from './interactions/types';
import { parseList, type FileParameters, type Named } from './named';
import { axisDeadzone } from './processors/axisDeadzone';
import { clamp } from './processors/clamp';
import { invert } from './processors/invert';
import { invertVector2 } from './processors/invertVector2';
import { invertVector3 } from './processors/invertVector3';
import { normalize } from './processors/normalize';
import { normalizeVector2 } from './processors/normalizeVector2';
import { normalizeVector3 } from './processors/normalizeVector3';
import type { ProcessorSpec } from './processors/processor';
import { scale } from './processors/scale';
import { scaleVector2 } from './processors/scaleVector2';
import { scaleVector3 } from './processors/scaleVector3';
import { stickDeadzone } from './processors/stickDeadzone';
import { notFound } from './schemes';

/** Factories by the name that a file uses. Each makes an interaction, processor or composite from the file's parameters. */
export type Factories<T> = Readonly<Record<string, (parameters: FileParameters) => T>>;

/** Your own interactions and processors, by the names that files and saved overrides use. */
export interface Extensions {
  readonly interactions?: Factories<InteractionSpec>;
  readonly processors?: Factories<ProcessorSpec>;
}

/** A parameter as a number, whatever its letter case. One of `choices` may be given by name. */
export function numberIn(
  parameters: FileParameters,
  name: string,
  choices: readonly string[] = [],
): number | undefined {
  const value = Object.entries(parameters).find(([key]) => sameName(key, name))?.[1];
  if (typeof value !== 'string') return value === undefined ? value : Number(value);
  const index = choices.findIndex((choice) => sameName(choice, value));
  if (index < 0) throw new Error(`${name} must be a number, not "${value}"`);
  return index;
}

/** In a file, 0 means the default. */
const setting = (p: FileParameters, name: string): number | undefined => numberIn(p, name) || undefined;
const ms = (p: FileParameters, name = 'duration'): number | undefined =>
  secondsToMs(setting(p, name) ?? 0) || undefined;
const point = (p: FileParameters): InteractionOptions => ({ pressPoint: setting(p, 'pressPoint') });
const xyz = (p: FileParameters): (number | undefined)[] => ['x', 'y', 'z'].map((axis) => numberIn(p, axis));
const flips = (p: FileParameters): boolean[] =>
  ['X', 'Y', 'Z'].map((axis) => numberIn(p, `invert${axis}`) !== 0);
const range = (p: FileParameters): [number, number] => [numberIn(p, 'min') ?? 0, numberIn(p, 'max') ?? 0];

export const INTERACTIONS: Factories<InteractionSpec> = {
  press: (p) => {
    const behavior = numberIn(p, 'behavior', ['PressOnly', 'ReleaseOnly', 'PressAndRelease']) ?? 0;
    return press(BEHAVIORS[behavior] ?? behavior, point(p));
  },
  hold: (p) => hold(ms(p), point(p)),
  tap: (p) => quickTap(ms(p), point(p)),
  slowTap: (p) => slowTap(ms(p), point(p)),
  multiTap: (p) =>
    multiTap(setting(p, 'tapCount'), { ...point(p), tapTime: ms(p, 'tapTime'), tapDelay: ms(p, 'tapDelay') }),
};

export const PROCESSORS: Factories<ProcessorSpec> = {
  invert,
  invertVector2: (p) => invertVector2(...flips(p)),
  invertVector3: (p) => invertVector3(...flips(p)),
  scale: (p) => scale(numberIn(p, 'factor')),
  scaleVector2: (p) => scaleVector2(...xyz(p)),
  scaleVector3: (p) => scaleVector3(...xyz(p)),
  clamp: (p) => clamp(...range(p)),
  normalize: (p) => normalize(...range(p), numberIn(p, 'zero')),
  normalizeVector2,
  normalizeVector3,
  axisDeadzone: (p) => axisDeadzone(setting(p, 'min'), setting(p, 'max')),
  stickDeadzone: (p) => stickDeadzone(setting(p, 'min'), setting(p, 'max')),
};

const LATE_INTERACTIONS: Record<string, Factories<InteractionSpec>[string]> = {};
const LATE_PROCESSORS: Record<string, Factories<ProcessorSpec>[string]> = {};

/**
 * Registers an interaction that Unity lacks, so that saved overrides and options can create it. Returns its name. A
 * bundle keeps the call only if that name is used, so other games do not pay for it.
 */
export function provideInteraction(name: string, factory: Factories<InteractionSpec>[string]): string {
  LATE_INTERACTIONS[name] = factory;
  return name;
}

/** Like `provideInteraction`, for a processor. */
export function provideProcessor(name: string, factory: Factories<ProcessorSpec>[string]): string {
  LATE_PROCESSORS[name] = factory;
  return name;
}

/** Makes the interactions and processors that saved overrides and options name: Unity's, ours and the game's. */
export class Steps {
  readonly #own: Extensions;

  constructor(own: Extensions) {
    this.#own = own;
  }

  readonly interaction = (named: Named): InteractionSpec =>
    make('interaction', named, { ...INTERACTIONS, ...LATE_INTERACTIONS }, this.#own.interactions);

  readonly processor = (named: Named): ProcessorSpec =>
    make('processor', named, { ...PROCESSORS, ...LATE_PROCESSORS }, this.#own.processors);

  /** Parses both lists. A missing list stays `undefined`. */
  parse(texts: { readonly interactions?: string; readonly processors?: string }): {
    interactions?: InteractionSpec[];
    processors?: ProcessorSpec[];
  } {
    const { interactions, processors } = texts;
    return {
      interactions: interactions === undefined ? undefined : parseList(interactions).map(this.interaction),
      processors: processors === undefined ? undefined : parseList(processors).map(this.processor),
    };
  }
}

/** Creates what a file names, preferring the game's own factories. Throws if none has that name. */
export function make<T>(
  kind: string,
  { name, parameters = {} }: Named,
  builtIn: Factories<T>,
  own: Factories<T> = {},
): T {
  const all = [...Object.entries(own), ...Object.entries(builtIn)].map(([name, factory]) => ({
    name,
    factory,
  }));
  const factory = all.find((each) => sameName(each.name, name))?.factory;
  if (!factory) throw notFound(kind, name, all);
  return withoutWarnings(() => factory(parameters));
}
