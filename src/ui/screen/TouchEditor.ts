import {
  Subscription,
  filter,
  finalize,
  fromEvent,
  map,
  merge,
  skipWhile,
  switchMap,
  takeUntil,
  type Observable,
} from 'rxjs';
import { magnitudeOf, vec2, type Vec2 } from '../../math/vector';
import { labelOfGlyph } from '../../rebinding/controlLabels';
import { add, addButton } from '../dom';
import { showModal } from '../topLayer';
import { OPACITIES, SCALES, DEFAULT_LAYOUT } from '../touch/layout';
import { centerOf, type OnScreenPad, type OnScreenControl } from '../touch/OnScreenPad';
import type { ScreenContext } from './context';
import { addField, type Field } from './fields';
import { Question } from './Question';
import { addSection, addText, addTextButton, setAccessibleName } from './text';

/** The CSS pixels that a finger must move before a tap becomes a drag. */
const DRAG_THRESHOLD = 4;
const PANEL_PLACES = ['start', 'center', 'end'];

/**
 * Lets the player drag and resize the on-screen controls. It hides the controls screen, so that they are seen over
 * the game, and puts a handle on each.
 */
export class TouchEditor {
  readonly subscriptions = new Subscription();
  readonly #context: ScreenContext;
  readonly #pad: OnScreenPad;
  readonly #dialog: HTMLDialogElement;
  readonly #panel: HTMLElement;
  readonly #question: Question;
  readonly #handles = new Map<OnScreenControl, HTMLElement>();
  readonly #fields: readonly Field[];
  /** The control that the slider resizes. */
  #chosen: OnScreenControl;

