import type { Action } from '../../actions/running/Action';
import type { Binding } from '../../actions/defined/binding';
import { applyChoice, repeatedBinding, type Choice, type Outcome } from '../../rebinding/outcome';
import { chooseControls, type ChoiceEvent } from '../../rebinding/rebind';
import type { ScreenContext } from './context';
import { labelOfButton } from './hints';
import { createPicker } from './onScreenButtons';
import { slotsOf, type Cell } from './slots';
import type { Tab } from './tabs';

/** What a choice would do. */
interface Preview {
  /** The chosen controls, and the others that use them, as they are shown. */
  readonly chosen: string;
  readonly conflicts: readonly string[];
  /** False if a swap would unbind an action, which might be the one that opens this screen. */
  readonly canSwap: boolean;
}

/** Rebinds one cell or, without one, adds a binding. Any conflict is put to the player before anything changes. */
export function askForControl(context: ScreenContext, tab: Tab, action: Action, cell?: Cell): void {
  const { set, messages, question, timeout, chords, subscriptions } = context;
  const binding = cell?.binding;
  const name = messages.action(action);

  const finish = (text: string): void => {
    context.showBindings();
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
  const resolveConflicts = (choice: Choice): void => {
    const { chosen, conflicts, canSwap } = preview(context, tab, action, choice);
    const apply = (swaps: boolean): void => {
      const outcome = tryChoice(context, action, choice);
      if (swaps) outcome?.swap();
      set.relink();
      finish(
        outcome
          ? messages.get('bound', cell ? messages.cell(cell) : name, chosen)
          : messages.get('unchanged'),
      );
    };
    if (!conflicts.length) return apply(false);

    const answers = [
      { label: messages.get('keepBoth'), choose: () => apply(false) },
      { label: messages.get('cancel'), choose: cancel },
    ];
    if (canSwap)
      answers.unshift({ label: messages.get(cell?.isBound ? 'swap' : 'move'), choose: () => apply(true) });
    question.ask({ text: messages.get('conflict', chosen, conflicts.join(', ')), answers });
  };
  const onEvent = (event: ChoiceEvent): void => {
    if (event.type === 'listening') ask(event.binding);
    else if (event.type === 'chosen' && !repeatedBinding(action, event.choice))
      resolveConflicts(event.choice);
    else finish(messages.get('unchanged'));
  };

  const options = { ...tab.rebindOptions, binding, add: !binding, timeout, chords };
  const listening = chooseControls(action, options).subscribe({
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

/** Tries a choice, shows it, and takes it back before any subscriber or store can hear of it. */
function preview(context: ScreenContext, tab: Tab, action: Action, choice: Choice): Preview {
  const { set } = context;
  const before = set.saved.entries();
  try {
    return tryOut(context, tab, action, choice);
  } finally {
    set.saved.load(before);
    set.relink();
  }
}

function tryOut(context: ScreenContext, tab: Tab, action: Action, choice: Choice): Preview {
  const { messages } = context;
  const outcome = tryChoice(context, action, choice);
  const conflicts = outcome?.conflicts ?? [];
  const id = outcome?.binding.id;
  const cells = slotsOf(action, tab, messages).flatMap((slot) =>
    slot.cells.filter((each) => slot.binding.id === id || each.binding.id === id),
  );
  const names = conflicts.map((conflict) => {
    const isPart = conflict.action.overrides.parentOf(conflict.binding);
    return messages.cell({ action: conflict.action, part: isPart && conflict.binding.name });
  });
  context.showBindings();
  outcome?.swap();
  const canSwap = conflicts.every((conflict) =>
    slotsOf(conflict.action, tab, messages).some(({ isFullyBound }) => isFullyBound),
  );
  return {
    chosen: cells.map(({ prompt }) => prompt.text).join('/'),
    conflicts: [...new Set(names)],
    canSwap,
  };
}

/** Gives nothing if the binding has gone meanwhile, as when another tab has removed it. */
function tryChoice({ acrossMaps }: ScreenContext, action: Action, choice: Choice): Outcome | undefined {
  try {
    return applyChoice(action, choice, acrossMaps);
  } catch {
    return undefined;
  }
}
