import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { expect, test } from 'vitest';
import { DESK, SIDEWAYS, UPRIGHT, setLook, useScreenPage } from './support';

// `WALK=all` takes every game through every way, which takes many minutes.
const IS_FULL = process.env.WALK === 'all';
const FOLDER = '../shared/unity-files';
const open = useScreenPage();

const files = existsSync(FOLDER) ? readdirSync(FOLDER).filter((name) => name.endsWith('.inputactions')) : [];
/** The full run confirms from every element of these, and from one of each kind in the others. */
const EXAMPLES = {
  platformer: { game: 'platformer' },
  arena: { game: 'arena' },
  duel: { game: 'duel' },
};
const GAMES = {
  ...EXAMPLES,
  shooter: { game: 'shooter' },
  german: { game: 'shooter', german: true },
  sample: { game: readFileSync('examples/unity/sample.inputactions', 'utf8') },
  ...Object.fromEntries(files.map((name) => [name, { game: readFileSync(`${FOLDER}/${name}`, 'utf8') }])),
};
const SCREENS = { desk: DESK, upright: UPRIGHT, sideways: SIDEWAYS };

const LOOKS = [
  ['desk', 'ltr', 1],
  ['desk', 'rtl', 2],
  ['upright', 'rtl', 1],
  ['upright', 'ltr', 2],
  ['sideways', 'ltr', 1],
  ['sideways', 'rtl', 2],
];
const EVERY_WAY = ['touch', 'keys', 'pad'].flatMap((by) =>
  LOOKS.map((look) => [by, ...look, Object.keys(GAMES)]),
);
const SOME_WAYS = [
  ['pad', 'desk', 'ltr', 1, ['shooter']],
  ['keys', 'upright', 'rtl', 1, ['duel']],
  ['touch', 'sideways', 'rtl', 2, ['german']],
];

test.each(IS_FULL ? EVERY_WAY : SOME_WAYS)(
  'by %s on a screen that is %s, %s, with text times %d, the walker finds nothing',
  async (by, screen, dir, text, games) => {
    const page = await open(SCREENS[screen]);
    await page.evaluate(setLook, { dir, text });
    const found = [];
    let steps = 0;
    for (const name of games) {
      const result = await page.evaluate((way) => walk(way), {
        ...GAMES[name],
        by,
        isThorough: IS_FULL && screen === 'desk' && text === 1 && name in EXAMPLES,
      });
      found.push(...result.faults.map((fault) => `${name}: ${fault}`));
      steps += result.steps;
    }
    if (IS_FULL) console.log(by, screen, dir, text, `${steps} steps`, found);
    expect(found).toEqual([]);
    expect(steps).toBeGreaterThan(20 * games.length);
  },
  IS_FULL ? 1_800_000 : undefined,
);
