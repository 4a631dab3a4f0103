import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { frames, useBundledPage } from '../browser/support';

const guide = readFileSync('docs/guide.md', 'utf8');
const blocks = (language) =>
  [...guide.matchAll(new RegExp(`^\`\`\`${language}\\n([^]*?)^\`\`\``, 'gm'))].map(([, code]) => code);
const contents = `${blocks('ts').join('')}\nwindow.hero = hero;`;
const open = useBundledPage({ stdin: { contents, loader: 'ts', resolveDir: '.' } }, () =>
  blocks('html')[0].replace('main.ts', 'page.js'),
);

test("the guide's game runs, jumps, pauses, and keeps new keys, of which Pause's also resumes", async () => {
  const page = await open();
  const hero = () => page.evaluate(() => window.hero);
  const hint = expect.poll(() => page.textContent('#hint'));
  await hint.toBe('Space jumps, and P pauses.');

  await page.keyboard.down('d');
  await expect.poll(async () => (await hero()).x).toBeGreaterThan(320);
  await page.keyboard.press('Space');
  await page.waitForFunction(() => window.hero.height > 0);

  await page.keyboard.press('p');
  await hint.toContain('Paused');
  const before = await hero();
  await frames(page);
  expect(await hero()).toEqual(before);
  await page.keyboard.up('d');

  await page.keyboard.press('c');
  await page.locator('[data-action="jump"] button').first().click();
  await frames(page);
  await page.keyboard.press('j');
  await page.locator('[data-action="pause"] button').first().click();
  await frames(page);
  await page.keyboard.press('o');
  await page.getByRole('button', { name: 'Done' }).click();
  await hint.toBe('Paused. O resumes, and C shows the controls.');
  await frames(page);
  await page.keyboard.press('o');
  await hint.toBe('J jumps, and O pauses.');
  await page.reload();
  await hint.toBe('J jumps, and O pauses.');
});
