// Finds a browser for the tests and the benchmark.
import { execSync } from 'node:child_process';
import { existsSync, mkdirSync, readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import { brotliDecompressSync } from 'node:zlib';
import { chromium, firefox } from 'playwright-core';

const ARGS = ['--use-angle=swiftshader', '--enable-unsafe-swiftshader', '--disable-quic'];

/** `CHROME_PATH`; else on Linux the Chromium that an npm package ships; else the installed Chrome. */
export async function chromiumPath() {
  if (process.env.CHROME_PATH) return process.env.CHROME_PATH;
  if (process.platform !== 'linux' || process.arch !== 'x64') return undefined;
  const { default: packaged } = await import('@sparticuz/chromium');
  const path = await packaged.executablePath();
  if (execSync(`ldd "${path}"`, { encoding: 'utf8' }).includes('not found')) unpackLibraries();
  return path;
}

/** A bare Linux lacks NSS, which the package brings along too. */
function unpackLibraries() {
  const folder = resolve('node_modules/.cache/chromium');
  if (!existsSync(folder)) {
    mkdirSync(folder, { recursive: true });
    const archive = readFileSync('node_modules/@sparticuz/chromium/bin/al2023.tar.br');
    execSync('tar -x', { cwd: folder, input: brotliDecompressSync(archive) });
  }
  process.env.LD_LIBRARY_PATH = [`${folder}/lib`, process.env.LD_LIBRARY_PATH].filter(Boolean).join(':');
}

export async function launch(name = 'chromium', args = []) {
  if (name === 'firefox') {
    const executablePath =
      process.env.FIREFOX_PATH ?? ['/usr/bin/firefox', '/usr/bin/firefox-esr'].find(existsSync);
    return firefox.launch({ channel: 'moz-firefox', executablePath });
  }
  const executablePath = await chromiumPath();
  return chromium.launch({
    executablePath,
    channel: executablePath ? undefined : 'chrome',
    args: [...ARGS, ...args],
  });
}

/** Vitest's global setup: unpacks the browser once, before the test files run side by side. */
export async function setup() {
  await chromiumPath();
}
