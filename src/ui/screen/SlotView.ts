import { add, addButton } from '../dom';
import { showPrompt } from '../icons/icons';
import { askForControl } from './askForControl';
import type { ScreenContext } from './context';
import { withOnScreenIcons } from './onScreenButtons';
import { isFixed, type Cell, type Slot } from './slots';
import type { Tab } from './tabs';
import { addText, setAccessibleName, setText } from './text';

/** What a part's button shows of its name. Any other name is written out. */
const SIGNS: Readonly<Record<string, string>> = {
  up: '▴',
  left: '◂',
  down: '▾',
  right: '▸',
  negative: '−',
  positive: '+',
};

/** One column of an action's row. Its buttons are reused, so that none is removed in the middle of a click. */
export class SlotView {
  readonly element: HTMLElement;
  readonly #context: ScreenContext;
  readonly #tab: Tab;
  readonly #phrase: HTMLElement;
  readonly #cells: HTMLElement;
  readonly #remove: HTMLButtonElement;
  readonly #buttons: HTMLButtonElement[] = [];
  /** For each button, what it shows. */
  readonly #shown: string[] = [];
  #slot: Slot;

  constructor(
    parent: HTMLElement,
    context: ScreenContext,
    tab: Tab,
    slot: Slot,
    remove: (slot: Slot) => void,
  ) {
    const removeThis = (): void => remove(this.#slot);
    this.element = add(parent, 'div', 'rx-controls-slot');
    this.#context = context;
    this.#tab = tab;
    this.#slot = slot;
    this.#phrase = addText(this.element, 'span', 'phrase');
    this.#cells = add(this.element, 'div', 'rx-controls-cells');
    this.#remove = addButton(this.element, 'rx-controls-remove', '×', removeThis);
    context.shortcuts.register('remove', this.element, () => (this.#remove.hidden ? undefined : removeThis));
  }

  show(slot: Slot, canRemove: boolean, conflicting: ReadonlySet<Cell>): void {
    const { messages } = this.#context;
    const { action, cells, phrase } = slot;
    const texts = cells.map(({ prompt }) => prompt.text).filter(Boolean);
    this.#slot = slot;
    for (const button of this.#buttons.splice(cells.length)) button.remove();
    this.#shown.splice(cells.length);
    for (const [i, cell] of cells.entries()) this.#showCell(i, cell, conflicting.has(cell));
    setText(this.#phrase, phrase.replace('{0}', '').trim());
    setAccessibleName(
      this.#remove,
      messages.get('remove', messages.action(action), texts.join('/') || messages.get('none')),
    );
    this.#remove.hidden = !canRemove;
    this.element.toggleAttribute(
      'data-conflict',
      cells.some((cell) => conflicting.has(cell)),
    );
  }

  #showCell(index: number, cell: Cell, isConflicting: boolean): void {
    const { messages, icons } = this.#context;
    const { prompt, part } = cell;
    const button = this.#buttons.at(index) ?? this.#addButton(index);
    const text = prompt.text || messages.get('none');
    const shown = [part, text, ...prompt.glyphs].join();
    button.classList.toggle('rx-controls-conflict', isConflicting);
    button.ariaDisabled = isFixed(cell) ? 'true' : null;
    if (shown === this.#shown[index]) return;
    this.#shown[index] = shown;

    const picture = addText(button, 'span', 'picture', text);
    const drawn = part && !cell.isBound ? { ...prompt, glyphs: ['unbound'], labels: [text] } : prompt;
    const spoken = messages.get('change', messages.cell(cell), text);
    button.replaceChildren(picture);
    picture.setAttribute('aria-hidden', 'true');
    if (drawn.glyphs.length)
      showPrompt(picture, drawn, { icons: withOnScreenIcons(this.#tab.devices.at(0), icons) });
    if (part) {
      const sign = Object.hasOwn(SIGNS, part) ? SIGNS[part] : messages.name('part', part);
      add(button, 'span', 'rx-controls-part', sign).setAttribute('aria-hidden', 'true');
    }
    add(button, 'span', 'rx-controls-spoken', spoken);
  }

  #addButton(index: number): HTMLButtonElement {
    const context = this.#context;
    const change = (): void => {
      const cell = this.#slot.cells[index];
      if (isFixed(cell)) context.showStatus(context.messages.get('fixed', cell.prompt.text));
      else askForControl(context, this.#tab, cell.action, cell);
    };
    const button = addButton(this.#cells, 'rx-controls-binding', '', change);
    this.#buttons.push(button);
    return button;
  }
}
