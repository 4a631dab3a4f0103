import { beforeAll, expect, test } from 'vitest';
import { fakePads, useBundleServer } from '../browser/support';
import { SCREEN_BUNDLE } from '../ui/support';
import { REMOTE_SCRIPT, onEachDesktop } from './support';

/** Runs in the page. It finds its own way, since a page with the test's socket is never kept in the back-forward cache. */
function travel() {
  const afterLoad = (work) => addEventListener('load', () => setTimeout(work));
  startGame({ pad: false });
  rx.storeOverrides(set, 'back').subscribe();
  if (location.pathname === '/settings') {
    set.find('jump').setOverride(0, '<Keyboard>/j');
    return afterLoad(() => history.back());
  }
  addEventListener('pageshow', ({ persisted }) => {
    const hasBeen = sessionStorage.hasBeen;
    sessionStorage.hasBeen = true;
    const report = `/report#${new URLSearchParams({ persisted, jump: set.find('jump').bindings[0].path })}`;
    setTimeout(() => location.assign(hasBeen ? report : '/settings'));
  });
}

const serve = useBundleServer(SCREEN_BUNDLE, (path) =>
  path.includes('report')
    ? `<!doctype html>${REMOTE_SCRIPT}`
    : `<!doctype html><body><script src="/page.js"></script><script>(${fakePads})(); (${travel})()</script>`,
);
let url;
beforeAll(async () => void (url = await serve()));

onEachDesktop((desktop) => {
  test('a key that is changed on a settings page works in the game after Back', async () => {
    await desktop.open(url);
    const { jump, persisted } = await desktop.evaluate(
      'Object.fromEntries(new URLSearchParams(location.hash.slice(1)))',
    );
    expect(jump, `from the cache: ${persisted}`).toBe('<Keyboard>/j');
  });
});
