import { defer, distinctUntilChanged, map, merge, startWith, takeUntil, Observable } from 'rxjs';
import { checkAction, type Action } from '../actions/running/Action';
import { counterpartIn, type Binding } from '../actions/defined/binding';
import type { BindingRef } from '../actions/saved/Overrides';
import { attempt, shielded } from '../devices/faults';
import type { Control } from '../devices/state/Control';
import { usesIn } from '../devices/controlEvents';
import type { Device } from '../devices/state/Device';
import { emitAfterChange, interceptChanges } from '../devices/dispatchHooks';
import { endOf } from '../operators/support/endOf';
import { deliveredBy } from '../time/EmissionQueue';
import { NO_PROMPT, PromptFormatter, type DisplayOptions, type Prompt } from './PromptFormatter';

/** Options of {@link prompts}. */
export interface PromptOptions extends DisplayOptions {
  /** Always show this binding or part: itself, its id or its index. Default: the one for the device last used. */
  readonly binding?: BindingRef;
}

/**
 * An action's prompt: the present one, then each change through rebinding, schemes, pushed maps or picking up
 * another device. It is empty only if nothing is bound.
 *
 * ```ts
 * prompts(jump).subscribe(({ text }) => console.log(`Press ${text} to jump`));
 * ```
 */
export function prompts(action: Action, options: PromptOptions = {}): Observable<Prompt> {
  checkAction('prompts', action);
  const { set } = action;
  const fixed = options.binding === undefined ? undefined : action.overrides.find(options.binding);
  // A misspelt scheme throws at the call.
  new PromptFormatter(action, [], options);
  // Only the first prompt can fail the stream. Later our own text stands in, so that the prompt does not freeze.
  const laterOptions: PromptOptions = {
    ...options,
    translate: (key, text) => attempt(() => options.translate?.(key, text)),
  };
  const prompts$ = defer(() => {
    let recent = devicesByLastUse(set.allActions).slice(0, 1);
    // Following `input.events$` would make the browser measure the page for every move of the mouse.
    const deviceSwitches$ = new Observable<void>((subscriber) =>
      interceptChanges(set.input, (change) => {
        const { device } = change;
        if (device === recent[0] || !set.devices.includes(device) || !usesIn(change).length) return;
        recent = [device, ...recent.filter((other) => other !== device && other.connected)];
        emitAfterChange(set.input, subscriber, undefined);
      }),
    );
    return merge(set.bindingsChanged$, deviceSwitches$).pipe(
      startWith(undefined),
      map((_, index) => {
        // Using the keyboard or the mouse counts as using both.
        const isDesk = (device: Device): boolean => device.matches('<Keyboard>') || device.matches('<Mouse>');
        const preferred = recent.flatMap((device) =>
          isDesk(device) ? [device, ...set.devices.filter(isDesk)] : device,
        );
        const devices = [...preferred, ...set.devices].filter((device) => set.devices.includes(device));
        return promptOf(action, devices, fixed, index ? laterOptions : options);
      }),
      takeUntil(endOf(set.bindingsChanged$)),
      distinctUntilChanged((a, b) => a.text === b.text && a.glyphs.join() === b.glyphs.join()),
    );
  });
  return deliveredBy(set.input.scheduler, shielded(prompts$));
}

/** The latest first. The times of events would not do, since each is on the clock of its own action. */
function devicesByLastUse(actions: readonly Action[]): Device[] {
  return [...actions]
    .sort(({ engine: a }, { engine: b }) => b.drivenFrame - a.drivenFrame || b.drivenTime - a.drivenTime)
    .flatMap(({ lastEvent }) => (lastEvent && !lastEvent.control.node.noisy ? lastEvent.control.device : []));
}

function promptOf(
  action: Action,
  devices: readonly Device[],
  fixed: Binding | undefined,
  options: PromptOptions,
): Prompt {
  if (fixed) {
    const binding = counterpartIn(action.bindings, fixed);
    return binding ? new PromptFormatter(action, devices, options).promptOf(binding) : NO_PROMPT;
  }
  const formatter = new PromptFormatter(action, devices, options, action.set.scheme);
  const bound = action.unmasked.filter((binding) => formatter.leavesOf(binding).length);
  const controlsOf = (binding: Binding, device: Device): Control[] =>
    formatter.leavesOf(binding).flatMap(({ path }) => device.find(path));
  const isHeard = (control: Control): boolean => !action.isTaken(control);
  const bindingsWith = (isWanted: (control: Control) => boolean): Binding[] =>
    devices.flatMap((device) => bound.filter((binding) => controlsOf(binding, device).some(isWanted)));
  // Prefer a binding that works now. Fall back to one that a pushed map has taken, then to one without a device.
  const best = [...bindingsWith(isHeard), ...bindingsWith(() => true), ...bound].at(0);
  return best ? formatter.promptOf(best, isHeard) : NO_PROMPT;
}

/**
 * The text for all of an action's bindings, or for those of one scheme, as in `Space | A`.
 *
 * ```ts
 * console.log(displayText(jump), displayText(jump, { scheme: 'pad' }));
 * ```
 */
export function displayText(action: Action, options: DisplayOptions = {}): string {
  const formatter = new PromptFormatter(
    action,
    [...action.set.devices, ...action.set.input.devices],
    options,
  );
  const texts = action.unmasked.map((binding) => formatter.promptOf(binding).text);
  return [...new Set(texts)].filter(Boolean).join(' | ');
}
