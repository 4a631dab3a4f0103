/** Runs of X keycodes: the first of each, and the `KeyboardEvent.code`s that follow from it. */
const RUNS = {
  9: 'Escape Digit1 Digit2 Digit3 Digit4 Digit5 Digit6 Digit7 Digit8 Digit9 Digit0 Minus Equal Backspace Tab',
  24: 'KeyQ KeyW KeyE KeyR KeyT KeyY KeyU KeyI KeyO KeyP BracketLeft BracketRight Enter ControlLeft',
  38: 'KeyA KeyS KeyD KeyF KeyG KeyH KeyJ KeyK KeyL Semicolon Quote Backquote ShiftLeft Backslash',
  52: 'KeyZ KeyX KeyC KeyV KeyB KeyN KeyM Comma Period Slash ShiftRight NumpadMultiply AltLeft Space CapsLock',
  67: 'F1 F2 F3 F4 F5 F6 F7 F8 F9 F10 NumLock ScrollLock Numpad7 Numpad8 Numpad9 NumpadSubtract',
  83: 'Numpad4 Numpad5 Numpad6 NumpadAdd Numpad1 Numpad2 Numpad3 Numpad0 NumpadDecimal',
  94: 'IntlBackslash F11 F12',
  104: 'NumpadEnter ControlRight NumpadDivide PrintScreen AltRight',
  110: 'Home ArrowUp PageUp ArrowLeft ArrowRight End ArrowDown PageDown Insert Delete',
  133: 'MetaLeft MetaRight ContextMenu',
};

const KEYCODES = new Map(
  Object.entries(RUNS).flatMap(([first, codes]) =>
    codes.split(' ').map((code, i) => [code, Number(first) + i]),
  ),
);

/** As xdotool takes it: a single digit would be the key that types that digit. */
export function keycodeOf(code) {
  if (!KEYCODES.has(code)) throw new Error(`No X keycode is listed for ${code}`);
  return String(KEYCODES.get(code)).padStart(2, '0');
}

export const BUTTONS = { left: 1, middle: 2, right: 3 };
export const WHEEL = { up: 4, down: 5, left: 6, right: 7 };
