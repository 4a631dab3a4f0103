// Finds a browser for the tests and the benchmark.
import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { chromium, firefox } from 'playwright-core';

// WebGL runs on an emulated GPU. Pages are composited without it, which costs about half as much.
const ARGS = [
  '--use-angle=swiftshader',
  '--enable-unsafe-swiftshader',
  '--disable-gpu-compositing',
  '--disable-quic',
];

function onPath(...names) {
  const folders = (process.env.PATH ?? '').split(delimiter);
  return names.flatMap((name) => folders.map((folder) => join(folder, name))).find(existsSync);
}

/** Without one, Playwright looks for Chrome where its installer puts it. */
function chromiumPath() {
  return process.env.CHROME_PATH ?? onPath('chromium', 'google-chrome', 'chromium-browser');
}

export function launch(name = 'chromium', args = []) {
  if (name === 'firefox') {
    const executablePath = process.env.FIREFOX_PATH ?? onPath('firefox', 'firefox-esr');
    return firefox.launch({ channel: 'moz-firefox', executablePath });
  }
  const executablePath = chromiumPath();
  return chromium.launch({
    executablePath,
    channel: executablePath ? undefined : 'chrome',
    args: [...ARGS, ...args],
  });
}

/**
 * Vitest's global setup. On Linux without a browser, it installs Debian's Chromium for root, as in a container, and
 * tells anyone else what is missing.
 */
export function setup() {
  if (process.platform !== 'linux' || chromiumPath()) return;
  if (process.getuid() !== 0 || !onPath('apt-get')) {
    throw new Error('The browser tests need Chromium or Chrome. Install one, or set CHROME_PATH.');
  }
  console.log('No Chromium was found. Installing it with apt-get.');
  const options = { stdio: 'inherit', env: { ...process.env, DEBIAN_FRONTEND: 'noninteractive' } };
  execFileSync('apt-get', ['update', '-qq'], options);
  execFileSync('apt-get', ['install', '-y', '-qq', '--no-install-recommends', 'chromium'], options);
}
