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

/** Unity's name for the key with this `KeyboardEvent.code`. The keyboard layout may have no such key. */
export function keyOfCode(code: string): string {
  if (Object.hasOwn(RENAMED, code)) return RENAMED[code];
  return String(code)
    .replace(/^(Key|Digit)/, '')
    .replace(/^Arrow(.+)/, '$1Arrow')
    .replace(/^(Bracket|Shift|Control|Alt|Meta|OS)(Left|Right)$/, '$2$1')
    .replace('Control', 'Ctrl')
    .replace('OS', 'Meta')
    .replace(/^./, (first) => first.toLowerCase());
}

export function isModifier(key: string): boolean {
  return /^(left|right)(Shift|Ctrl|Alt|Meta)$/.test(key);
}
