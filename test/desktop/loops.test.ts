import { beforeAll, expect, test } from 'vitest';
import { useBundleServer } from '../browser/support';
import { EACH_ONCE, LOOPS, inWorker, playInLoop } from '../support/ownLoops';
import { REMOTE_SCRIPT, onEachDesktop } from './support';

const serve = useBundleServer(
  { entryPoints: ['test/browser/support/inPage.ts'] },
  () => `<!doctype html><body><script src="/page.js"></script>${REMOTE_SCRIPT}`,
);
let url;
beforeAll(async () => void (url = await serve()));

onEachDesktop((desktop) => {
  beforeAll(() => desktop.open(url));

  test.each(LOOPS)('the calls of update are the frames, on a page and in a Worker: %j', async (options) => {
    const code = `(${playInLoop})(${JSON.stringify(options)})`;
    expect(await desktop.evaluate(code)).toEqual(EACH_ONCE);
    expect(await desktop.evaluate(`(${inWorker})(${JSON.stringify(code)})`)).toEqual(EACH_ONCE);
  });
});
