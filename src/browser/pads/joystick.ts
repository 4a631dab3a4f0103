import { addHat, buttonValue, isRestingHat, type Readers } from './readers';

const MAX_BUTTONS = 32;
const MAX_AXES = 16;
const STICK = ['stick/x', 'stick/y'];

/** Reads a gamepad whose layout is unknown. Its first two axes are assumed to be the stick. */
export function joystickReaders(): Readers {
  const readers: Readers = new Map();
  let hat = -1;
  for (let i = 0; i < MAX_BUTTONS; i++)
    readers.set(i ? `button${i + 1}` : 'trigger', ({ buttons }) => buttonValue(buttons[i]));
  for (let i = 0; i < MAX_AXES; i++) {
    const isStick = i < STICK.length;
    let read: ((value: number) => number) | undefined;
    readers.set(isStick ? STICK[i] : `axis${i + 1}`, ({ axes }) => {
      const raw = axes[i] || 0;
      if (hat < 0 && isRestingHat(raw)) hat = i;
      if (i === hat || isRestingHat(raw)) return 0;
      read ??= unknownAxis(raw, isStick);
      // The browser's +y is down.
      return i === 1 ? -read(raw) : read(raw);
    });
  }
  addHat(readers, 'hat', ({ axes }) => axes[hat]);
  return readers;
}

/**
 * Reads an axis that may be a trigger, whose rest at -1 must not count as a push. An axis that starts off centre is
 * assumed to rest there. One that starts at 0 counts only in its positive half, until it proves to be centred.
 */
function unknownAxis(first: number, isStick: boolean): (value: number) => number {
  const rest = Math.abs(first) > 0.25 ? first : 0;
  let centred = !rest && (isStick || first !== 0);
  let last = first;
  return (value) => {
    const near = Math.abs(value) < 0.25;
    centred ||= (isStick && near) || (last ? !value : near && value !== 0);
    last = value;
    if (centred) return value;
    return rest ? (value - rest) / (1 + Math.abs(rest)) : Math.max(0, value);
  };
}
