import { build } from 'esbuild';

/** The compiler's choices differ from page to page, by as much as twice the time, so each contender gets several. */
export const PAGES = 5;

/** Bundles a script, and gives a function that opens a new page with it. */
export async function pageOpener(browser, entry) {
  const { outputFiles } = await build({
    entryPoints: [entry],
    bundle: true,
    write: false,
    external: ['node:*'],
    define: { global: 'window' },
    logLevel: 'error',
  });
  return async () => {
    const page = await browser.newPage();
    await page.addScriptTag({ content: outputFiles[0].text });
    return page;
  };
}
