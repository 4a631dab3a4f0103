import { measure } from '../../browser/pointer/geometry';
import type { Projection } from '../../browser/pointer/pointers';
import { angleOf, compassVector } from '../../math/direction';
import { ZERO2, magnitudeOf, scaled, vec2, type Vec2 } from '../../math/vector';
import { add } from '../dom';

/** The share of its radius within which a d-pad is at rest. */
const DPAD_DEAD_ZONE = 0.3;
/** The share of its radius by which the knob moves. */
const KNOB_TRAVEL = 0.6;

/** An on-screen stick or d-pad. It works in its own pixels, so a parent may scale or turn it. */
export class TouchStick {
  pointerId: number | undefined;
  readonly #element: HTMLElement;
  readonly base: HTMLElement;
  readonly #knob: HTMLElement;
  readonly #digital: boolean;
  readonly #floating: boolean;
  #project: Projection = vec2;
  #center = ZERO2;
  #radius = 1;

  constructor(element: HTMLElement, { digital, floating }: Record<'digital' | 'floating', boolean>) {
    this.#element = element;
    this.base = add(element, 'div', 'rx-touch-base');
    this.#knob = add(this.base, 'div', 'rx-touch-knob');
    this.#digital = digital;
    this.#floating = floating;
    element.toggleAttribute('data-floating', floating);
  }

  grab({ pointerId, clientX, clientY }: PointerEvent): void {
    this.release();
    const { width, height, project } = measure(this.base);
    const middle = vec2(width / 2, height / 2);
    this.pointerId = pointerId;
    this.#project = project;
    this.#radius = width / 2 || 1;
    this.#center = this.#floating ? project(clientX, clientY) : middle;
    shift(this.base, vec2(this.#center.x - middle.x, this.#center.y - middle.y));
    this.#element.setAttribute('data-active', '');
  }

  /** Moves the knob, and gives the value. */
  follow({ clientX, clientY }: PointerEvent): Vec2 {
    const { x, y } = this.#project(clientX, clientY);
    const push = vec2((x - this.#center.x) / this.#radius || 0, (this.#center.y - y) / this.#radius || 0);
    const length = magnitudeOf(push);
    const side = length < DPAD_DEAD_ZONE ? ZERO2 : compassVector(Math.round(angleOf(push) / 45) * 45);
    const value = this.#digital ? side : scaled(push, 1 / Math.max(1, length));
    shift(this.#knob, scaled(value, this.#radius * KNOB_TRAVEL, -this.#radius * KNOB_TRAVEL));
    return value;
  }

  release(): void {
    this.pointerId = undefined;
    this.#element.removeAttribute('data-active');
    shift(this.base, ZERO2);
    shift(this.#knob, ZERO2);
  }
}

function shift(element: HTMLElement, { x, y }: Vec2): void {
  element.style.setProperty('translate', `${x}px ${y}px`);
}
