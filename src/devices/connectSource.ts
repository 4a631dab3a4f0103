import { Subscription } from 'rxjs';
import { reportError } from '../time/delivery';
import { attempt } from './faults';
import type { Layout } from './layouts/layoutTypes';
import type { Dispatcher } from './queue/Dispatcher';
import type { Source, SourceHost } from './SourceHost';
import { queuesOf } from './sourceQueue';
import type { Device } from './state/Device';
import type { VirtualDevice } from './VirtualDevice';

type Host = SourceHost & {
  readonly devices: readonly Device[];
  readonly dispatcher: Dispatcher;
  readonly declaredLayouts: Set<Layout>;
};

/** Returns the source's teardown. If that or `connect` throws, what `connect` has added is removed for it. */
export function connectSource(host: Host, source: Source): () => void {
  const { pollers, queue } = host.dispatcher;
  const { declaredLayouts } = host;
  const before = new Set<unknown>([...host.devices, ...pollers.all, ...queuesOf(host), ...declaredLayouts]);
  const added = <T>(items: Iterable<T>): T[] => [...items].filter((item) => !before.has(item));
  /** Returns a function that removes what has been added by now. */
  const noteAdded = (): (() => void) => {
    const [devices, polls, queues] = [added(host.devices), added(pollers.all), added(queuesOf(host))];
    return () => {
      pollers.all = pollers.all.filter((poll) => !polls.includes(poll));
      for (const each of queues) each.unsubscribe();
      for (const device of devices as VirtualDevice[]) {
        queue.drop(device);
        device.disconnect();
      }
    };
  };
  const teardown = new Subscription();
  try {
    for (const layout of source.layouts ?? []) declaredLayouts.add(layout);
    teardown.add(source.connect(host));
  } catch (error) {
    noteAdded()();
    for (const layout of added(declaredLayouts)) declaredLayouts.delete(layout);
    throw error;
  }
  const removeAdded = noteAdded();
  const onError = (error: unknown): void => {
    reportError(error);
    removeAdded();
  };
  return () => attempt(() => teardown.unsubscribe(), onError);
}
