import { mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { brokenLinks } from '../../site/brokenLinks';
import { scratchFolder } from '../support/scratchFolder';

/** Checks a small site whose front page is `html`. */
function check(html) {
  const folder = scratchFolder();
  mkdirSync(join(folder, 'play'));
  writeFileSync(join(folder, 'play/index.html'), '<h2 id="jump"><a href="../index.html">Back</a></h2>');
  writeFileSync(join(folder, 'hero.svg'), '');
  writeFileSync(join(folder, 'index.html'), html);
  return brokenLinks(folder);
}

test.each(['play/', './play/index.html#jump', 'hero.svg', 'https://example.com/'])(
  '%s is a link that works',
  (address) => {
    expect(check(`<a class="link" href="${address}">`)).toEqual([]);
  },
);

test.each([
  ['a missing page', 'guide.html'],
  ['a missing anchor', 'play/#dash'],
  ['a missing anchor of the same page', '#jump'],
  ['the root of the host', '/play/'],
  ['a place above the site', '../hero.svg'],
])('a link to %s is broken', (_, address) => {
  expect(check(`<a href="${address}">`)).toEqual([`index.html has a broken link: ${address}`]);
});

test('a missing picture is a broken link', () => {
  expect(check('<img alt="" src="villain.svg">')).toEqual(['index.html has a broken link: villain.svg']);
});
