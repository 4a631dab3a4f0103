/** An icon, drawn in a box that is 24 units high. Paths are SVG path data. */
export interface IconShape {
  readonly width: number;
  /** Drawn as a line. */
  readonly outline?: string;
  readonly fill?: string;
  /** Written in the middle. */
  readonly text?: string;
  /** Default 12. */
  readonly textSize?: number;
}

export const HEIGHT = 24;
export const LINE_WIDTH = 1.6;
export const TEXT_SIZE = 12;

export function circle(x: number, y: number, radius: number): string {
  const arc = `a${radius} ${radius} 0 1 0`;
  return `M${x - radius} ${y}${arc} ${2 * radius} 0${arc} ${-2 * radius} 0z`;
}

/** A rectangle as wide as its icon, whose upper and lower corners are rounded. */
export function plate(width: number, top: number, bottom: number, upper: number, lower = upper): string {
  const [left, right] = [1.5, width - 1.5];
  return [
    `M${left} ${top + upper}a${upper} ${upper} 0 0 1 ${upper} ${-upper}`,
    `H${right - upper}a${upper} ${upper} 0 0 1 ${upper} ${upper}`,
    `V${bottom - lower}a${lower} ${lower} 0 0 1 ${-lower} ${lower}`,
    `H${left + lower}a${lower} ${lower} 0 0 1 ${-lower} ${-lower}z`,
  ].join('');
}

/** The width of an icon that has room for a text. It is an estimate, since the font is the page's. */
function widthFor(text: string, size = TEXT_SIZE): number {
  const ems = [...text].map((letter) => {
    if (letter >= '\u2e80' || /[MWmw@]/.test(letter)) return 1;
    if (/[fijlrt ]/.test(letter)) return 0.42;
    return /[a-z]/.test(letter) ? 0.68 : 0.75;
  });
  return Math.max(HEIGHT, Math.round(10 + size * ems.reduce((sum, each) => sum + each, 0)));
}

export function withText(text: string, outline: (width: number) => string, textSize = TEXT_SIZE): IconShape {
  const width = widthFor(text, textSize);
  return { width, outline: outline(width), text, textSize };
}

export function pill(text: string): IconShape {
  return withText(text, (width) => plate(width, 4, 20, 8), 10);
}

const SIDES: Readonly<Record<string, readonly string[]>> = {
  up: ['up'],
  down: ['down'],
  left: ['left'],
  right: ['right'],
  x: ['left', 'right'],
  y: ['up', 'down'],
};

/** The marks for the sides that a child such as `up` or `x` stands for; for any other name, all four. */
export function marksFor(child: string | undefined, marks: Readonly<Record<string, string>>): string {
  const sides = child && Object.hasOwn(SIDES, child) ? SIDES[child] : Object.keys(marks);
  return sides.map((side) => marks[side]).join('');
}

/** Small arrowheads at the edges of a square icon. */
export const EDGE_ARROWS: Readonly<Record<string, string>> = {
  up: 'M12 0l3.2 3.6H8.8z',
  down: 'M12 24l3.2-3.6H8.8z',
  left: 'M0 12l3.6 3.2V8.8z',
  right: 'M24 12l-3.6 3.2V8.8z',
};
