import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { onEachDesktop } from './support';
import { useGamePage } from './support/game';

const open = useGamePage();
const GAME = `start(['<Keyboard>/w', '<Mouse>/leftButton', '<Mouse>/rightButton', '<Mouse>/scroll'])`;

onEachDesktop((desktop) => {
  const log = () => expect.poll(() => desktop.evaluate('log.join(" ")'));

  async function moveAndWait() {
    await desktop.evaluate('raw.length = 0');
    await desktop.moveBy(20, 5);
    await desktop.waitFor(
      `raw.some(({ type, buttons, button }) => type === 'pointermove' && (button < 0 || !buttons))`,
    );
  }

  test('a click is heard where the pointer is', async () => {
    await open(desktop, GAME);
    await desktop.moveTo(300, 200);
    await desktop.click();
    await log().toBe('leftButton+ leftButton-');
    expect(await desktop.evaluate('input.devices[1].control("position").value')).toEqual({ x: 300, y: 200 });
  });

  test('the click that takes the lock is no shot, and under it moves let go of no button or modifier', async () => {
    await open(desktop, `${GAME}; rx.pointerLock(game).subscribe(); 0`);
    await desktop.click();
    await desktop.waitFor('!!document.pointerLockElement');
    await desktop.hold('ShiftLeft');
    await desktop.hold('left');
    await moveAndWait();
    await desktop.tap('KeyW');
    await log().toBe('leftShift+ leftButton+ w+ w-');
    await desktop.releaseAll();
    await log().toBe('leftShift+ leftButton+ w+ w- leftButton- leftShift-');
    await desktop.evaluate('document.exitPointerLock()');
  });

  test('under the lock, moves let go of no button, whichever was pressed or released last', async () => {
    await open(desktop, `${GAME}; rx.pointerLock(game).subscribe(); 0`);
    await desktop.click();
    await desktop.waitFor('!!document.pointerLockElement');
    await desktop.hold('right');
    await moveAndWait();
    await desktop.hold('left');
    await moveAndWait();
    await desktop.release('right');
    await moveAndWait();
    await desktop.tap('KeyW');
    await desktop.release('left');
    await log().toBe('rightButton+ leftButton+ rightButton- w+ w- leftButton-');
    await desktop.evaluate('document.exitPointerLock()');
  });

  test('a notch of the wheel is 1 in each direction, and Shift does not turn it', async () => {
    await open(desktop, GAME);
    const scrolled = () => expect.poll(() => desktop.evaluate('scrolled'));
    await desktop.wheel('down');
    await scrolled().toEqual({ x: 0, y: -1 });
    await desktop.wheel('right');
    await scrolled().toEqual({ x: 1, y: -1 });
    await desktop.hold('ShiftLeft');
    await desktop.wheel('up');
    await scrolled().toEqual({ x: 1, y: 0 });
  });

  test('a button that comes up over the menu that F10 has opened is not held', async () => {
    await open(desktop, GAME);
    await desktop.moveTo(155, 199);
    await desktop.hold('left');
    await desktop.tap('F10');
    await sleep(500);
    await desktop.release('left');
    await desktop.tap('Escape');
    await sleep(300);
    await desktop.tap('Escape');
    await log().toBe('leftButton+ leftButton-');
  });

  test('after a context menu, an instant right click ends with the next move at the latest', async () => {
    await open(desktop, GAME);
    await desktop.evaluate('actions.rightButton.disable()');
    await desktop.hold('right');
    await sleep(500);
    await desktop.release('right');
    await desktop.tap('Escape');
    await sleep(300);
    await desktop.evaluate('actions.rightButton.enable(), raw.length = log.length = 0');
    await desktop.tap('right');
    await sleep(500);
    // WebKitGTK drops a release that comes before the page has handled the press. It then sends nothing at all.
    const last = await desktop.evaluate('raw.at(-1).type');
    expect(desktop.engine === 'webkit' ? ['contextmenu', 'pointerup'] : ['pointerup']).toContain(last);
    expect(await desktop.evaluate('held()')).toEqual(last === 'pointerup' ? [] : ['rightButton']);
    await moveAndWait();
    await log().toBe('rightButton+ rightButton-');
  });

  test('nothing sticks when Shift and the right button open a menu, and the next click counts', async () => {
    await open(desktop, GAME);
    await desktop.hold('ShiftLeft');
    await desktop.hold('right');
    await sleep(500);
    await desktop.releaseAll();
    await log().toContain('rightButton+');
    await expect.poll(() => desktop.evaluate('held()')).toEqual([]);
    await desktop.tap('Escape');
    await sleep(300);
    await desktop.click();
    await log().toMatch(/- leftButton\+ leftButton-$/);
  });
});
