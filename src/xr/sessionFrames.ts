import { Observable, share, type Subscription } from 'rxjs';
import { PATIENCE, frameLoop, type Pacer } from '../time/FrameLoop';
import { outsideZones } from '../time/zones';
import type { XRSessionLike } from './webxr';

const loops = /* @__PURE__ */ new WeakMap<XRSessionLike, Observable<never>>();

/** Ticks the shared scheduler from a session's frames. They go before the window's, since the game draws in them. */
export function followFrames(session: XRSessionLike): Subscription {
  // The loop outlasts its last source by a microtask, so that a scene can restart without a frame of the window.
  const loop$ = loops.get(session) ?? loopOf(session).pipe(share({ resetOnRefCountZero: async () => {} }));
  loops.set(session, loop$);
  return outsideZones(() => loop$.subscribe());
}

function loopOf(session: XRSessionLike): Observable<never> {
  return new Observable((subscriber) => {
    const pacer: Pacer = { rank: 1, patience: PATIENCE };
    const onFrame = (): void => {
      if (subscriber.closed) return;
      session.requestAnimationFrame?.(onFrame);
      frameLoop.onFrame(pacer);
    };
    session.requestAnimationFrame?.(onFrame);
    return () => frameLoop.resign(pacer);
  });
}
