import { compassVector } from '../math/direction';
import { ZERO2 } from '../math/vector';

/** Where a pad reports one control. A `trigger` is an axis that runs from -1 to 1; a `hat` is a d-pad on one axis. */
export type GamepadInput =
  | { readonly button: number }
  | { readonly axis: number; readonly invert?: boolean }
  | { readonly trigger: number }
  | { readonly hat: number };

/** Makes a `Gamepad` of a pad that lacks the standard mapping. */
export interface GamepadMapping {
  /** Vendor and product, as in `'054c-09cc'`, or a pattern for the pad's `id`. */
  readonly match: string | RegExp;
  /** By control name: `{ buttonSouth: { button: 1 }, 'leftStick/y': { axis: 1, invert: true }, dpad: { hat: 9 } }`. */
  readonly controls: Readonly<Record<string, GamepadInput>>;
}

/** Gives a snapshot's values by control name. It remembers what it has learnt of the axes. */
export type PadReader = (gamepad: Gamepad) => Record<string, number>;

/** `054c-09cc`, from Chromium's or Firefox's form of `id`. */
export function usbIds(id: string): string | undefined {
  const found = /vendor: (\w+) product: (\w+)/i.exec(id) ?? /^([\da-f]{1,4})-([\da-f]{1,4})-/i.exec(id);
  return found
    ?.slice(1)
    .map((hex) => hex.toLowerCase().padStart(4, '0'))
    .join('-');
}

export function buttonValue(button: GamepadButton | undefined): number {
  if (button === undefined) return 0;
  const { value } = button;
  return value > 0 ? value : button.pressed === true ? 1 : 0;
}

/** A hat runs clockwise from -1 (up) in steps of 2/7. It rests outside that range, or at 0 before its first move. */
function hatValues(name: string, value: number): Record<string, number> {
  const { x, y } = value && Math.abs(value) < 1.1 ? compassVector(Math.round((value + 1) * 3.5) * 45) : ZERO2;
  return { [`${name}/x`]: Math.sign(x), [`${name}/y`]: Math.sign(y) };
}

export function mappedReader({ controls }: GamepadMapping): PadReader {
  const moved = new Set<number>();
  return ({ axes, buttons }) => {
    const values: Record<string, number> = {};
    for (const [name, from] of Object.entries(controls)) {
      if ('button' in from) values[name] = buttonValue(buttons[from.button]);
      else if ('axis' in from) values[name] = (from.invert ? -axes[from.axis] : axes[from.axis]) || 0;
      else if ('hat' in from) Object.assign(values, hatValues(name, axes[from.hat]));
      else {
        // It reads 0, which would be half pulled, until it is first moved.
        if (axes[from.trigger]) moved.add(from.trigger);
        values[name] = moved.has(from.trigger) ? (axes[from.trigger] + 1) / 2 || 0 : 0;
      }
    }
    return values;
  };
}

/** Reads a pad whose indices mean nothing. Its first two axes are taken for the stick. */
export function joystickReader(): PadReader {
  const known: ((value: number) => number)[] = [];
  let hat = -1;
  return ({ axes, buttons }) => {
    const values: Record<string, number> = {};
    buttons
      .slice(0, 32)
      .forEach((button, i) => (values[i ? `button${i + 1}` : 'trigger'] = buttonValue(button)));
    axes.slice(0, 16).forEach((raw, i) => {
      const outside = Math.abs(raw) > 1.1;
      if (outside && hat < 0) hat = i;
      const value = i === hat || outside ? 0 : (known[i] ??= unknownAxis(raw || 0, i < 2))(raw || 0);
      values[['stick/x', 'stick/y'][i] ?? `axis${i + 1}`] = i === 1 ? -value : value;
    });
    return { ...values, ...hatValues('hat', axes[hat]) };
  };
}

/**
 * An axis that may be a trigger, whose rest at -1 must not count as a push. One that is off centre at first
 * sight rests there. One that reads 0 counts in its positive half alone, until it shows that it is centred.
 */
function unknownAxis(first: number, isStick: boolean): (value: number) => number {
  const rest = Math.abs(first) > 0.25 ? first : 0;
  let centred = !rest && (isStick || first !== 0);
  let last = first;
  return (value) => {
    const near = Math.abs(value) < 0.25;
    centred ||= (isStick && near) || (last ? !value : near && value !== 0);
    last = value;
    return centred ? value : rest ? (value - rest) / (1 + Math.abs(rest)) : Math.max(0, value);
  };
}
