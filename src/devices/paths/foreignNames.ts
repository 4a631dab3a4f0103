import { keyOfCode } from '../layouts/keyCodes';

/** What people and other libraries call some controls, in lower case and without punctuation. */
const NICKNAMES: Readonly<Record<string, readonly string[]>> = {
  escape: ['esc'],
  enter: ['return'],
  space: ['spacebar'],
  ctrl: ['control'],
  alt: ['option'],
  meta: ['cmd', 'command', 'win', 'super'],
  leftCtrl: ['leftcontrol', 'lctrl'],
  rightCtrl: ['rightcontrol', 'rctrl'],
  leftShift: ['lshift'],
  rightShift: ['rshift'],
  upArrow: ['up', 'arrowup'],
  downArrow: ['down', 'arrowdown'],
  leftArrow: ['left', 'arrowleft'],
  rightArrow: ['right', 'arrowright'],
  delete: ['del'],
  equals: ['equal', 'plus'],
  backquote: ['backtick', 'tilde', 'grave', 'quoteleft'],
  leftBracket: ['openbracket', 'bracketleft'],
  rightBracket: ['closedbracket', 'bracketright'],
  slash: ['forwardslash'],
  quote: ['quotes', 'apostrophe'],
  leftButton: ['lmb', 'left', 'click', 'leftclick', 'mouse0', 'mouseleft', 'mousedown', 'pointerdown'],
  rightButton: ['rmb', 'right', 'rightclick', 'mouse1', 'mouseright'],
  middleButton: ['mmb', 'middle', 'middleclick', 'mouse2', 'mousemiddle'],
  scroll: ['wheel', 'mousewheel', 'mousescrollwheel'],
  delta: ['movement', 'mousemove'],
  select: ['back', 'create'],
  trigger: ['button0'],
  dpad: ['dpadup', 'dpaddown', 'dpadleft', 'dpadright'],
};

/** In the order of `MouseEvent.button`, and of a standard gamepad's `buttons`. */
// prettier-ignore
const BY_INDEX = [
  ['leftButton', 'middleButton', 'rightButton', 'backButton', 'forwardButton'],
  [
    'buttonSouth', 'buttonEast', 'buttonWest', 'buttonNorth', 'leftShoulder', 'rightShoulder',
    'leftTrigger', 'rightTrigger', 'select', 'start', 'leftStickPress', 'rightStickPress',
  ],
];

/** By `KeyboardEvent.key`, on a US keyboard. */
const SIGNS: Readonly<Record<string, string>> = {
  ' ': 'space',
  '`': 'backquote',
  '-': 'minus',
  '=': 'equals',
  '[': 'leftBracket',
  ']': 'rightBracket',
  '\\': 'backslash',
  ';': 'semicolon',
  "'": 'quote',
  ',': 'comma',
  '.': 'period',
};

const DIGITS = ['zero', 'one', 'two', 'three', 'four', 'five', 'six', 'seven', 'eight', 'nine'];

/** As in Unity's `KeyCode.W`, Godot's `KEY_W` and `JOY_BUTTON_A`, and Phaser's `keydown-W`. */
const PREFIX = /^(?:[\w.]+\.(?=\w)|key(?:down|up)?[-_]|(?:joy|mouse)_(?:button|axis)_|button_?(?=[abxy]$))/i;

/** The control names that a name from the DOM, Phaser, Godot or Unity may stand for, in lower case. */
export function spellingsOf(text: string): string[] {
  if (Object.hasOwn(SIGNS, text)) return [SIGNS[text].toLowerCase()];
  const bare = text.replace(PREFIX, '');
  const plain = bare.toLowerCase().replace(/[\s_-]/g, '');
  const key = plain
    .replace(new RegExp(`(${DIGITS.join('|')})$`), (word) => String(DIGITS.indexOf(word)))
    .replace(/^(keypad|kp)/, 'numpad')
    .replace(/^(key|digit|alpha)(?=.$)/, '')
    .replace(/(.)key$/, '$1');
  return [keyOfCode(bare).toLowerCase(), plain, key];
}

export function nicknamesOf(control: string): readonly string[] {
  const indices = BY_INDEX.map((names) => names.indexOf(control)).filter((index) => index >= 0);
  const numbered = indices.flatMap((index) => [String(index), `button${index}`]);
  return [...(Object.hasOwn(NICKNAMES, control) ? NICKNAMES[control] : []), ...numbered];
}
