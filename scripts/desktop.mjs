// Runs the tests of test/desktop in a network namespace that has only loopback. Arguments go to Vitest.
import { spawnSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { chromiumPath, firefoxPath, webkitPath } from './browser.mjs';
import { installPackages, onPath } from './debian.mjs';

if (process.platform !== 'linux') throw new Error('The desktop tests need Linux, for its X server.');

const installed = {
  xvfb: onPath('Xvfb'),
  openbox: onPath('openbox'),
  xdotool: onPath('xdotool'),
  'x11-xkb-utils': onPath('setxkbmap'),
  'xkb-data': existsSync('/usr/share/X11/xkb/symbols/de'),
  'x11-utils': onPath('xmessage'),
  'x11-apps': onPath('xwd'),
  iproute2: onPath('ip'),
  chromium: chromiumPath(),
  'firefox-esr': firefoxPath(),
  'webkit2gtk-driver': webkitPath(),
};
const missing = Object.keys(installed).filter((name) => !installed[name]);
if (missing.length)
  installPackages(missing, `The desktop tests need these packages of Debian: ${missing.join(' ')}`);

const namespace = process.getuid() === 0 ? ['--net'] : ['--net', '--map-root-user'];
const vitest = ['node_modules/vitest/vitest.mjs', 'run', '--config', 'test/desktop/vitest.config.ts'];
const { status } = spawnSync(
  'unshare',
  [
    ...namespace,
    ...['sh', '-c', '"$0" link set lo up && exec "$@"', onPath('ip')],
    ...[process.execPath, ...vitest, ...process.argv.slice(2)],
  ],
  { stdio: 'inherit' },
);
process.exitCode = status ?? 1;
