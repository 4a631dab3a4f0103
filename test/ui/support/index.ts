import { readFileSync } from 'node:fs';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';
import { launch } from '../../../scripts/browser.mjs';
import { fakePads, useBundleServer, useBundledPage } from '../../browser/support';

/** `SOURCE` names another copy of `src`, such as an older release's, to run these tests against. */
const SOURCE = process.env.SOURCE ?? './src';
export const SCREEN_BUNDLE = {
  entryPoints: ['test/ui/support/screenPage.ts'],
  alias: {
    'rx-input': `${SOURCE}/index.ts`,
    'rx-input/ui': `${SOURCE}/ui/index.ts`,
    'rx-input/net': `${SOURCE}/net/index.ts`,
    'rx-input/unity': `${SOURCE}/unity/index.ts`,
  },
};

export const screenHtml = (head = '') => `<!doctype html><html lang="en"><title>Game</title>${head}
  <meta name="viewport" content="width=device-width, initial-scale=1, viewport-fit=cover">
  <body><button id="openButton">Controls</button><div id="stage"><canvas id="game"></canvas></div><script src="/page.js"></script>`;

export const DESK = { viewport: { width: 1280, height: 720 } };
export const UPRIGHT = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };
export const SIDEWAYS = { ...UPRIGHT, viewport: { width: 740, height: 360 } };

/** Gives a function that opens the page of `screenPage.ts`. */
export function useScreenPage() {
  const open = useBundledPage(SCREEN_BUNDLE, () => screenHtml());
  return (options = DESK) => open('', options);
}

/** For tests that each start a game of their own and leave nothing else behind. Gives a function that runs code there. */
export function useSharedPage() {
  const serve = useBundleServer(SCREEN_BUNDLE, () => screenHtml());
  const errors = [];
  let browser;
  let page;
  beforeAll(async () => {
    browser = await launch();
    page = await browser.newPage(DESK);
    page.on('pageerror', ({ message }) => errors.push(message));
    await page.addInitScript(fakePads);
    await page.goto(await serve());
  });
  afterEach(() => expect(errors.splice(0)).toEqual([]));
  afterAll(() => browser?.close());
  return (code) => page.evaluate(code);
}

/** Runs in the page. `text` is the size of the text, as a multiple of the usual one. */
export function setLook({ dir = 'ltr', text = 1 }) {
  document.dir = dir;
  document.body.style.setProperty('--rx-controls-font', `${16 * text}px/1.4 system-ui, sans-serif`);
}

const packaged = (path) => readFileSync(`node_modules/${path}`, 'utf8');

/** The styles that pages commonly begin with. */
export async function resets() {
  const [{ default: postcss }, { default: tailwind3 }, { compile }] = await Promise.all([
    import('postcss'),
    import('tailwindcss3'),
    import('tailwindcss'),
  ]);
  const content = [{ raw: 'hidden' }];
  return {
    star: '* { margin: 0; padding: 0 }',
    tailwind3: (await postcss(tailwind3({ content })).process('@tailwind base;', { from: undefined })).css,
    tailwind4: (await compile(packaged('tailwindcss/index.css'))).build([]),
    bootstrap: packaged('bootstrap/dist/css/bootstrap.min.css'),
    pico: packaged('@picocss/pico/css/pico.min.css'),
  };
}
