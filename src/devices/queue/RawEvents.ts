import type { Subscriber } from 'rxjs';
import { EmissionQueue } from '../../time/EmissionQueue';
import type { FrameScheduler } from '../../time/FrameScheduler';
import { afterStage } from '../../time/wholeChange';
import { controlEvents } from '../controlEvents';
import { isPlainButton } from '../layouts/shape';
import type { ControlEvent, Device } from '../state/Device';
import type { Change } from './Change';
import { Hooks } from './Hooks';

interface Follower {
  readonly subscriber: Subscriber<ControlEvent>;
  /** Without one, it follows them all. */
  readonly device: Device | undefined;
}

/** Sends the events of real controls to those who follow one device, or all. */
export class RawEvents {
  readonly followers = new Hooks<Follower>();
  readonly #emissions: EmissionQueue;

  constructor(scheduler: FrameScheduler) {
    this.#emissions = new EmissionQueue(scheduler);
  }

  follows(device: Device): boolean {
    const { all } = this.followers;
    for (let i = 0; i < all.length; i++) if ((all[i].device ?? device) === device) return true;
    return false;
  }

  /** Call this before the change is written. Each event is sent at the end of its stage. */
  post(change: Change): void {
    for (const event of controlEvents(change)) {
      const { node } = event.control;
      event.device.noteHeard(node);
      afterStage({ rank: 0, awaitsButtons: () => isPlainButton(node), work: () => this.#send(event) });
    }
  }

  #send(event: ControlEvent): void {
    for (const { subscriber, device = event.device } of this.followers.all)
      if (device === event.device) this.#emissions.post(subscriber, event);
    this.#emissions.flush();
  }
}
