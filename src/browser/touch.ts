import type { Source } from '../devices/Input';
import type { SettableValue, VirtualDevice } from '../devices/VirtualDevice';
import { distance } from '../math/direction';
import { vec2, type Vec2 } from '../math/vector';
import { browserSource } from './Page';
import { contactOf, isIgnored, positionOf, type PointerOptions } from './pointers';

interface Finger {
  readonly pointerId: number;
  /** `touch3`, and `primaryTouch` for the first finger down. */
  readonly names: string[];
  readonly start: Vec2;
  readonly startTime: number;
  position: Vec2;
  strayed: boolean;
}

const MAX_FINGERS = 10;
const TAP_RADIUS = 5;

/** The touchscreen, from when it is first touched. Give the target `touch-action: none`, or a drag scrolls the page. */
export function touch(options: PointerOptions = {}): Source {
  return browserSource(options, (page) => {
    const fingers = Array<Finger | undefined>(MAX_FINGERS).fill(undefined);
    let device: VirtualDevice | undefined;
    let touches = 0;

    const send = (
      { names }: Finger,
      values: Record<string, SettableValue>,
      event: Event,
      canceled?: boolean,
    ): void => {
      const entries = names.flatMap((name) =>
        Object.entries(values).map(([child, value]) => [`${name}/${child}`, value] as const),
      );
      page.send(device!, Object.fromEntries(entries), event, canceled);
    };

    const follow = (event: PointerEvent): void => {
      const index = fingers.findIndex((finger) => finger?.pointerId === event.pointerId);
      const finger = fingers[index];
      if (!finger || event.pointerType !== 'touch') return;
      if (event.type !== 'pointermove') fingers[index] = undefined;
      if (event.type === 'pointercancel' || event.type === 'pointerdown')
        return send(finger, { press: 0, pressure: 0 }, event, true);

      const position = positionOf(page, event, options);
      const delta = vec2(position.x - finger.position.x, finger.position.y - position.y);
      finger.position = position;
      finger.strayed ||= distance(position, finger.start) > TAP_RADIUS;
      if (event.type === 'pointermove') return send(finger, { position, delta, ...contactOf(event) }, event);

      const tap = !finger.strayed && page.timeOf(event) - finger.startTime <= page.input.settings.tapTime;
      send(finger, { position, delta, press: 0, pressure: 0, tap }, event);
      if (tap) send(finger, { tap: 0 }, event);
    };

    page.onFocusLoss(() => fingers.fill(undefined));
    for (const type of ['pointermove', 'pointerup', 'pointercancel'] as const) page.onAnywhere(type, follow);
    page.on(page.target, 'pointerdown', (event) => {
      // If this finger is still listed, its end went missing.
      follow(event);
      const index = fingers.indexOf(undefined);
      if (event.pointerType !== 'touch' || index < 0 || isIgnored(event)) return;
      device ??= page.add('Touchscreen');
      const position = positionOf(page, event, options);
      const names = [`touch${index}`, ...(fingers.some(Boolean) ? [] : ['primaryTouch'])];
      const startTime = page.timeOf(event);
      const finger = (fingers[index] = {
        pointerId: event.pointerId,
        names,
        start: position,
        startTime,
        position,
        strayed: false,
      });
      send(
        finger,
        { press: 1, position, startPosition: position, touchId: ++touches, ...contactOf(event) },
        event,
      );
    });
  });
}
