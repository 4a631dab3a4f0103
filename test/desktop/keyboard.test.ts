import { setTimeout as sleep } from 'node:timers/promises';
import { expect, test } from 'vitest';
import { onEachDesktop } from './support';
import { REPEAT_DELAY } from './support/Display';
import { useGamePage } from './support/game';

const open = useGamePage();
const GAME = `start(['<Keyboard>/w', '<Keyboard>/s', '<Keyboard>/shift', '<Mouse>/leftButton'])`;

onEachDesktop((desktop) => {
  const held = () => expect.poll(() => desktop.evaluate('held()'));
  const log = () => expect.poll(() => desktop.evaluate('log.join(" ")'));
  const letItRepeat = () => sleep(REPEAT_DELAY + 200);

  async function expectNextPressToCount() {
    await desktop.evaluate('log.length = 0');
    await desktop.tap('KeyW');
    await log().toBe('w+ w-');
  }

  test.each([
    ['the pointer lock', 'game.requestPointerLock()', 'document.pointerLockElement'],
    ['fullscreen', 'game.requestFullscreen()', 'document.fullscreenElement'],
  ])('a key that is let go after Escape has ended %s is not held', async (_, request, state) => {
    await open(desktop, GAME);
    await desktop.evaluate(`onGesture = () => ${request}`);
    await desktop.tap('KeyG');
    await desktop.waitFor(`!!${state}`);
    await sleep(500);
    await desktop.hold('KeyW');
    await held().toEqual(['w']);
    await desktop.tap('Escape');
    await desktop.waitFor(`!${state}`);
    await desktop.release('KeyW');
    await held().toEqual([]);
    await sleep(500);
    await expectNextPressToCount();
  });

  test('keys stay held when the game gives up its pointer lock', async () => {
    await open(desktop, `${GAME}; lock = rx.pointerLock(game).subscribe(); 0`);
    await desktop.click();
    await desktop.waitFor('!!document.pointerLockElement');
    await desktop.hold('KeyW');
    await desktop.evaluate('lock.unsubscribe()');
    await desktop.waitFor('!document.pointerLockElement');
    await letItRepeat();
    await log().toBe('w+');
  });

  test.each([['AltLeft'], ['F10'], ['KeyS', 'AltLeft']])(
    'a key that comes up after %s has gone to the menu bar is not held, and its next press counts',
    async (key, modifier = undefined) => {
      await open(desktop, GAME);
      await desktop.hold('KeyW');
      if (modifier) await desktop.hold(modifier);
      await desktop.tap(key);
      await sleep(500);
      await desktop.releaseAll();
      await held().toEqual([]);
      await desktop.tap('Escape', 'Escape');
      await sleep(300);
      await desktop.click('#game');
      await log().toContain('leftButton-');
      await expectNextPressToCount();
    },
  );

  test('a dead key is a press and a release, and leaves no other key held', async () => {
    await open(desktop, GAME);
    await desktop.setLayout('de');
    await desktop.hold('KeyW');
    await desktop.tap('Backquote');
    await desktop.release('KeyW');
    await desktop.tap('ShiftLeft');
    await log().toMatch(/backquote\+ backquote-.*leftShift\+ leftShift-$/);
    await held().toEqual([]);
    await desktop.tap('Enter');
    await log().toMatch(/enter\+ enter-$/);
    await desktop.tap('KeyX');
    await desktop.resetKeyboard();
  });

  test("a modifier can be held once a second mouse button has ended a dead key's letter", async () => {
    await open(desktop, GAME);
    await desktop.setLayout('de');
    await desktop.hold('left');
    await held().toEqual(['leftButton']);
    await desktop.tap('Backquote');
    await log().toMatch(/backquote-$/);
    await desktop.tap('middle');
    await log().toMatch(/middleButton-$/);
    await desktop.hold('ShiftLeft');
    await held().toEqual(['leftButton', 'leftShift']);
    await desktop.releaseAll();
    await held().toEqual([]);
    await desktop.tap('KeyX');
    await desktop.resetKeyboard();
  });

  test('a modifier that goes down or up in a slow frame is not undone by what the mouse did before', async () => {
    await open(desktop, GAME);
    await desktop.stall();
    await desktop.hold('ShiftLeft');
    await desktop.tap('KeyS');
    await desktop.frames();
    await desktop.tap('left');
    await log().toBe('leftShift+ s+ s- leftButton+ leftButton-');
    await desktop.evaluate('log.length = 0');
    await desktop.stall();
    await desktop.tap('left');
    await desktop.release('ShiftLeft');
    await expect
      .poll(() => desktop.evaluate('log.toSorted().join(" ")'))
      .toBe('leftButton+ leftButton- leftShift-');
  });

  test('a key with Ctrl after a dead key does not stick', async () => {
    await open(desktop, GAME);
    // Or the key would be the browser's shortcut, and not be heard.
    await desktop.evaluate(
      `for (const key of ['ctrl', 'comma']) void input.control('<Keyboard>/' + key).subscribe()`,
    );
    await desktop.setLayout('de');
    await desktop.tap('Backquote', 'ControlLeft+Comma');
    await log().toContain('comma+');
    await held().toEqual([]);
    await desktop.tap('KeyX');
    await desktop.resetKeyboard();
  });

  test('a bound Alt that was held while an iframe had the focus opens no menu, which would take the next key', async () => {
    await open(desktop, `start(['<Keyboard>/alt', '<Keyboard>/w'])`);
    await desktop.hold('AltLeft');
    await held().toEqual(['leftAlt']);
    await desktop.evaluate('frame.contentWindow.focus()');
    await held().toEqual([]);
    await desktop.evaluate('focus(), game.focus()');
    await desktop.release('AltLeft');
    await sleep(500);
    await desktop.tap('KeyW');
    await log().toMatch(/w\+ w-$/);
  });

  test('keys count after the focus has left a field in the middle of an accented letter', async () => {
    await open(desktop, GAME);
    await desktop.setLayout('de');
    await desktop.evaluate('field.focus()');
    await desktop.frames();
    // Not held: each repeat would end the letter or begin another, at whatever moment the focus moves.
    await desktop.tap('Equal');
    await desktop.waitFor(`raw.some(({ type }) => type === 'keydown')`);
    await desktop.frames();
    await desktop.evaluate('game.focus()');
    await desktop.frames();
    await desktop.tap('Equal', 'KeyX', 'KeyW');
    await log().toBe('equals+ equals- x+ x- w+ w-');
    await desktop.resetKeyboard();
  });

  test('a modifier does not stick after a dead key and a click under the pointer lock', async () => {
    await open(desktop, `${GAME}; lock = rx.pointerLock(game).subscribe(); 0`);
    await desktop.setLayout('de');
    await desktop.click();
    await desktop.waitFor('!!document.pointerLockElement');
    await desktop.tap('Backquote', 'left', 'ShiftLeft');
    await log().toMatch(/leftShift\+ leftShift-$/);
    await sleep(300);
    const keyUps = await desktop.evaluate(
      `raw.filter(({ type }) => type === 'keyup').map(({ code }) => code)`,
    );
    expect(keyUps.includes('ShiftLeft')).toBe(desktop.engine !== 'chromium');
    await desktop.evaluate('log.length = 0');
    await desktop.hold('ShiftLeft');
    await log().toContain('leftShift+');
    await desktop.tap('left');
    await log().toContain('leftButton-');
    await desktop.release('ShiftLeft');
    await held().toEqual([]);
    await desktop.tap('KeyX');
    await log().toMatch(/x\+ x-$/);
    await expectNextPressToCount();
    await desktop.resetKeyboard();
  });

  test('a key that is still down on the return from another window is held again, with its Shift', async () => {
    await open(desktop, GAME);
    await desktop.hold('ShiftLeft');
    await desktop.hold('KeyW');
    await held().toEqual(['leftShift', 'w']);
    await desktop.leaveWindow();
    await held().toEqual([]);
    await desktop.returnToWindow();
    await held().toEqual(['leftShift', 'w']);
  });

  test('a held key stays held through Super, another key and a click', async () => {
    await open(desktop, GAME);
    await desktop.hold('KeyW');
    for (const other of ['MetaLeft', 'ShiftLeft', 'left']) {
      await desktop.tap(other);
      await letItRepeat();
    }
    await log().toBe('w+ leftMeta+ leftMeta- leftShift+ leftShift- leftButton+ leftButton-');
  });

  test('two keys that share a key code each count, and neither sticks', async () => {
    await open(desktop, GAME);
    for (const [first, second] of [
      ['Numpad4', 'ArrowLeft'],
      ['Enter', 'NumpadEnter'],
    ]) {
      await desktop.hold(first);
      await desktop.tap(second);
      await desktop.release(first);
    }
    await log().toBe('numpad4+ leftArrow+ leftArrow- numpad4- enter+ numpadEnter+ numpadEnter- enter-');
  });
});
