import { isDev, warn } from '../../checks/dev';
import { vec2, type Vec2 } from '../../math/vector';
import { ancestry, isElement, styleOf } from '../elements';
import { cssUnits, type PointerOptions, type Projection, type Units } from './pointers';

/** An element as it was laid out, before any transform or zoom. Measuring it forces a layout. */
export interface Box {
  /** Of the border box. */
  readonly width: number;
  readonly height: number;
  /** The content box, from the border box's top left. */
  readonly content: {
    readonly x: number;
    readonly y: number;
    readonly width: number;
    readonly height: number;
  };
  /** Converts a viewport point to the element's own CSS pixels, from the border box's top left. */
  readonly project: Projection;
}

export function measure(element: Element, style = styleOf(element)): Box {
  const shown = element.getBoundingClientRect();
  const pixels = (name: string): number => parseFloat(style.getPropertyValue(name)) || 0;
  const inset = (side: string): number => pixels(`border-${side}-width`) + pixels(`padding-${side}`);
  const insetX = inset('left') + inset('right');
  const insetY = inset('top') + inset('bottom');
  const includesInsets = style.boxSizing === 'border-box';
  const width = pixels('width') + (includesInsets ? 0 : insetX) || shown.width;
  const height = pixels('height') + (includesInsets ? 0 : insetY) || shown.height;

  // Any transform keeps the centre at the centre. Any difference in size that the matrix does not explain is zoom.
  const { a, b, c, d } = matrixOf(element);
  const zoomX = shown.width / (Math.abs(a) * width + Math.abs(c) * height);
  const zoomY = shown.height / (Math.abs(b) * width + Math.abs(d) * height);
  const determinant = a * d - b * c;
  const project: Projection = (clientX, clientY) => {
    const x = (clientX - shown.left - shown.width / 2) / zoomX;
    const y = (clientY - shown.top - shown.height / 2) / zoomY;
    return vec2((d * x - c * y) / determinant + width / 2, (a * y - b * x) / determinant + height / 2);
  };
  const content = { x: inset('left'), y: inset('top'), width: width - insetX, height: height - insetY };
  return { width, height, content, project };
}

/**
 * Converts to the pixels of a canvas's bitmap, which `object-fit` and `object-position` place in its content box. In
 * fullscreen the browser's own style sheet sets `object-fit: contain` (Fullscreen Standard, "Rendering").
 */
function canvasUnits(element: HTMLElement | undefined): Projection {
  const canvas = element as HTMLCanvasElement | undefined;
  if (!canvas?.width) return cssUnits(element);
  const style = styleOf(canvas);
  const { content, project } = measure(canvas, style);
  const scale = fitOf(style.objectFit, content.width / canvas.width, content.height / canvas.height);
  const [positionX, positionY] = style.objectPosition?.match(/calc\(.*?\)|\S+/g) ?? [];
  const left = content.x + offsetOf(positionX, content.width - canvas.width * scale.x);
  const top = content.y + offsetOf(positionY, content.height - canvas.height * scale.y);
  return (clientX, clientY) => {
    const { x, y } = project(clientX, clientY);
    return vec2((x - left) / scale.x, (y - top) / scale.y);
  };
}

function fitOf(objectFit: string, fillX: number, fillY: number): Vec2 {
  const evenScales: Partial<Record<string, number>> = {
    contain: Math.min(fillX, fillY),
    cover: Math.max(fillX, fillY),
    'scale-down': Math.min(fillX, fillY, 1),
    none: 1,
  };
  const even = evenScales[objectFit];
  return vec2(even ?? fillX, even ?? fillY);
}

/** A computed position is a percentage of the free space, pixels, or a sum such as `calc(100% - 10px)`. */
function offsetOf(position = '50%', room: number): number {
  const terms = position.replaceAll(' ', '').match(/-?[\d.]+(%|px)/g) ?? [];
  return terms.reduce((sum, term) => sum + parseFloat(term) * (term.endsWith('%') ? room / 100 : 1), 0);
}

/** The combined rotation, mirroring and scale of an element. The top layer escapes its ancestors' transforms. */
function matrixOf(element: Element): Pick<DOMMatrix, 'a' | 'b' | 'c' | 'd'> {
  const steps: string[] = [];
  for (const node of ancestry(element)) {
    if (!isElement(node)) continue;
    const { transform, scale, rotate, position } = styleOf(node);
    if (/^matrix/.test(transform)) steps.unshift(transform);
    if (/^[-\d]/.test(scale)) steps.unshift(`scale(${scale.split(' ', 2).join()})`);
    if (/^\S+deg$/.test(rotate)) steps.unshift(`rotate(${rotate})`);
    // Outside `:is()`, a selector that the browser does not know would throw.
    if (position === 'fixed' && node.matches(':is(:modal,:fullscreen)')) break;
  }
  return steps.length ? new DOMMatrix(steps.join(' ')) : { a: 1, b: 0, c: 0, d: 1 };
}

export function unitsOf({ units, target }: PointerOptions): Units {
  if (units !== 'canvas') return cssUnits;
  if (isDev() && process.env.NODE_ENV !== 'production') {
    // A null target has been warned about already.
    if (target !== null && (target as Partial<Element> | undefined)?.localName !== 'canvas')
      warn("units: 'canvas' has no effect here. Give the canvas as the target.");
  }
  return canvasUnits;
}
