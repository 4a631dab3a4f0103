import { NEVER, startWith, type Observable } from 'rxjs';
import { withParts } from '../actions/defined/binding';
import type { ActionPlan } from '../actions/defined/plans';
import { restOf, type ActionDefinition } from '../actions/defined/definition';
import { isRate } from '../processors/processor';
import type { Layout } from '../devices/layouts/layoutTypes';
import { checkPath } from '../devices/paths/paths';
import { FrameScheduler } from '../time/FrameScheduler';
import { deliveredBy } from '../time/EmissionQueue';

export type FieldKind = 'button' | 'axis' | 'vector2' | 'vector3';

/** How one action travels. */
export interface Field {
  readonly name: string;
  readonly kind: FieldKind;
  /** Values are rounded to multiples of this, which are called units. */
  readonly precision: number;
  /** The wire's `limit`, in units. */
  readonly limitUnits: number;
  /** Whether it is a movement, which is summed and never repeated. */
  readonly relative: boolean;
  /** The wire's `maxLength`, in units. */
  readonly maxLengthUnits?: number;
  /** What this machine's bindings can give. Another's may differ, so it is no part of the wire's description. */
  readonly derived?: DerivedLimits;
}

/** In units: the greatest size of each component, and the greatest length. */
export interface DerivedLimits {
  readonly components: readonly number[];
  readonly length: number;
}

/** The largest component, in units. The difference of two must still fit `ByteWriter.signed`. */
export const MAX_UNITS = 2 ** 25;
/** All bits of a button: held, pressed and released. */
export const BUTTON_BITS = 7;

export const AXES_OF: Readonly<Record<FieldKind, readonly ('x' | 'y' | 'z')[]>> = {
  button: [],
  axis: [],
  vector2: ['x', 'y'],
  vector3: ['x', 'y', 'z'],
};

/** The number of columns that a field takes in a row. */
export function widthOf({ kind }: Field): number {
  return AXES_OF[kind].length || 1;
}

export function withoutDerived(field: Field): Field {
  return { ...field, derived: undefined };
}

/** Returns `undefined` for a value that cannot travel. */
export function kindOf(value: unknown): FieldKind | undefined {
  if (typeof value === 'boolean') return 'button';
  if (typeof value === 'number') return 'axis';
  const { x, y, z } = (value ?? {}) as Record<string, unknown>;
  if (typeof x !== 'number' || typeof y !== 'number') return undefined;
  return typeof z === 'number' ? 'vector3' : 'vector2';
}

/** An action's value at rest. Its pipe may change that, so the pipe is run once to find out. */
export function valueAtRest(definition: ActionDefinition): unknown {
  let value = restOf(definition);
  const output$ = definition.operators.reduce<Observable<unknown>>(
    (source$, operator) => operator(source$),
    NEVER.pipe(startWith(value)),
  );
  const next = (piped: unknown): void => {
    value = piped;
  };
  // Errors are ignored here, because the action set reports them when it runs the same pipe.
  const probe = deliveredBy(new FrameScheduler(), output$).subscribe({ next, error() {} });
  probe.unsubscribe();
  return value;
}

export function hasRate(steps: readonly object[] = []): boolean {
  return steps.some(isRate);
}

/** Whether any binding gives a movement, as a mouse's `delta` and `perSecond` do. */
export function isRelative({ definition, bindings }: ActionPlan, layouts: readonly Layout[]): boolean {
  const isMovement = (path: string): boolean => {
    try {
      return !path.includes('*') && checkPath(path, layouts).some(({ relative }) => relative);
    } catch {
      // The path is empty, names a composite, or names a control that browsers lack.
      return false;
    }
  };
  if (hasRate(definition.operators) || hasRate(definition.options.processors)) return true;
  return withParts(bindings).some(({ path, processors }) => hasRate(processors) || isMovement(path));
}
