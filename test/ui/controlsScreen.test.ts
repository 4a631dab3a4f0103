import { readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { PHONE, frames, tapPad, useTestPage } from '../browser/support';

const openPage = useTestPage();
const [A, B, X, Y, UP, DOWN, RIGHT] = [0, 1, 2, 3, 12, 13, 15];

function setUp() {
  const both = (key, name) => rx.button([`<Keyboard>/${key}`, `<Gamepad>/${name}`]);
  const play = {
    jump: both('space', 'buttonSouth'),
    pause: both('p', 'buttonNorth'),
    move: rx.vector2([rx.wasd, '<Gamepad>/leftStick'], { processors: [rx.scaleVector2()] }),
    aim: rx.vector2('<Mouse>/position'),
    '<img src=x onerror=alert(1)>': rx.button('*/{Cancel}'),
  };
  window.begin = ({ sources, schemes, ...options } = {}) => {
    window.input = rx.createInput({ sources });
    const controls = rx.defineControls({ maps: { play }, schemes });
    window.set = schemes ? rx.createPlayers(input, controls).add() : rx.createActions(input, controls);
    window.heard = [];
    set.events$.subscribe(({ action }) => heard.push(action.name));
    window.controlsScreen = rx.createControlsScreen(set, {
      options: [
        {
          label: 'Speed',
          action: 'move',
          option: ['scaleVector2:x', 'scaleVector2:y'],
          min: 0,
          max: 2,
          step: 0.5,
        },
        { label: 'Dead zone', option: 'deadzoneMin', step: 0.5 },
        { label: 'Jump stays', action: 'jump', option: 'toggle' },
      ],
      ...options,
    });
  };
  window.textOf = (name) => rx.displayText(set.find(name));
}

async function open(options = '', pageOptions) {
  const page = await openPage(setUp, pageOptions);
  await page.evaluate(`begin(${options})`);
  const keys = async (...names) => {
    for (const name of names) {
      await page.keyboard.press(name);
      await frames(page);
    }
  };
  const click = async (selector) => {
    await page.click(selector);
    await frames(page);
  };
  return { page, keys, click, textOf: (name) => page.evaluate(`textOf('${name}')`) };
}

const row = (name, part = 'binding') => `[data-action=${name}] .rx-controls-${part}`;
const answers = (page) => page.locator('.rx-controls-answers button').allTextContents();

describe('by keyboard alone', () => {
  test('it rebinds, also to Enter, while the game hears nothing; Escape cancels and then closes', async () => {
    const { page, keys, textOf } = await open();
    await keys('Enter', 'Enter', 'ArrowDown', 'Enter', 'Escape');
    expect([await textOf('jump'), await textOf('pause'), await page.textContent('[role=status]')]).toEqual([
      'Enter | A',
      'P | Y',
      'Nothing changed.',
    ]);
    await keys('Escape');
    expect(await page.evaluate('[heard, controlsScreen.element.isConnected]')).toEqual([[], false]);
    await keys('Enter');
    expect(await page.evaluate('heard')).toContain('jump');
  });

  test('it works where the sources hear only a canvas', async () => {
    const { keys, click, page, textOf } = await open(
      `{ sources: [rx.keyboard({ target: $('game') }), rx.mouse({ target: $('game') })] }`,
    );
    await keys('ArrowDown', 'Enter', 'k');
    await click(row('jump'));
    await page.click('.rx-controls-question p', { button: 'right' });
    await frames(page);
    expect([await textOf('pause'), await textOf('jump')]).toEqual(['K | Y', 'Right Button | A']);
  });
});

test('where the mouse is heard on a canvas only, its wheel and its movement can still be bound', async () => {
  const { click, page, textOf } = await open(`{ sources: [rx.keyboard(), rx.mouse({ target: $('game') })] }`);
  await click(row('jump'));
  await page.mouse.wheel(0, -100);
  await expect.poll(() => textOf('jump')).toBe('Scroll Up | A');
  await page.evaluate(() => {
    const maps = { play: { look: rx.vector2('<Mouse>/scroll') } };
    controlsScreen.dispose();
    window.set = rx.createActions(input, rx.defineControls({ maps }));
    rx.createControlsScreen(set);
  });
  await click(row('look'));
  await page.mouse.move(900, 600, { steps: 5 });
  await expect.poll(() => page.evaluate(() => set.find('look').bindings[0].path)).toBe('<Mouse>/delta');
});

describe('a conflict', () => {
  test.each([
    ['Swap', ['P | A', 'Space | Y'], 0],
    ['Keep both', ['P | A', 'P | Y'], 2],
    ['Cancel', ['Space | A', 'P | Y'], 0],
  ])('is settled by %s', async (answer, texts, marks) => {
    const { page, keys, click, textOf } = await open();
    await keys('Enter', 'p');
    expect(await page.textContent('.rx-controls-question p')).toBe('P is also used for Pause.');
    await click(`.rx-controls-answers >> text=${answer}`);
    expect([await textOf('jump'), await textOf('pause')]).toEqual(texts);
    expect(await page.locator('[data-conflict]').count()).toBe(marks);
  });

  test.each([
    [false, 0],
    [true, 2],
  ])('with another map, with acrossMaps %s, is marked %d times', async (acrossMaps, marks) => {
    const { page, keys } = await open();
    await page.evaluate((acrossMaps) => {
      const maps = {
        build: { place: rx.button('<Keyboard>/b') },
        camera: { pan: rx.button('<Keyboard>/c') },
      };
      controlsScreen.dispose();
      rx.createControlsScreen(rx.createActions(input, rx.defineControls({ maps })), { acrossMaps });
    }, acrossMaps);
    await keys('Enter', 'c');
    expect([(await answers(page)).includes('Swap'), await page.locator('[data-conflict]').count()]).toEqual([
      acrossMaps,
      marks,
    ]);
  });

  test("is never settled by taking an action's last control", async () => {
    const { page, keys, click } = await open();
    await click(row('jump', 'add'));
    await keys('p');
    expect(await answers(page)).toEqual(['Keep both', 'Cancel']);
    expect(await page.isVisible(row('pause', 'remove'))).toBe(false);
  });
});

test('by mouse, a second binding comes and goes, and a reset leaves the other tab alone', async () => {
  const { page, click, textOf } = await open();
  await page.evaluate(() => set.find('jump').setOverride(1, '<Gamepad>/buttonWest'));
  await click(row('jump', 'add'));
  await click('.rx-controls-question p');
  expect(await textOf('jump')).toBe('Space | X | Left Button');
  await click(row('jump', 'remove'));
  expect(await textOf('jump')).toBe('X | Left Button');
  await click(row('jump', 'reset'));
  expect(await textOf('jump')).toBe('Space | X');
  await click(row('jump'));
  await click('.rx-controls-answers >> text=Cancel');
  await click('.rx-controls-reset-all');
  await click('.rx-controls-answers >> text=Reset all');
  expect([await textOf('jump'), await page.isDisabled(row('aim'))]).toEqual(['Space | A', true]);
});

test('a slider sets all its options, and a value that does not fit is taken back', async () => {
  const { page } = await open();
  await page.getByLabel('Speed').fill('2');
  await page.getByLabel('Dead zone').fill('1');
  expect(
    await page.evaluate(
      `[rx.getOption(set.find('move'), 'scaleVector2:y'), rx.getOption(set, 'deadzoneMin')]`,
    ),
  ).toEqual([2, 0.125]);
  expect(await page.textContent('[role=status]')).toContain('does not go');
});

describe('by pad alone', () => {
  test('a lone player switches to it, and gets out of a question for a key', async () => {
    const { page, textOf } = await open(
      `{ schemes: { desk: ['<Keyboard>', '<Mouse>'], pad: ['<Gamepad>'] } }`,
    );
    await page.evaluate(() => plugPad(0));
    await tapPad(page, 0, A);
    expect(await answers(page)).toEqual(['Cancel']);
    await tapPad(page, 0, B, UP, RIGHT, A, DOWN);
    await page.focus(row('jump'));
    await tapPad(page, 0, A, X);
    expect(await textOf('jump')).toBe('Space | Square');
  });

  test('waiting calls a rebind off, since any button could be the answer', async () => {
    const { page, click } = await open('{ timeout: 300 }');
    await page.evaluate(() => plugPad(0));
    await click('text="Pad"');
    await click(row('jump'));
    await expect.poll(() => page.textContent('[role=status]')).toBe('Nothing changed.');
  });

  test.each([
    ['confirmed', 'Gamepad', (page) => tapPad(page, 0, Y)],
    ['left alone', 'Joystick', (page) => page.clock.runFor(16_000)],
  ])('an unknown pad is taught, and when that is %s it is a %s', async (_, layout, answer) => {
    const { page } = await open('', { before: (page) => page.clock.install() });
    await page.evaluate(() =>
      plugPad(0, { id: '1234-5678-Odd', mapping: '', buttons: Array(6).fill(0), axes: [0, 0] }),
    );
    await page.focus('[aria-label="Set up Odd"]');
    await tapPad(page, 0, A, ...Array(21).fill(Y));
    expect(await answers(page)).toEqual(['Keep', 'Cancel']);
    await answer(page);
    await expect.poll(() => answers(page)).toEqual([]);
    await expect.poll(() => page.evaluate('input.devices.at(-1).layout')).toBe(layout);
  });
});

test('by touch at the width of a phone, nothing overflows', async () => {
  const { page } = await open('', PHONE);
  await page.tap('[role=switch]');
  await page.tap(row('jump'));
  await page.tap('.rx-controls-answers >> text=Cancel');
  const overflow = () =>
    [...document.querySelectorAll('.rx-controls *')].filter(
      (each) => each.getBoundingClientRect().right > 390,
    ).length;
  expect([
    await page.evaluate(`rx.getOption(set.find('jump'), 'toggle')`),
    await page.evaluate(overflow),
  ]).toEqual([true, 0]);
  await page.tap('text=Done');
  expect(await page.locator('.rx-controls').count()).toBe(0);
});

test('all its words go through translate, and names stay text', async () => {
  const { page, keys } = await open(`{ translate: (key, text) => '«' + text + '»' }`);
  await page.evaluate(() => plugPad(0));
  await keys('Enter', 'p');
  const untranslated = await page.evaluate(() => {
    const all = [...document.querySelectorAll('.rx-controls, .rx-controls *')];
    const texts = all.flatMap((each) => [
      each.getAttribute('aria-label'),
      each.children.length ? '' : each.textContent,
    ]);
    return texts.filter((text) => /\p{L}/u.test(text ?? '') && !text.includes('«'));
  });
  expect(untranslated).toEqual(['Speed', 'Dead zone', 'Jump stays', 'Pad']);
  expect(await page.locator('.rx-controls img').count()).toBe(0);
});

test('it says when it cannot save, is styled by variables, and closes with its owner', async () => {
  const storage = `{ getItem: () => null, setItem() { throw new Error('full'); } }`;
  const { page, keys } = await open(`{ store: { key: 'game', storage: ${storage} } }`, { path: 'strict' });
  await page.evaluate(() => document.body.style.setProperty('--rx-controls-background', 'rgb(1, 2, 3)'));
  await keys('Enter', 'j');
  expect(await page.textContent('[role=alert]')).toContain('cannot be saved');
  expect(await page.evaluate('getComputedStyle(controlsScreen.element).backgroundColor')).toBe(
    'rgb(1, 2, 3)',
  );
  await keys('Enter');
  await page.evaluate(
    () => (controlsScreen.closed$.subscribe(() => (document.title = 'closed')), set.dispose()),
  );
  expect([await page.title(), await page.locator('.rx-controls').count()]).toEqual(['closed', 0]);
});

test.each(['', '{ parent: document.body }'])(
  'axe finds no violation in any of its states (%s)',
  async (options) => {
    const { page, keys, click } = await open(options);
    await page.evaluate(() => plugPad(0));
    await page.evaluate(readFileSync('node_modules/axe-core/axe.min.js', 'utf8'));
    const violations = () =>
      page.evaluate(async () =>
        (await axe.run('.rx-controls')).violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`),
      );
    for (const next of [
      () => keys('Enter'),
      () => keys('p'),
      () => click('text=Keep both'),
      () => click('text=Set up'),
      () => {},
    ]) {
      expect(await violations()).toEqual([]);
      await next();
    }
  },
);
