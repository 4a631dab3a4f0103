import type { Action } from '../actions/running/Action';
import type { Binding } from '../actions/defined/binding';
import { putBinding } from '../actions/saved/edits';
import type { Control } from '../devices/state/Control';
import {
  assign,
  combinationOf,
  currentBinding,
  reassign,
  withCombination,
  type Combination,
} from '../actions/saved/assign';
import { formatList } from '../operators/support/named';
import { pathOf } from './candidates';
import { findConflicts, type Conflict } from './conflicts';
import { kindOf } from '../devices/paths/deviceKinds';
import type { Target } from './targets';

const SIDED_MODIFIER = /^(<Keyboard>.*\/)(?:left|right)(Shift|Ctrl|Alt)$/;

/** What a finished rebind has done. */
export interface Outcome {
  readonly binding: Binding;
  readonly conflicts: readonly Conflict[];
  /** Gives the conflicting bindings what this one had before. */
  swap(): void;
}

/** What the player has pressed: the modifiers and the control of each step of the target. */
export interface Choice {
  readonly target: Target;
  readonly controls: readonly (readonly Control[])[];
}

/** Applies a rebind. Adding what the action has already changes nothing. The caller must relink the set. */
export function applyChoice(
  action: Action,
  { target, controls: choices }: Choice,
  acrossMaps: boolean,
): Outcome {
  const kind = kindOf(choices[0][0].device.shape);
  const combinations = choices.map((controls, i) =>
    controls.map((control, place) => {
      const path = pathOf(control, target.steps[i]);
      // Either Shift will do as a modifier.
      return place < controls.length - 1
        ? path.replace(SIDED_MODIFIER, (_, start: string, key: string) => start + key.toLowerCase())
        : path;
    }),
  );
  const same =
    target.isNew && !target.replaces ? repeatedBinding(action, { target, controls: choices }) : undefined;
  if (same) return { binding: same, conflicts: [], swap() {} };
  const before = target.steps.map((step) => combinationOf(action, step));
  const binding = target.isNew ? add(action, target, combinations) : target.binding;
  const added = binding.composite?.chord || !binding.composite ? [binding] : binding.parts;
  const steps = target.isNew ? added : target.steps;
  if (!target.isNew) steps.forEach((step, i) => assign(action, step, combinations[i], kind));

  const isOwn = (conflict: Conflict): boolean =>
    conflict.action === action && steps.some(({ id }) => id === conflict.binding.id);
  const found = steps.map((step, i) =>
    findConflicts(action, step, choices[i], acrossMaps).filter((each) => !isOwn(each)),
  );
  const freed = freedCombinations(before, combinations);
  let swapped = false;
  return {
    binding,
    conflicts: found.flat(),
    swap() {
      if (swapped) return;
      swapped = true;
      found.forEach((conflicts, i) =>
        conflicts.forEach((conflict) => reassign(conflict.action, conflict.binding, freed[i], kind)),
      );
    },
  };
}

/** Another binding by which the action already does the same with the chosen controls. */
export function repeatedBinding(action: Action, { target, controls }: Choice): Binding | undefined {
  const { binding, steps, parent } = target;
  const stepsOf = (each: Binding): string => formatList([...each.interactions, ...each.processors]);
  const repeats = (other: Binding): boolean =>
    steps.every((step, i) =>
      findConflicts(action, step, controls[i], false, parent).some(
        (conflict) =>
          conflict.action === action &&
          (parent
            ? other.parts.includes(conflict.binding) && conflict.binding.name === step.name
            : conflict.binding === other),
      ),
    );
  const isWhole = !parent || steps.length === parent.parts.length;
  const model = stepsOf(currentBinding(action, binding));
  return action.bindings.find(
    (other) => isWhole && other.id !== binding.id && stepsOf(other) === model && repeats(other),
  );
}

function add(
  action: Action,
  { binding: draft, replaces }: Target,
  combinations: readonly Combination[],
): Binding {
  const { composite, parts, schemes, interactions, processors } = draft;
  const input = composite
    ? {
        composite,
        schemes,
        interactions,
        processors,
        parts: parts.map(({ name }, i) => [name, combinations[i][0]] as const),
      }
    : withCombination(draft, combinations[0]);
  return putBinding(action, input, replaces);
}

/**
 * For each step, the combination that is now unused. If another step took this one's old combination, it is that
 * step's old one.
 */
function freedCombinations(before: readonly Combination[], after: readonly Combination[]): Combination[] {
  const takerOf = (combination: Combination): number =>
    after.findIndex((each) => String(each).toLowerCase() === String(combination).toLowerCase());
  return before.map((own) => {
    let freed = own;
    for (let hops = 0; hops < before.length && takerOf(freed) >= 0; hops++) freed = before[takerOf(freed)];
    return takerOf(freed) < 0 ? freed : [''];
  });
}
