import { sameName } from '../../devices/layouts/layouts';
import { suggest } from '../../checks/suggest';
import { bareId } from './ids';

/** A device that a scheme needs: its path, or any one of several paths, perhaps optional. */
export type RequirementInput =
  string | { readonly path: string | readonly string[]; readonly optional?: boolean };

/** The devices of a scheme, optionally with the `group` by which bindings name it. */
export type SchemeInput =
  readonly RequirementInput[] | { readonly devices: readonly RequirementInput[]; readonly group: string };

/** One device that a scheme needs. Any of the paths will do. */
export interface Requirement {
  readonly paths: readonly string[];
  readonly optional: boolean;
}

/** A control scheme: a way to play, such as keyboard and mouse. */
export interface Scheme<Name extends string = string> {
  readonly name: Name;
  /** The name that bindings list in their `schemes`. The same as `name`, unless the scheme was given a group. */
  readonly group: string;
  readonly requirements: readonly Requirement[];
}

export function toScheme(name: string, input: SchemeInput): Scheme {
  const { devices, group } = 'group' in input ? input : { devices: input, group: name };
  const requirements = devices.map((device) => {
    const { path, optional = false } = typeof device === 'string' ? { path: device } : device;
    return { paths: [path].flat(), optional };
  });
  return { name, group, requirements };
}

/** Finds a map, scheme or the like by name or id, or throws and suggests the nearest. */
export function findNamed<T extends { readonly name: string; readonly id?: string }>(
  kind: string,
  name: string,
  among: readonly T[],
): T {
  const found = among.find((each) => each.name === name) ?? among.find((each) => isCalled(each, name));
  if (found) return found;
  throw notFound(kind, name, among);
}

/** The error for a name that is not `among` these. In development it suggests the nearest. */
export function notFound(kind: string, name: string, among: readonly { readonly name: string }[]): Error {
  const names = among.map((each) => each.name);
  return new Error(`there is no ${kind} "${name}".${suggest(name, names)}`);
}

export function isCalled(
  { name, id }: { readonly name: string; readonly id?: string },
  wanted: string,
): boolean {
  return sameName(name, wanted) || (!!id && bareId(id) === bareId(wanted));
}
