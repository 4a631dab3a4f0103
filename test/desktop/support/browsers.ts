import { mkdirSync, writeFileSync } from 'node:fs';
import { CHROMIUM_ARGS, chromiumPath, firefoxPath, webkitPath } from '../../../scripts/browser.mjs';

const FIREFOX_PREFERENCES = {
  'browser.aboutwelcome.enabled': false,
  'browser.preonboarding.enabled': false,
  'termsofuse.bypassNotification': true,
  'browser.shell.checkDefaultBrowser': false,
  'browser.startup.homepage_override.mstone': 'ignore',
  'datareporting.policy.dataSubmissionEnabled': false,
  'browser.newtabpage.enabled': false,
  'browser.translations.enable': false,
  // Its sidebar opens on Ctrl+Alt+X, which the random player presses.
  'browser.ml.chat.enabled': false,
  // Or it drops the input of a new page's first moments.
  'dom.input_events.security.minNumTicks': 0,
  'dom.input_events.security.minTimeElapsedInMS': 0,
  'network.manage-offline-status': false,
  'webgl.force-enabled': true,
};

/** By engine, the command line of a browser that shows `url` and keeps its profile under `home`. */
export const BROWSERS = {
  chromium: (url, home) => [
    chromiumPath(),
    ...CHROMIUM_ARGS,
    // It runs as root, at least inside its namespace.
    '--no-sandbox',
    // Without the bar that warns of that.
    '--test-type',
    '--no-first-run',
    '--no-default-browser-check',
    '--password-store=basic',
    '--disable-background-networking',
    '--disable-component-update',
    `--user-data-dir=${home}/profile`,
    url,
  ],

  firefox(url, home) {
    const lines = Object.entries(FIREFOX_PREFERENCES).map(
      ([name, value]) => `user_pref("${name}", ${JSON.stringify(value)});\n`,
    );
    mkdirSync(`${home}/profile`);
    writeFileSync(`${home}/profile/user.js`, lines.join(''));
    return [firefoxPath(), '--no-remote', '--profile', `${home}/profile`, url];
  },

  webkit: (url) => [webkitPath(), url],
};

/** All three, or those that `ENGINES` lists with commas. */
export const ENGINES = process.env.ENGINES?.split(',') ?? Object.keys(BROWSERS);
