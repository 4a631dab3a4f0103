import { Subscription } from 'rxjs';
import type { FrameScheduler } from '../../time/FrameScheduler';
import { add, addButton } from '../dom';
import type { Menu } from '../menu/menu';

/** What the player is asked. The last answer is also what the cancel button means. */
export interface Asking {
  readonly text: string;
  readonly picture?: Element;
  readonly answers: readonly { readonly label: string; readonly choose: () => void }[];
  /** The ms that a bar counts down. */
  readonly time?: number;
  /** Whether a press beside the answers is input, as it must be to bind a mouse button. */
  readonly listens?: boolean;
}

/** A box over the screen that asks one thing at a time. It shuts out nothing else, so each player can have one. */
export class Question {
  readonly #root: HTMLElement;
  readonly #page: HTMLElement;
  readonly #menu: Menu;
  readonly #scheduler: FrameScheduler;
  readonly #element: HTMLElement;
  #asking: Asking | undefined;
  #countdown = new Subscription();
  #selectedBefore: HTMLElement | undefined;

  constructor(root: HTMLElement, page: HTMLElement, menu: Menu, scheduler: FrameScheduler) {
    this.#root = root;
    this.#page = page;
    this.#menu = menu;
    this.#scheduler = scheduler;
    this.#element = add(root, 'div', 'rx-controls-backdrop');
    this.#element.hidden = true;
  }

  get isOpen(): boolean {
    return !!this.#asking;
  }

  ask(asking: Asking): void {
    const { text, picture, answers, time, listens = false } = asking;
    if (!this.#asking) this.#selectedBefore = this.#menu.selected;
    this.#show(asking);
    const box = add(this.#element, 'div', 'rx-controls-question');
    box.setAttribute('role', 'alertdialog');
    box.setAttribute('aria-label', text);
    if (picture) box.append(picture);
    add(box, 'p', '', text);
    if (time) this.#countDown(add(box, 'div', 'rx-controls-countdown'), time);
    const row = add(box, 'div', 'rx-controls-answers');
    const buttons = answers.map(({ label, choose }) => addButton(row, '', label, choose));
    row.setAttribute('data-rx-input-ignore', '');
    this.#root.toggleAttribute('data-rx-input-ignore', !listens);
    this.#menu.select(buttons[0]);
  }

  cancel(): void {
    this.#asking?.answers.at(-1)?.choose();
  }

  close(): void {
    if (!this.#asking) return;
    this.#show(undefined);
    this.#root.toggleAttribute('data-rx-input-ignore', true);
    if (this.#selectedBefore?.isConnected) this.#menu.select(this.#selectedBefore);
  }

  #show(asking: Asking | undefined): void {
    this.#asking = asking;
    this.#countdown.unsubscribe();
    this.#element.replaceChildren();
    this.#element.hidden = !asking;
    this.#page.inert = !!asking;
  }

  #countDown(bar: HTMLElement, ms: number): void {
    const end = this.#scheduler.now() + ms;
    this.#countdown = this.#scheduler.frames$.subscribe(({ time }) =>
      bar.style.setProperty('scale', `${Math.max(0, (end - time) / ms)} 1`),
    );
  }
}
