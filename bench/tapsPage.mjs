// Runs in the browser: a game that is idle between its frames, and a pad that is tapped by the clock.
import { createPads } from './work.mjs';

/** Chromium samples a pad this often, and keeps no trace of what it held between two reads. */
const SAMPLE_MS = 4;
const TAP_MS = 16;
/** No multiple of a frame, so that the taps fall on every part of one. */
const TAP_EVERY = 103.7;

const [pad] = createPads();
const realPads = navigator.getGamepads.bind(navigator);
let firstTap = Infinity;
let taps = 0;
let isPlugged = true;
let reads = 0;

navigator.getGamepads = () => {
  reads++;
  // The browser's own call is part of the cost of a read.
  realPads();
  const sampledAt = Math.floor(performance.now() / SAMPLE_MS) * SAMPLE_MS;
  const since = sampledAt - firstTap;
  const isDown = since >= 0 && since < taps * TAP_EVERY && since % TAP_EVERY < TAP_MS;
  if (isDown !== pad.buttons[0].pressed) pad.timestamp = sampledAt;
  Object.assign(pad.buttons[0], { pressed: isDown, value: Number(isDown) });
  return [isPlugged ? pad : null];
};

/** Each gives a function that does one frame, and returns whether the button was pressed in it. */
const contenders = {
  async 'rx-input'() {
    const rx = await import('rx-input');
    const input = rx.createInput();
    const jump = rx.createAction(input, rx.button('<Gamepad>/buttonSouth'));
    return () => (input.update(), jump.pressedThisFrame);
  },
  async Excalibur() {
    const { Gamepads } = await import('excalibur');
    const gamepads = new Gamepads();
    const first = gamepads.at(0);
    return () => (gamepads.update(), first.wasButtonPressed(0));
  },
};

window.bench = {
  /** Plays for as long as `count` taps take, at 60 Hz divided by `every`. */
  async play(name, { every, count, hasPad = true }) {
    const runFrame = await contenders[name]();
    isPlugged = hasPad;
    taps = count;
    firstTap = performance.now() + 500;
    let [frames, seen] = [0, 0];
    for (let i = 0; performance.now() < firstTap + (count + 1) * TAP_EVERY; i++) {
      await new Promise(requestAnimationFrame);
      if (i % every) continue;
      frames++;
      if (runFrame()) seen++;
    }
    return { seen, readsPerFrame: reads / frames };
  },
};
