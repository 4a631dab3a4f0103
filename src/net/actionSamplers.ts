import type { Action } from '../actions/running/Action';
import { componentsOf } from './Codec';
import { hasRate, widthOf, withoutDerived, type Field } from './fields';
import { fit, quantize } from './quantize';
import { ButtonQueue } from './queues/ButtonQueue';
import { DirectionQueue } from './queues/DirectionQueue';
import { MovementQueue } from './queues/MovementQueue';
import { HELD, PRESSED, RELEASED } from './samples';

/** Collects the values of one action between two samples. */
export interface ActionSampler {
  /** Called with the action's current value, and then with each change. */
  add(value: unknown): void;
  /** Appends the action's columns for the step since the previous call. */
  takeInto(row: number[]): void;
  /** Forgets everything except what is held now. */
  clear(): void;
}

/** The most taps that are buffered between two samples. */
const MAX_TAPS = 4;

/** `summing` is the wire's `relative` option. Without it, the active control decides between movement and position. */
export function createActionSampler(
  action: Action,
  field: Field,
  summing: boolean | undefined,
): ActionSampler {
  return field.kind === 'button' ? buttonSampler(action, field) : numberSampler(action, field, summing);
}

function buttonSampler(action: Action, { name }: Field): ActionSampler {
  const queue = new ButtonQueue(0);
  // The first sample is taken after its tick, so we missed that tick's changes. The action has them only unpiped.
  const isPiped = action.definition.operators.length > 0;
  const pressed = action.pressedThisFrame && (!isPiped || !!action.state.value);
  const released = action.releasedThisFrame && !isPiped;
  queue.add([(action.state.value ? HELD : 0) | (pressed ? PRESSED : 0) | (released ? RELEASED : 0)]);

  return {
    add(value) {
      if (!!value === queue.held) return;
      queue.add([value ? HELD | PRESSED : RELEASED]);
      if (!value) queue.keepPresses(MAX_TAPS);
    },
    takeInto(row) {
      if (typeof action.state.value !== 'boolean')
        throw new TypeError(`${name} cannot travel: the wire takes a boolean for it`);
      queue.takeInto(row);
    },
    clear: () => queue.clear(),
  };
}

function numberSampler(action: Action, field: Field, summing: boolean | undefined): ActionSampler {
  const isRate = hasRate(action.definition.operators);
  const isRelativeControl = (): boolean => !!action.state.reader?.relative;
  const isMovement = (): boolean => summing ?? (isRate || isRelativeControl());
  // A mouse that was rebound to an action for a stick is cut below. Carrying the rest on would leave the stick pushed.
  const movement = new MovementQueue(withoutDerived(field), 0);
  const directions = new DirectionQueue(field, 0);
  const rest = Array<number>(widthOf(field)).fill(0);
  const positionOf = (components: number[]): number[] => (isMovement() ? rest : quantize(field, components));
  let failure: Error | undefined;

  return {
    add(value) {
      try {
        const components = componentsOf(field, value);
        // With `relative: false`, a movement is read only when the sample is taken.
        if (isMovement() || !isRelativeControl()) directions.add(positionOf(components));
        if (isMovement()) movement.add(components.map((component) => component / field.precision));
      } catch (error) {
        // A bad position is replaced by the next one, but a bad movement leaves a hole in the sum.
        if (isMovement()) failure = error as Error;
      }
    },
    takeInto(row) {
      const error = failure;
      failure = undefined;
      if (error) throw error;
      directions.add(positionOf(componentsOf(field, action.state.value)));
      const position: number[] = [];
      const moved: number[] = [];
      directions.takeInto(position);
      movement.takeInto(moved);
      row.push(
        ...fit(
          field,
          position.map((value, i) => value + moved[i]),
        ),
      );
    },
    clear() {
      failure = undefined;
      directions.clear();
      movement.clear();
    },
  };
}
