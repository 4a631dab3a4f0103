import { visitOf, type RunningStore } from '../../storage/Visit';
import type { ScreenContext } from './context';
import type { Frame } from './frame';
import { addTextButton, setText } from './text';

/** Tells the player while what the screen changes cannot be saved, and offers to replace a damaged text. */
export function addStorageNotice(
  { warning, status }: Frame,
  context: ScreenContext,
  fallback: HTMLElement,
): void {
  const { set, messages, question, menu, subscriptions } = context;
  const visit = visitOf(set.input);
  const texts = (): RunningStore['texts'] => storesOf(context).flatMap((store) => store.texts);
  const isFailing = (): boolean => texts().some(({ unreadable, unwritable }) => unreadable ?? unwritable);
  const ask = (): void =>
    question.confirm(messages, messages.get('startAfreshQuestion'), messages.get('startAfresh'), () => {
      startAfresh(context);
      context.showStatus(messages.get(isFailing() ? 'unchanged' : 'startedAfresh'));
    });
  const button = addTextButton(
    warning.parentElement as HTMLElement,
    'afresh',
    messages.get('startAfresh'),
    ask,
  );
  const update = (): void => {
    const isDamaged = texts().some((each) => each.isDamaged);
    const text = isFailing() ? messages.get(isDamaged ? 'damaged' : 'notSaved') : '';
    // A screen reader reads it out each time that it is set.
    if (warning.textContent !== text) setText(warning, text);
    button.hidden = !isDamaged;
    if (button.hidden && menu.selected === button) menu.select(fallback);
  };
  status.before(button);
  subscriptions.add(visit.changes$.subscribe(update));
  update();
}

/** Replaces each damaged text with the present settings. */
export function startAfresh(context: ScreenContext): void {
  for (const store of storesOf(context)) store.startAfresh();
}

/** The stores of the overrides, the taught pads and the on-screen controls, whoever has started them. */
function storesOf({ set, findOnScreenPad }: ScreenContext): RunningStore[] {
  return visitOf(set.input).storesOf(set, set.input, findOnScreenPad());
}
