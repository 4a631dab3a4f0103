import { Subscription } from 'rxjs';
import type { Page } from '../Page';

interface Asking {
  readonly DeviceMotionEvent?: { requestPermission?(): Promise<string> };
}

/**
 * Requests permission for motion events, where the browser needs it. iOS rejects the request outside a user gesture, so
 * it is retried on each gesture until there is an answer. Unsubscribe to stop retrying.
 */
export function askPermission(page: Page, answer: (isGranted: boolean) => void): Subscription {
  const events = (page.window as Asking).DeviceMotionEvent;
  const waiting = new Subscription();
  let isAsking = false;
  const ask = async (): Promise<void> => {
    if (isAsking) return;
    isAsking = true;
    const state = await events?.requestPermission?.().catch(() => 'prompt');
    isAsking = false;
    if (state === 'prompt' || waiting.closed) return;
    waiting.unsubscribe();
    answer(state === 'granted');
  };

  if (!events?.requestPermission) {
    answer(true);
    return waiting;
  }
  page.subscriptions.add(waiting);
  // A game that prevents the default of its touches gets no clicks.
  for (const type of ['click', 'touchend'] as const)
    waiting.add(page.on(page.window, type, () => void ask()));
  const { userActivation } = page.window.navigator as Partial<Navigator>;
  if (userActivation?.isActive) void ask();
  return waiting;
}
