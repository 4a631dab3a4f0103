// Runs in the page: a game that fills it, and a record of what the browser and the library each said.
import * as rx from 'rx-input';
import { firstValueFrom } from 'rxjs';

const game = document.getElementById('game');
const RAW = ['keydown', 'keyup', 'pointerdown', 'pointerup', 'pointermove', 'pointercancel', 'wheel'];
const OTHERS = ['blur', 'focus', 'contextmenu', 'pointerlockchange', 'fullscreenchange', 'visibilitychange'];
/** The keys by which tests work the browser. */
const IGNORED = ['g', 'escape', 'f10'];
const FLAGS = ['repeat', 'shiftKey', 'ctrlKey', 'altKey', 'metaKey', 'isComposing'];

Object.assign(window, {
  rx,
  game,
  /** The browser's events. */
  raw: [],
  /** The controls that went down (+) and up (-). */
  log: [],
  /** By the name of its control. */
  actions: {},
  /** Runs once, when G goes down. */
  onGesture: undefined,
  /** The sum of `<Mouse>/scroll`. */
  scrolled: { x: 0, y: 0 },

  /** Starts an input, with a button action on each of these paths. */
  start(paths = [], sources = undefined) {
    const input = rx.createInput({ sources });
    for (const path of paths) {
      const name = path.split('/').at(-1);
      actions[name] = rx.createAction(input, name === 'scroll' ? rx.vector2(path) : rx.button(path));
    }
    input.events$.subscribe(({ control, value }) => {
      if (control.type === 'button' && !IGNORED.includes(control.name))
        log.push(`${control.name}${value ? '+' : '-'}`);
    });
    input.control('<Mouse>/scroll').subscribe(({ x, y }) => {
      scrolled.x += x;
      scrolled.y += y;
    });
    window.input = input;
  },

  /** Takes what the log holds after the next tick. */
  nextNews: () => firstValueFrom(input.scheduler.frames$).then(() => log.splice(0)),

  /** The names of the controls whose last event was a press. */
  held() {
    const last = new Map(log.map((entry) => [entry.slice(0, -1), entry.at(-1)]));
    return [...last.keys()].filter((name) => last.get(name) === '+').sort();
  },
});

addEventListener('keydown', ({ code }) => {
  if (code !== 'KeyG') return;
  window.onGesture?.()?.catch?.(() => {});
  window.onGesture = undefined;
});

for (const type of [...RAW, ...OTHERS]) {
  const record = (event) => {
    const { code, key, button, buttons, target, deltaX, deltaY, deltaMode, wheelDeltaY } = event;
    const flags = FLAGS.filter((flag) => event[flag]);
    if (event.getModifierState?.('AltGraph')) flags.push('AltGraph');
    const at = target === window ? 'window' : target.id || target.nodeName;
    raw.push({ type, at, code, key, button, buttons, flags, deltaX, deltaY, deltaMode, wheelDeltaY });
  };
  addEventListener(type, record, true);
}
