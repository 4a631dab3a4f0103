import { EMPTY, Observable, shareReplay } from 'rxjs';
import type { SourceHost } from '../devices/SourceHost';
import { outsideZones } from '../time/zones';

/** After this many ms without a tick, the ticks of an iframe that is out of view count as stopped. */
const LONGEST_FRAME = 200;

let sharedView$: Observable<boolean> | undefined;

/**
 * Chromium stops the animation frames of an iframe of another origin that is scrolled out of view. But that is not
 * `hidden`, and still gets keys. This emits when such a time is over, before its input is delivered, and gives the time
 * of the last tick before it.
 */
export function stopsOutOfView(host: SourceHost): Observable<number> {
  if (typeof IntersectionObserver === 'undefined' || window.parent === window) return EMPTY;
  return new Observable((subscriber) => {
    let isInView = true;
    let lastTick = host.scheduler.now();
    // A scheduler that the game ticks has a time of its own.
    let checkedAt = performance.now();
    const check = (): void => {
      const now = performance.now();
      if (!isInView && now - checkedAt > LONGEST_FRAME) subscriber.next(lastTick);
      checkedAt = now;
    };
    // Either may come first on the return. If the loop is paused, the presses after the return must stay.
    sharedView$ ??= viewChanges().pipe(shareReplay({ bufferSize: 1, refCount: true }));
    subscriber.add(
      sharedView$.subscribe((isNowInView) => {
        if (isNowInView) check();
        isInView = isNowInView;
      }),
    );
    return host.onPoll((time) => {
      check();
      lastTick = time;
    });
  });
}

/** Whether any of this frame is in view. The root element cannot tell: around a positioned canvas it has no height. */
function viewChanges(): Observable<boolean> {
  return new Observable((subscriber) => {
    const probe = document.createElement('div');
    probe.style.cssText = 'all: initial; position: fixed; inset: 0; visibility: hidden';
    document.documentElement.append(probe);
    const onEntries = (entries: readonly IntersectionObserverEntry[]): void => {
      // A page that replaces all its elements takes the probe out.
      for (const { isIntersecting } of entries) subscriber.next(isIntersecting || !probe.isConnected);
    };
    const observer = outsideZones(() => new IntersectionObserver(onEntries));
    observer.observe(probe);
    return () => {
      observer.disconnect();
      probe.remove();
    };
  });
}
