import { HID_HAT, isHatValue } from './axisValues';
import { HatEvidence, type Expected } from './HatEvidence';
import { addHat, buttonValue, type Readers } from './readers';
import { UnknownAxis } from './UnknownAxis';

const MAX_BUTTONS = 32;
const MAX_AXES = 16;
const STICK = ['stick/x', 'stick/y'];

/** Reads a gamepad whose layout is unknown. Its first two axes are assumed to be the stick. */
export function joystickReaders(axisCount: number): Readers {
  const readers: Readers = new Map();
  for (let i = 0; i < MAX_BUTTONS; i++)
    readers.set(i ? `button${i + 1}` : 'trigger', ({ buttons }) => buttonValue(buttons[i]));

  const guesses = Array.from({ length: MAX_AXES }, (_, i) => ({
    evidence: new HatEvidence(expectedAt(i, axisCount)),
    axis: new UnknownAxis(i < STICK.length),
    raw: undefined as number | undefined,
    timestamp: NaN,
  }));
  let hat = -1;
  for (const [i, guess] of guesses.entries()) {
    readers.set(STICK[i] ?? `axis${i + 1}`, ({ axes, timestamp }) => {
      const raw = axes[i] ?? 0;
      // A snapshot can be read again, and must count only once.
      if (!Object.is(raw, guess.raw) || !Object.is(timestamp, guess.timestamp)) {
        guess.raw = raw;
        guess.timestamp = timestamp;
        guess.evidence.add(raw);
        guess.axis.add(raw);
      }
      if (!guesses[hat]?.evidence.isHat) hat = guess.evidence.isHat ? i : -1;
      if (i === hat) return 0;
      // The browser's +y is down.
      return i === 1 ? -guess.axis.value : guess.axis.value;
    });
  }
  addHat(readers, 'hat', ({ axes }) => (isHatValue(axes[hat]) ? axes[hat] : 0));
  return readers;
}

/** A hat has the index of its HID usage, or else comes last, after the pairs of other axes. */
function expectedAt(index: number, axisCount: number): Expected {
  if (index < STICK.length) return 'stick';
  return index === HID_HAT || (index === axisCount - 1 && axisCount % 2 === 1) ? 'hat' : 'anything';
}
