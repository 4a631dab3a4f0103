import type { Action } from '../actions/running/Action';
import { componentsOf } from './Codec';
import { hasRate, widthOf, type Field } from './fields';
import { fit, quantize } from './quantize';
import { ButtonQueue } from './queues/ButtonQueue';
import { DirectionQueue } from './queues/DirectionQueue';
import { MovementQueue } from './queues/MovementQueue';
import { HELD, PRESSED, RELEASED } from './samples';

/** Collects the values of one action between two samples. */
export interface ActionSampler {
  /** Is given the action's present value, and then each change. */
  add(value: unknown): void;
  /** Appends the action's numbers for the step that has passed since the call before. */
  takeInto(row: number[]): void;
  /** Forgets all but what is held now. */
  clear(): void;
}

/** Taps between two samples beyond this many are not saved up. */
const MAX_TAPS = 4;

/** Unless `summing` says so, the control that drives the action tells whether a value is a movement or a position. */
export function createActionSampler(
  action: Action,
  field: Field,
  summing: boolean | undefined,
): ActionSampler {
  return field.kind === 'button' ? buttonSampler(action, field) : numberSampler(action, field, summing);
}

function buttonSampler(action: Action, { name }: Field): ActionSampler {
  const queue = new ButtonQueue(0);
  // The first sample comes after the tick that it is about. That tick's edges are known only from before the pipe.
  const isPiped = action.definition.operators.length > 0;
  const pressed = action.pressedThisFrame && (!isPiped || !!action.value);
  const released = action.releasedThisFrame && !isPiped;
  queue.add([(action.value ? HELD : 0) | (pressed ? PRESSED : 0) | (released ? RELEASED : 0)]);

  return {
    add(value) {
      if (!!value === queue.held) return;
      queue.add([value ? HELD | PRESSED : RELEASED]);
      if (!value) queue.keepPresses(MAX_TAPS);
    },
    takeInto(row) {
      if (typeof action.value !== 'boolean')
        throw new TypeError(`${name} cannot travel: the wire takes a boolean for it`);
      queue.takeInto(row);
    },
    clear: () => queue.clear(),
  };
}

function numberSampler(action: Action, field: Field, summing: boolean | undefined): ActionSampler {
  const isRate = hasRate(action.definition.operators);
  const isMovement = (): boolean => summing ?? (isRate || action.state.isMovement);
  const movement = new MovementQueue(field, 0);
  const directions = new DirectionQueue(field, 0);
  const rest = Array<number>(widthOf(field)).fill(0);
  const positionOf = (components: number[]): number[] => (isMovement() ? rest : quantize(field, components));
  let failure: Error | undefined;

  return {
    add(value) {
      try {
        const components = componentsOf(field, value);
        // A movement that the game does not want summed is sampled as it is at the time.
        if (isMovement() || !action.state.isMovement) directions.add(positionOf(components));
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
      directions.add(positionOf(componentsOf(field, action.value)));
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
