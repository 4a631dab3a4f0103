import { Subscription } from 'rxjs';
import { ancestry } from '../../browser/elements';
import { vec2, type Vec2 } from '../../math/vector';
import type { FrameScheduler } from '../../time/FrameScheduler';
import { add } from '../dom';
import type { Menu } from '../menu/menu';
import { isShown } from '../menu/reach';
import { addText, addTextButton } from './text';
import type { Messages } from './messages';

/** How far apart the taps of a double tap may be, in CSS pixels. */
const DOUBLE_TAP_DISTANCE = 12;
const MAIN_BUTTONS = '.rx-controls-binding, .rx-controls-teach, .rx-controls-reset-all';

export interface Answer {
  readonly label: string;
  readonly choose: () => void;
  /** Whether it destroys nothing. The first safe answer starts selected, or else the last answer. */
  readonly isSafe?: boolean;
}

/** The last answer must change nothing. The cancel button chooses it too. */
export interface QuestionOptions {
  readonly text: string;
  readonly picture?: Element;
  /** A line in smaller print. */
  readonly note?: string;
  /** Buttons that stand for controls, above the answers. */
  readonly picker?: HTMLElement;
  readonly answers: readonly Answer[];
  /** The ms that a bar counts down. */
  readonly time?: number;
  /** Whether any press is the answer, be it Enter or a mouse button. Nothing is selected then. */
  readonly listens?: boolean;
}

/** A dialog inside the screen. It blocks only its own screen, so each player of a split screen can have one. */
export class Question {
  readonly #root: HTMLElement;
  readonly #page: HTMLElement;
  readonly #menu: Menu;
  readonly #scheduler: FrameScheduler;
  readonly #element: HTMLElement;
  #current: QuestionOptions | undefined;
  #lastPress: Vec2 | undefined;
  #countdown = new Subscription();
  /** The element that was selected before the question, followed by its ancestors. */
  #openerPath: readonly Node[] = [];

  constructor(root: HTMLElement, page: HTMLElement, menu: Menu, scheduler: FrameScheduler) {
    this.#root = root;
    this.#page = page;
    this.#menu = menu;
    this.#scheduler = scheduler;
    this.#element = add(root, 'div', 'rx-controls-backdrop');
    this.#element.hidden = true;
    root.addEventListener('pointerdown', ({ clientX, clientY }) => {
      this.#lastPress = vec2(clientX, clientY);
    });
  }

  get isOpen(): boolean {
    return !!this.#current;
  }

  ask(options: QuestionOptions): void {
    const { text, picture, note, picker, answers, time, listens = false } = options;
    const hadFocus = this.#root.matches(':focus-within');
    if (!this.#current) this.#openerPath = ancestry(this.#menu.selected ?? null);
    this.#show(options);
    const box = add(this.#element, 'div', 'rx-controls-question');
    box.setAttribute('role', 'alertdialog');
    box.setAttribute('aria-label', note ? `${text} ${note}` : text);
    if (picture) box.append(picture);
    addText(box, 'p', 'ask', text);
    if (picker) box.append(picker);
    if (note) addText(box, 'div', 'aside', note);
    if (time) this.#countDown(add(box, 'div', 'rx-controls-countdown'), time);
    const row = add(box, 'div', 'rx-controls-answers');
    const buttons = answers.map(({ label, choose }) => addTextButton(row, 'answer', label, choose));
    row.setAttribute('data-rx-input-ignore', '');
    this.#root.toggleAttribute('data-rx-input-ignore', !listens);
    this.#moveOffFinger(
      box,
      row,
      buttons.slice(0, -1).filter((_, i) => !answers[i].isSafe),
    );
    if (!listens) return this.#menu.select(buttons.at(answers.findIndex(({ isSafe }) => isSafe)));

    for (const element of [box, ...box.querySelectorAll('button')]) element.tabIndex = -1;
    this.#menu.select(undefined);
    if (hadFocus) box.focus();
  }

  /** Asks before something is destroyed. */
  confirm(messages: Messages, text: string, label: string, onConfirm: () => void): void {
    const agree = (): void => {
      this.close();
      onConfirm();
    };
    const answers = [
      { label, choose: agree },
      { label: messages.get('cancel'), choose: () => this.close() },
    ];
    this.ask({ text, answers });
  }

  cancel(): void {
    this.#current?.answers.at(-1)?.choose();
  }

  close(): void {
    if (!this.#current) return;
    this.#show(undefined);
    this.#root.toggleAttribute('data-rx-input-ignore', true);
    this.#menu.select(nearestShown(this.#openerPath));
  }

  /** The second tap of a double tap must not land on an answer that destroys. */
  #moveOffFinger(box: HTMLElement, row: HTMLElement, destructive: readonly HTMLElement[]): void {
    const press = this.#lastPress;
    const isUnderFinger = (button: HTMLElement): boolean => {
      const { left, right, top, bottom } = button.getBoundingClientRect();
      return (
        !!press &&
        Math.max(left - press.x, press.x - right, top - press.y, press.y - bottom) < DOUBLE_TAP_DISTANCE
      );
    };
    for (const flexFlow of ['', 'row-reverse wrap-reverse']) {
      for (const marginBlock of ['', '0 auto', 'auto 0']) {
        row.style.flexFlow = flexFlow;
        box.style.marginBlock = marginBlock;
        row.scrollIntoView?.({ block: 'nearest' });
        if (!destructive.some(isUnderFinger)) return;
      }
    }
  }

  #show(options: QuestionOptions | undefined): void {
    this.#current = options;
    this.#countdown.unsubscribe();
    this.#element.replaceChildren();
    this.#element.hidden = !options;
    this.#page.inert = !!options;
  }

  #countDown(bar: HTMLElement, ms: number): void {
    const end = this.#scheduler.now() + ms;
    this.#countdown = this.#scheduler.frames$.subscribe(({ time }) =>
      bar.style.setProperty('scale', `${Math.max(0, (end - time) / ms)} 1`),
    );
  }
}

/**
 * The button to select after a question. The one that opened it may be gone, as `+` is when a second binding is
 * added.
 */
function nearestShown(path: readonly Node[]): HTMLElement | undefined {
  const [opener, ...around] = path as HTMLElement[];
  if (!opener || isShown(opener)) return opener;
  const buttons = around.flatMap((node) => [...node.querySelectorAll<HTMLElement>(MAIN_BUTTONS)].reverse());
  return buttons.find(isShown);
}
