import { vi } from 'vitest';

/** One `localStorage` and its tabs. Code that runs `inside` a tab has that tab's window. */
export function fakeBrowser() {
  const tabs = [];
  const events = [];
  let current;
  const browser = { items: new Map(), isFull: false, written: [], openTab, deliver, set };
  vi.stubGlobal('addEventListener', (type, listener) => current.window.addEventListener(type, listener));
  vi.stubGlobal('removeEventListener', (type, listener) => {
    for (const { window } of tabs) window.removeEventListener(type, listener);
  });

  /** `writer` is not told. Nor is a tab in the back-forward cache. */
  function set(key, text, writer) {
    if (text === null) browser.items.delete(key);
    else browser.items.set(key, text);
    for (const tab of tabs) if (tab !== writer && !tab.isCached) events.push([tab, key]);
  }

  /** Sends the storage events, and gives their number. */
  function deliver() {
    let count = 0;
    for (; events.length; count++) {
      if (count > 500) throw new Error('The tabs never stop answering each other');
      const [tab, key] = events.shift();
      tab.send('storage', { key, storageArea: tab.storage });
    }
    return count;
  }

  function openTab() {
    const tab = {
      window: new EventTarget(),
      isCached: false,
      storage: {
        getItem: (key) => browser.items.get(key) ?? null,
        setItem(key, text) {
          if (browser.isFull) throw new Error('The quota has been exceeded');
          browser.written.push(key);
          if (browser.items.get(key) !== text) set(key, text, tab);
        },
      },
      inside(work) {
        current = tab;
        return work();
      },
      send: (type, fields) =>
        tab.inside(() => tab.window.dispatchEvent(Object.assign(new Event(type), fields))),
      leave() {
        tab.send('pagehide', { persisted: true });
        tab.isCached = true;
      },
      comeBack() {
        tab.isCached = false;
        tab.send('pageshow', { persisted: true });
      },
    };
    tabs.push(tab);
    return tab;
  }
  return browser;
}
