import { withoutWarnings } from '../../checks/dev';
import { sameName } from '../../devices/layouts/layouts';
import type { InteractionSpec } from '../../interactions/support/types';
import type { FileParameters, Named } from '../../operators/support/named';
import type { ProcessorSpec } from '../../processors/processor';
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
  // Reads only that one, so that an importer can see which parameters are left unread.
  const value = parameters[Object.keys(parameters).find((key) => sameName(key, name)) ?? name];
  if (typeof value !== 'string') return value === undefined ? value : Number(value);
  const index = choices.findIndex((choice) => sameName(choice, value));
  if (index < 0) throw new Error(`${name} must be a number, not "${value}"`);
  return index;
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
