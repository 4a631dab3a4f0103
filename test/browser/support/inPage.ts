// Runs in the page. It gives the tests the library, a game to poke, and fake pads.
import * as core from 'rx-input';
import * as ui from 'rx-input/ui';

const rx = { ...core, ...ui };
const $ = (id) => document.getElementById(id);

Object.assign(window, {
  rx,
  $,
  prevented: [],

  /** Starts an input with these actions: paths for buttons, or definitions. It ticks only by `tick()`. */
  start(actions, sources) {
    const scheduler = new rx.FrameScheduler();
    const input = rx.createInput({ scheduler, sources });
    const play = Object.fromEntries(
      Object.entries(actions).map(([name, each]) => [
        name,
        typeof each === 'string' ? rx.button(each) : each,
      ]),
    );
    const set = rx.createActions(input, rx.defineControls({ maps: { play } }));
    const log = [];
    set.events$.subscribe(
      ({ action, phase }) =>
        phase === 'started' || log.push(`${action.name}${phase === 'performed' ? '+' : '-'}`),
    );
    const tick = () => (scheduler.tick(performance.now()), log.splice(0).join(' '));
    Object.assign(window, { input, set, play: set.actions.play, tick });
    tick();
  },

  key: (type, code, init = {}, target = document.body) =>
    target.dispatchEvent(new KeyboardEvent(type, { code, bubbles: true, cancelable: true, ...init })),
  pointer: (type, init = {}, target = $('game')) =>
    target.dispatchEvent(new PointerEvent(type, { bubbles: true, pointerType: 'mouse', ...init })),

  /** Call it before `start`. */
  setPlatform(platform, userAgent = navigator.userAgent) {
    Object.defineProperties(navigator, { platform: { value: platform }, userAgent: { value: userAgent } });
  },

  setHidden(hidden) {
    Object.defineProperty(document, 'hidden', { value: hidden, configurable: true });
    document.dispatchEvent(new Event('visibilitychange'));
  },
});

for (const type of ['keydown', 'wheel', 'contextmenu']) {
  addEventListener(type, (event) => event.defaultPrevented && window.prevented.push(event.code ?? type));
}
