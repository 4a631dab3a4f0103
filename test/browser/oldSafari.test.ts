import { expect, test } from 'vitest';
import { useTestPage } from './support';

const open = useTestPage();

/** Takes from Chromium what Safari 15.4 lacks. There, `matches` throws for an unknown selector, except inside `:is()`. */
function imitateOldSafari() {
  const lacking = [
    [Document, 'adoptedStyleSheets', 'fullscreenElement'],
    [ShadowRoot, 'adoptedStyleSheets', 'fullscreenElement'],
    [Element, 'checkVisibility'],
    [HTMLElement, 'popover', 'togglePopover', 'inert'],
    [Navigator, 'userActivation', 'vibrate'],
  ];
  for (const [{ prototype }, ...names] of lacking) for (const name of names) delete prototype[name];
  const { matches } = Element.prototype;
  Element.prototype.matches = function (selector) {
    if (/:(modal|fullscreen)/.test(selector.replace(/:is\(.*\)/, ''))) throw new SyntaxError(selector);
    return matches.call(this, selector);
  };
}

const inOldSafari = (setUp) => open(setUp, { before: (page) => page.addInitScript(imitateOldSafari) });

test('a click on a fixed canvas has its position', async () => {
  const page = await inOldSafari(() => {
    $('game').style.position = 'fixed';
    start({ aim: rx.vector2('<Mouse>/position') }, [rx.mouse({ target: $('game'), units: 'canvas' })]);
  });
  await page.mouse.click(20 + 150, 10 + 30);
  await page.tick();
  expect(await page.evaluate(() => play.aim.value)).toEqual({ x: 50, y: 10 });
});

test('the controls screen opens and takes keys, and the on-screen controls have their styles', async () => {
  const page = await inOldSafari(() => {
    start({ jump: '<Keyboard>/space' });
    window.touchControls = rx.createTouchControls(input);
    rx.createControlsScreen(set);
  });
  await page.tick();
  expect(await page.evaluate(() => getComputedStyle(touchControls.element).position)).toBe('fixed');
  await page.keyboard.press('Escape');
  await page.tick();
  expect(await page.locator('.rx-controls').count()).toBe(0);
});
