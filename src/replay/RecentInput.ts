import type { Subscription, Unsubscribable } from 'rxjs';
import type { Input } from '../devices/Input';
import type { Device } from '../devices/state/Device';
import { writeFile } from '../formats/binaryFile';
import { writeDescription } from './description';
import { Encoder } from './Encoder';
import { MAGIC } from './format';
import { HeardKeys } from './HeardKeys';
import { InputFollower, type LiveEntry } from './InputFollower';

/** Keeps the latest input as a recording of one to two spans. It holds only the keys that the game has heard. */
export class RecentInput implements Unsubscribable {
  readonly #frames: Subscription;
  /** The older first. A new one starts with each span. */
  readonly #takes: Take[];

  constructor(input: Input, span: number) {
    let newest = new Take(input);
    this.#takes = [newest];
    this.#frames = input.scheduler.frames$.subscribe(({ time }) => {
      if (time - newest.startTime < span) return;
      newest = new Take(input);
      if (this.#takes.push(newest) > 2) this.#takes.shift()?.stop();
    });
  }

  recording(): Uint8Array {
    return this.#takes[0].recording();
  }

  unsubscribe(): void {
    this.#frames.unsubscribe();
    for (const take of this.#takes) take.stop();
  }
}

/** A recording that can be read while it goes on. */
class Take {
  readonly #entries: LiveEntry[] = [];
  readonly #heardKeys = new HeardKeys((entry) => this.#entries.push(entry));
  readonly #follower: InputFollower;

  constructor(input: Input) {
    this.#follower = new InputFollower(input, (entry) => this.#heardKeys.add(entry));
    this.#follower.start(canRecord);
    this.#follower.markTicks();
  }

  get startTime(): number {
    return this.#follower.startTime;
  }

  recording(): Uint8Array {
    const encoder = new Encoder();
    encoder.bytes.time(this.startTime);
    const end = this.#follower.markAt('end', this.startTime);
    for (const entry of [...this.#entries, ...this.#heardKeys.waiting, end]) encoder.write(entry);
    return writeFile(MAGIC, encoder.bytes.written);
  }

  stop(): void {
    this.#follower.subscriptions.unsubscribe();
    this.#heardKeys.end();
  }
}

/** A device that is past the limits of a recording is left out, since nobody has asked to record it. */
export function canRecord(device: Device): boolean {
  try {
    writeDescription(device);
    return true;
  } catch {
    return false;
  }
}
