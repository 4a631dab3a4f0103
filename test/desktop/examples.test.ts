import { setTimeout as sleep } from 'node:timers/promises';
import { beforeAll, expect, test } from 'vitest';
import { useExamplesServer } from '../browser/support/examplesServer';
import { REMOTE_SCRIPT, onEachDesktop } from './support';

const remote = {
  name: 'remote',
  transformIndexHtml: (html) => html.replace('<head>', `<head>${REMOTE_SCRIPT}`),
};
const serve = useExamplesServer([remote]);
let base;
beforeAll(async () => {
  base = await serve();
});

onEachDesktop((desktop) => {
  const open = (name) => desktop.open(`${base}${name}/`);
  const read = (selector) =>
    desktop.evaluate((selector) => document.querySelector(selector).textContent, selector);
  const textOf = (selector) => expect.poll(() => read(selector));

  /** Waits until `measure` gives the same twice, a good while apart. */
  const expectToStop = (measure) =>
    expect
      .poll(async () => {
        const before = await measure();
        await sleep(300);
        await desktop.frames();
        return (await measure()) === before;
      })
      .toBe(true);

  test('in the platformer the hero runs and jumps, stops for another window, and is paused and resumed', async () => {
    await open('platformer');
    const heroX = () => desktop.evaluate('parseFloat(game.dataset.hero)');
    await desktop.tap('Space');
    await textOf('#jumps').toBe('1');
    const start = await heroX();
    await desktop.hold('KeyD');
    await expect.poll(heroX).toBeGreaterThan(start + 20);
    await desktop.leaveWindow();
    await desktop.release('KeyD');
    await desktop.returnToWindow();
    await expectToStop(heroX);
    await desktop.waitFor('document.hasFocus()');
    await desktop.tap('KeyP');
    await desktop.waitFor('!pause.hidden');
    await desktop.tap('Enter');
    await desktop.waitFor('pause.hidden');
    await desktop.tap('Space');
    await textOf('#jumps').toBe('2');
  });

  test('in the three.js example the mouse looks around, and the walk ends after Escape', async () => {
    await open('three');
    await textOf('#status').toBe('Heading 0°, 0.0 m out.');
    await desktop.click('#game');
    await desktop.waitFor('!!document.pointerLockElement');
    const turn = async () => {
      await desktop.moveBy(40, 0);
      return read('#status');
    };
    await expect.poll(turn).toMatch(/Heading [1-9]/);
    await desktop.hold('KeyW');
    await textOf('#status').not.toContain(' 0.0 m');
    await desktop.tap('Escape');
    await desktop.waitFor('!document.pointerLockElement');
    await desktop.release('KeyW');
    await expectToStop(() => read('#status'));
  });

  test('two halves of a keyboard join the arena', async () => {
    await open('arena');
    await desktop.tap('Space', 'Enter');
    await desktop.waitFor(`document.querySelectorAll('.seat').length === 2`);
  });

  test('a key and a button fire, and so does their echo through a socket', async () => {
    await open('merge');
    await textOf('#link').toBe('connected');
    await desktop.tap('KeyF');
    await desktop.click('#fire');
    for (const id of ['#shots0', '#shots1']) await textOf(id).toBe('2');
  });

  test('a fixed-step loop sees each press in exactly one step', async () => {
    await open('fixed-step');
    await textOf('#steps').not.toBe('0');
    for (let count = 1; count <= 5; count++) {
      await desktop.tap('Space');
      await textOf('#seen').toBe(String(count));
    }
    await textOf('#made').toBe('5');
  });

  test('the game in a Worker jumps, and Space does not scroll its page', async () => {
    await open('worker');
    await desktop.evaluate(
      `addEventListener('keydown', (event) => (window.prevented = event.defaultPrevented))`,
    );
    const jump = async () => {
      await desktop.tap('Space');
      return (await read('#jumps')) !== '0' && desktop.evaluate('window.prevented');
    };
    await expect.poll(jump).toBe(true);
  });

  test('Phaser and React follow the keys', async () => {
    await open('phaser');
    await textOf('#status').toBe('x 480');
    await desktop.hold('KeyD');
    await textOf('#status').toMatch(/x [5-9]\d\d/);
    await open('react');
    await textOf('#root').toBe('Heading neutral, shield off');
    for (const key of ['KeyW', 'KeyD', 'Space']) await desktop.hold(key);
    await textOf('#root').toBe('Heading up-right, shield on');
  });
});
