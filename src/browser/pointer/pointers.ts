import type { ControlWriter } from '../../devices/ControlWriter';
import type { VirtualDevice } from '../../devices/VirtualDevice';
import { vec2, type Vec2 } from '../../math/vector';
import type { Page, SourceOptions } from '../Page';

/** What the mouse and touch sources accept. */
export interface PointerOptions extends SourceOptions {
  /**
   * `'canvas'` gives positions in the pixels of the target canvas, however CSS boxes, fits, zooms or transforms
   * it. Default `'css'`: pixels of the viewport, from the corner of the target as it is shown.
   */
  readonly units?: 'css' | 'canvas';
}

/** Turns a point of the viewport into one of an element. */
export type Projection = (clientX: number, clientY: number) => Vec2;

/** Measures a target. The default sources go without `canvasUnits`, so that a game pays for that only if it asks. */
export type Units = (element: HTMLElement | undefined) => Projection;

/** Gives the position of an event. */
export type Locator = (event: MouseEvent) => Vec2;

/** A page's own events can lack any field. */
export const finite = (value: number): number => (Number.isFinite(value) ? value : 0);

/** The most ms for which a measurement holds, since a scheduler that is ticked by hand may stand still. */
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

/** Takes the steps of a pointer, each with the time of its event. */
export interface StepWriter {
  write(x: number, y: number, time: number): void;
}

/** Stands between a mouse's moves and its `delta`. */
export type StepFilter = (page: Page, delta: StepWriter) => StepWriter;

/** Writes both axes of a control. */
export class VectorWriter {
  readonly x: ControlWriter;
  readonly y: ControlWriter;

  constructor(device: VirtualDevice, name: string) {
    this.x = device.writer(`${name}/x`);
    this.y = device.writer(`${name}/y`);
  }

  write(x: number, y: number): void {
    this.x.write(finite(x));
    this.y.write(finite(y));
  }
}

/** Gives a function that writes a place or size of an event, which is worked out only if it is wanted. */
export function lazyVector(
  device: VirtualDevice,
  name: string,
  find: (event: PointerEvent) => Vec2,
): (event: PointerEvent) => void {
  const { x, y } = new VectorWriter(device, name);
  let latest: PointerEvent;
  const findX = (): number => find(latest).x;
  const findY = (): number => find(latest).y;
  return (event) => {
    latest = event;
    x.writeLazily(findX);
    y.writeLazily(findY);
  };
}

export function radiusOf({ width, height }: PointerEvent): Vec2 {
  return vec2(finite(width / 2), finite(height / 2));
}
