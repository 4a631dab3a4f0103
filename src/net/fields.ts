import { NEVER, startWith, type Observable } from 'rxjs';
import { withParts } from '../actions/defined/binding';
import type { ActionPlan } from '../actions/defined/controls';
import { restOf, type ActionDefinition } from '../actions/defined/definition';
import type { Layout } from '../devices/layouts/layoutTypes';
import { checkPath } from '../devices/paths/paths';
import { FrameScheduler } from '../time/FrameScheduler';
import { deliveredBy } from '../time/EmissionQueue';

export type FieldKind = 'button' | 'axis' | 'vector2' | 'vector3';

/** How one action travels. */
export interface Field {
  readonly name: string;
  readonly kind: FieldKind;
  /** Values are rounded to multiples of this. */
  readonly precision: number;
  /** The greatest size of a component, in multiples of the precision. */
  readonly limitUnits: number;
  /** Whether it is a movement, which is summed and never repeated. */
  readonly relative: boolean;
  /** The greatest length of the whole value, in multiples of the precision. */
  readonly maxLengthUnits?: number;
}

/** The difference of two numbers of this size still fits a count. */
export const MAX_UNITS = 2 ** 25;
/** The greatest number of a button: held, pressed and released. */
export const BUTTON_BITS = 7;

export const AXES_OF: Readonly<Record<FieldKind, readonly ('x' | 'y' | 'z')[]>> = {
  button: [],
  axis: [],
  vector2: ['x', 'y'],
  vector3: ['x', 'y', 'z'],
};

/** The numbers that it takes in a row. */
export function widthOf({ kind }: Field): number {
  return AXES_OF[kind].length || 1;
}

/** Nothing if a value cannot travel. */
export function kindOf(value: unknown): FieldKind | undefined {
  if (typeof value === 'boolean') return 'button';
  if (typeof value === 'number') return 'axis';
  const { x, y, z } = (value ?? {}) as Record<string, unknown>;
  if (typeof x !== 'number' || typeof y !== 'number') return undefined;
  return typeof z === 'number' ? 'vector3' : 'vector2';
}

/** What an action reads as at rest. Only its pipe can tell, so that is subscribed to for a moment. */
export function valueAtRest(definition: ActionDefinition): unknown {
  let value = restOf(definition);
  const output$ = definition.operators.reduce<Observable<unknown>>(
    (source$, operator) => operator(source$),
    NEVER.pipe(startWith(value)),
  );
  const next = (piped: unknown): void => {
    value = piped;
  };
  // The set reports an error when it runs the same pipe.
  const probe = deliveredBy(new FrameScheduler(), output$).subscribe({ next, error() {} });
  probe.unsubscribe();
  return value;
}

export function hasRate(steps: readonly object[] = []): boolean {
  return steps.some((step) => 'merge' in step);
}

/** Whether any binding gives a movement, as a mouse's `delta` and `perSecond` do. */
export function isRelative({ definition, bindings }: ActionPlan, layouts: readonly Layout[]): boolean {
  const isMovement = (path: string): boolean => {
    try {
      return !path.includes('*') && checkPath(path, layouts).some(({ relative }) => relative);
    } catch {
      // It is unbound or a composite, or names what the web lacks.
      return false;
    }
  };
  if (hasRate(definition.operators) || hasRate(definition.options.processors)) return true;
  return withParts(bindings).some(({ path, processors }) => hasRate(processors) || isMovement(path));
}
