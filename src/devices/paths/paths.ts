import { isDev } from '../../checks/dev';
import { findLayout, sameName } from '../layouts/layouts';
import type { Layout } from '../layouts/layoutTypes';
import { suggestControl } from './otherNames';
import { shapeOf, valueTypeOf, type ControlNode, type Shape } from '../layouts/shape';
import { suggestPath } from './suggestPath';

/** One segment of a path, between slashes. In lower case, except for `text` and `layout`. */
export interface PathPart {
  text: string;
  layout?: string;
  usages: string[];
  display?: string;
  name?: RegExp;
}

/** The fields of a device that a path is matched against. */
interface Described {
  readonly shape: Shape;
  readonly name: string;
  readonly usages: readonly string[];
}

/** The character that each key types in the player's keyboard layout, by control name. */
export type KeyLabels = ReadonlyMap<string, string>;

/** The `KeyLabels` key for a letter of another script, which a key types in addition to its label. */
export const otherScript = (key: string): string => `${key}/otherScript`;

const MAX_LENGTH = 256;
const MAX_REMEMBERED = 2000;
/** `<layout>`, `{usage}`, `#(display name)`, a slash, or a name. */
const TOKEN = /\s*(?:<([^<>]+)>|\{([^{}]+)\}|#\(((?:\\.|[^)\\])+|\\)\)|\/|([^<>{}#/]+))/gy;
const parsed = /* @__PURE__ */ new Map<string, readonly PathPart[]>();

/** The parts of a path, the device first. Throws if it is malformed. */
export function parsePath(path: string): readonly PathPart[] {
  const known = parsed.get(path);
  if (known) return known;
  if (typeof path !== 'string' || path.length > MAX_LENGTH) {
    throw new Error(`a path is a string of at most ${MAX_LENGTH} characters`);
  }
  const text = path.trim().replace(/^\//, '');
  const parts: PathPart[] = [{ text: '', usages: [] }];
  let read = 0;
  for (const token of text.matchAll(TOKEN)) {
    if (token[0].trim() === '/') parts.push({ text: '', usages: [] });
    else addToken(parts[parts.length - 1], token);
    read += token[0].length;
  }
  if (read < text.length || parts.some((part) => !part.text)) {
    if (path === ' ') throw new Error('" " is not a path. Did you mean "<Keyboard>/space"?');
    throw new Error(`"${path}" is not a path like "<Gamepad>/leftStick/x"`);
  }
  if (parsed.size > MAX_REMEMBERED) parsed.clear();
  parsed.set(path, parts);
  return parts;
}

function addToken(part: PathPart, token: RegExpMatchArray): void {
  const [text, layout, usage, display, name] = token.map((group) => group?.trim());
  part.text += text;
  if (layout) part.layout = layout;
  if (usage) part.usages.push(usage.toLowerCase());
  if (display) part.display = display.replace(/\\(.)/g, '$1').toLowerCase();
  if (name) part.name = wildcardPattern(name);
}

function wildcardPattern(name: string): RegExp {
  const escaped = name.replace(/[^\w*]/g, '\\$&');
  return new RegExp(`^${escaped.replace(/\*+/g, '.*')}$`, 'i');
}

/** Whether a path stands for controls that it does not name, as `<Keyboard>/*` and `<Keyboard>/<Button>` do. */
export function isWildcard(path: string): boolean {
  const [, ...parts] = parsePath(path);
  return parts.some(({ text, display }) => !display && /[*<]/.test(text));
}

/** An empty path matches nothing. Nor does a malformed path that was accepted with a warning. */
export function matchesDevice(path: string, { shape, name, usages }: Described): boolean {
  let part: PathPart;
  try {
    [part] = parsePath(path);
  } catch {
    return false;
  }
  return (
    (!part.layout || shape.lineage.includes(part.layout.toLowerCase())) &&
    hasUsages(part, usages) &&
    (!part.name || part.name.test(name)) &&
    (!part.display || sameName(part.display, name))
  );
}

/** The controls of a layout that match `parts`, which is a path without its device. */
export function matchControls(parts: readonly PathPart[], shape: Shape, labels?: KeyLabels): ControlNode[] {
  let found: ControlNode[] = [];
  parts.forEach((part, depth) => {
    // A usage is looked for at any depth, as in Unity.
    const top = part.usages.length ? [...shape.nodes.values()] : shape.roots;
    found = (depth ? found.flatMap((node) => node.children) : top).filter((node) =>
      matchesControl(part, node, labels),
    );
    // While a keyboard layout is only partly known, a key known to type the letter beats the usual key.
    if (part.display && found.length > 1 && labels?.size)
      found = found.filter((node) => labels.has(node.name));
  });
  return found;
}

/** Like `checkPath`, but returns no controls for a wrong path instead of throwing. */
export function findControls(path: string, layouts: readonly Layout[]): ControlNode[] {
  try {
    const [device, ...parts] = parsePath(path);
    return matchAny(parts, candidateShapes(device, layouts));
  } catch {
    return [];
  }
}

function matchAny(parts: readonly PathPart[], shapes: readonly Shape[]): ControlNode[] {
  return shapes.flatMap((shape) => matchControls(parts, shape));
}

/** The controls that a path can match on any of `layouts`. Throws, naming the nearest, if there is none. */
export function checkPath(path: string, layouts: readonly Layout[]): ControlNode[] {
  const reason = layouts.map((layout) => layout.whyNot?.(path)).find(Boolean);
  if (reason && !findControls(path, layouts).length) throw new Error(`"${path}" gives nothing: ${reason}`);
  const [device, ...parts] = parsePath(path);
  const shapes = candidateShapes(device, layouts);
  if (!parts.length && !device.layout)
    throw new Error(`"${path}" is not the path of a control.${suggestPath(path, layouts)}`);
  if (!parts.length) throw new Error(`"${path}" names a device but no control`);
  const found = matchAny(parts, shapes);
  // Any single character may be on some player's keyboard.
  if (found.length || parts[0].display?.length === 1) return found;

  const wrong = parts.findIndex((_, i) => !matchAny(parts.slice(0, i + 1), shapes).length);
  const right = parts.slice(0, wrong);
  const owner = [device, ...right].map((part) => part.text).join('/');
  const { text } = parts[wrong];
  const message = `${owner} has no control "${text}".`;
  if (isDev() && process.env.NODE_ENV !== 'production') {
    const isShortcut = /\w\+\w/.test(text);
    throw new Error(
      message + (isShortcut ? suggestPath(text, layouts) : suggestPart(parts[wrong], right, shapes)),
    );
  }
  throw new Error(message);
}

/** Suggests a control in place of a wrong part of a path, among those that can follow the parts `before` it. */
function suggestPart(
  { text, usages }: PathPart,
  before: readonly PathPart[],
  shapes: readonly Shape[],
): string {
  const near = before.length
    ? matchAny(before, shapes).flatMap((node) => node.children)
    : shapes.flatMap((shape) => shape.roots);
  const names = near.flatMap(({ leaf, spec }) =>
    usages.length ? (spec.usages ?? []).map((usage) => `{${usage}}`) : leaf,
  );
  return suggestControl(text, [...new Set(names)]);
}

/** The layouts that a path's device part may match. A name that is no layout's may be a device's, and rules out none. */
export function candidateShapes({ layout, name }: PathPart, layouts: readonly Layout[]): Shape[] {
  const base = layout && findLayout(layout, layouts).name.toLowerCase();
  const shapes = layouts.map(shapeOf).filter(({ lineage }) => !base || lineage.includes(base));
  const named = shapes.filter(({ lineage }) => lineage.some((each) => name?.test(each)));
  return named.length ? named : shapes;
}

export function displayNameOf(node: ControlNode, labels?: KeyLabels): string {
  const spaced = node.name.replaceAll('/', ' ').replace(/[a-z](?=[A-Z])|[a-z]{2}(?=\d)/g, '$& ');
  return (
    labels?.get(node.name) ??
    node.spec.displayName ??
    spaced.replace(/\b[a-z]/g, (first) => first.toUpperCase())
  );
}

/** Whether a control is of a type, in Unity's sense: a button is an `Axis` too, and a stick a `Vector2`. */
export function isOfType(node: ControlNode, type: string): boolean {
  const own = node.spec.type;
  const wanted = type.toLowerCase();
  if (wanted === own) return true;
  if (wanted === 'key') return own === 'button';
  return own !== 'touch' && wanted === valueTypeOf(node);
}

function matchesControl(part: PathPart, node: ControlNode, labels?: KeyLabels): boolean {
  const { name, layout, display } = part;
  return (
    (!name || name.test(node.leaf) || !!node.spec.aliases?.some((alias) => name.test(alias))) &&
    (!layout || isOfType(node, layout)) &&
    hasUsages(part, node.spec.usages) &&
    (!display ||
      sameName(display, displayNameOf(node, labels)) ||
      sameName(display, labels?.get(otherScript(node.name)) ?? ''))
  );
}

function hasUsages(part: PathPart, usages: readonly string[] = []): boolean {
  return part.usages.every((wanted) => usages.some((usage) => sameName(usage, wanted)));
}
