import * as rx from 'rx-input';
import { defineWire } from 'rx-input/net';

export const BUTTONS = { space: 'jump', f: 'fire' };
export const DIRECTIONS = { d: ['x', 1], a: ['x', -1], w: ['y', 1], s: ['y', -1] };
const OPPOSITE = { d: 'a', a: 'd', w: 's', s: 'w' };

/** The wire of one who `cheats` has the same description, and lets `move` be far longer. */
export function createWire({ oneButton, numbers, precision }, cheats) {
  const names = Array.from({ length: numbers }, (_, i) => `n${i}`);
  const byName = (value) => Object.fromEntries(names.map((name) => [name, value]));
  const jump = rx.button('<Keyboard>/space');
  const more = {
    fire: rx.button('<Keyboard>/f'),
    move: rx.vector2(rx.wasd),
    look: rx.vector2('<Mouse>/delta'),
    ...byName(rx.axis('<Gamepad>/rightTrigger')),
  };
  const controls = rx.defineControls({ maps: { play: oneButton ? { jump } : { jump, ...more } } });
  const options = {
    precision: { look: 1, ...byName(precision) },
  };
  const wireOf = (own) => defineWire(own, 'play', oneButton ? {} : options);
  const scaled = rx.vector2(rx.wasd, { processors: [rx.scaleVector2(1000, 1000)] });
  const cheating = rx.defineControls({
    maps: { play: oneButton ? { jump } : { jump, ...more, move: scaled } },
  });
  return { controls, wire: wireOf(cheats ? cheating : controls) };
}

/** Somebody at a keyboard and a mouse, who acts at random and notes what they did. */
export class Player {
  /** Since `beginMatch`: each press as `{ key, at }`, and the mouse's movement. */
  presses = [];
  looked = 0;
  heldAtStart = new Set();
  #held = new Set();
  #acts = 0;

  constructor(scheduler, controls, shape, random) {
    const input = rx.createInput({ scheduler, sources: [] });
    this.keyboard = input.addDevice('Keyboard');
    this.mouse = shape.oneButton ? undefined : input.addDevice('Mouse');
    this.pad = shape.numbers ? input.addDevice('Gamepad') : undefined;
    this.keys = shape.oneButton ? ['space'] : [...Object.keys(BUTTONS), ...Object.keys(DIRECTIONS)];
    this.set = rx.createActions(input, controls);
    this.random = random;
  }

  beginMatch() {
    this.presses = [];
    this.looked = 0;
    this.heldAtStart = new Set(this.#held);
  }

  /** `at` is the frame or the sample that comes next. */
  act(at) {
    const { random } = this;
    for (const key of [...this.#held]) if (random() < 0.2) this.#release(key);
    const key = this.keys[Math.floor(random() * this.keys.length)];
    if (random() < 0.15 && !this.#held.has(key) && !this.#held.has(OPPOSITE[key])) {
      this.keyboard.set(key, 1);
      this.#held.add(key);
      this.presses.push({ key, at });
      if (random() < 0.2) this.#release(key);
    }
    if (this.mouse && random() < 0.2) {
      const x = 1 + Math.floor(random() * 9);
      this.mouse.set('delta', { x, y: 0 });
      this.looked += x;
    }
    this.pad?.set('rightTrigger', 0.55 + 0.4 * Math.sin(this.#acts++ / 3));
  }

  letGo() {
    for (const key of [...this.#held]) this.#release(key);
  }

  #release(key) {
    this.keyboard.set(key, 0);
    this.#held.delete(key);
  }
}
