// Finds a browser for the tests and the benchmark.
import { existsSync, readdirSync } from 'node:fs';
import { chromium, firefox } from 'playwright-core';
import { installPackages, onPath } from './debian.mjs';

// WebGL runs on an emulated GPU. Pages are composited without it, which costs about half as much.
export const CHROMIUM_ARGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-gpu-compositing',
  '--disable-quic',
];

/** Chromium reads only the last list of these, so this one repeats those of Playwright's that we rely on. */
const DISABLED_FEATURES = [
  // Each test opens a window, and Chromium would load two pages for that window's address bar.
  'WebUIOmniboxPopup',
  'WebUIOmniboxAimPopup',
  // These use the network.
  'DialMediaRouteProvider',
  'MediaRouter',
  'OptimizationHints',
  'Translate',
  // These get in the way of automation.
  'DestroyProfileOnBrowserClose',
  'HttpsUpgrades',
  'PaintHolding',
  'RenderDocument',
];

/** Without one, Playwright looks for Chrome where its installer puts it. */
export function chromiumPath() {
  return process.env.CHROME_PATH ?? onPath('chromium', 'google-chrome', 'chromium-browser');
}

export function firefoxPath() {
  return process.env.FIREFOX_PATH ?? onPath('firefox', 'firefox-esr');
}

/** WebKitGTK's MiniBrowser comes with its library, and is not on the PATH. */
export function webkitPath() {
  const libraries = readdirSync('/usr/lib').map((folder) => `/usr/lib/${folder}`);
  const places = libraries.map((folder) => `${folder}/webkit2gtk-4.1/MiniBrowser`);
  return process.env.WEBKIT_PATH ?? places.find(existsSync);
}

export function launch(name = 'chromium', args = []) {
  if (name === 'firefox') return firefox.launch({ channel: 'moz-firefox', executablePath: firefoxPath() });
  const executablePath = chromiumPath();
  return chromium.launch({
    executablePath,
    channel: executablePath ? undefined : 'chrome',
    args: [...CHROMIUM_ARGS, `--disable-features=${DISABLED_FEATURES.join()}`, ...args],
  });
}

/**
 * Vitest's global setup. On Linux without a browser, it installs Debian's Chromium for root, as in a container, and
 * tells anyone else what is missing.
 */
export function setup() {
  if (process.platform !== 'linux' || chromiumPath()) return;
  installPackages(
    ['chromium'],
    'The browser tests need Chromium or Chrome. Install one, or set CHROME_PATH.',
  );
}
