import {
  BehaviorSubject,
  Subject,
  distinctUntilChanged,
  filter,
  fromEvent,
  type Observable,
  type Subscription,
} from 'rxjs';
import type { Action, ActionEvent } from '../../actions/running/Action';
import { ancestry, focusedIn } from '../../browser/elements';
import { checkHas } from '../../checks/check';
import { allOrNothing, shielded } from '../../devices/faults';
import type { Vec2 } from '../../math/vector';
import { repeatWhileHeld } from '../../operators/repeatWhileHeld';
import { snapDirection } from '../../operators/snapDirection';
import { freshDirections, freshPresses } from '../openingPress';
import { activate, adjust, isAdjustable } from './formControls';
import { MenuKeys } from './menuKeys';
import { Navigation, type Redirect } from './Navigation';
import { openMenus } from './openMenus';
import { FOCUSABLE, topModalIn, isReachable, isShown } from './reach';

/** Options of {@link createMenu}. */
export interface MenuOptions {
  readonly navigate: Action<Vec2>;
  /** Clicks the selected element; on a `<select>`, it chooses the next option. */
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

/**
 * The top modal when an event reached its first menu. That menu may open or close a dialog before the next menu gets
 * the event.
 */
const modalAtEvent = /* @__PURE__ */ new WeakMap<ActionEvent, Element | undefined>();

/**
 * Lets one player's actions move a selection among the elements under `root`, by where they are on the screen.
 *
 * ```ts
 * const menu = createMenu(panel, { navigate: move, submit: jump });
 * menu.selected$.subscribe((element) => console.log(element?.textContent));
 * ```
 */
export function createMenu(root: HTMLElement, options: MenuOptions): Menu {
  checkHas('createMenu: root', root, 'querySelectorAll', 'an element');
  return allOrNothing((subscriptions) => openMenu(root, options, {}, subscriptions));
}

/** What the controls screen adds to a menu. */
interface MenuHooks {
  readonly redirect?: Redirect;
  /** Whether `aria-disabled` elements can be selected, so that they can say why they are disabled. */
  readonly includesDisabled?: boolean;
}

/** The menu ends with `subscriptions`, and ends them when its actions end. */
export function openMenu(
  root: HTMLElement,
  options: MenuOptions,
  hooks: MenuHooks,
  subscriptions: Subscription,
): Menu {
  const { redirect, includesDisabled = false } = hooks;
  const { navigate, submit, cancel, items = FOCUSABLE, repeatDelay = 400, repeatInterval = 120 } = options;
  const steps$ = navigate.pipe(
    snapDirection(4),
    freshDirections(navigate.set.input),
    repeatWhileHeld<Vec2>(repeatDelay, repeatInterval),
  );
  const navigation = new Navigation(redirect);
  const selected = new BehaviorSubject<HTMLElement | undefined>(undefined);
  const canceled = new Subject<void>();

  const candidates = (modal = topModalIn(root)): HTMLElement[] =>
    [...root.querySelectorAll<HTMLElement>(items)].filter(
      (element) =>
        isReachable(element, modal) && (includesDisabled || !element.matches('[aria-disabled=true]')),
    );
  const isBlocked = (menu: Element, modal: Element | undefined): boolean =>
    !!modal && !menu.contains(modal) && !ancestry(menu).includes(modal);
  const movesFocus = (): boolean => {
    const modal = topModalIn(root);
    const isOtherMenu = (menu: Element): boolean => menu !== root && isShown(menu) && !isBlocked(menu, modal);
    return options.focus ?? ![...root.ownerDocument.querySelectorAll('[data-rx-menu]')].some(isOtherMenu);
  };
  const keys = new MenuKeys(root, cancel ? [navigate, submit, cancel] : [navigate, submit], () =>
    isBlocked(root, topModalIn(root)),
  );
  subscriptions.add(keys.subscriptions);
  const isForThisMenu = (event: ActionEvent): boolean => {
    const modal = topModalIn(root);
    if (!modalAtEvent.has(event)) modalAtEvent.set(event, modal);
    return modal === modalAtEvent.get(event) && !isBlocked(root, modal) && !keys.wasBlocked(event.control);
  };

  const select = (element: HTMLElement | undefined, scrolls = true): void => {
    selected.value?.removeAttribute('data-selected');
    element?.setAttribute('data-selected', '');
    selected.next(element);
    if (movesFocus()) element?.focus({ preventScroll: true });
    if (scrolls) element?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
  };
  /** The selected element, if it can still be selected. If not, selects the first element and returns undefined. */
  const current = (all = candidates()): HTMLElement | undefined => {
    if (selected.value && all.includes(selected.value)) return selected.value;
    select(all[0]);
  };
  const step = (direction: Vec2): void => {
    const all = candidates();
    const from = isBlocked(root, topModalIn(root)) ? undefined : current(all);
    if (!from) return;
    if (direction.x && isAdjustable(from)) return adjust(from, direction.x);
    const next = navigation.step(from, all, direction);
    if (next) select(next);
  };
  const confirm = (): void => {
    const element = current();
    if (element) activate(element);
  };
  const selectTarget = ({ target, type, isTrusted }: Event): void => {
    const isByUser = isTrusted || type === 'focusin';
    const used = target as HTMLElement;
    // To scroll now would move the element from under the pointer that is pressing it.
    if (isByUser && used !== selected.value && candidates().includes(used)) select(used, false);
  };

  const entry = { submit, isInUse: () => isShown(root) && !isBlocked(root, topModalIn(root)) };
  openMenus.add(entry);
  root.setAttribute('data-rx-menu', '');
  subscriptions.add(() => {
    openMenus.delete(entry);
    root.removeAttribute('data-rx-menu');
    selected.value?.removeAttribute('data-selected');
    selected.complete();
    canceled.complete();
  });
  select(candidates().find((element) => element === focusedIn(root.ownerDocument)) ?? candidates()[0]);
  // Safari does not give the focus to a button or slider that is clicked.
  for (const type of ['focusin', 'click', 'input'])
    subscriptions.add(fromEvent(root, type, { capture: true }).subscribe(selectTarget));
  subscriptions.add(freshPresses(submit).pipe(filter(isForThisMenu)).subscribe(confirm));
  if (cancel)
    subscriptions.add(
      freshPresses(cancel)
        .pipe(filter(isForThisMenu))
        .subscribe(() => canceled.next()),
    );
  subscriptions.add(steps$.subscribe({ next: step, complete: () => subscriptions.unsubscribe() }));

  return {
    get selected() {
      return selected.value;
    },
    selected$: shielded(selected).pipe(distinctUntilChanged()),
    canceled$: shielded(canceled),
    select: (element) => select(element),
    dispose: () => subscriptions.unsubscribe(),
  };
}
