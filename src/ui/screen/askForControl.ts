import type { Action } from '../../actions/running/Action';
import type { Binding } from '../../actions/defined/binding';
import { rebind, type RebindEvent } from '../../rebinding/rebind';
import type { ScreenContext } from './context';
import { slotsOf } from './slots';
import type { Tab } from './tabs';

type Bound = Extract<RebindEvent, { type: 'bound' }>;

/** Rebinds one binding or, without one, adds one. Any conflict is put to the player. */
export function askForControl(context: ScreenContext, tab: Tab, action: Action, binding?: Binding): void {
  const { set, words, question, timeout, chords, subscriptions } = context;
  const before = set.saveOverrides();
  const hadControl = slotsOf(action, tab, words).some((slot) => slot.binding === binding && slot.isWhole);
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
    const isPart = step.name && step.id !== binding?.id;
    const text = isPart
      ? words.say('pressPart', name, words.name('part', step.name))
      : words.say('press', name);
    question.ask({
      text,
      answers: [{ label: words.say('cancel'), choose: giveUp }],
      time: timeout,
      listens: true,
    });
  };
  const settle = (event: Bound): void => {
    const chosen =
      slotsOf(action, tab, words).find((slot) => slot.binding.id === event.binding.id)?.prompt.text ?? '';
    const keep = (): void => finish(words.say('bound', name, chosen));
    if (!event.conflicts.length) return keep();

    const swapped = trySwap(context, tab, event);
    const rivals = new Set(event.conflicts.map((conflict) => words.action(conflict.action)));
    const answers = [
      { label: words.say('keepBoth'), choose: keep },
      { label: words.say('cancel'), choose: () => switchTo(before, giveUp) },
    ];
    if (swapped)
      answers.unshift({
        label: words.say(hadControl ? 'swap' : 'move'),
        choose: () => switchTo(swapped, keep),
      });
    question.ask({ text: words.say('conflict', chosen, [...rivals].join(', ')), answers });
  };
  const switchTo = (overrides: string, then: () => void): void => {
    set.loadOverrides(overrides);
    then();
  };
  const hear = (event: RebindEvent): void => {
    if (event.type === 'listening') ask(event.binding);
    else if (event.type === 'bound') settle(event);
    else finish(words.say('unchanged'));
  };

  const options = { ...tab.rebindOptions, binding, add: !binding, timeout, chords };
  const listening = rebind(action, options).subscribe({
    next: hear,
    error: () => finish(words.say('unchanged')),
  });
  subscriptions.add(listening);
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
