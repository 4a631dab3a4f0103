import type { Action } from '../../actions/running/Action';
import type { Binding } from '../../actions/defined/binding';
import { rebind, type RebindEvent } from '../../rebinding/rebind';
import type { ScreenContext } from './context';
import { labelOfButton } from './hints';
import { createPicker } from './onScreenButtons';
import { slotsOf, type Cell } from './slots';
import type { Tab } from './tabs';

type Bound = Extract<RebindEvent, { type: 'bound' }>;

/** Rebinds one cell or, without one, adds a binding. Any conflict is put to the player. */
export function askForControl(context: ScreenContext, tab: Tab, action: Action, cell?: Cell): void {
  const { set, messages, question, timeout, chords, acrossMaps, subscriptions } = context;
  const before = set.saveOverrides();
  const binding = cell?.binding;
  const name = messages.action(action);

  const finish = (text: string): void => {
    question.close();
    context.showStatus(text);
  };
  const cancel = (): void => {
    listening.unsubscribe();
    finish(messages.get('unchanged'));
  };
  const ask = (step: Binding): void => {
    const isPart = step.name && (cell?.part || step.id !== binding?.id);
    const pad = context.findOnScreenPad();
    const picker =
      pad && tab.canRebindWith(pad.device) ? createPicker(context, pad, action, step) : undefined;
    question.ask({
      text: isPart
        ? messages.get('pressPart', name, messages.name('part', step.name))
        : messages.get('press', name),
      note: picker && !context.inUse.menuDevice ? messages.get('pick') : howToCancel(context, tab),
      picker,
      answers: [{ label: messages.get('cancel'), choose: cancel }],
      time: timeout,
      listens: true,
    });
  };
  const resolveConflicts = (event: Bound): void => {
    const { id } = event.binding;
    const cells = slotsOf(action, tab, messages).flatMap((slot) =>
      slot.cells.filter((each) => [slot.binding.id, each.binding.id].includes(id)),
    );
    const chosen = cells.map(({ prompt }) => prompt.text).join('/');
    const keep = (): void => {
      finish(messages.get('bound', cell ? messages.cell(cell) : name, chosen));
    };
    if (!event.conflicts.length) return keep();

    const conflicts = event.conflicts.map((conflict) => {
      const isPart = conflict.action.overrides.parentOf(conflict.binding);
      return messages.cell({ action: conflict.action, part: isPart && conflict.binding.name });
    });
    const swapped = trySwap(context, tab, event);
    const answers = [
      { label: messages.get('keepBoth'), choose: keep },
      { label: messages.get('cancel'), choose: () => loadOverrides(before, cancel) },
    ];
    if (swapped)
      answers.unshift({
        label: messages.get(cell?.isBound ? 'swap' : 'move'),
        choose: () => loadOverrides(swapped, keep),
      });
    question.ask({ text: messages.get('conflict', chosen, [...new Set(conflicts)].join(', ')), answers });
  };
  const loadOverrides = (overrides: string, then: () => void): void => {
    set.loadOverrides(overrides);
    then();
  };
  const onEvent = (event: RebindEvent): void => {
    if (event.type === 'listening') ask(event.binding);
    else if (event.type === 'bound') resolveConflicts(event);
    else finish(messages.get('unchanged'));
  };

  const options = { ...tab.rebindOptions, binding, add: !binding, timeout, chords, acrossMaps };
  const listening = rebind(action, options).subscribe({
    next: onEvent,
    error: () => finish(messages.get('unchanged')),
  });
  subscriptions.add(listening);
}

/** A gamepad that is being rebound cannot cancel, since its cancel button may be the new binding. */
function howToCancel(context: ScreenContext, tab: Tab): string | undefined {
  const { inUse, messages } = context;
  const device = inUse.menuDevice;
  const label = labelOfButton(context, 'cancel');
  if (!device) return undefined;
  const isHeard = label && (device.matches('<Keyboard>') || !tab.has(device));
  return isHeard ? messages.get('cancelByButton', label.text) : messages.get('cancelByWaiting');
}

/**
 * The overrides as a swap would leave them. Undefined if the swap would unbind an action, which might be the one that
 * opens this screen.
 */
function trySwap({ set, messages }: ScreenContext, tab: Tab, { conflicts, swap }: Bound): string | undefined {
  const unswapped = set.saveOverrides();
  let swapped: string | undefined;
  set.batch(() => {
    swap?.();
    const allWork = conflicts.every(({ action }) =>
      slotsOf(action, tab, messages).some(({ isFullyBound }) => isFullyBound),
    );
    if (allWork) swapped = set.saveOverrides();
    set.loadOverrides(unswapped);
  });
  return swapped;
}
