import { expect, test } from 'vitest';
import { PHONE, useTestPage } from '../support';
import { emulatePhone } from '../support/sensors';

const open = useTestPage();

// For each turn of the screen: the edge of the phone, in its own axes, that is the screen's right.
test.each([
  ['portraitPrimary', 0, [1, 0]],
  ['landscapePrimary', 90, [0, -1]],
  ['portraitSecondary', 180, [-1, 0]],
  ['landscapeSecondary', 270, [0, 1]],
])(
  "in %s, Chromium's own sensors steer right when the right edge is lowered",
  async (type, angle, [x, y]) => {
    const page = await open(() => {}, PHONE);
    const phone = await emulatePhone(page, { type, angle });
    await page.evaluate(() => {
      window.input = rx.createInput({ sources: [rx.motion()] });
      input.control('<Tilt>/stick').subscribe((value) => (window.tilt = value));
      input.control('<GravitySensor>/gravity').subscribe((value) => (window.gravity = value));
    });
    await expect.poll(() => page.evaluate('gravity.z')).toBeCloseTo(-1, 1);
    await phone.lower(x, y);
    await expect.poll(() => page.evaluate('tilt')).toEqual({ x: 1, y: 0 });
  },
);
