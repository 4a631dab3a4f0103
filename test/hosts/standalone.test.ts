import { copyFileSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFolder } from '../support/scratchFolder';
import { useBrowser } from '../browser/support';

const open = useBrowser(() => '');

function writePage(html) {
  const folder = scratchFolder();
  copyFileSync('dist/rx-input.global.js', join(folder, 'rx-input.global.js'));
  writeFileSync(join(folder, 'index.html'), html);
  return pathToFileURL(join(folder, 'index.html')).href;
}

test("the manual's page with one script tag plays when it is opened from a file", async () => {
  const [, html] = readFileSync('docs/hosts.md', 'utf8').match(/^```html\n([^]*?)^```/m);
  const page = await open(writePage(html));
  await page.keyboard.press('Space');
  await expect.poll(() => page.title()).toBe('Jumps: 1');
  const kinds = await page.evaluate(() =>
    ['createMenu', 'record', 'fromInputActions'].map((name) => typeof RxInput[name]),
  );
  expect(kinds).toEqual(['function', 'function', 'function']);
});

test('the ES module needs no other file, and suggests names as a development build does', async () => {
  const page = await open(writePage('<!doctype html>'));
  const message = await page.evaluate(
    `(async () => {
      const code = ${JSON.stringify(readFileSync('dist/rx-input.module.js', 'utf8'))};
      const rx = await import(URL.createObjectURL(new Blob([code], { type: 'text/javascript' })));
      const input = rx.createInput();
      rx.createAction(input, rx.button('<Keyboard>/j')).pipe(rx.rxjs.filter(Boolean)).subscribe(() => (document.title = 'J'));
      try { rx.createAction(input, rx.button('<Gamepad>/RT')); } catch ({ message }) { return message; }
    })()`,
  );
  await page.keyboard.press('j');
  await expect.poll(() => page.title()).toBe('J');
  expect(message).toContain('"rightTrigger"');
});
