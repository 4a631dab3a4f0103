import { startTimer } from '../../time/FrameLoop';
import { wallTime } from '../../time/virtualTime';
import type { Page } from '../Page';
import type { GamepadRegistry, PadList } from './GamepadRegistry';

/** The ms between reads. Browsers keep no trace of a tap between two, and sample a gamepad every 4 to 8 ms. */
const READ_INTERVAL = 8;
/** Ticks that are further apart than this many ms get reads between them. */
const SLOW_TICK = 12;
/** For this many ms after a slow tick, a quick one counts as part of a burst, such as the fixed steps of one frame. */
const BURST = 250;
/** A tick whose time is ahead of the wall clock, or more than this many ms behind, is a test's or a simulation's. */
const MAX_LAG = 100;
/** A simulation that runs ahead of the wall clock asks it only once in this many ticks, since that is slow. */
const WALL_CHECK_TICKS = 30;
/** A game that has not ticked for this many ms is paused. */
const MAX_WAIT = 2000;

/** Reads the gamepads at each tick and, while ticks are slow, copies them between the ticks. */
export class PadPoller {
  readonly #page: Page;
  readonly #registry: GamepadRegistry;
  readonly #list: () => PadList;
  /** The reads since the last tick. One that found no change has no list. */
  #copies: { readonly time: number; readonly all: PadList | undefined }[] = [];
  #cancelTimer: (() => void) | undefined;
  /** On the wall clock: the last tick, the last slow one, and how long that took to come. */
  #tickedAt = -Infinity;
  #slowAt = -Infinity;
  #slowGap = Infinity;
  /** For how many more ticks the wall clock is not asked. */
  #ticksOffWall = 0;

  constructor(page: Page, registry: GamepadRegistry, list: () => PadList) {
    this.#page = page;
    this.#registry = registry;
    this.#list = list;
    page.subscriptions.add(() => this.#stopTimer());
  }

  onTick(time: number): void {
    this.#stopTimer();
    this.read(time);
    if (this.#ticksOffWall) this.#ticksOffWall--;
    else if (this.#registry.hasPads && !this.#page.hidden) this.#startTimer(time);
  }

  read(time: number): void {
    const all = this.#list();
    if (!this.#page.hidden) this.#registry.read(all, this.queueCopies(time));
  }

  /**
   * Queues what was read since the last tick, and returns the time for a read of the present. No time is later than
   * `time`, unless fixed steps are catching up: then each change waits for its own step.
   */
  queueCopies(time: number): number {
    const present = this.#page.host.scheduler.ticker.isStepped ? wallTime() : time;
    if (!this.#copies.length) return present;
    for (const copy of this.#copies.splice(0)) this.#registry.read(copy.all, Math.min(copy.time, present));
    return present;
  }

  #startTimer(tickTime: number): void {
    const now = performance.now();
    const gap = now - this.#tickedAt;
    this.#tickedAt = now;
    if (gap > SLOW_TICK) {
      this.#slowAt = now;
      this.#slowGap = gap;
    }
    if (tickTime > now + READ_INTERVAL) this.#ticksOffWall = WALL_CHECK_TICKS;
    else if (tickTime > now - MAX_LAG && now - this.#slowAt < BURST) this.#wait(READ_INTERVAL);
  }

  /** One-shot timers, since WebKit slows an interval to 30 ms in a frame of another origin. */
  #wait(ms: number): void {
    this.#cancelTimer = startTimer(ms, () => this.#copy());
  }

  #copy(): void {
    const time = performance.now();
    const waited = time - this.#tickedAt;
    if (this.#page.hidden || waited > MAX_WAIT) return;
    // A read just before the next tick would find what the tick does.
    const isTickNear = Math.abs(waited + READ_INTERVAL - this.#slowGap) < READ_INTERVAL / 4;
    this.#wait(isTickNear ? 2 * READ_INTERVAL : READ_INTERVAL);
    const all = this.#list();
    const mayDiffer = !!this.#copies.at(-1)?.all || this.#registry.mayHaveChanged(all);
    this.#copies.push({ time, all: mayDiffer ? Array.from(all, (pad) => pad && copyOf(pad)) : undefined });
  }

  #stopTimer(): void {
    this.#cancelTimer?.();
    this.#cancelTimer = undefined;
  }
}

/** Firefox and WebKit give the same object each time, with its present values. */
function copyOf(pad: Gamepad): Gamepad {
  const { id, index, connected, mapping, timestamp, vibrationActuator } = pad;
  const buttons = Array.from(
    pad.buttons,
    (button) => button && { pressed: button.pressed, touched: button.touched, value: button.value },
  );
  const copy: Partial<Gamepad> = {
    id,
    index,
    connected,
    mapping,
    timestamp,
    vibrationActuator,
    buttons,
    axes: [...pad.axes],
  };
  return copy as Gamepad;
}
