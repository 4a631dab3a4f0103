import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { createServer } from 'vite';
import { afterAll, expect, test } from 'vitest';
import { aliases } from '../../scripts/aliases';
import { frames, useBrowser } from '../browser/support';
import { scratchFolder } from '../support/scratchFolder';

const root = scratchFolder(afterAll);
const writeGame = (version) =>
  writeFileSync(
    join(root, 'game.js'),
    `import { button, createAction, createInput } from 'rx-input';
    const input = createInput();
    createAction(input, button('<Keyboard>/space')).events$.subscribe(({ phase }) => log.push('${version} ' + phase));
    import.meta.hot?.accept();
    import.meta.hot?.dispose(() => input.dispose());
    document.title = '${version}';`,
  );

let server;
afterAll(() => server?.close());
const open = useBrowser(async () => {
  writeGame('old');
  writeFileSync(
    join(root, 'index.html'),
    '<script>log = []</script><script type="module" src="/game.js"></script>',
  );
  server = await createServer({
    root,
    configFile: false,
    cacheDir: join(root, 'cache'),
    logLevel: 'error',
    resolve: { alias: aliases },
    optimizeDeps: { include: ['rxjs'] },
    server: { host: '127.0.0.1', port: 0 },
  });
  return (await server.listen()).resolvedUrls.local[0];
});

test("after Vite's hot reload, what was held is canceled and only the new module hears", async () => {
  const page = await open();
  await expect.poll(() => page.title()).toBe('old');
  await page.keyboard.down('Space');
  await frames(page);
  writeGame('new');
  await expect.poll(() => page.title()).toBe('new');
  await page.keyboard.up('Space');
  await page.keyboard.press('Space');
  const phases = ['started', 'performed', 'canceled'];
  await expect
    .poll(() => page.evaluate('log'))
    .toEqual(['old', 'new'].flatMap((version) => phases.map((phase) => `${version} ${phase}`)));
});
