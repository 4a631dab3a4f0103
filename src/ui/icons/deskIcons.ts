import { EDGE_ARROWS, circle, marksFor, pill, plate, withText, type IconShape } from './shapes';

const KEY_ARROWS: Readonly<Record<string, string>> = {
  upArrow: 'M12 17V7M8 11l4-4 4 4',
  downArrow: 'M12 7v10M8 13l4 4 4-4',
  leftArrow: 'M17 12H7M11 8l-4 4 4 4',
  rightArrow: 'M7 12h10M13 8l4 4-4 4',
};

const MOUSE = 'M5 8.5a7 7 0 0 1 14 0v7a7 7 0 0 1-14 0zM5 11h14M12 1.5V11';
const SMALL_MOUSE = 'M8 10a4 4 0 0 1 8 0v4a4 4 0 0 1-8 0zM12 6v4.5';
const LEFT_BUTTON = 'M12 1.5a7 7 0 0 0-7 7V11h7z';
const WHEEL = 'M9.8 5.5a2.2 2.2 0 0 1 4.4 0v4a2.2 2.2 0 0 1-4.4 0z';
const MOUSE_PARTS: Readonly<Record<string, string>> = {
  press: LEFT_BUTTON,
  leftButton: LEFT_BUTTON,
  rightButton: 'M12 1.5a7 7 0 0 1 7 7V11h-7z',
  middleButton: WHEEL,
  backButton: 'M1 13h4v5H1z',
  forwardButton: 'M1 7h4v5H1z',
};
const WHEEL_ARROWS = {
  up: 'M12 13l2.8 3H9.2z',
  down: 'M12 20.5l2.8-3H9.2z',
  left: 'M7.5 16.5l3 2.8v-5.6z',
  right: 'M16.5 16.5l-3 2.8v-5.6z',
};
const PEN = 'M4 20l1.5-5.5L17 3l4 4L9.5 18.5zM5.5 14.5l4 4';

export function keyIcon([name]: readonly string[], label: string): IconShape {
  const cap = (width: number): string => plate(width, 1.5, 22.5, 4);
  if (Object.hasOwn(KEY_ARROWS, name)) return { width: 24, outline: cap(24) + KEY_ARROWS[name] };
  return withText(label, cap, label.length > 2 ? 11 : 13);
}

export function mouseIcon([name, child]: readonly string[], label: string): IconShape {
  if (Object.hasOwn(MOUSE_PARTS, name)) return { width: 24, outline: MOUSE, fill: MOUSE_PARTS[name] };
  if (name === 'scroll')
    return { width: 24, outline: MOUSE, fill: WHEEL + marksFor(child ?? 'y', WHEEL_ARROWS) };
  return isMovement(name)
    ? { width: 24, outline: SMALL_MOUSE, fill: marksFor(child, EDGE_ARROWS) }
    : pill(label);
}

export function touchIcon(names: readonly string[]): IconShape {
  const fingertip = circle(12, 12, 4.5);
  if (names.some(isMovement)) return { width: 24, fill: fingertip + marksFor(names.at(-1), EDGE_ARROWS) };
  return { width: 24, outline: circle(12, 12, 9.5), fill: fingertip };
}

export function penIcon([name]: readonly string[], label: string): IconShape {
  if (name === 'tip' || name === 'press') return { width: 24, outline: PEN, fill: 'M4 20l1.5-5.5 4 4z' };
  return isMovement(name) ? { width: 24, outline: PEN } : pill(label);
}

function isMovement(name: string): boolean {
  return name === 'delta' || name === 'position';
}
