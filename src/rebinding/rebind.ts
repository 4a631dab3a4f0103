import { Observable, Subscription } from 'rxjs';
import type { Action } from '../actions/Action';
import { counterpartIn, isInGroup, leavesOf, type Binding } from '../actions/binding';
import { fullName } from '../actions/controls';
import { findNamed } from '../actions/schemes';
import type { Control } from '../devices/Control';
import { checkPath, parsePath } from '../devices/paths';
import type { ControlPath } from '../devices/pathTypes';
import { checkChoice, checkNumber } from '../math/check';
import { deliveredBy } from '../time/Outbox';
import { isCandidate, isUnder, pathOf } from './candidates';
import { capture, type Push } from './capture';
import { findConflicts, handOver, type Conflict } from './conflicts';

/** Options of {@link rebind}. */
export interface RebindOptions {
  /** A binding or a part: itself, its id or its index. Default: the first in the scheme. */
  readonly binding?: Binding | string | number;
  /** The scheme whose first binding is meant. Default: the active one. */
  readonly scheme?: string;
  /** The controls that call it off. Default: Escape. */
  readonly cancel?: readonly ControlPath[];
  /** The ms that each step may take. Default: no limit. */
  readonly timeout?: number;
  /** Paths of controls, or of whole devices, that cannot be chosen. */
  readonly exclude?: readonly ControlPath[];
  /** Such as `'Button'`, `'Axis'` or `'Stick'`. Default: what the binding needs. */
  readonly expectedControlType?: string;
  /** What becomes of other bindings on the chosen control: they stay (the default), or get this binding's old path. */
  readonly conflicts?: 'keep' | 'swap';
  /** Whether bindings of other maps conflict too. Default `false`. */
  readonly acrossMaps?: boolean;
}

/** A step of a rebind. `'bound'` and `'canceled'` are the last. */
export type RebindEvent =
  | { readonly type: 'listening'; readonly binding: Binding }
  | { readonly type: 'bound'; readonly binding: Binding; readonly conflicts: readonly Conflict[] }
  | { readonly type: 'canceled'; readonly reason: 'control' | 'timeout' | 'disposed' };

/** How long an analog control may be outdone by a stronger one, as a stick swings to where it is meant to go. */
const SETTLE_TIME = 50;

/**
 * Lets the player choose a control for a binding, or for each part of a composite in turn. Subscribe to listen,
 * unsubscribe to abort; nothing changes until the last choice. The game does not hear the chosen presses.
 */
export function rebind(action: Action, options: RebindOptions = {}): Observable<RebindEvent> {
  const { set } = action;
  const { scheduler } = set.input;
  const {
    cancel = ['<Keyboard>/escape'],
    exclude = [],
    timeout,
    expectedControlType,
    conflicts = 'keep',
  } = options;
  checkNumber('rebind: timeout', timeout ?? 0);
  checkChoice('rebind: conflicts', conflicts, ['keep', 'swap']);
  for (const path of [...cancel, ...exclude]) {
    if (parsePath(path).length > 1) checkPath(path, set.layouts);
  }
  const { target, steps } = findTarget(action, options);
  const cancels = (control: Control): boolean => cancel.some((path) => isUnder(control, path));
  const suits = (step: Binding, control: Control): boolean =>
    isCandidate(action, step, control, expectedControlType) &&
    !exclude.some((path) => isUnder(control, path));

  const events$ = new Observable<RebindEvent>((subscriber) => {
    const chosen: Control[] = [];
    let timers = new Subscription();
    let best: Push | undefined;

    const end = (event: RebindEvent): void => {
      subscriber.next(event);
      subscriber.complete();
    };
    const step = (): void => {
      timers.unsubscribe();
      timers = new Subscription();
      best = undefined;
      if (chosen.length === steps.length) {
        const found = apply(action, steps, chosen, options);
        return end({ type: 'bound', binding: present(action, target), conflicts: found });
      }
      if (timeout !== undefined)
        timers.add(scheduler.schedule(() => best ?? end({ type: 'canceled', reason: 'timeout' }), timeout));
      subscriber.next({ type: 'listening', binding: present(action, steps[chosen.length]) });
    };
    const choose = (): void => {
      chosen.push(best!.control);
      step();
    };
    const hear = (pushes: Push[]): void => {
      if (pushes.some(({ control }) => cancels(control))) return end({ type: 'canceled', reason: 'control' });
      const push = pushes.find(
        ({ control, fresh }) =>
          (fresh || best) && !chosen.includes(control) && suits(steps[chosen.length], control),
      );
      if (!push || (best && push.magnitude <= best.magnitude)) return;
      const first = !best;
      best = push;
      if (push.magnitude >= 1) choose();
      else if (first) timers.add(scheduler.schedule(choose, SETTLE_TIME));
    };

    subscriber.add(() => timers.unsubscribe());
    subscriber.add(
      set.bindingsChanged$.subscribe({ complete: () => end({ type: 'canceled', reason: 'disposed' }) }),
    );
    subscriber.add(
      capture(set, (control) => cancels(control) || steps.some((each) => suits(each, control))).subscribe(
        hear,
      ),
    );
    if (!subscriber.closed) step();
  });
  return deliveredBy(scheduler, events$);
}

function findTarget(
  action: Action,
  { binding, scheme }: RebindOptions,
): { target: Binding; steps: Binding[] } {
  const { set, overrides } = action;
  const group = scheme === undefined ? set.group : findNamed('scheme', scheme, set.controls.schemes).group;
  const stepsOf = (parent: Binding, within: string | undefined): Binding[] =>
    leavesOf(parent).filter((each) => isInGroup(within, each, parent));
  const target =
    binding === undefined
      ? overrides.defaults.find((each) => stepsOf(each, group).length)
      : overrides.find(binding);
  // A binding that was asked for is rebound even if it belongs to another scheme.
  const steps = target && [stepsOf(target, group), stepsOf(target, undefined)].find(({ length }) => length);
  if (!steps)
    throw new Error(`${fullName(action)} has no binding to rebind${group ? ` in the scheme ${group}` : ''}`);
  return { target, steps };
}

function present(action: Action, binding: Binding): Binding {
  return counterpartIn(action.bindings, binding) ?? binding;
}

/** One step after the other, so that swaps among the parts of a composite come out as a permutation. */
function apply(
  action: Action,
  steps: readonly Binding[],
  chosen: readonly Control[],
  options: RebindOptions,
): Conflict[] {
  const all = steps.flatMap((step, i) => {
    const found = findConflicts(action, step, chosen[i], !!options.acrossMaps);
    if (options.conflicts === 'swap')
      for (const conflict of found) handOver(conflict, present(action, step).path);
    action.overrides.set(step, { path: pathOf(chosen[i], step) });
    return found;
  });
  action.set.relink();
  return all.filter(
    (conflict) => conflict.action !== action || !steps.some(({ id }) => id === conflict.binding.id),
  );
}