  constructor(screen: HTMLElement, context: ScreenContext, pad: OnScreenPad) {
    const { set, messages, menu } = context;
    const selectedBefore = menu.selected;
    const close = (): void => this.subscriptions.unsubscribe();
    this.#context = context;
    this.#pad = pad;
    this.#chosen = pad.parts[0];
    this.#dialog = add(screen, 'dialog', 'rx-controls-editor');
    this.#dialog.setAttribute('aria-label', messages.get('touch'));
    const page = add(this.#dialog, 'div', 'rx-controls-stage');
    this.#panel = add(page, 'div', 'rx-controls-panel');
    this.#question = new Question(this.#dialog, page, menu, set.input.scheduler);
    addText(this.#panel, 'p', 'aside', messages.get('arrangeHelp'));
    this.#fields = this.#addFields();
    const answers = add(this.#panel, 'div', 'rx-controls-answers');
    addTextButton(answers, 'answer', messages.get('resetLayout'), () => this.#askToReset());
    const done = addTextButton(answers, 'answer', messages.get('done'), close);
    for (const part of pad.parts) this.#handles.set(part, this.#addHandle(page, part));

    for (const element of [screen, pad.element]) element.setAttribute('data-editing', '');
    const showing = showModal(this.#dialog);
    showing.add(close);
    this.subscriptions.add(showing);
    this.subscriptions.add(pad.arranged$.subscribe({ next: () => this.#update(), complete: close }));
    this.subscriptions.add(() => {
      for (const element of [screen, pad.element]) element.removeAttribute('data-editing');
      this.#dialog.remove();
      menu.select(selectedBefore);
    });
    pad.arrange();
    menu.select(done);
  }

  goBack(): void {
    if (this.#question.isOpen) this.#question.cancel();
    else this.subscriptions.unsubscribe();
  }

  #addFields(): Field[] {
    const { messages } = this.#context;
    const pad = this.#pad;
    const { list } = addSection(this.#panel);
    const format = (share: number): string => `${Math.round(share * 100)}%`;
    return [
      addField(list, messages, {
        label: messages.get('size'),
        range: { ...SCALES, step: 0.1 },
        read: () => pad.placementOf(this.#chosen).scale,
        write: (scale) => pad.place(this.#chosen, { scale: Number(scale) }),
        format,
      }),
      addField(list, messages, {
        label: messages.get('opacity'),
        range: { ...OPACITIES, step: 0.1 },
        read: () => pad.layout.opacity,
        write: (opacity) => pad.change({ opacity: Number(opacity) }),
        format,
      }),
      addField(list, messages, {
        label: messages.get('swapHands'),
        read: () => pad.layout.swapped,
        write: (swapped) => pad.change({ swapped: swapped === true }),
      }),
    ];
  }

  #addHandle(page: HTMLElement, part: OnScreenControl): HTMLElement {
    const { messages } = this.#context;
    const glyph = `gamepad/${part.control}`;
    const choose = (): void => {
      this.#chosen = part;
      this.#update();
    };
    const handle = addButton(page, 'rx-controls-handle', '', choose);
    setAccessibleName(handle, part.label || messages.lookUp(glyph, labelOfGlyph(glyph)));
    this.subscriptions.add(fromEvent(handle, 'pointerdown').subscribe(choose));
    this.subscriptions.add(this.#followDrags(handle, part));
    return handle;
  }

  #followDrags(handle: HTMLElement, part: OnScreenControl): Subscription {
    const dialog = this.#dialog;
    const eventsOf = (type: string, { pointerId }: PointerEvent): Observable<PointerEvent> =>
      fromEvent<PointerEvent>(dialog, type).pipe(filter((event) => event.pointerId === pointerId));
    const drop = (): void => {
      if (!dialog.hasAttribute('data-dragging')) return;
      dialog.removeAttribute('data-dragging');
      // The finger may have gone further than the control could.
      this.#pad.moveTo(part, centerOf(part.element));
    };
    const drag = (press: PointerEvent): Observable<Vec2> => {
      const { x, y } = centerOf(part.element);
      const shiftOf = ({ clientX, clientY }: PointerEvent): Vec2 =>
        vec2(clientX - press.clientX, clientY - press.clientY);
      return eventsOf('pointermove', press).pipe(
        map(shiftOf),
        skipWhile((shift) => magnitudeOf(shift) < DRAG_THRESHOLD),
        map((shift) => vec2(x + shift.x, y + shift.y)),
        takeUntil(merge(eventsOf('pointerup', press), eventsOf('pointercancel', press))),
        finalize(drop),
      );
    };
    return fromEvent<PointerEvent>(handle, 'pointerdown')
      .pipe(switchMap(drag))
      .subscribe((point) => {
        dialog.setAttribute('data-dragging', '');
        this.#pad.moveTo(part, point);
      });
  }

  #askToReset(): void {
    const { messages } = this.#context;
    const reset = (): void => this.#pad.change(DEFAULT_LAYOUT);
    this.#question.confirm(messages, messages.get('resetLayoutQuestion'), messages.get('resetLayout'), reset);
  }

  #update(): void {
    for (const [part, handle] of this.#handles) {
      const { x, y, width, height } = part.visual.getBoundingClientRect();
      Object.assign(handle.style, {
        left: `${x}px`,
        top: `${y}px`,
        width: `${width}px`,
        height: `${height}px`,
      });
      handle.hidden = !width;
      handle.setAttribute('aria-pressed', String(part === this.#chosen));
    }
    for (const field of this.#fields) field.update();
    // It must not move from under a finger that is on it or on a handle.
    if (!this.#dialog.matches(':is([data-dragging], :has(.rx-controls-panel :active))')) this.#placePanel();
  }

  /** At the top, in the middle or at the bottom: wherever it covers the least of the controls. */
  #placePanel(): void {
    const { style } = this.#panel;
    const covered = PANEL_PLACES.map((place) => {
      style.alignSelf = place;
      return [...this.#handles.values()].reduce((sum, handle) => sum + overlapOf(this.#panel, handle), 0);
    });
    style.alignSelf = PANEL_PLACES[covered.indexOf(Math.min(...covered))];
  }
}

/** The area that two elements share on the screen, in square pixels. */
function overlapOf(first: Element, second: Element): number {
  const [a, b] = [first.getBoundingClientRect(), second.getBoundingClientRect()];
  const width = Math.min(a.right, b.right) - Math.max(a.left, b.left);
  const height = Math.min(a.bottom, b.bottom) - Math.max(a.top, b.top);
  return Math.max(0, width) * Math.max(0, height);
}
