import type { Unsubscribable } from 'rxjs';
import type { Feed, FrameScheduler } from './FrameScheduler';
import { Heap, type Due } from './Heap';

/** A feed's registration with a scheduler. Unsubscribe to remove the feed. */
export interface FeedHandle extends Unsubscribable {
  /** Call this when the feed's `due` has changed. */
  update(): void;
}

interface Member extends Due {
  readonly feed: Feed;
}

/** Merges the feeds of one scheduler. At equal times, the feed added first goes first. */
class Feeds implements Feed {
  readonly #scheduler: FrameScheduler;
  readonly #members = new Set<Member>();
  readonly #byDue = new Heap<Member>();
  #serial = 0;
  /** A feed may hold changes back for a later tick, so every `due` is read again whenever `halfFrame` changes. */
  #refreshedAt = 0;

  constructor(scheduler: FrameScheduler) {
    this.#scheduler = scheduler;
  }

  get due(): number {
    if (this.#refreshedAt !== this.#scheduler.halfFrame) this.#refreshAll();
    return this.#byDue.first?.due ?? Infinity;
  }

  poll(): void {
    for (const { feed } of [...this.#members]) feed.poll();
  }

  deliver(): void {
    this.#byDue.first?.feed.deliver();
  }

  add(feed: Feed): FeedHandle {
    this.#serial++;
    const member = { feed, due: Infinity, serial: this.#serial, index: -1 };
    this.#members.add(member);
    this.#byDue.add(member);
    this.#install();
    this.#scheduler.drive(true);
    return {
      update: () => {
        if (this.#members.size > 1 && this.#members.has(member)) this.#refresh(member);
      },
      unsubscribe: () => {
        this.#members.delete(member);
        this.#byDue.remove(member);
        this.#install();
        this.#scheduler.drive();
      },
    };
  }

  /** A single feed, which is the usual case, is given to the scheduler directly. */
  #install(): void {
    this.#scheduler.feed = this.#members.size > 1 ? this : this.#byDue.first?.feed;
    // The first feed's `due` was not tracked while it was alone.
    if (this.#members.size === 2) this.#refreshedAt = NaN;
  }

  #refreshAll(): void {
    this.#refreshedAt = this.#scheduler.halfFrame;
    for (const member of this.#members) this.#refresh(member);
  }

  #refresh(member: Member): void {
    member.due = member.feed.due;
    this.#byDue.update(member);
  }
}

const feedsByScheduler = /* @__PURE__ */ new WeakMap<FrameScheduler, Feeds>();

/** Adds a feed, which keeps the scheduler running until it is removed. Nothing is due until its first `update`. */
export function addFeed(scheduler: FrameScheduler, feed: Feed): FeedHandle {
  const feeds = feedsByScheduler.get(scheduler) ?? new Feeds(scheduler);
  feedsByScheduler.set(scheduler, feeds);
  return feeds.add(feed);
}
