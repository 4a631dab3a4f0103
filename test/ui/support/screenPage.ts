// Runs in the page: a game on a clock that only the test moves, with a keyboard and a pad to work its screen.
import * as core from 'rx-input';
import * as ui from 'rx-input/ui';
import { BehaviorSubject, NEVER, config, finalize } from 'rxjs';
import { fromInputActions } from 'rx-input/unity';
import { GAMES, GERMAN } from './games';
import { walk } from './walker';

const rx = { ...core, ...ui };
const KEYS = {
  up: 'ArrowUp',
  down: 'ArrowDown',
  left: 'ArrowLeft',
  right: 'ArrowRight',
  confirm: 'Enter',
  back: 'Escape',
};
const BUTTONS = {
  confirm: 0,
  back: 1,
  west: 2,
  north: 3,
  lb: 4,
  rb: 5,
  up: 12,
  down: 13,
  left: 14,
  right: 15,
};
const TOUCH_CONTROLS = [
  { type: 'stick' },
  { type: 'button', control: 'buttonEast', label: 'B' },
  { type: 'button', control: 'buttonSouth', label: 'A' },
];

/** `game` is one, its name, or the text of a Unity file. With `live`, it runs on the real clock. */
function startGame({ game = 'shooter', german = false, pad = true, touch = false, live = false } = {}) {
  window.input?.dispose();
  const { controls, options = [] } =
    typeof game === 'string' ? (GAMES[game] ?? fromInputActions(game)) : game;
  const input = rx.createInput(live ? {} : { scheduler: new rx.FrameScheduler() });
  const translate = (_, text) => (german ? GERMAN[text] : undefined);
  const offered = options.map((option) => ({
    ...option,
    label: translate('', option.label) ?? option.label,
  }));
  pads[0] = null;
  if (pad) plugPad(0, { id: 'Xbox Wireless Controller (STANDARD GAMEPAD Vendor: 045e Product: 0b13)' });
  window.input = input;
  window.set = rx.createActions(input, controls);
  window.touchControls = touch ? rx.createTouchControls(input, { controls: TOUCH_CONTROLS }) : undefined;
  window.openScreen = (more) => {
    window.controlsScreen?.dispose();
    window.controlsScreen = rx.createControlsScreen(set, { options: offered, translate, ...more });
  };
  if (!live) wait(20);
}

function wait(ms) {
  input.scheduler.tick(input.scheduler.now() + ms);
}

/** Each is a name of `KEYS`, or a `KeyboardEvent.code`. */
function tapKeys(...names) {
  for (const name of names) {
    for (const type of ['keydown', 'keyup']) {
      const code = KEYS[name] ?? name;
      const event = new KeyboardEvent(type, { code, key: code, bubbles: true, cancelable: true });
      Object.defineProperty(event, 'timeStamp', { value: input.scheduler.now() + 1 });
      document.activeElement.dispatchEvent(event);
      wait(20);
    }
  }
}

function tapButtons(...names) {
  for (const name of names) {
    for (const value of [1, 0]) {
      movePad(0, { [BUTTONS[name]]: value });
      wait(20);
    }
  }
}

const all = (selector) =>
  [...document.querySelectorAll(selector)].filter((element) => element.checkVisibility());

Object.assign(window, {
  BehaviorSubject,
  rxjs: { NEVER, config, finalize },
  rx,
  startGame,
  wait,
  tapKeys,
  tapButtons,
  walk,
  all,
  texts: (selector) => all(selector).map(({ textContent }) => textContent),
  textOf: (name) => rx.displayText(set.find(name)),
  /** What a screen reader would say of the selection. */
  selection() {
    const element = document.querySelector('[data-selected]');
    return (
      element &&
      (element.ariaLabel ??
        (element.labels[0] ?? element.querySelector('.rx-controls-spoken') ?? element).textContent)
    );
  },
});
