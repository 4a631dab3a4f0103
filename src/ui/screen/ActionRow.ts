import type { Action } from '../../actions/running/Action';
import { removeBinding } from '../../actions/running/editBindings';
import { add, addButton } from '../dom';
import { showPrompt } from '../icons/icons';
import { askForControl } from './askForControl';
import type { ScreenContext } from './context';
import { isFixed, rivalsOf, type Slot } from './slots';
import type { Tab } from './tabs';

/** A player can add bindings up to this many for one action and tab. */
const MOST_BINDINGS = 2;

interface SlotView {
  slot: Slot;
  readonly element: HTMLElement;
  readonly change: HTMLButtonElement;
  readonly remove: HTMLButtonElement;
  /** The prompt that it shows. */
  shown?: string;
}

/** One action in one tab. Its buttons are kept from change to change, so that none goes in the middle of a click. */
export class ActionRow {
  readonly action: Action;
  readonly #context: ScreenContext;
  readonly #tab: Tab;
  readonly #name: string;
  readonly #views: SlotView[] = [];
  readonly #slots: HTMLElement;
  readonly #add: HTMLButtonElement;
  readonly #reset: HTMLButtonElement;
  readonly #note: HTMLElement;

  constructor(list: HTMLElement, context: ScreenContext, tab: Tab, action: Action) {
    const { words } = context;
    const row = add(list, 'li', 'rx-controls-row');
    this.action = action;
    this.#context = context;
    this.#tab = tab;
    this.#name = words.action(action);
    row.dataset.action = action.name;
    add(row, 'span', 'rx-controls-name', this.#name);
    this.#slots = add(row, 'div', 'rx-controls-slots');
    this.#add = addButton(this.#slots, 'rx-controls-add', '+', () => askForControl(context, tab, action));
    this.#reset = addButton(row, 'rx-controls-reset', '↺', () => this.#resetBindings());
    this.#note = add(row, 'span', 'rx-controls-note');
    describe(this.#add, words.say('add', this.#name));
    describe(this.#reset, words.say('reset', this.#name));
  }

  /** `all` has the slots of every action of the tab. */
  update(all: readonly Slot[]): void {
    const { words, menu } = this.#context;
    const slots = all.filter(({ action }) => action === this.action);
    const planned = this.#tab.filter(this.action, this.action.overrides.plan.bindings);
    const hadSelection = this.#buttons().some((button) => button === menu.selected);
    const rivals = new Set<Action>();
    for (const { element } of this.#views.splice(slots.length)) element.remove();
    for (const [i, slot] of slots.entries()) {
      const view = this.#views.at(i) ?? this.#addView(slot);
      const own = rivalsOf(slot, all);
      this.#show(view, slot);
      view.element.toggleAttribute('data-conflict', own.length > 0);
      // The last control that works cannot be removed.
      view.remove.hidden = !slots.some((other) => other !== slot && other.isWhole) || isFixed(slot);
      for (const rival of own) rivals.add(rival);
    }
    const isChanged = slots.some((slot) => slot.isChanged) || slots.length < planned.length;
    const names = [...rivals].map((rival) => words.action(rival));
    this.#add.hidden = slots.length >= MOST_BINDINGS || slots.some(isFixed);
    this.#reset.hidden = !isChanged;
    this.#note.textContent = names.length ? words.say('shared', names.join(', ')) : '';
    if (hadSelection) this.#keepSelection();
  }

  #buttons(): HTMLButtonElement[] {
    return [...this.#views.flatMap(({ change, remove }) => [change, remove]), this.#add, this.#reset];
  }

  #keepSelection(): void {
    const { menu } = this.#context;
    const shown = this.#buttons().filter(({ hidden }) => !hidden);
    if (!shown.some((button) => button === menu.selected)) menu.select(shown[0]);
  }

  #addView(slot: Slot): SlotView {
    const element = add(this.#slots, 'span', 'rx-controls-slot');
    const change = (): void => askForControl(this.#context, this.#tab, this.action, view.slot.binding);
    const view: SlotView = {
      slot,
      element,
      change: addButton(element, 'rx-controls-binding', '', change),
      remove: addButton(element, 'rx-controls-remove', '×', () =>
        removeBinding(this.action, view.slot.binding),
      ),
    };
    this.#add.before(element);
    this.#views.push(view);
    return view;
  }

  #show(view: SlotView, slot: Slot): void {
    const { words, icons } = this.#context;
    const { prompt } = slot;
    const text = prompt.text || words.say('none');
    const shown = [text, ...prompt.glyphs].join();
    view.slot = slot;
    view.change.disabled = isFixed(slot);
    if (shown === view.shown) return;
    view.shown = shown;
    view.change.replaceChildren();
    const picture = add(view.change, 'span', '', text);
    picture.setAttribute('aria-hidden', 'true');
    if (prompt.glyphs.length) showPrompt(picture, prompt, { icons });
    add(view.change, 'span', 'rx-controls-spoken', words.say('change', this.#name, text));
    describe(view.remove, words.say('remove', this.#name, text));
  }

  /** What the player has chosen for other devices stays. */
  #resetBindings(): void {
    const { action } = this;
    const { set, words } = this.#context;
    const own = this.#tab.filter(action, [...action.bindings, ...action.overrides.plan.bindings]);
    set.batch(() => {
      for (const id of new Set(own.map((binding) => binding.id))) action.resetOverrides(id);
    });
    this.#context.tell(words.say('wasReset'));
  }
}

function describe(button: HTMLElement, label: string): void {
  button.setAttribute('aria-label', label);
  button.title = label;
}
