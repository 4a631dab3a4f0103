import { checkNumber } from '../../checks/check';
import { isDev, warnOfCall } from '../../checks/dev';
import { labelOfGlyph } from '../../rebinding/controlLabels';
import type { Prompt } from '../../rebinding/PromptFormatter';
import { isRightToLeft } from '../dom';
import { adoptStyles, overrideResets } from '../styles';
import { keyIcon, mouseIcon, penIcon, touchIcon } from './deskIcons';
import { padIcon } from './padIcons';
import { HEIGHT, LINE_WIDTH, TEXT_SIZE, pill, type IconShape } from './shapes';

/** Gives a game's own icon for a glyph key: a shape, a new element, or nothing to keep ours. */
export type IconSet = (glyph: string, label: string) => IconShape | Element | undefined;

/** Options of {@link createIcon} and {@link drawIcon}. */
export interface IconOptions {
  /** Its accessible name, and the text on a key cap. Take it from a prompt's `labels`. Default: the usual name. */
  readonly label?: string;
  readonly icons?: IconSet;
}

/** Where {@link drawIcon} draws, in the units of the canvas. */
export interface IconPlace {
  readonly x: number;
  readonly y: number;
  readonly height: number;
}

/** Resets make a block of every picture. A key cap such as `[` must not be mirrored in a right-to-left page. */
const ICON_CSS = /* @__PURE__ */ overrideResets(
  'rx-icon',
  'display: inline; margin: 0; letter-spacing: normal; direction: ltr',
);

/** Four corners, where a control is missing. */
const EMPTY_PLACE: IconShape = { width: 24, outline: 'M3 8V3h5M16 3h5v5M21 16v5h-5M8 21H3v-5' };

/**
 * An inline SVG for a glyph key of `prompts`. It takes the colour and the size of the text around it.
 *
 * ```ts
 * panel.append('Press ', createIcon('xbox/buttonSouth'));
 * ```
 */
export function createIcon(glyph: string, options: IconOptions = {}): Element {
  const label = labelFor(glyph, options);
  const icon = options.icons?.(glyph, label) ?? ourShape(glyph, label);
  const element = 'nodeType' in icon ? icon : toSvg(icon, label);
  element.setAttribute('role', 'img');
  element.setAttribute('aria-label', label);
  element.setAttribute('data-glyph', glyph);
  adoptStyles(element, ICON_CSS);
  return element;
}

/**
 * Draws an icon on a canvas, in the present `fillStyle`, from its top left corner. Gives its width. Of a game's own
 * elements, images and canvases are drawn.
 *
 * ```ts
 * const context = canvas.getContext('2d');
 * if (context) drawIcon(context, 'keyboard/space', { x: 10, y: 10, height: 32 });
 * ```
 */
export function drawIcon(
  context: CanvasRenderingContext2D | OffscreenCanvasRenderingContext2D,
  glyph: string,
  options: IconPlace & IconOptions,
): number {
  const { x, y } = options;
  const height = checkNumber('drawIcon: height', options.height);
  const label = labelFor(glyph, options);
  const own = options.icons?.(glyph, label);
  if (own && isPicture(own)) {
    const width = (height * own.width) / own.height || height;
    context.drawImage(own, x, y, width, height);
    return width;
  }
  const shape = own && !('nodeType' in own) ? own : ourShape(glyph, label);
  const { width, outline, fill, text = '', textSize = TEXT_SIZE } = shape;
  context.save();
  context.translate(x, y);
  context.scale(height / HEIGHT, height / HEIGHT);
  context.strokeStyle = context.fillStyle;
  context.lineWidth = LINE_WIDTH;
  context.lineJoin = 'round';
  context.lineCap = 'round';
  context.font = `600 ${textSize}px system-ui, sans-serif`;
  context.textAlign = 'center';
  context.textBaseline = 'alphabetic';
  context.stroke(new Path2D(outline));
  context.fill(new Path2D(fill));
  context.fillText(text, width / 2, baselineOf(textSize), width - 5);
  context.restore();
  return (width * height) / HEIGHT;
}

