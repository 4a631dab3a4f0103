import type { ControlWriter } from '../../devices/ControlWriter';
import type { VirtualDevice } from '../../devices/VirtualDevice';
import { vec2, type Vec2 } from '../../math/vector';
import type { Page, SourceOptions } from '../Page';

/** Options of the mouse and touch sources. */
export interface PointerOptions extends SourceOptions {
  /**
   * `'canvas'` gives positions in the target canvas's own pixels, however CSS sizes, fits, zooms or transforms it.
   * Default `'css'`: CSS pixels, from the top left of the target as it appears on screen.
   */
  readonly units?: 'css' | 'canvas';
}

/** Converts a point in the viewport to a point in an element. */
export type Projection = (clientX: number, clientY: number) => Vec2;

/** Measures a target. */
export type Units = (element: HTMLElement | undefined) => Projection;

/** Gives the position of an event. */
export type Locator = (event: MouseEvent) => Vec2;

/** Synthetic events can lack any field. */
export const finite = (value: number): number => (Number.isFinite(value) ? value : 0);

/** A measurement expires after this many ms, since a manually ticked scheduler may stop ticking. */
const MEASUREMENT_AGE = 100;

/** Measures the target when a position is first asked for, and not again until the next tick. */
export function locator(page: Page, units: Units): Locator {
  let project: Projection | undefined;
  let measuredAt = 0;
  page.onPoll(() => {
    project = undefined;
  });
  return ({ clientX, clientY, timeStamp }) => {
    if (!project || timeStamp - measuredAt > MEASUREMENT_AGE) {
      project = units(page.element);
      measuredAt = timeStamp;
    }
    const { x, y } = project(clientX, clientY);
    return vec2(finite(x), finite(y));
  };
}

export function cssUnits(element: HTMLElement | undefined): Projection {
  if (!element) return vec2;
  const { left, top } = element.getBoundingClientRect();
  return (clientX, clientY) => vec2(clientX - left, clientY - top);
}

/** Writes both axes of a control. */
export class VectorWriter {
  readonly x: ControlWriter;
  readonly y: ControlWriter;

  constructor(device: VirtualDevice, name: string) {
    this.x = device.writer(`${name}/x`);
    this.y = device.writer(`${name}/y`);
  }

  get wanted(): boolean {
    return this.x.wanted || this.y.wanted;
  }

  write(x: number, y: number): void {
    this.x.write(finite(x));
    this.y.write(finite(y));
  }
}

export function radiusOf({ width, height }: PointerEvent): Vec2 {
  return vec2(finite(width / 2), finite(height / 2));
}
