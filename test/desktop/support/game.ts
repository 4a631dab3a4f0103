import { beforeAll } from 'vitest';
import { useBundleServer } from '../../browser/support';
import { REMOTE_SCRIPT } from './remote';

const HTML = `<!doctype html>${REMOTE_SCRIPT}<body style="margin:0;overflow:hidden;user-select:none">
  <div id="game" tabindex="0" style="height:85vh;background:#234"></div>
  <input id="field"><input id="slider" type="range"><iframe id="frame" srcdoc="frame" height="40"></iframe>
  <script src="/page.js"></script>`;

/** Serves a script with its page, and gives a function that gives the URL. */
function useServer(script, html) {
  // `LIBRARY` names the `src/index.ts` of another checkout, to see what the tests find there.
  const alias = { 'rx-input': process.env.LIBRARY ?? './src/index.ts' };
  const serve = useBundleServer({ entryPoints: [script], alias }, (url) =>
    url === '/empty' ? '<!doctype html>' : html,
  );
  let url;
  beforeAll(async () => void (url = await serve()));
  return () => url;
}

/** Gives a function that opens the page of `ordinaryPage.ts`, and starts one of its games. */
export function useOrdinaryPage() {
  const url = useServer(
    'test/support/ordinaryPage.ts',
    `<!doctype html>${REMOTE_SCRIPT}<body><script src="/page.js"></script>`,
  );
  return async (desktop, game) => {
    await desktop.open(url());
    await desktop.evaluate(`start('${game}')`);
  };
}

/** Gives a function that opens the page of `gamePage.ts`, with the pointer in the middle of the game. */
export function useGamePage() {
  const url = useServer('test/desktop/support/gamePage.ts', HTML);
  return async (desktop, setUp = 'start()', argument = undefined) => {
    await desktop.open(url());
    await desktop.moveTo(400, 250);
    await desktop.evaluate('game.focus()');
    await desktop.evaluate(setUp, argument);
  };
}

/** A raw event in few words. */
export function describeEvent({ type, at, code, key, button, buttons, flags, deltaX, deltaY, deltaMode }) {
  const details = {
    key: `${code} "${key}"`,
    poi: buttons === undefined ? '' : `button ${button} of ${buttons}`,
    whe: `${deltaX}, ${deltaY} in mode ${deltaMode}`,
  };
  return [type, details[type.slice(0, 3)], ...flags, `at ${at}`].filter(Boolean).join(' ');
}
