/** By `KeyboardEvent.code`, the control that each modifier must press. */
export const MODIFIERS = {
  ShiftLeft: 'leftShift',
  ShiftRight: 'rightShift',
  ControlLeft: 'leftCtrl',
  ControlRight: 'rightCtrl',
  AltLeft: 'leftAlt',
  AltRight: 'rightAlt',
  MetaLeft: 'leftMeta',
  MetaRight: 'rightMeta',
};

/** These are no shortcut of any of the browsers and no dead key, whatever modifiers are held. */
export const CHORD_KEYS = { KeyX: 'x', Comma: 'comma' };

/** These are kept apart from Ctrl, Alt and Super, with which they would close the tab or worse. */
export const PLAIN_KEYS = {
  KeyW: 'w',
  Semicolon: 'semicolon',
  IntlBackslash: 'OEM1',
  Space: 'space',
  ArrowLeft: 'leftArrow',
  Enter: 'enter',
  NumpadEnter: 'numpadEnter',
  Numpad4: 'numpad4',
  Numpad5: 'numpad5',
  CapsLock: 'capsLock',
  NumLock: 'numLock',
  Backquote: 'backquote',
  Equal: 'equals',
};

export const BUTTONS = { left: 'leftButton', right: 'rightButton', middle: 'middleButton' };
export const CONTROLS = { ...MODIFIERS, ...CHORD_KEYS, ...PLAIN_KEYS, ...BUTTONS };

/** On the German layout. */
export const DEAD_KEYS = ['Backquote', 'Equal'];

export const isShift = (name) => name.startsWith('Shift');
export const isShortcutModifier = (name) => name in MODIFIERS && !isShift(name);
export const twinOf = (name) =>
  name in MODIFIERS ? name.replace(/Left|Right/, (side) => (side === 'Left' ? 'Right' : 'Left')) : name;
export const pathOf = (name) => `<${name in BUTTONS ? 'Mouse' : 'Keyboard'}>/${CONTROLS[name]}`;
