import type { Feed, FrameScheduler } from './FrameScheduler';

/** Several feeds as one. At equal times the one added first goes first. */
class MergedFeed implements Feed {
  readonly feeds: readonly Feed[];

  constructor(feeds: readonly Feed[]) {
    this.feeds = feeds;
  }

  get due(): number {
    return this.#first.due;
  }

  get #first(): Feed {
    let first = this.feeds[0];
    for (const feed of this.feeds) if (feed.due < first.due) first = feed;
    return first;
  }

  poll(): void {
    for (const feed of this.feeds) feed.poll();
  }

  deliver(): void {
    this.#first.deliver();
  }
}

/** Keeps the scheduler running until the returned function is called. */
export function addFeed(scheduler: FrameScheduler, feed: Feed): () => void {
  const change = (edit: (feeds: readonly Feed[]) => Feed[]): void => {
    const before = scheduler.feed;
    const feeds = edit(before instanceof MergedFeed ? before.feeds : before ? [before] : []);
    scheduler.feed = feeds.length > 1 ? new MergedFeed(feeds) : feeds[0];
  };
  change((feeds) => [...feeds, feed]);
  scheduler.drive(true);
  return () => {
    change((feeds) => feeds.filter((other) => other !== feed));
    scheduler.drive();
  };
}
