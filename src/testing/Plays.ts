import { checkNumber } from '../checks/check';
import { describeValue } from '../checks/describeValue';
import type { Input } from '../devices/Input';
import { VirtualDevice, type SettableValue } from '../devices/VirtualDevice';
import { CANCEL } from '../replay/marbles/notation';
import type { Marble } from './findDifference';
import type { FrameGrid } from './FrameGrid';
import type { PlayOptions } from './MarbleHelpers';
import { locate } from './TestInput';
import type { TickedTestScheduler } from './TickedTestScheduler';

/** Queues one value on a device. */
type Feed = (value: unknown, time: number) => void;

/** The `play` lines of a test. */
export class Plays {
  readonly #input: Input;
  readonly #grid: FrameGrid;
  readonly #virtualTime: TickedTestScheduler;
  /** By time, in the order of the lines. Those of one instant are queued together, so that movement adds up. */
  readonly #steps = new Map<number, (() => void)[]>();

  constructor(input: Input, grid: FrameGrid, virtualTime: TickedTestScheduler) {
    this.#input = input;
    this.#grid = grid;
    this.#virtualTime = virtualTime;
  }

  add(target: string | VirtualDevice, marbles: readonly Marble[], options: PlayOptions<unknown>): void {
    const { device, early = 0 } = options;
    const values = marbles.filter(({ sign }) => !sign);
    if (marbles.some(({ sign }) => sign === '#'))
      throw new Error(`play: a control cannot fail with "#". To cancel it, write "${CANCEL}"`);
    const unknown = values.find(({ value }) => typeof value === 'string' && value !== CANCEL)?.value;
    if (unknown)
      throw new Error(
        `play: ${JSON.stringify(unknown)} has no value. Give it one in { values }, or put spaces around a time`,
      );
    if (typeof early !== 'number' && early.length !== values.length)
      throw new RangeError(`play: early has ${early.length} numbers, for ${values.length} values`);
    const feed = target instanceof VirtualDevice ? feedOfDevice(target) : this.#feedOfControl(target, device);
    for (const [i, marble] of values.entries())
      this.#addStep(feed, marble, checkNumber('play: early', typeof early === 'number' ? early : early[i]));
  }

  /** Called as a flush begins: so input comes after a subscription of its frame, and before `hot` and `act`. */
  schedule(): void {
    for (const [time, steps] of this.#steps)
      this.#virtualTime.schedule(() => steps.forEach((step) => step()), time);
    this.#steps.clear();
  }

  #addStep(feed: Feed, { time: due, value }: Marble, early: number): void {
    const grid = this.#grid;
    const virtualTime = this.#virtualTime;
    const lastTick = grid.timeOf(grid.frameOf(due) - 1);
    const time = Math.max(grid.snap(due - early), lastTick);
    // What is early in frame 0 waits for the subscriptions of that frame, and then keeps its time.
    const start = Math.max(time, 0);
    const queue = (): void => {
      const { ticker } = this.#input.scheduler;
      const at = grid.snap(virtualTime.frame + (time - start));
      ticker.time = Math.min(ticker.time, at);
      feed(value, at);
    };
    // Input that comes just after a tick has the time of that tick, but is delivered by the next.
    const step = (): void =>
      start === lastTick ? virtualTime.attemptAfterTick(queue) : virtualTime.attempt(queue);
    this.#steps.set(start, [...(this.#steps.get(start) ?? []), step]);
  }

  #feedOfControl(path: string, given: VirtualDevice | undefined): Feed {
    const [device, name] = locate(this.#input, path, given);
    return (value, time) => {
      if (value === CANCEL) device.cancelControl(device.control(name).node, time);
      else device.set(name, value as SettableValue, time);
    };
  }
}

function feedOfDevice(device: VirtualDevice): Feed {
  return (value, time) => {
    if (value === 1) device.reconnect(time);
    else if (value === 0) device.disconnect(time);
    else if (value === CANCEL) device.cancel(time);
    else if (typeof value === 'object') device.set(value as Record<string, SettableValue>, time);
    else
      throw new TypeError(
        `a device plays 1, 0, x or the values of its controls, not ${describeValue(value)}`,
      );
  };
}
