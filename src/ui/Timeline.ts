import { directionName } from '../math/direction';
import type { Vec2 } from '../math/vector';

interface Marble {
  readonly time: number;
  readonly label: string;
  /** Whether the value is other than at rest, which is drawn as a bar up to the next marble. */
  readonly active: boolean;
}

const ARROWS = {
  up: '↑',
  'up-right': '↗',
  right: '→',
  'down-right': '↘',
  down: '↓',
  'down-left': '↙',
  left: '←',
  'up-left': '↖',
  neutral: '',
};
const MAX_MARBLES = 600;

/** One stream's recent values, drawn as marbles that drift to the left. */
export class Timeline {
  readonly #canvas: HTMLCanvasElement;
  readonly #span: number;
  readonly #marbles: Marble[] = [];

  constructor(canvas: HTMLCanvasElement, span: number) {
    this.#canvas = canvas;
    this.#span = span;
  }

  add(time: number, value: unknown): void {
    const label = labelOf(value);
    if (this.#marbles.push({ time, label, active: label !== '' }) > MAX_MARBLES) this.#marbles.shift();
  }

  end(time: number, label: '|' | '✕'): void {
    this.#marbles.push({ time, label, active: false });
  }

  draw(now: number): void {
    const canvas = this.#canvas;
    const marbles = this.#marbles;
    const { clientWidth: width, clientHeight: height } = canvas;
    const pen = canvas.getContext('2d');
    while (marbles[1]?.time < now - this.#span) marbles.shift();
    if (!pen || !width) return;
    const { color } = getComputedStyle(canvas);
    const xOf = (time: number): number => (1 - (now - time) / this.#span) * (width - 10);
    [canvas.width, canvas.height] = [width * devicePixelRatio, height * devicePixelRatio];
    pen.scale(devicePixelRatio, devicePixelRatio);
    pen.translate(0, height / 2);
    Object.assign(pen, {
      fillStyle: color,
      globalAlpha: 0.35,
      font: 'bold 11px sans-serif',
      textAlign: 'center',
      textBaseline: 'middle',
    });
    pen.fillRect(0, -0.5, width, 1);
    marbles.forEach(
      ({ time, active }, i) =>
        active && pen.fillRect(xOf(time), -4, xOf(marbles[i + 1]?.time ?? now) - xOf(time), 8),
    );
    pen.globalAlpha = 1;
    for (const { time, label } of marbles) {
      pen.beginPath();
      pen.arc(xOf(time), 0, label ? 8 : 3, 0, 2 * Math.PI);
      pen.fillStyle = color;
      pen.fill();
      pen.fillStyle = '#0b1020';
      pen.fillText(label, xOf(time), 1, 14);
    }
  }
}

/** A character or two for a value; nothing for one at rest. */
function labelOf(value: unknown): string {
  if (typeof value === 'boolean') return value ? ' ' : '';
  if (typeof value === 'number') return value ? String(Number(value.toFixed(1))) : '';
  if (typeof value === 'string') return value.slice(0, 2) || ' ';
  const { x, y, phase, value: inner } = (value ?? {}) as Partial<Vec2> & { phase?: unknown; value?: unknown };
  if (typeof x === 'number' && typeof y === 'number') return ARROWS[directionName({ x, y })];
  if (typeof phase === 'string') return phase === 'canceled' ? '' : phase[0];
  return inner === undefined || inner === value ? '•' : labelOf(inner);
}
