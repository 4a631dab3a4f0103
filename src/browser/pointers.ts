import { vec2, type Vec2 } from '../math/vector';
import type { Page, SourceOptions } from './Page';

/** What the mouse and touch sources accept. */
export interface PointerOptions extends SourceOptions {
  /** `'canvas'` gives positions in the pixels of the target canvas, however CSS scales it. Default `'css'`. */
  readonly units?: 'css' | 'canvas';
}

/** A page's own events can lack any field. */
export const finite = (value: number): number => (Number.isFinite(value) ? value : 0);

export function positionOf({ target }: Page, event: MouseEvent, { units }: PointerOptions): Vec2 {
  const box = (target as Element).getBoundingClientRect?.();
  const { width, height } = target as HTMLCanvasElement;
  const [scaleX, scaleY] = units === 'canvas' && width ? [width / box.width, height / box.height] : [1, 1];
  return vec2(
    finite((event.clientX - (box?.left ?? 0)) * scaleX),
    finite((event.clientY - (box?.top ?? 0)) * scaleY),
  );
}

export function contactOf(event: PointerEvent): { pressure: number; radius: Vec2 } {
  return {
    pressure: finite(event.pressure),
    radius: vec2(finite(event.width / 2), finite(event.height / 2)),
  };
}

/** Whether a press began on something that handles pointers itself, such as the on-screen controls. */
export function isIgnored(event: Event): boolean {
  return event
    .composedPath()
    .some((node) => (node as Partial<Element>).hasAttribute?.('data-rx-input-ignore'));
}
