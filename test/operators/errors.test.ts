import { EMPTY, Subject } from 'rxjs';
import * as rx from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { expect, test } from 'vitest';
import { refuses } from '../support/refuses';

refuses(() => rx.pulse(-1), 'RangeError: pulse: ms must be a finite number from 0, not -1');
refuses(
  () => rx.bufferedDirection(-1),
  'RangeError: bufferedDirection: seconds must be a finite number from 0, not -1',
);
refuses(
  () => rx.bufferedPress(EMPTY, { ms: -1 }),
  'RangeError: bufferedPress: ms must be a finite number from 0, not -1',
);
refuses(
  () => rx.bufferedPress(EMPTY, { frames: -1 }),
  'RangeError: bufferedPress: frames must be a finite number from 0, not -1',
);
refuses(
  () => rx.pressedInBuffer(-1),
  'RangeError: pressedInBuffer: frames must be a finite number from 0, not -1',
);
refuses(
  () => rx.pressedInTimeBuffer(-1),
  'RangeError: pressedInTimeBuffer: ms must be a finite number from 0, not -1',
);
refuses(
  () => rx.releasedInBuffer(-1),
  'RangeError: releasedInBuffer: frames must be a finite number from 0, not -1',
);
refuses(
  () => rx.releasedInTimeBuffer(-1),
  'RangeError: releasedInTimeBuffer: ms must be a finite number from 0, not -1',
);
refuses(
  () => rx.pressedTogether([], -1),
  'RangeError: pressedTogether: ms must be a finite number from 0, not -1',
);
refuses(
  () => rx.repeatWhileHeld(-1, 10),
  'RangeError: repeatWhileHeld: delay must be a finite number from 0, not -1',
);
refuses(
  () => rx.repeatWhileHeld(10, -1),
  'RangeError: repeatWhileHeld: interval must be a finite number from 0, not -1',
);
refuses(
  () => rx.repeatWhileHeld(10, 0, { burst: 0 }),
  'RangeError: repeatWhileHeld: burst must be a finite number from 1 to 1000, not 0',
);
refuses(
  () => rx.resolveOpposites(EMPTY, 'both'),
  'RangeError: resolveOpposites: policy must be one of neutral, last, first, not both',
);
refuses(
  () => rx.smoothAxis({ rise: -1 }),
  'RangeError: smoothAxis: rise must be a finite number from 0.001, not -1',
);
refuses(
  () => rx.smoothAxis({ fall: -1 }),
  'RangeError: smoothAxis: fall must be a finite number from 0.001, not -1',
);
refuses(() => rx.snapDirection(6), 'RangeError: snapDirection: ways must be one of 4, 8, not 6');
refuses(
  () => rx.snapDirection(4, { hysteresis: -1 }),
  'RangeError: snapDirection: hysteresis must be a finite number from 0, not -1',
);
refuses(
  () => rx.snapDirection(4, { threshold: -1 }),
  'RangeError: snapDirection: threshold must be a finite number from 0, not -1',
);
refuses(
  () => rx.becomes('up'),
  'RangeError: becomes: side must be one of negative, neutral, positive, not up',
);
refuses(() => rx.combos({ jab: ['a'] }, -1), 'RangeError: combos: ms must be a finite number from 0, not -1');
refuses(
  () => rx.combos({ jab: [] }, 10),
  'RangeError: combos: the length of "jab" must be a finite number from 1, not 0',
);
refuses(
  () => rx.swipe({ minDistance: -1 }),
  'RangeError: swipe: minDistance must be a finite number from 0, not -1',
);
refuses(
  () => rx.swipe({ maxDuration: -1 }),
  'RangeError: swipe: maxDuration must be a finite number from 0, not -1',
);
refuses(
  () => rx.trackButton(EMPTY).pressedWithin({ ms: -1 }),
  'RangeError: trackButton: ms must be a finite number from 0, not -1',
);

test.each([
  ['advance', () => createTestInput().advance(3)],
  ['bufferedPress', () => rx.bufferedPress(new Subject(), 3)],
  ['trackButton', () => rx.trackButton(new Subject()).acceptPress(3)],
])('%s says that a bare number needs its unit', (name, call) => {
  expect(call).toThrow(`${name}: a length of time is { frames } or { ms }, not a bare number`);
});
