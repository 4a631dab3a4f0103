import { asyncScheduler, type Subscription } from 'rxjs';
import { warn } from '../checks/dev';
import type { Input } from '../devices/Input';
import { frameScheduler } from '../time/FrameLoop';
import { outsideZones } from '../time/zones';
import { pages } from './Page';

/** How many ms a game gets to finish its setup before a warning. */
const SETUP_TIME = 1000;
/** More ticks than this since a press show that a loop is running. */
const FEW_FRAMES = 5;
const PRESSES = ['keydown', 'pointerdown'];

/** A game may start its loop late, so warn only when a press has waited and still has not arrived. */
export function warnIfNeverTicked(input: Input): void {
  const { scheduler, subscriptions } = input;
  if (scheduler === frameScheduler || typeof document === 'undefined') return;
  const check = (press: Event, frameOfPress: number): void => {
    const isRunning = scheduler.frame > frameOfPress + FEW_FRAMES;
    const isBehind = press.isTrusted && scheduler.now() < press.timeStamp;
    if (!scheduler.frame) {
      warn(
        "no input arrives, because nothing ticks this input's scheduler. Call input.update() at the top of your " +
          'loop, subscribe to fixedSteps(scheduler), or leave the scheduler option out.',
      );
    } else if (isRunning && isBehind && input.devices.some((device) => pages.has(device))) {
      warn(
        `input is late or never arrives, because the scheduler is ticked with a time of ${Math.round(scheduler.now())}. ` +
          'Give tick() performance.now(), and not a delta, seconds or a count of your own.',
      );
    }
  };
  const page = document;
  const stopListening = (): void => {
    for (const type of PRESSES) page.removeEventListener(type, onPress, true);
  };
  const onPress = (press: Event): void => {
    const { frame } = scheduler;
    stopListening();
    later(subscriptions, SETUP_TIME, () => check(press, frame));
  };
  for (const type of PRESSES) outsideZones(() => page.addEventListener(type, onPress, true));
  subscriptions.add(stopListening);
}

function later(subscriptions: Subscription, ms: number, work: () => void): void {
  outsideZones(() => subscriptions.add(asyncScheduler.schedule(work, ms)));
}