/**
 * Fills an element with a prompt, with icons in place of the names of its controls.
 *
 * ```ts
 * prompts(jump).subscribe((prompt) => showPrompt(panel, prompt));
 * ```
 */
export function showPrompt(
  element: Element,
  prompt: Prompt,
  { icons }: Pick<IconOptions, 'icons'> = {},
): void {
  const { glyphs, labels, phrase = '{0}', binding } = prompt;
  const [before, after = ''] = phrase.split('{0}');
  const pictures = glyphs.flatMap((glyph, i) => {
    const icon = createIcon(glyph, { label: labels[i], icons });
    return i > 0 && binding?.composite?.chord ? ['+', icon] : [icon];
  });
  adoptStyles(element, ICON_CSS);
  element.replaceChildren(before, ...inKeyboardOrder(element, pictures), after);
}

/** W, A, S and D lie the same way in every language. */
function inKeyboardOrder(
  parent: Element,
  pictures: readonly (Element | string)[],
): readonly (Element | string)[] {
  const { ownerDocument, isConnected } = parent;
  if (pictures.length < 2 || !isRightToLeft(isConnected ? parent : ownerDocument.documentElement))
    return pictures;
  const group = ownerDocument.createElement('span');
  group.dir = 'ltr';
  group.append(...pictures);
  return [group];
}

function labelFor(glyph: string, { label }: IconOptions): string {
  if (glyph.startsWith('<') && isDev() && process.env.NODE_ENV !== 'production')
    warnOfCall(
      `An icon is for one of a prompt's glyphs, such as "keyboard/space", and "${glyph}" is a path.`,
    );
  return label?.trim() || labelOfGlyph(glyph) || glyph;
}

function ourShape(glyph: string, label: string): IconShape {
  const [family, ...names] = glyph.split('/');
  if (family === 'unbound') return EMPTY_PLACE;
  if (!names.length) return pill('?');
  switch (family) {
    case 'keyboard':
      return keyIcon(names, label);
    case 'mouse':
    case 'virtualmouse':
    case 'pointer':
      return mouseIcon(names, label);
    case 'touchscreen':
      return touchIcon(names);
    case 'pen':
      return penIcon(names, label);
    default:
      return padIcon(family, names, label);
  }
}

function isPicture(icon: IconShape | Element): icon is HTMLImageElement | HTMLCanvasElement {
  return 'localName' in icon && ['img', 'canvas'].includes(icon.localName);
}

/** Puts capitals in the middle of the icon. */
function baselineOf(textSize: number): number {
  return HEIGHT / 2 + textSize * 0.36;
}

/** Attributes, and no styles, so that a content security policy has nothing to block. */
function toSvg({ width, outline, fill, text, textSize = TEXT_SIZE }: IconShape, label: string): SVGElement {
  const svg = svgElement('svg', {
    class: 'rx-icon',
    viewBox: `0 0 ${width} ${HEIGHT}`,
    width: `${(1.5 * width) / HEIGHT}em`,
    height: '1.5em',
    fill: 'currentColor',
  });
  const line = { 'stroke-width': LINE_WIDTH, 'stroke-linejoin': 'round', 'stroke-linecap': 'round' };
  const font = { 'font-size': textSize, 'font-weight': 600, 'text-anchor': 'middle' };
  svg.style.verticalAlign = 'middle';
  if (!text) svg.appendChild(svgElement('title', {})).append(label);
  if (outline) svg.append(svgElement('path', { d: outline, fill: 'none', stroke: 'currentColor', ...line }));
  if (fill) svg.append(svgElement('path', { d: fill }));
  if (text)
    svg.appendChild(svgElement('text', { x: width / 2, y: baselineOf(textSize), ...font })).append(text);
  return svg;
}

function svgElement(tag: string, attributes: Readonly<Record<string, string | number>>): SVGElement {
  const element = document.createElementNS('http://www.w3.org/2000/svg', tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, String(value));
  return element;
}
