import type { Device } from '../devices/Device';

const RENAMED: Readonly<Record<string, string>> = {
  Equal: 'equals',
  NumpadAdd: 'numpadPlus',
  NumpadSubtract: 'numpadMinus',
  NumpadDecimal: 'numpadPeriod',
  NumpadEqual: 'numpadEquals',
  IntlBackslash: 'OEM1',
  IntlRo: 'OEM2',
  IntlYen: 'OEM3',
  Convert: 'OEM4',
  NonConvert: 'OEM5',
};

/** The name of the key with a `KeyboardEvent.code`, if the keyboard has it. Autofill sends no code. */
export function keyName(keyboard: Device, code = ''): string | undefined {
  const name = Object.hasOwn(RENAMED, code)
    ? RENAMED[code]
    : String(code)
        .replace(/^(Key|Digit)/, '')
        .replace(/^Arrow(.+)/, '$1Arrow')
        .replace(/^(Bracket|Shift|Control|Alt|Meta|OS)(Left|Right)$/, '$2$1')
        .replace('Control', 'Ctrl')
        .replace('OS', 'Meta')
        .replace(/^./, (first) => first.toLowerCase());
  return keyboard.shape.nodes.get(name)?.synthetic === false ? name : undefined;
}
