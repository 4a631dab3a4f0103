/** What is wrong with a number for its unit, as the rest of a sentence about it. */
export type UnitCheck = (value: number) => string | undefined;

/** A player's zero is stored as next to nothing, and is no mistake. */
const LEAST_SECONDS = 0.01;

function asSeconds(value: number): string {
  return `is in milliseconds, and ${value} looks like seconds. Write ${Math.round(value * 1000)}.`;
}

/** For the time between two frames or repeats, which can really be a few ms. */
export const shortMs: UnitCheck = (value) =>
  value >= LEAST_SECONDS && value < 1 ? asSeconds(value) : undefined;

/** No player can tell 5 ms from none. Marble tests count in single ms, so outside a page only a fraction is suspect. */
export const ms: UnitCheck = (value) => {
  if (Number.isInteger(value) && !('document' in globalThis)) return undefined;
  return value >= LEAST_SECONDS && value <= 5 ? asSeconds(value) : undefined;
};

/** For how long to wait for a player or a network. */
export const timeoutMs: UnitCheck = (value) => (value > 0 && value <= 30 ? asSeconds(value) : undefined);

export const seconds: UnitCheck = (value) =>
  value >= 10 ? `is in seconds, and ${value} looks like milliseconds. Write ${value / 1000}.` : undefined;

export const frames: UnitCheck = (value) => {
  const cure = 'For a time, use pressedInTimeBuffer, releasedInTimeBuffer or { ms }.';
  if (value > 0 && value < 1) return `is a count, and ${value} looks like seconds. ${cure}`;
  if (value >= 100) return `is a count, and ${value} looks like milliseconds. ${cure}`;
};

export const hertz: UnitCheck = (value) =>
  value > 0 && value <= 0.1
    ? `counts steps a second, and ${value} looks like the length of one. Write ${Math.round(1 / value)}.`
    : undefined;

/** A little more than 1 is no percentage, but a wish for more than there is. */
export const share: UnitCheck = (value) => {
  if (value >= 5 && value <= 100)
    return `goes from 0 to 1, and ${value} looks like a percentage. Write ${value / 100}.`;
  if (value > 1) return `goes from 0 to 1, and ${value} is more than that.`;
};

function asSteps(value: number): string {
  return `counts steps, and ${value} looks like milliseconds. At 60 Hz, write ${Math.round(value * 0.06)}.`;
}

/** For a delay over the network. */
export const steps: UnitCheck = (value) => (value >= 50 ? asSteps(value) : undefined);

/** A far greater one is meant as never. */
export const timeoutSteps: UnitCheck = (value) =>
  value >= 3000 && value <= 60_000 ? asSteps(value) : undefined;

export const pixelsPerSecond: UnitCheck = (value) =>
  value > 0 && value <= 20
    ? `is in pixels a second, and at ${value} nothing seems to move. Try 900.`
    : undefined;
