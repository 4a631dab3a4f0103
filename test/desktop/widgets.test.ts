import { beforeAll, expect, test } from 'vitest';
import { fakePads, useBundleServer } from '../browser/support';
import { SCREEN_BUNDLE, resets, screenHtml } from '../ui/support';
import { looks, setStyles, showAll } from '../ui/support/allWidgets';
import { REMOTE_SCRIPT, onEachDesktop } from './support';

const serve = useBundleServer(SCREEN_BUNDLE, () =>
  screenHtml(`${REMOTE_SCRIPT}<script>(${fakePads})()</script>`),
);
let url;
beforeAll(async () => void (url = await serve()));

onEachDesktop((desktop) => {
  const valueOf = (code) => expect.poll(() => desktop.evaluate(code));
  /** Each waits for its tick, as a player's would. */
  const tap = async (...keys) => {
    for (const key of keys) {
      await desktop.tap(key);
      await desktop.frames();
    }
  };
  const middleOf = (selector) =>
    desktop.evaluate((selector) => {
      const { x, y, width, height } = document.querySelector(selector).getBoundingClientRect();
      return [x + width / 2, y + height / 2];
    }, selector);

  beforeAll(() => desktop.open(url));

  test('by keys, the screen opens without asking, changes one key of WASD and closes', async () => {
    await desktop.evaluate(() => {
      startGame({ live: true, pad: false });
      openButton.onclick = () => openScreen();
      openButton.focus();
    });
    await tap('Enter');
    await valueOf('selection()').toBe('Change Move: Up: W');
    await tap('Enter', 'KeyI', 'KeyE', 'ArrowDown');
    await valueOf('selection()').toBe('Change Look: Right Stick');
    await tap('Escape');
    await valueOf(`[controlsScreen.element.isConnected, textOf('move').slice(0, 7)]`).toEqual([
      false,
      'I/A/S/D',
    ]);
  });

  test('the Escape that opens the screen does not close it; by mouse, it rebinds and settles a conflict', async () => {
    await desktop.evaluate(() => {
      startGame({ live: true, pad: false });
      addEventListener('keydown', () => openScreen(), { once: true });
    });
    await tap('Escape');
    await desktop.click('[data-action=jump] button');
    await desktop.waitFor(`all('.rx-controls-ask').length`);
    await desktop.click('.rx-controls-ask');
    await valueOf(`texts('.rx-controls-answer')`).toEqual(['Swap', 'Keep both', 'Cancel']);
    await desktop.click('.rx-controls-answer');
    await valueOf(`[textOf('jump'), textOf('fire')]`).toEqual(['Left Button | A', 'Space | RT']);
  });

  test('by pad, the walker finds nothing', async () => {
    expect((await desktop.evaluate(`walk({ by: 'pad', game: 'duel' })`)).faults).toEqual([]);
  });

  test('a menu is worked by keys, and Enter clicks once', async () => {
    await desktop.evaluate(() => {
      startGame({ game: 'platformer', live: true, pad: false });
      const panel = document.body.appendChild(document.createElement('div'));
      panel.innerHTML = '<input type="range" value="5"><br><button>One</button><button>Two</button>';
      window.log = [];
      panel.onchange = ({ target }) => log.push(target.value);
      panel.onclick = ({ target }) => log.push(target.textContent);
      rx.createMenu(panel, set.actions.menu).canceled$.subscribe(() => panel.remove());
    });
    await tap('ArrowRight', 'ArrowDown', 'ArrowRight', 'Enter', 'Escape');
    await valueOf('log').toEqual(['6', 'Two']);
  });

  test("an on-screen button is dragged to a new place, and works there over a fullscreen canvas; so does a pad's cursor", async () => {
    await desktop.evaluate(() => {
      startGame({ live: true, touch: true });
      openScreen();
      all('.rx-controls-arrange')[0].click();
    });
    await desktop.moveTo(...(await middleOf('[data-control=buttonSouth]')));
    await desktop.hold('left');
    await desktop.moveTo(900, 300);
    await desktop.release('left');
    await expect.poll(() => middleOf('[data-control=buttonSouth]')).toEqual([900, 300]);

    await desktop.evaluate(() => {
      controlsScreen.dispose();
      window.clicks = 0;
      game.onclick = () => clicks++;
      openButton.onclick = () => game.requestFullscreen();
      rx.createCursor(input, { click: set.find('reload') });
    });
    await desktop.click('#openButton');
    await valueOf(`[all(':popover-open').length, innerHeight === screen.height]`).toEqual([2, true]);
    await desktop.frames();
    await desktop.moveTo(...(await middleOf('[data-control=buttonSouth]')));
    await desktop.hold('left');
    await valueOf(`[set.find('jump').value, set.find('fire').value]`).toEqual([true, false]);
    await desktop.release('left');
    for (const value of [1, 0]) {
      await desktop.evaluate(`movePad(0, { 2: ${value} })`);
      await desktop.frames();
    }
    await valueOf('clicks').toBe(1);
    await desktop.evaluate('document.exitFullscreen()');
    await desktop.waitFor('innerHeight < screen.height');
  });

  test('the widgets and icons look the same under each reset', async () => {
    await desktop.evaluate(showAll);
    const bare = await desktop.evaluate(looks);
    for (const [name, css] of Object.entries(await resets())) {
      await desktop.evaluate(setStyles, css);
      expect(await desktop.evaluate(looks), name).toEqual(bare);
    }
  });
});
