// The random player of the desktop tests has no fingers. This one plays the same page by touch.
import { expect, test } from 'vitest';
import { createDice } from '../../desktop/randomPlayer/dice';
import { PHONE, fingers, frames, middleOf, useBundledPage } from '../support';

const RUNS = Number(process.env.RUNS ?? 2);
const SEED = Number(process.env.SEED ?? 1);

const open = useBundledPage(
  {
    entryPoints: ['test/support/ordinaryPage.ts'],
    alias: { 'rx-input': process.env.LIBRARY ?? './src/index.ts' },
  },
  () =>
    '<!doctype html><meta name="viewport" content="width=device-width"><body><script src="/page.js"></script>',
);

const HEARD = ['touch+', 'touch-'];
const NOTHING = { heard: [], reactions: [], pageScrolled: false, panelScrolled: false };

/** By part, what differs from nothing. A tap on the field in the closed root is heard too, which the manual says. */
const TAPS = {
  canvas: { heard: HEARD },
  text: { heard: HEARD },
  panel: { heard: HEARD },
  button: { reactions: ['button clicked'] },
  checkbox: { reactions: ['checkbox clicked'] },
  link: { reactions: ['link clicked'] },
  slider: { reactions: ['slider changed'] },
  field: { focused: 'field' },
  open: { focused: 'open' },
};
const DRAGS = {
  canvas: { heard: HEARD },
  panel: { panelScrolled: true },
  ...Object.fromEntries(
    ['text', 'button', 'link', 'field', 'closed'].map((part) => [part, { pageScrolled: true }]),
  ),
};

test.each(Array.from({ length: RUNS }, (_, i) => SEED + i))(
  'each touch has one owner (seed %d)',
  async (seed) => {
    const { pick, chance } = createDice(seed);
    const page = await open('', PHONE);
    await page.evaluate(`start('plain')`);
    const touch = await fingers(page);
    for (let step = 0; step < 16; step++) {
      const table = chance(0.5) ? DRAGS : TAPS;
      const part = pick('canvas', ...Object.keys(table));
      const [x, y] = await middleOf(page, `#${part}`);
      await page.evaluate('prepare()');
      await touch('Start', [0, x, y]);
      if (table === DRAGS) {
        for (const up of [25, 50, 75]) await touch('Move', [0, x, y - up]);
        // A finger that has rested flings nothing.
        await page.waitForTimeout(150);
        await touch('Move', [0, x, y - 76]);
      }
      await touch('End');
      await frames(page);
      const message = `Step ${step}: a ${table === DRAGS ? 'drag' : 'tap'} on ${part}`;
      await expect
        .poll(() => page.evaluate('report()'), { message })
        .toMatchObject({ ...NOTHING, ...table[part] });
    }
  },
);
