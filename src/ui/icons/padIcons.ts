import { EDGE_ARROWS, circle, marksFor, pill, plate, withText, type IconShape } from './shapes';

const RING = /* @__PURE__ */ circle(12, 12, 10.5);
const FACE_PLACES: Readonly<Record<string, readonly [x: number, y: number]>> = {
  buttonSouth: [12, 19],
  buttonEast: [19, 12],
  buttonWest: [5, 12],
  buttonNorth: [12, 5],
};
const CROSS = 'M8.5 1.5h7v7h7v7h-7v7h-7v-7h-7v-7h7z';
const ARMS = {
  up: 'M8.5 1.5h7v7L12 11 8.5 8.5z',
  down: 'M8.5 22.5h7v-7L12 13l-3.5 2.5z',
  left: 'M1.5 8.5v7h7L11 12 8.5 8.5z',
  right: 'M22.5 8.5v7h-7L13 12l2.5-3.5z',
};
const THREE_LINES = 'M7.5 8.5h9M7.5 12h9M7.5 15.5h9';
const HOUSE = 'M7 12l5-5 5 5v4.5H7z';

/** What is drawn on the round buttons that bear no letter. */
const SYMBOLS: Readonly<Record<string, string>> = {
  'playstation/buttonSouth': 'M8 8l8 8M16 8l-8 8',
  'playstation/buttonEast': 'M7 12a5 5 0 1 0 10 0a5 5 0 1 0-10 0z',
  'playstation/buttonWest': 'M7.75 7.75h8.5v8.5h-8.5z',
  'playstation/buttonNorth': 'M12 6.5l5.2 9H6.8z',
  'playstation/start': THREE_LINES,
  'xbox/start': THREE_LINES,
  'xbox/select': 'M10 11h7v5.5h-7zM7 13V7.5h7',
  'switch/start': 'M7 12h10M12 7v10',
  'switch/select': 'M7 12h10',
  'gamepad/start': THREE_LINES,
};

/** For the families `xbox`, `playstation`, `switch` and `gamepad`, and for joysticks and XR controllers. */
export function padIcon(family: string, [name, child]: readonly string[], label: string): IconShape {
  const key = `${family}/${name}`;
  if (Object.hasOwn(SYMBOLS, key)) return { width: 24, outline: RING + SYMBOLS[key] };
  if (name === 'home') return { width: 24, outline: RING + HOUSE };
  if (name === 'dpad' || name === 'hat')
    return { width: 24, outline: CROSS, fill: child && marksFor(child, ARMS) };
  if (Object.hasOwn(FACE_PLACES, name)) return family === 'gamepad' ? faceByPlace(name) : inRing(label);
  if (/^(left|right|thumb)?stick$/i.test(name)) return stick(name, child);
  if (name.endsWith('StickPress')) return inRing(`${sideOf(name)}3`);
  if (name.endsWith('Shoulder')) return withText(label, (width) => plate(width, 5, 19, 6, 2), 10);
  if (name.endsWith('Trigger')) return withText(label, (width) => plate(width, 1.5, 22.5, 9, 2), 10);
  const number = /^button(\d+)$/.exec(name)?.[1];
  if (number) return inRing(number);
  return /^(primary|secondary)Button$/.test(name) ? inRing(label) : pill(label);
}

export function inRing(text: string): IconShape {
  if (text.length > 2) return pill(text);
  return { width: 24, outline: RING, text, textSize: text.length > 1 ? 10 : 13 };
}

/** We do not know what is printed on such a pad, so the icon shows where the button lies. */
function faceByPlace(name: string): IconShape {
  const dots = Object.values(FACE_PLACES).map(([x, y]) => circle(x, y, 3.4));
  return { width: 24, outline: dots.join(''), fill: circle(...FACE_PLACES[name], 3.4) };
}

function stick(name: string, child: string | undefined): IconShape {
  return {
    width: 24,
    outline: circle(12, 12, 6.8),
    fill: marksFor(child, EDGE_ARROWS),
    text: sideOf(name),
    textSize: 9,
  };
}

function sideOf(name: string): string {
  return /^(left|right)/.test(name) ? name[0].toUpperCase() : '';
}
