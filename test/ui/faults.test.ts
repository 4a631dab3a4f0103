import { expect, test } from 'vitest';
import { useScreenPage } from './support';

const open = useScreenPage();

/** Runs in the page. */
function setUp() {
  const listeners = new Set();
  const { addEventListener: add, removeEventListener: remove } = EventTarget.prototype;
  Object.assign(EventTarget.prototype, {
    addEventListener(type, listener, options) {
      listeners.add({ target: this, type, listener });
      add.call(this, type, listener, options);
    },
    removeEventListener(type, listener, options) {
      const isSame = (each) => each.target === this && each.type === type && each.listener === listener;
      listeners.delete([...listeners].find(isSame));
      remove.call(this, type, listener, options);
    },
  });
  startGame({ touch: true });
  const reported = [];
  rxjs.config.onUnhandledError = ({ message }) => reported.push(message);
  const fail = () => {
    throw new Error('broken');
  };
  Object.assign(window, {
    fail,
    /** RxJS reports from a timer, and timers run in order. */
    reports: () => new Promise((resolve) => setTimeout(() => resolve(reported.splice(0)))),
    /** A callback that throws at its n-th call. */
    failingAt(n) {
      const callback = () => void (++callback.calls === n && fail());
      return Object.assign(callback, { calls: 0 });
    },
    messageOf(work) {
      try {
        work();
      } catch ({ message }) {
        return message;
      }
    },
    /** All that a widget could leave behind. */
    traces() {
      wait(20);
      const { filters, pollers } = input.dispatcher;
      return JSON.stringify({
        html: document.body.outerHTML,
        listeners: [...listeners].filter(({ target }) => target.isConnected !== false).length,
        devices: input.devices.map(({ name, watches }) => [name, watches.flat().length]),
        heard: set.allActions.map(({ controls }) => controls.length),
        hooks: [filters.all.length, pollers.all.length],
        timers: input.scheduler.waiting,
      });
    },
  });
  wait(2000);
}

async function openGame() {
  const page = await open();
  await page.evaluate(setUp);
  return page;
}

test.each([
  ['translate', 'dialog'],
  ['icons', 'dialog'],
  ['translate', 'parent'],
])(
  'if %s throws while a controls screen opens (%s), the caller gets that and nothing stays',
  async (name, place) => {
    const page = await openGame();
    const { results, reported } = await page.evaluate(
      async ([name, place]) => {
        const openWith = (callback) =>
          openScreen({ [name]: callback, parent: place === 'parent' ? stage : undefined });
        const before = traces();
        const counting = failingAt(Infinity);
        openWith(counting);
        const { calls } = counting;
        controlsScreen.dispose();
        const results = Array.from({ length: 12 }, (_, i) => {
          const n = 1 + Math.round((i * (calls - 1)) / 11);
          return [messageOf(() => openWith(failingAt(n))), traces() === before];
        });
        return { results, reported: await reports() };
      },
      [name, place],
    );
    expect([results, reported]).toEqual([Array(12).fill(['broken', true]), []]);
  },
);

test.each(['translate', 'icons'])(
  'if %s always throws once the screen is open, that is reported and all of it works',
  async (name) => {
    const page = await openGame();
    const [sound, broken] = await page.evaluate(async (name) => {
      const click = (selector) => all(selector)[0].click();
      const visit = async (throws) => {
        startGame({ touch: true });
        wait(2000);
        // Some listeners of the sources wait only for the first key.
        tapKeys('KeyZ');
        const before = traces();
        let isOpen = false;
        openScreen({ [name]: () => void (isOpen && throws && fail()) });
        isOpen = true;
        const seen = [
          () => click('[data-action=jump] .rx-controls-binding'),
          () => tapKeys('KeyR'),
          () => click('.rx-controls-answer'),
          () => tapButtons('rb'),
          () => click('[data-action=jump] .rx-controls-add'),
          () => click('.rx-controls-answer'),
          () => click('.rx-controls-teach'),
          () => tapKeys('back'),
          () => click('.rx-controls-arrange'),
          () => tapKeys('back'),
          () => click('.rx-controls-reset-all'),
          () => click('.rx-controls-answer'),
          () => tapKeys('back'),
        ].map(
          (step) => (
            step(),
            wait(20),
            [...texts('.rx-controls'), all('.rx-icon').length, textOf('jump')].join()
          ),
        );
        return { seen, isClean: traces() === before, reported: [...new Set(await reports())] };
      };
      return [await visit(false), await visit(true)];
    }, name);
    expect(new Set(sound.seen).size).toBeGreaterThan(9);
    expect([sound.isClean, sound.reported]).toEqual([true, []]);
    expect(broken).toEqual({ ...sound, reported: ['broken'] });
  },
);

test('a game option whose subject has failed stops no other part of the screen', async () => {
  const page = await openGame();
  const [pads, reported] = await page.evaluate(async () => {
    const value$ = new BehaviorSubject(true);
    openScreen({ gameOptions: [{ label: 'Blood', value$ }] });
    value$.error(new Error('broken'));
    plugPad(1);
    wait(20);
    return [all('.rx-controls-teach').length, [...new Set(await reports())]];
  });
  expect([pads, reported]).toEqual([2, ['broken']]);
});

test.each([
  `createControlsScreen(set, { gameOptions: [{ label: 'Blood', value$: { value: true, subscribe: fail } }] })`,
  `createMenu(document.body, { navigate: set.find('move'), submit: set.find('jump'), items: '[[' })`,
  `createCursor(input, { target: { getBoundingClientRect: fail } })`,
  `createCursor(input, { click: 'jump' })`,
  `createInspector(input, { streams: { jump: set.find('jump'), broken: { subscribe: fail } } })`,
  `createInspector(input, { actions: { get allActions() { fail(); } } })`,
  `createTouchControls(input, { controls: [{ type: 'stick' }, { type: 'dpad', side: 'top' }] })`,
])('%s throws, and leaves nothing', async (call) => {
  const page = await openGame();
  const [before, message, after] = await page.evaluate(`[traces(), messageOf(() => rx.${call}), traces()]`);
  expect([message, after]).toEqual([expect.any(String), before]);
});

test.each([
  `const widget = rx.createInspector(input, { streams: { broken: rxjs.NEVER.pipe(last) } })`,
  `const widget = rx.createControlsScreen(set, { store: { key: 'game', profile: rxjs.NEVER.pipe(last) } }); follow(widget.closed$, false)`,
  `const widget = rx.createControlsScreen(set); follow(widget.closed$)`,
  `const widget = rx.createMenu(stage, { navigate: set.find('move'), submit: set.find('jump') }); follow(widget.selected$); follow(widget.canceled$, false)`,
])('a teardown that throws is reported, and the widget goes whole: %s', async (code) => {
  const page = await openGame();
  const result = await page.evaluate(`(async () => {
    const before = traces();
    const last = rxjs.finalize(fail);
    let unfinished = 0;
    const follow = (stream$, throws = true) => {
      if (throws) stream$.pipe(last).subscribe();
      unfinished++;
      stream$.subscribe({ complete: () => unfinished-- });
    };
    ${code};
    widget.dispose();
    return [traces() === before, unfinished, await reports()];
  })()`);
  expect(result).toEqual([true, 0, ['broken']]);
});
