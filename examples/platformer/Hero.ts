import type { Feel } from './feel';

export const FLOOR = 300;
export const SIZE = 26;
/** Left, top and width. */
export const LEDGES = [
  [0, FLOOR, 960],
  [230, 225, 130],
  [420, 160, 120],
  [610, 215, 110],
  [780, 135, 120],
];
const STARS = [
  [295, 190],
  [480, 120],
  [665, 180],
  [840, 95],
  [570, 60],
];

/** The physics: a box that runs, jumps and collects stars. */
export class Hero {
  x = 90;
  y = FLOOR;
  facing = 1;
  flashing = false;
  jumps = 0;
  stars = STARS;
  collected = 0;
  readonly trail: [number, number][] = [];
  readonly #feel: Feel;
  #run = 0;
  #fall = 0;
  #grounded = true;
  #wantsJump = false;

  constructor(feel: Feel) {
    this.#feel = feel;
    feel.direction$.subscribe(({ x }) => {
      this.#run = x.value * 280;
      if (!x.neutral) this.facing = x.positive ? 1 : -1;
    });
    feel.wantsJump$.subscribe((wants) => (this.#wantsJump = wants));
    feel.flash$.subscribe((on) => (this.flashing = on));
  }

  step(ms: number): void {
    const seconds = Math.min(ms, 50) / 1000;
    if (this.#grounded && this.#wantsJump) {
      this.#fall = -640;
      this.jumps++;
      this.#feel.jumped$.next();
    }
    const before = this.y;
    this.x = Math.max(SIZE / 2, Math.min(960 - SIZE / 2, this.x + this.#run * seconds));
    this.y += (this.#fall + 900 * seconds) * seconds;
    this.#fall += 1800 * seconds;
    const ledge = LEDGES.find(
      ([left, top, width]) =>
        Math.abs(this.x - left - width / 2) < (width + SIZE) / 2 && before <= top && this.y >= top,
    );
    this.#grounded = !!ledge && this.#fall >= 0;
    if (this.#grounded) [this.y, this.#fall] = [ledge![1], 0];

    const left = this.stars.filter(([x, y]) => Math.hypot(x - this.x, y - this.y + SIZE / 2) > SIZE);
    this.collected += this.stars.length - left.length;
    this.stars = left.length ? left : STARS;
    if (this.trail.push([this.x, this.y]) > 36) this.trail.shift();
  }
}
