import type { Action } from '../../actions/running/Action';
import { add, isRightToLeft } from '../dom';
import { onScreenPads } from '../touch/OnScreenPad';
import { ActionRow } from './ActionRow';
import type { ScreenContext } from './context';
import { addHint } from './hints';
import { conflictsOf, slotsOf, type Slot } from './slots';
import { tabsOf, type Tab } from './tabs';
import { addSection, addText, addTextButton, setText } from './text';

/** The tabs, and the actions of the chosen one. */
export class BindingList {
  readonly #context: ScreenContext;
  readonly #actions: readonly Action[];
  readonly #bar: HTMLElement;
  readonly #tabList: HTMLElement;
  readonly #notice: HTMLElement;
  readonly #lists: HTMLElement;
  readonly #hints: readonly (() => void)[];
  readonly #buttons = new Map<Tab, HTMLElement>();
  #tabs: readonly Tab[] = [];
  #chosen: Tab | undefined;
  #rows: readonly ActionRow[] = [];

  constructor(header: HTMLElement, body: HTMLElement, context: ScreenContext, actions: readonly Action[]) {
    this.#context = context;
    this.#actions = actions;
    this.#bar = add(header, 'div', 'rx-controls-tabbar');
    const leftHint = addHint(this.#bar, context, 'leftTab');
    this.#tabList = add(this.#bar, 'div', 'rx-controls-tabs');
    this.#hints = [leftHint, addHint(this.#bar, context, 'rightTab')];
    this.#notice = addText(body, 'p', 'empty');
    this.#lists = add(body, 'div', 'rx-controls-section');
    this.#setTabs(tabsOf(context, actions));
  }

  /** The button of the chosen tab, if there is a choice. */
  get tabButton(): HTMLElement | undefined {
    return this.#bar.hidden ? undefined : this.#chosen && this.#buttons.get(this.#chosen);
  }

  get firstButton(): HTMLElement | undefined {
    return this.#rows.at(0)?.firstButton;
  }

  /** Goes to the tab on the left (-1) or right (1), and wraps around at the ends. */
  switchTab(side: number): void {
    const { menu } = this.#context;
    const tabs = this.#tabs;
    if (!this.#chosen || tabs.length < 2) return;
    const step = isRightToLeft(this.#tabList) ? -side : side;
    const wasOnTab = this.#tabList.contains(menu.selected ?? null);
    this.#choose(tabs[(tabs.indexOf(this.#chosen) + step + tabs.length) % tabs.length]);
    menu.select(wasOnTab ? this.tabButton : menu.selected);
  }

  /** A device that comes or goes can bring a tab or take one away. */
  updateTabs(): void {
    const tabs = tabsOf(this.#context, this.#actions);
    if (String(tabs.map(({ id }) => id)) !== String(this.#tabs.map(({ id }) => id))) this.#setTabs(tabs);
  }

  update(): void {
    const { set, messages } = this.#context;
    for (const [tab, button] of this.#buttons) {
      const slots = set.allActions.flatMap((action) => slotsOf(action, tab, messages));
      const hasConflict = this.#hasConflict(slots);
      button.classList.toggle('rx-controls-conflict', hasConflict);
      button.ariaLabel = hasConflict ? messages.get('tabConflict', tab.title) : null;
      if (tab === this.#chosen) for (const row of this.#rows) row.update(slots);
    }
    for (const update of this.#hints) update();
  }

  /** Says why there is little or nothing to list. A screen that `hasMore`, such as options, needs no actions. */
  updateEmptyNotice(hasMore: boolean): void {
    const hasActions = this.#actions.length > 0;
    setText(this.#notice, this.#context.messages.get(hasActions ? 'noDevices' : 'noActions'));
    this.#notice.hidden = hasActions ? this.#tabs.some((tab) => !tab.isOutsideSchemes) : hasMore;
  }

  #hasConflict(slots: readonly Slot[]): boolean {
    const cells = slots.flatMap((slot) => slot.cells);
    return cells.some(
      (cell) =>
        this.#actions.includes(cell.action) && conflictsOf(cell, cells, this.#context.acrossMaps).length > 0,
    );
  }

  #setTabs(tabs: readonly Tab[]): void {
    this.#tabs = tabs;
    this.#buttons.clear();
    this.#tabList.replaceChildren();
    this.#bar.hidden = tabs.length < 2;
    for (const tab of tabs)
      this.#buttons.set(
        tab,
        addTextButton(this.#tabList, 'tab', tab.title, () => this.#choose(tab)),
      );
    const first = tabs.find(({ id }) => id === this.#chosen?.id) ?? tabInUse(this.#context, tabs);
    if (first) return this.#choose(first);
    this.#rows = [];
    this.#lists.replaceChildren();
  }

  /** Shows a tab, and keeps the selection on the same action. */
  #choose(tab: Tab): void {
    const context = this.#context;
    const { messages, menu } = context;
    const isListed = (action: Action): boolean =>
      !tab.isOutsideSchemes ||
      tab.filter(action, [...action.bindings, ...action.overrides.plan.bindings]).length > 0;
    const actions = this.#actions.filter(isListed);
    const maps = [...new Set(actions.map(({ map }) => map))];
    const selectedRow = this.#rows.find(({ element }) => element.contains(menu.selected ?? null));
    this.#chosen = tab;
    for (const [each, button] of this.#buttons) button.setAttribute('aria-pressed', String(each === tab));
    this.#lists.replaceChildren();
    this.#rows = maps.flatMap((map) => {
      const { list } = addSection(this.#lists, maps.length > 1 ? messages.name('map', map) : undefined);
      const own = actions.filter((action) => action.map === map);
      return own.map((action) => new ActionRow(list, context, tab, this.#tabs, action));
    });
    this.update();
    this.tabButton?.scrollIntoView?.({ block: 'nearest', inline: 'nearest' });
    const sameRow = this.#rows.find(({ action }) => action === selectedRow?.action);
    if (selectedRow) menu.select(sameRow?.firstButton ?? this.firstButton);
  }
}

/**
 * The tab to open on: the active scheme's, or else that of the device in use. On a phone the on-screen controls come
 * first, since a player has the keyboard's scheme until the first touch.
 */
function tabInUse({ set, inUse }: ScreenContext, tabs: readonly Tab[]): Tab | undefined {
  const device = inUse.device ?? inUse.menuDevice;
  const active = tabs.find(({ scheme }) => scheme && scheme.name === set.scheme);
  const withDevice = [active, ...tabs].find((tab) => device && tab?.has(device));
  const isByTouch = device && onScreenPads.has(device);
  return (isByTouch ? withDevice : undefined) ?? active ?? withDevice ?? tabs.at(0);
}
