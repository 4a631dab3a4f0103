import type { OperatorFunction as Op } from 'rxjs';
import { checkChoice, checkWhole } from '../../checks/check';
import { describeValue } from '../../checks/describeValue';
import { isDev, warnOfCall } from '../../checks/dev';
import { ZERO2, ZERO3, type Vec2, type Vec3 } from '../../math/vector';
import type { Binding, BindingInput } from './binding';
import type { InteractionSpec } from '../../interactions/support/types';
import type { ValueType } from '../../operators/support/named';
import type { ProcessorSpec } from '../../processors/processor';

/** Unity's limit. */
export const MAX_PRIORITY = 65535;

/** Options of {@link button}, {@link axis}, {@link vector2} and {@link vector3}. */
export interface ActionOptions {
  /** Identifies the action, as in `find` and in a Unity file. Default: derived from the names of the map and the action. */
  readonly id?: string;
  /** The name, or names, under which players have saved this action: `'dash'`, or from another map `'swim/dash'`. */
  readonly formerly?: string | readonly string[];
  /** Decides the phases. Default: `'button'` for a button, otherwise `'value'`. */
  readonly type?: 'button' | 'value' | 'passThrough';
  /** Interactions for every binding. They come after the binding's own. */
  readonly interactions?: readonly InteractionSpec[];
  /** Processors for every binding. They come after the binding's own. */
  readonly processors?: readonly ProcessorSpec[];
  /**
   * The control type that bindings must have, such as `'Button'`, `'Stick'` or `'Vector2'`. Default: any that fits the
   * value.
   */
  readonly expectedControlType?: string;
  /** Whether a control that is already held counts when the action is enabled. Default: only for the `'value'` type. */
  readonly initialStateCheck?: boolean;
  /**
   * Whether its keys fire with Ctrl or Cmd held too, where they would be the browser's shortcut or be hidden by a
   * chord. Default `false`.
   */
  readonly underCtrl?: boolean;
  /**
   * From 0 (the default) to 65535. When the action performs, it takes the control from the actions of its set that have
   * a lower priority, until the control is let go.
   */
  readonly priority?: number;
  /** Lists the action in `missingActions` while it has no control. */
  readonly required?: boolean;
  /** Only the bindings for which this returns `true` are active. */
  readonly bindingMask?: (binding: Binding) => boolean;
}

/** One binding, or several. */
export type Bindings<Scheme extends string> = BindingInput<Scheme> | readonly BindingInput<Scheme>[];

/** The definition of an action, independent of any input or player. Immutable. */
export class ActionDefinition<T = unknown, Scheme extends string = string> {
  readonly valueType: ValueType | 'button';
  readonly bindings: readonly BindingInput<Scheme>[];
  readonly options: ActionOptions;
  /** @internal */
  readonly operators: readonly Op<unknown, unknown>[];
  /** Only for the compiler: the type of the action's value. */
  declare readonly value?: T;

  /** @internal */
  constructor(
    valueType: ValueType | 'button',
    bindings: Bindings<Scheme>,
    options: ActionOptions = {},
    operators: readonly Op<unknown, unknown>[] = [],
  ) {
    checkChoice('type', options.type ?? 'value', ['button', 'value', 'passThrough']);
    checkWhole('priority', options.priority ?? 0, 0, MAX_PRIORITY);
    if ([options.formerly ?? []].flat().some((name) => typeof name !== 'string'))
      throw new TypeError(
        `formerly must be a name or an array of names, not ${describeValue(options.formerly)}`,
      );
    this.valueType = valueType;
    this.bindings = Object.freeze([bindings].flat());
    this.options = Object.freeze({ ...options });
    this.operators = operators;
    Object.freeze(this);
  }

