import type { Action } from '../../actions/running/Action';
import { add, addButton } from '../dom';
import { ActionRow } from './ActionRow';
import type { ScreenContext } from './context';
import { slotsOf } from './slots';
import { tabsOf, type Tab } from './tabs';

/** Shows the tabs, and the actions of the chosen one. Gives a function that brings them up to date. */
export function addBindingList(
  parent: HTMLElement,
  context: ScreenContext,
  actions: readonly Action[],
): () => void {
  const { set, words } = context;
  const tabs = tabsOf(set, actions, words);
  const bar = add(parent, 'div', 'rx-controls-tabs');
  const lists = add(parent, 'div');
  const maps = [...new Set(actions.map(({ map }) => map))];
  let update = (): void => {};

  const choose = (tab: Tab): void => {
    lists.replaceChildren();
    for (const [i, button] of buttons.entries()) button.setAttribute('aria-pressed', String(tabs[i] === tab));
    const rows = maps.flatMap((map) => {
      if (maps.length > 1) add(lists, 'h3', '', words.name('map', map));
      const list = add(lists, 'ul');
      return actions
        .filter((action) => action.map === map)
        .map((action) => new ActionRow(list, context, tab, action));
    });
    update = (): void => {
      const slots = set.allActions.flatMap((action) => slotsOf(action, tab, words));
      for (const row of rows) row.update(slots);
    };
    update();
  };
  const buttons = tabs.map((tab) => addButton(bar, '', tab.title, () => choose(tab)));

  const first = inUse(tabs, context) ?? tabs.at(0);
  bar.hidden = tabs.length < 2;
  if (first) choose(first);
  return () => update();
}

/** The active scheme's, or else that of the device that has last driven an action. */
function inUse(tabs: readonly Tab[], { set }: ScreenContext): Tab | undefined {
  if (set.scheme !== undefined) return tabs.find(({ scheme }) => scheme?.name === set.scheme);
  const events = set.allActions.flatMap(({ lastEvent }) => lastEvent ?? []);
  const latest = events.sort((a, b) => b.time - a.time).at(0);
  return latest && tabs.find((tab) => tab.has(latest.control.device));
}
