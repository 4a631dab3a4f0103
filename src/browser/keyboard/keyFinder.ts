import type { Device } from '../../devices/state/Device';
import { keyOfCode } from '../../devices/layouts/keyCodes';

/** Returns the control name of an event's key, if the layout has it. Autofill sends neither a `code` nor a `key`. */
export type KeyFinder = (event: Pick<KeyboardEvent, 'code' | 'key' | 'location'>) => string | undefined;

export function keyFinder(keyboard: Device): KeyFinder {
  const names = new Set(keyboard.controls.filter(({ node }) => !node.synthetic).map(({ name }) => name));
  const found = new Map<string, string>();
  const byCode = (code: string): string | undefined => {
    const name = keyOfCode(code);
    if (!names.has(name)) return undefined;
    found.set(code, name);
    return name;
  };
  return (event) => {
    const { code } = event;
    if (code && code !== 'Unidentified') return found.get(code) ?? byCode(code);
    // Remote controls and on-screen keyboards send no code; nor does a right Shift under some IMEs of Windows
    // (WICG/keyboard-lock, issue 74).
    const { key = '', location } = event;
    if (/^(Shift|Control|Alt|Meta)$/.test(key)) return byCode(key + (location === 2 ? 'Right' : 'Left'));
    if (key === ' ') return 'space';
    if (key.length !== 1) return byCode(key);
    return keyboard.controls.find(({ displayName }) => displayName === key.toUpperCase())?.name;
  };
}
