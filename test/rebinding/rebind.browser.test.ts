import { expect, test } from 'vitest';
import { frames, useTestPage } from '../browser/support';

const open = useTestPage();

function rebindOnClick() {
  const input = rx.createInput();
  window.jump = rx.createAction(input, rx.button('<Keyboard>/j'));
  window.log = [];
  $('button').onclick = () => rx.rebind(jump).subscribe(({ type }) => log.push(type));
}

test.each([
  ['<Keyboard>/space', (page) => page.keyboard.press('Space', { delay: 60 })],
  ['<Keyboard>/enter', (page) => page.keyboard.press('Enter', { delay: 60 })],
  ['<Keyboard>/tab', (page) => page.keyboard.press('Tab')],
  ['<Mouse>/leftButton', (page) => page.click('#button', { delay: 60 })],
  ['<Mouse>/leftButton', (page) => page.click('#button')],
])('choosing %s does not click the button that began the rebind', async (path, choose) => {
  const page = await open(rebindOnClick);
  await page.click('#button');
  await frames(page);
  await choose(page);
  await frames(page);
  expect(await page.evaluate('[log, jump.bindings[0].path, document.activeElement.id]')).toEqual([
    ['listening', 'bound'],
    path,
    'button',
  ]);
  await page.click('#button');
  expect(await page.evaluate('log.length')).toBe(3);
});

test.each(['Space', 'Enter'])('the %s that began a rebind is not its answer', async (key) => {
  const page = await open(rebindOnClick);
  await page.focus('#button');
  await page.keyboard.press(key, { delay: 60 });
  await frames(page);
  expect(await page.evaluate('log')).toEqual(['listening']);
});

test('a second tab takes over a rebind at once', async () => {
  const page = await open(() => {
    const controls = rx.defineControls({ maps: { play: { jump: rx.button('<Keyboard>/j') } } });
    window.set = rx.createActions(rx.createInput(), controls);
    rx.storeOverrides(set, 'game').subscribe();
  });
  await page.evaluate(() => {
    const other = rx.createActions(set.input, set.controls);
    other.find('jump').setOverride(0, '<Keyboard>/k');
    // A frame of the same origin writes as another tab does.
    $('frame').contentWindow.localStorage.setItem('game', other.saveOverrides());
  });
  await expect.poll(() => page.evaluate('set.find("jump").bindings[0].path')).toBe('<Keyboard>/k');
});
