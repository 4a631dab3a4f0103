import type { Action } from '../actions/running/Action';
import { Edges } from './Backlog';
import { componentsOf, quantize } from './Codec';
import { AXES_OF, hasRate, type Field } from './fields';

/** Gives an action's part of the row for the step that has passed since the call before. */
export type Sampler = () => readonly number[];

/** While nothing takes samples, as between matches, presses beyond this many are not saved up. */
const MOST_WAITING = 4;

export function createSampler(action: Action, field: Field, summing: boolean | undefined): Sampler {
  return field.kind === 'button' ? buttonSampler(action, field) : numberSampler(action, field, summing);
}

function buttonSampler(action: Action, { name }: Field): Sampler {
  const edges = new Edges();
  // The first sample comes after the tick that it is about.
  edges.held = !!action.value;
  if (!action.definition.operators.length) {
    edges.presses = Number(action.pressedThisFrame);
    edges.releases = Number(action.releasedThisFrame);
  } else if (edges.held) edges.presses = Number(action.pressedThisFrame);

  action.subscribe((value) => {
    if (!!value === edges.held) return;
    edges.held = !!value;
    if (edges.held) edges.presses++;
    else edges.releases++;
    if (Math.min(edges.presses, edges.releases) <= MOST_WAITING) return;
    edges.presses--;
    edges.releases--;
  });
  return () => {
    if (typeof action.value !== 'boolean')
      throw new TypeError(`${name} cannot travel: the wire takes a boolean for it`);
    return [edges.take()];
  };
}

/** Unless the game has said, the control that drives the action tells whether a value is a step or a position. */
function numberSampler(action: Action, field: Field, summing: boolean | undefined): Sampler {
  const isRate = hasRate(action.definition.operators);
  const isStep = (): boolean => summing ?? (isRate || action.state.isMovement);
  /** Movement that has not been sampled. What rounding leaves of it stays for the next step. */
  const sums = Array<number>(AXES_OF[field.kind].length || 1).fill(0);
  let failure: unknown;

  action.subscribe((value) => {
    try {
      if (isStep()) for (const [i, step] of componentsOf(field, value).entries()) sums[i] += step;
    } catch (error) {
      failure = error;
    }
  });
  return () => {
    const error = failure;
    failure = undefined;
    if (error) throw error as Error;
    return componentsOf(field, action.value).map((present, i) => {
      const moved = quantize(field, sums[i]);
      // A remainder of exactly one half would otherwise round to and fro for ever.
      sums[i] = (sums[i] - moved * field.precision) * (1 - 1e-12);
      return isStep() ? moved : quantize(field, present + moved * field.precision);
    });
  };
}
