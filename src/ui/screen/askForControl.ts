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
  const { set, words, question, timeout, chords, subscriptions } = context;
  const before = set.saveOverrides();
  const binding = cell?.binding;
  const name = words.action(action);

  const finish = (text: string): void => {
    question.close();
    context.tell(text);
  };
  const giveUp = (): void => {
    listening.unsubscribe();
    finish(words.say('unchanged'));
  };
  const ask = (step: Binding): void => {
    const isPart = step.name && (cell?.part || step.id !== binding?.id);
    const pad = context.findOnScreenPad();
    const picker = pad && tab.has(pad.device) ? createPicker(context, pad, action, step) : undefined;
    question.ask({
      text: isPart ? words.say('pressPart', name, words.name('part', step.name)) : words.say('press', name),
      note: picker && !context.inUse.navigator ? words.say('pick') : howToCancel(context, tab),
      picker,
      answers: [{ label: words.say('cancel'), choose: giveUp }],
      time: timeout,
      listens: true,
    });
  };
  const settle = (event: Bound): void => {
    const { id } = event.binding;
    const cells = slotsOf(action, tab, words).flatMap((slot) =>
      slot.cells.filter((each) => [slot.binding.id, each.binding.id].includes(id)),
    );
    const chosen = cells.map(({ prompt }) => prompt.text).join('/');
    const keep = (): void => {
      finish(words.say('bound', cell ? words.cell(cell) : name, chosen));
    };
    if (!event.conflicts.length) return keep();

    const rivals = event.conflicts.map((conflict) => {
      const isPart = conflict.action.overrides.parentOf(conflict.binding);
      return words.cell({ action: conflict.action, part: isPart && conflict.binding.name });
    });
    const swapped = trySwap(context, tab, event);
    const answers = [
      { label: words.say('keepBoth'), choose: keep },
      { label: words.say('cancel'), choose: () => switchTo(before, giveUp) },
    ];
    if (swapped)
      answers.unshift({
        label: words.say(cell?.isBound ? 'swap' : 'move'),
        choose: () => switchTo(swapped, keep),
      });
    question.ask({ text: words.say('conflict', chosen, [...new Set(rivals)].join(', ')), answers });
  };
  const switchTo = (overrides: string, then: () => void): void => {
    set.loadOverrides(overrides);
    then();
  };
  const onEvent = (event: RebindEvent): void => {
    if (event.type === 'listening') ask(event.binding);
    else if (event.type === 'bound') settle(event);
    else finish(words.say('unchanged'));
  };

  const options = { ...tab.rebindOptions, binding, add: !binding, timeout, chords };
  const listening = rebind(action, options).subscribe({
    next: onEvent,
    error: () => finish(words.say('unchanged')),
  });
  subscriptions.add(listening);
}

/** On a pad that is being listened to, the cancel button could be the answer. */
function howToCancel(context: ScreenContext, tab: Tab): string | undefined {
  const { inUse, words } = context;
  const device = inUse.navigator;
  const label = labelOfButton(context, 'cancel');
  if (!device) return undefined;
  const isHeard = label && (device.matches('<Keyboard>') || !tab.has(device));
  return isHeard ? words.say('cancelByButton', label.text) : words.say('cancelByWaiting');
}

/**
 * The overrides as a swap would leave them, or nothing if it would take an action's last control. That might be the
 * one that opens this screen.
 */
function trySwap({ set, words }: ScreenContext, tab: Tab, { conflicts, swap }: Bound): string | undefined {
  const unswapped = set.saveOverrides();
  let swapped: string | undefined;
  set.batch(() => {
    swap?.();
    const allWork = conflicts.every(({ action }) =>
      slotsOf(action, tab, words).some(({ isWhole }) => isWhole),
    );
    if (allWork) swapped = set.saveOverrides();
    set.loadOverrides(unswapped);
  });
  return swapped;
}
