import { once } from 'node:events';
import { createServer } from 'node:http';
import { build } from 'esbuild';
import { afterAll, beforeAll, expect, onTestFinished } from 'vitest';
import { launch } from '../../../scripts/browser.mjs';

const HTML = `<!doctype html><meta name="viewport" content="width=device-width"><body style="margin:0;height:3000px">
  <canvas id="game" tabindex="0" width="100" height="50" style="position:absolute;left:20px;top:10px;width:300px;height:150px;touch-action:none"></canvas>
  <div style="position:absolute;top:200px"><input id="field"><button id="button">OK</button><div id="editor" contenteditable>text</div><iframe id="frame" srcdoc="frame"></iframe></div>
  <script src="/page.js"></script>`;

/** A page that embeds the game, as itch.io does. */
const HOST = `<!doctype html><body style="margin:0;height:3000px"><iframe src="/" style="width:600px;height:400px;border:0"></iframe>`;

/** No browser can be handed a pad, so `navigator.getGamepads` is replaced. It gives snapshots, as Chromium does. */
export function fakePads() {
  const pads = [null, null, null, null];
  const effects = [];
  const vibrationActuator = {
    playEffect: async (_, { strongMagnitude }) => effects.push(strongMagnitude),
    reset: async () => effects.push('stop'),
  };
  navigator.getGamepads = () =>
    pads.map(
      (pad) =>
        pad && {
          ...pad,
          axes: [...pad.axes],
          buttons: pad.buttons.map((value) => ({ value, pressed: value > 0.1 })),
        },
    );
  Object.assign(window, {
    effects,
    pads,
    plugPad: (index, more) =>
      (pads[index] = {
        id: 'Pad (STANDARD GAMEPAD Vendor: 054c Product: 09cc)',
        index,
        connected: true,
        mapping: 'standard',
        timestamp: 1,
        axes: [0, 0, 0, 0],
        buttons: Array(17).fill(0),
        vibrationActuator,
        ...more,
      }),
    movePad(index, buttons, axes) {
      Object.assign(pads[index].buttons, buttons);
      Object.assign(pads[index].axes, axes);
      pads[index].timestamp++;
    },
  });
}

/**
 * Gives a function that opens a page under the URL that `serve` returns. An error in the page fails the test, and so
 * does a warning of ours, unless the test gives a list for them as `warnings`.
 */
export function useBrowser(serve, args = []) {
  let browser;
  let base;
  beforeAll(async () => {
    [browser, base] = await Promise.all([launch(process.env.BROWSER_UNDER_TEST, args), serve()]);
  });
  afterAll(() => browser?.close());
  return async (path = '', { before, warnings, ...options } = {}) => {
    const page = await browser.newPage(options);
    const errors = [];
    page.on('pageerror', (error) => errors.push(error.message));
    page.on('console', (message) => {
      const text = message.text().replace('%s ', '');
      if (text.startsWith('rx-input:')) (warnings ?? errors).push(text);
    });
    onTestFinished(async () => {
      await page.close();
      expect(errors).toEqual([]);
    });
    await page.addInitScript(fakePads);
    await before?.(page);
    await page.goto(base + path);
    return page;
  };
}

/** Gives a function that serves one bundled script, and gives the URL. `htmlAt` may set headers too. */
export function useBundleServer(buildOptions, htmlAt) {
  let server;
  afterAll(() => void server?.close());
  return async () => {
    const entries = ['ui', 'replay', 'unity', 'xr'].map((name) => [
      `rx-input/${name}`,
      `./src/${name}/index.ts`,
    ]);
    const alias = { 'rx-input': './src/index.ts', ...Object.fromEntries(entries) };
    const { outputFiles } = await build({ bundle: true, write: false, alias, ...buildOptions });
    server = createServer(({ url }, response) => {
      response.setHeader('content-type', url === '/page.js' ? 'text/javascript' : 'text/html');
      response.end(url === '/page.js' ? outputFiles[0].text : htmlAt(url, response));
    });
    await once(server.listen(0, '127.0.0.1'), 'listening');
    return `http://127.0.0.1:${server.address().port}/`;
  };
}

/** As `useBrowser`, for a page that runs one bundled script. */
export function useBundledPage(buildOptions, htmlAt, args) {
  return useBrowser(useBundleServer(buildOptions, htmlAt), args);
}

/** A bare page with the library in it. `page.tick()` gives what has performed (+) and canceled (-). */
export function useTestPage(args) {
  const htmlAt = (url, response) => {
    if (url === '/strict') response.setHeader('content-security-policy', "style-src 'self'");
    return url === '/host' ? HOST : HTML;
  };
  const open = useBundledPage({ entryPoints: ['test/browser/support/inPage.ts'] }, htmlAt, args);
  return async (setUp, { path = '', ...options } = {}) => {
    const page = await open(path, options);
    await page.evaluate(setUp);
    return Object.assign(page, { tick: () => page.evaluate('tick()') });
  };
}

/** Real touches, through the DevTools protocol. Each point is `[id, x, y]`. */
export async function fingers(page) {
  const session = await page.context().newCDPSession(page);
  return async (type, ...points) => {
    await session.send('Input.dispatchTouchEvent', {
      type: `touch${type}`,
      touchPoints: points.map(([id, x, y]) => ({ id, x, y })),
    });
    await frames(page);
  };
}

export function frames(page) {
  return page.evaluate(
    () => new Promise((resolve) => requestAnimationFrame(() => requestAnimationFrame(resolve))),
  );
}

export async function middleOf(page, selector) {
  const { x, y, width, height } = await page.locator(selector).boundingBox();
  return [x + width / 2, y + height / 2];
}

export const PHONE = { viewport: { width: 390, height: 760 }, hasTouch: true, isMobile: true };

/** Presses and releases buttons of a fake pad, one after the other. */
export async function tapPad(page, index, ...buttons) {
  for (const button of buttons) {
    for (const value of [1, 0]) {
      await page.evaluate(([index, values]) => movePad(index, values), [index, { [button]: value }]);
      await frames(page);
    }
  }
}
