import { animationFrames, type SchedulerAction, type Subscription } from 'rxjs';
import { TestScheduler } from 'rxjs/testing';
import type { FrameScheduler } from '../time/FrameScheduler';
import type { QueueHandle, Ticker } from '../time/Ticker';
import type { FrameGrid } from './FrameGrid';

/** Work that never ends is cut off after this many frames and timers past the last marble, or refused at one instant. */
const MAX_STEPS = 100_000;

type VirtualAction = TestScheduler['actions'][number];

interface Options {
  readonly scheduler: FrameScheduler;
  readonly grid: FrameGrid;
  /** For how many frames after the last marble a loop goes on. */
  readonly tail: number;
  readonly compare: (actual: unknown[], expected: unknown[]) => void;
  /** Called as a flush begins, and after it has compared every expectation. */
  readonly beforeFlush: () => void;
  readonly afterFlush: () => void;
}

/**
 * A `TestScheduler` whose actions run in the ticks of a `FrameScheduler`, so that marbles, RxJS's timers and ours share a
 * clock. Subscriptions and plays, which the test's body has scheduled, are a queue, and so come before the input of their time.
 * Every other action is a timer, in order with ours.
 *
 * It overrides `frame`, `schedule` and `flush`, so the tests run it on the oldest and the newest RxJS.
 */
export class TickedTestScheduler extends TestScheduler {
  readonly #options: Options;
  readonly #ticker: Ticker;
  readonly #queue: QueueHandle;
  /** The actions of the queue, the last first. */
  #queued: VirtualAction[] = [];
  readonly #afterTick: (() => void)[] = [];
  /** The time of the latest action, and how many in a row have had it. */
  #instant = { time: -Infinity, count: 0 };
  #isInAction = false;
  #previousTick = 0;
  #lastMarble = 0;
  #stepsAfterMarbles = 0;
  #state: 'body' | 'flushing' | 'ended' = 'body';
  #isAnimated = false;
  #failure: { readonly error: unknown } | undefined;

  constructor(options: Options) {
    super(options.compare);
    this.#options = options;
    this.#ticker = options.scheduler.ticker;
    this.#queue = this.#ticker.addQueue({ needsTick: () => false, deliver: () => this.#deliver() });
    // RxJS calls the virtual time `frame`.
    Object.defineProperty(this, 'frame', { get: () => this.#time });
  }

  get #time(): number {
    if (this.#isInAction) return this.#instant.time;
    if (this.#isAnimated) return Math.max(this.#instant.time, 0);
    const { time, tickTime, isTicking } = this.#ticker;
    // What a tick does first, such as ending a buffer of frames, is of this frame, though time still stands at the last.
    return isTicking && time <= this.#previousTick ? tickTime : time;
  }

  override schedule<T>(
    work: (this: SchedulerAction<T>, state?: T) => void,
    delay = 0,
    state?: T,
  ): Subscription {
    const action = super.schedule(work, delay, state) as VirtualAction;
    if (this.#state !== 'flushing' || this.#isAnimated || action.closed) return action;
    // With a depth of 0, a long chain without delays stays in its frame.
    action.add(this.#ticker.at(this.#options.grid.snap(action.delay), () => this.#run(action), 0));
    return action;
  }

  override flush(): void {
    if (this.#state !== 'body') return;
    this.#options.beforeFlush();
    this.#queued = [...this.actions].reverse();
    this.#state = 'flushing';
    for (const hot of this.hotObservables.splice(0)) hot.setup();
    if (this.#isAnimated) this.#runActions();
    else this.#runFrames();
    this.#state = 'body';
    const failure = this.#failure;
    this.#failure = undefined;
    if (failure) throw failure.error;
    // This is only to compare: what was cut off must not run.
    this.maxFrames = -Infinity;
    super.flush();
    this.#options.afterFlush();
  }

  /** Makes the test last at least until `time`. */
  noteMarble(time: number): void {
    this.#lastMarble = Math.max(this.#lastMarble, time);
  }

  /** Runs a step of the test itself. What it throws fails the test, with the frame. */
  attempt(step: () => unknown): void {
    try {
      step();
    } catch (cause) {
      const frame = this.#options.grid.frameOf(this.frame);
      this.#failure ??= { error: new Error(`In frame ${frame}: ${String(cause)}`, { cause }) };
    }
  }

  /** Runs a step between the running tick and the next. */
  attemptAfterTick(step: () => void): void {
    if (this.#ticker.isTicking) this.#afterTick.push(step);
    else this.attempt(step);
  }

  /** From now on the ticks are those of `animate`, and the actions run between them, as in a plain `TestScheduler`. */
  followAnimationFrames(): Subscription {
    this.#isAnimated = true;
    return animationFrames().subscribe(() => this.#ticker.tick(this.frame));
  }

  end(): void {
    this.#state = 'ended';
    this.#queue.unsubscribe();
  }

  get #mayGoOn(): boolean {
    return !this.#failure && this.#stepsAfterMarbles < MAX_STEPS;
  }

  #runActions(): void {
    while (this.#mayGoOn && this.actions.length) this.#run(this.actions[0]);
  }

  #runFrames(): void {
    for (let frame = this.#nextFrame(); frame < Infinity && this.#mayGoOn; frame = this.#nextFrame()) {
      // Of the frames in which nothing happens, only the last is run.
      if (frame > this.#ticker.frame) this.#tick(frame - 1);
      this.#tick(frame);
      this.#countStep(this.#ticker.time);
    }
  }

  /** The ticker counts frames from 1, so its `frame` is the next of the grid. */
  #nextFrame(): number {
    const { grid, tail } = this.#options;
    this.#updateDue();
    const next = this.#ticker.frame;
    const { time, frame, everyTick } = this.#ticker.waiting;
    // Movement takes one frame to stop, also without a tail.
    if (everyTick && next <= grid.frameOf(this.#lastMarble) + Math.max(tail, 1)) return next;
    return Math.max(next, Math.min(grid.frameOf(time), frame - 1));
  }

  #tick(frame: number): void {
    const time = this.#options.grid.timeOf(frame);
    this.#ticker.frame = frame;
    this.#ticker.tick(time);
    this.#previousTick = time;
    for (const step of this.#afterTick.splice(0)) this.attempt(step);
  }

  #deliver(): void {
    const action = this.#queued.pop();
    if (action) this.#run(action);
    this.#updateDue();
  }

  #updateDue(): void {
    while (this.#queued.at(-1)?.closed) this.#queued.pop();
    this.#queue.setDue(this.#options.grid.snap(this.#queued.at(-1)?.delay ?? Infinity), 0);
  }

  #run(action: VirtualAction): void {
    const index = this.actions.indexOf(action);
    if (index < 0 || this.#failure) return;
    this.actions.splice(index, 1);
    // Of two times that differ only by rounding, the later may come first.
    const time = Math.max(action.delay, this.#instant.time);
    this.#instant = { time, count: time === this.#instant.time ? this.#instant.count + 1 : 1 };
    this.#countStep(time);
    this.#isInAction = true;
    const error: unknown =
      this.#instant.count < MAX_STEPS
        ? action.execute(action.state, time)
        : new RangeError(`marbleTest: ${MAX_STEPS} timers have run at ${time} ms, so time cannot go on`);
    this.#isInAction = false;
    if (error) this.#failure ??= { error };
  }

  #countStep(time: number): void {
    if (time > this.#lastMarble) this.#stepsAfterMarbles++;
  }
}
