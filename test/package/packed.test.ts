import { execSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { expect, test } from 'vitest';

test('every link of the installed README and manual leads to a file of the package', () => {
  const [{ files }] = JSON.parse(
    execSync('npm pack --dry-run --json --ignore-scripts', { encoding: 'utf8' }),
  );
  const packed = files.map(({ path }) => path);
  const links = packed
    .filter((path) => path.endsWith('.md'))
    .flatMap((page) =>
      [...readFileSync(page, 'utf8').matchAll(/\]\((?!http|#)([^)#]+)/g)].map(([, target]) =>
        posix.join(posix.dirname(page), target),
      ),
    );
  expect(links).toContain('docs/guide.md');
  expect(links.filter((link) => !packed.includes(link))).toEqual([]);
});