  /**
   * Applies operators to the action's stream and `value`. Each set of actions, and so each player, runs its own
   * instance.
   */
  pipe<A>(a: Op<T, A>): ActionDefinition<A, Scheme>;
  pipe<A, B>(a: Op<T, A>, b: Op<A, B>): ActionDefinition<B, Scheme>;
  pipe<A, B, C>(a: Op<T, A>, b: Op<A, B>, c: Op<B, C>): ActionDefinition<C, Scheme>;
  pipe<A, B, C, D>(a: Op<T, A>, b: Op<A, B>, c: Op<B, C>, d: Op<C, D>): ActionDefinition<D, Scheme>;
  pipe<A, B, C, D, E>(
    a: Op<T, A>,
    b: Op<A, B>,
    c: Op<B, C>,
    d: Op<C, D>,
    e: Op<D, E>,
  ): ActionDefinition<E, Scheme>;
  pipe(...operators: Op<never, unknown>[]): ActionDefinition<unknown, Scheme> {
    const all = [...this.operators, ...(operators as Op<unknown, unknown>[])];
    return new ActionDefinition(this.valueType, this.bindings, this.options, all);
  }

  /** A copy with other options or bindings. */
  with<Other extends string = never>(
    changes: ActionOptions & { readonly bindings?: Bindings<Other> },
  ): ActionDefinition<T, Scheme | NoInfer<Other>> {
    const { bindings = this.bindings, ...options } = changes;
    return new ActionDefinition<T, Scheme | Other>(
      this.valueType,
      bindings,
      { ...this.options, ...options },
      this.operators,
    );
  }
}

/**
 * An action that reads as a boolean.
 *
 * ```ts
 * const use = button(['<Keyboard>/e', '<Gamepad>/buttonWest']);
 * ```
 */
export function button<Scheme extends string = never>(
  bindings: Bindings<Scheme>,
  options?: ActionOptions,
): ActionDefinition<boolean, NoInfer<Scheme>> {
  return define('button', bindings, options);
}

/**
 * An action that reads as a number.
 *
 * ```ts
 * const gas = axis('<Gamepad>/rightTrigger');
 * ```
 */
export function axis<Scheme extends string = never>(
  bindings: Bindings<Scheme>,
  options?: ActionOptions,
): ActionDefinition<number, NoInfer<Scheme>> {
  return define('axis', bindings, options);
}

/**
 * An action that reads as a {@link Vec2}.
 *
 * ```ts
 * const walk = vector2([wasd, '<Gamepad>/leftStick']);
 * ```
 */
export function vector2<Scheme extends string = never>(
  bindings: Bindings<Scheme>,
  options?: ActionOptions,
): ActionDefinition<Vec2, NoInfer<Scheme>> {
  return define('vector2', bindings, options);
}

/**
 * An action that reads as a {@link Vec3}.
 *
 * ```ts
 * const fly = vector3(vector3Composite({ up: '<Keyboard>/space', forward: '<Keyboard>/w' }));
 * ```
 */
export function vector3<Scheme extends string = never>(
  bindings: Bindings<Scheme>,
  options?: ActionOptions,
): ActionDefinition<Vec3, NoInfer<Scheme>> {
  return define('vector3', bindings, options);
}

function define<T, Scheme extends string>(
  valueType: ValueType | 'button',
  bindings: Bindings<Scheme>,
  options: ActionOptions = {},
): ActionDefinition<T, Scheme> {
  if (isDev() && process.env.NODE_ENV !== 'production' && isMisplaced(options)) {
    warnOfCall(
      `${valueType}: options must be an object such as { interactions: [hold(400)] } ` +
        `(several bindings go in one array), not ${describeValue(options)}.`,
    );
  }
  return new ActionDefinition(valueType, bindings, options);
}

/** Whether a path, a list, a binding, an interaction or a processor stands in the place of an action's options. */
export function isMisplaced(options: ActionOptions): boolean {
  return ['0', 'path', 'composite', 'create', 'process'].some((key) => key in Object(options));
}

/** The action's value at rest, before the pipe. */
export function restOf({ valueType }: ActionDefinition): unknown {
  return { button: false, axis: 0, vector2: ZERO2, vector3: ZERO3 }[valueType];
}

export function typeOfAction({ options, valueType }: ActionDefinition): 'button' | 'value' | 'passThrough' {
  return options.type ?? (valueType === 'button' ? valueType : 'value');
}
