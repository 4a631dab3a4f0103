// Runs in the browser, one contender to a page.
import { contenders } from './contenders.mjs';
import { createPads, stir } from './work.mjs';

const pads = createPads();
const seen = { held: 0, pressed: 0, stick: 0.5 };
let runFrame;
let frame = 0;
navigator.getGamepads = () => pads;

function run(busy, frames) {
  let presses = 0;
  for (let i = 0; i < frames; i++, frame++) {
    if (busy) presses += stir(pads, frame);
    runFrame(frame * 16.7 + 20);
  }
  return presses;
}

window.bench = {
  async setUp(name) {
    runFrame = await contenders[name](seen);
    run(true, 16);
  },

  /** The ns that a frame takes. Throws unless the contender saw exactly the presses that were made. */
  sample(busy, frames) {
    Object.assign(seen, { held: 0, pressed: 0, stick: 0.5 });
    const start = performance.now();
    const presses = run(busy, frames);
    const time = performance.now() - start;
    if (seen.stickOfDevice) {
      const { x, y } = seen.stickOfDevice();
      const [, , rawX, rawY] = pads[3].axes;
      if (Math.abs(x / y + rawX / rawY) > 1e-9) throw new Error('the device did not follow its pad');
    } else if (
      seen.pressed !== presses ||
      seen.held !== presses * 4 ||
      (busy && !(seen.stick > frames * 4))
    ) {
      throw new Error(`made ${presses} presses, but it saw ${JSON.stringify(seen)}`);
    }
    return (time * 1e6) / frames;
  },

  /** Notes, for each key press, how many animation frames began before its subscriber heard it. */
  async watchKeys() {
    const rx = await import('rx-input');
    const waits = (window.waits = []);
    let pressedIn;
    addEventListener('keydown', () => (pressedIn = rx.frameScheduler.frame));
    rx.createAction(rx.createInput(), rx.button('<Keyboard>/space')).performed$.subscribe(() =>
      waits.push(rx.frameScheduler.frame - pressedIn),
    );
  },
};
