import { Subscription, fromEvent } from 'rxjs';
import type { Source, SourceHost } from '../devices/SourceHost';
import { xrLayouts } from '../devices/layouts/xrLayouts';
import { Controller } from './Controller';
import { followFrames } from './sessionFrames';
import type { SourceEvent, SourcesChangeEvent, XRInputSourceLike, XRSessionLike } from './webxr';

/** The button that each kind of session event stands for. */
const BUTTONS = { select: 'trigger', squeeze: 'grip' };

/** Every controller that an input has had, so that a player has the same ones in the next session. */
const known = /* @__PURE__ */ new WeakMap<SourceHost, Controller[]>();

/**
 * A source for the controllers of a WebXR session. Each is an `XRController` with the usage `{LeftHand}` or
 * `{RightHand}`. For a tracked hand, a gaze or a tap on the screen, a select presses the trigger. Read poses from your
 * 3D engine. The session's frames tick the shared scheduler, since the window's may stop meanwhile.
 *
 * ```ts
 * input.addSource(xrControllers(xrSession));
 * input.control('<XRController>{RightHand}/trigger').subscribe(console.log);
 * ```
 */
export function xrControllers(session: XRSessionLike): Source {
  if (!(session as XRSessionLike | null)?.inputSources) {
    throw new TypeError('xrControllers takes the XRSession that navigator.xr.requestSession resolves to');
  }
  return { layouts: xrLayouts, connect: (host: SourceHost) => follow(session, host) };
}

function follow(session: XRSessionLike, host: SourceHost): Subscription {
  const present = new Map<XRInputSourceLike, Controller>();
  const subscriptions = new Subscription();
  const isPaused = (): boolean => (session.visibilityState ?? 'visible') !== 'visible';
  const on = (type: string, handle: (event: Event) => void): void => {
    subscriptions.add(fromEvent(session, type).subscribe(handle));
  };

  const add = (source: XRInputSourceLike): void => {
    if (present.has(source) || subscriptions.closed) return;
    const controller = controllerFor(source, host);
    present.set(source, controller);
    controller.attach(source);
    controller.setPaused(isPaused());
  };
  const remove = (source: XRInputSourceLike): void => {
    const controller = present.get(source);
    present.delete(source);
    controller?.detach();
  };

  on('inputsourceschange', (event) => {
    const { added, removed } = event as SourcesChangeEvent;
    for (const source of removed) remove(source);
    for (const source of added) add(source);
  });
  on('visibilitychange', () => {
    for (const controller of present.values()) controller.setPaused(isPaused());
  });
  on('end', () => subscriptions.unsubscribe());
  for (const [type, button] of Object.entries(BUTTONS)) {
    const controllerOf = (event: Event): Controller | undefined =>
      present.get((event as SourceEvent).inputSource);
    on(`${type}start`, (event) => controllerOf(event)?.onSessionEvent(button, 'start'));
    on(type, (event) => controllerOf(event)?.onSessionEvent(button, 'complete'));
    on(`${type}end`, (event) => controllerOf(event)?.onSessionEvent(button, 'end'));
  }
  subscriptions.add(host.onPoll((time) => present.forEach((controller) => controller.poll(time))));
  subscriptions.add(() => [...present.keys()].forEach(remove));
  subscriptions.add(followFrames(session));

  for (const source of session.inputSources) add(source);
  return subscriptions;
}

function controllerFor(source: XRInputSourceLike, host: SourceHost): Controller {
  const controllers = known.get(host) ?? [];
  const free = controllers.find((each) => each.isFreeFor(source));
  if (free) return free;
  const controller = new Controller(host, source);
  known.set(host, [...controllers, controller]);
  return controller;
}
