// Range checks that know their unit. A number out of range throws, and one that looks like another unit gets a warning.
import { checkNumber, checkWhole } from './check';
import { isDev, warnOfCall } from './dev';

/** A player's zero is stored as next to nothing, and is no mistake. */
const LEAST_SECONDS = 0.01;

function warnIfSeconds(name: string, ms: number, isSuspect: boolean): void {
  if (isSuspect && ms >= LEAST_SECONDS && isDev() && process.env.NODE_ENV !== 'production')
    warnOfCall(`${name} is in milliseconds, and ${ms} looks like seconds. Write ${Math.round(ms * 1000)}.`);
}

/** No player can tell 5 ms from none. Marble tests count in single ms, so outside a page only a fraction is suspect. */
export function checkMs(name: string, ms: number): number {
  checkNumber(name, ms);
  warnIfSeconds(name, ms, ms <= 5 && (!Number.isInteger(ms) || 'document' in globalThis));
  return ms;
}

/** For the time between two frames or repeats, which can really be a few ms. */
export function checkShortMs(name: string, ms: number, min = 0): number {
  checkNumber(name, ms, min);
  warnIfSeconds(name, ms, ms < 1);
  return ms;
}

/** For how long to wait for a player or a network. */
export function checkLongMs(name: string, ms: number, min = 0): number {
  checkNumber(name, ms, min);
  warnIfSeconds(name, ms, ms <= 30);
  return ms;
}

export function checkSeconds(name: string, seconds: number): number {
  checkNumber(name, seconds);
  if (seconds >= 10 && isDev() && process.env.NODE_ENV !== 'production')
    warnOfCall(`${name} is in seconds, and ${seconds} looks like milliseconds. Write ${seconds / 1000}.`);
  return seconds;
}

export function checkFrames(name: string, frames: number): number {
  checkNumber(name, frames);
  const isSuspect = (frames > 0 && frames < 1) || frames >= 100;
  if (isSuspect && isDev() && process.env.NODE_ENV !== 'production') {
    warnOfCall(
      `${name} is a count, and ${frames} looks like ${frames < 1 ? 'seconds' : 'milliseconds'}. ` +
        'For a time, use pressedInTimeBuffer, releasedInTimeBuffer or { ms }.',
    );
  }
  return frames;
}

export function checkHertz(name: string, hz: number): number {
  checkNumber(name, hz, 0.001, 10_000);
  if (hz <= 0.1 && isDev() && process.env.NODE_ENV !== 'production')
    warnOfCall(
      `${name} counts steps a second, and ${hz} looks like the length of one. Write ${Math.round(1 / hz)}.`,
    );
  return hz;
}

/** For a number from 0 to 1. One above that is allowed, since it only asks for more than there is. */
export function checkShare(name: string, share: number): number {
  checkNumber(name, share);
  if (share > 1 && isDev() && process.env.NODE_ENV !== 'production') {
    const isPercentage = share >= 5 && share <= 100;
    const guess = isPercentage ? `looks like a percentage. Write ${share / 100}` : 'is more than that';
    warnOfCall(`${name} goes from 0 to 1, and ${share} ${guess}.`);
  }
  return share;
}

function warnIfNotSteps(name: string, steps: number, isSuspect: boolean): void {
  if (isSuspect && isDev() && process.env.NODE_ENV !== 'production') {
    warnOfCall(
      `${name} counts steps, and ${steps} looks like milliseconds. At 60 Hz, write ${Math.round(steps * 0.06)}.`,
    );
  }
}

/** For a delay over the network. */
export function checkDelaySteps(name: string, steps: number): number {
  checkWhole(name, steps, 0, 60);
  warnIfNotSteps(name, steps, steps >= 50);
  return steps;
}

/** A far greater timeout is meant as never. */
export function checkTimeoutSteps(name: string, steps: number): number {
  checkWhole(name, steps, 1);
  warnIfNotSteps(name, steps, steps >= 3000 && steps <= 60_000);
  return steps;
}
