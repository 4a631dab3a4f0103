import {
  BehaviorSubject,
  Subject,
  Subscription,
  distinctUntilChanged,
  fromEvent,
  skipWhile,
  type Observable,
} from 'rxjs';
import type { Action } from '../actions/Action';
import { keyName } from '../browser/keyCodes';
import { isInField } from '../browser/Page';
import { hasDirection } from '../math/direction';
import type { Vec2 } from '../math/vector';
import { repeatWhileHeld } from '../operators/repeatWhileHeld';
import { snapDirection } from '../operators/snapDirection';
import { nearest } from './spatial';

/** Options of {@link createMenu}. */
export interface MenuOptions {
  readonly navigate: Action<Vec2>;
  /** Clicks the selected element. */
  readonly submit: Action;
  readonly cancel?: Action;
  /** A CSS selector for what can be selected. Default: whatever takes the focus. */
  readonly items?: string;
  /** Whether the selection moves the page's real focus. Default: while this is the only menu in the page. */
  readonly focus?: boolean;
  /** The ms before a held direction repeats. Default 400. */
  readonly repeatDelay?: number;
  /** The ms between repeats. Default 120. */
  readonly repeatInterval?: number;
}

/** One player's selection among some elements. The selected one has the attribute `data-selected`. */
export interface Menu {
  readonly selected: HTMLElement | undefined;
  /** The present selection, then its changes. */
  readonly selected$: Observable<HTMLElement | undefined>;
  /** Emits when the cancel action performs. */
  readonly canceled$: Observable<void>;
  select(element: HTMLElement | undefined): void;
  /** Also happens by itself when the player leaves. */
  dispose(): void;
}

const FOCUSABLE = 'a[href],button,input,select,textarea,summary,[tabindex]:not([tabindex="-1"])';

/** Lets one player's actions move a selection among the elements under `root`, by where they are on the screen. */
export function createMenu(root: HTMLElement, options: MenuOptions): Menu {
  const { navigate, submit, cancel, items = FOCUSABLE, repeatDelay = 400, repeatInterval = 120 } = options;
  const steps$ = navigate.pipe(
    snapDirection(4),
    skipWhile<Vec2>(hasDirection),
    repeatWhileHeld<Vec2>(repeatDelay, repeatInterval),
  );
  const selected = new BehaviorSubject<HTMLElement | undefined>(undefined);
  const canceled = new Subject<void>();
  const life = new Subscription();

  const candidates = (): HTMLElement[] =>
    [...root.querySelectorAll<HTMLElement>(items)].filter(
      (element) =>
        element.getClientRects().length &&
        !element.matches(':disabled,[aria-disabled=true],[inert],[inert] *') &&
        getComputedStyle(element).visibility === 'visible',
    );
  const movesFocus = (): boolean =>
    options.focus ??
    [...root.ownerDocument.querySelectorAll('[data-rx-menu]')].every(
      (menu) => menu === root || !menu.getClientRects().length,
    );

  const select = (element: HTMLElement | undefined): void => {
    selected.value?.removeAttribute('data-selected');
    element?.setAttribute('data-selected', '');
    selected.next(element);
    if (movesFocus()) element?.focus();
    else element?.scrollIntoView({ block: 'nearest', inline: 'nearest' });
  };
  /** The selected element, if it is still on offer. If not, the first is selected and nothing else happens. */
  const current = (): HTMLElement | undefined => {
    const all = candidates();
    if (all.includes(selected.value!)) return selected.value;
    select(all[0]);
  };
  const step = (direction: Vec2): void => {
    const from = current();
    if (!from || (direction.x && adjust(from, direction.x))) return;
    const next = nearest(from, candidates(), direction);
    if (next) select(next);
  };

  /** The browser would click or scroll too, so the keys that work this menu lose their default. */
  const keepKey = (event: KeyboardEvent): void => {
    const isOurs = [...submit.controls, ...navigate.controls].some(
      ({ device, name }) => device.matches('<Keyboard>') && keyName(device, event.code) === name,
    );
    if (isOurs && submit.enabled && !isInField(event) && !event.ctrlKey && !event.metaKey && !event.altKey)
      event.preventDefault();
  };
  const followFocus = ({ target }: Event): void => {
    if (target !== selected.value && candidates().includes(target as HTMLElement))
      select(target as HTMLElement);
  };

  root.setAttribute('data-rx-menu', '');
  select(candidates().find((element) => element === root.ownerDocument.activeElement) ?? candidates()[0]);
  life.add(() => {
    root.removeAttribute('data-rx-menu');
    selected.value?.removeAttribute('data-selected');
    selected.complete();
    canceled.complete();
  });
  life.add(fromEvent<KeyboardEvent>(root, 'keydown').subscribe(keepKey));
  life.add(fromEvent(root, 'focusin').subscribe(followFocus));
  life.add(submit.performed$.subscribe(() => current()?.click()));
  life.add(cancel?.performed$.subscribe(() => canceled.next()));
  life.add(steps$.subscribe({ next: step, complete: () => life.unsubscribe() }));

  return {
    get selected() {
      return selected.value;
    },
    selected$: selected.pipe(distinctUntilChanged()),
    canceled$: canceled.asObservable(),
    select,
    dispose: () => life.unsubscribe(),
  };
}

/** Left and right move a slider, not the selection. */
function adjust(element: HTMLElement, steps: number): boolean {
  if (!element.matches('input[type=range]')) return false;
  (element as HTMLInputElement).stepUp(steps);
  for (const type of ['input', 'change']) element.dispatchEvent(new Event(type, { bubbles: true }));
  return true;
}
