import { checkChoice } from '../math/check';
import { applyAxisDeadzone, applyStickDeadzone } from '../math/deadzone';
import { limit, normalized, vec2, type ControlValue, type Vec2 } from '../math/vector';
import { findLayout, touchSpecs, words, type ControlSpec, type ControlType, type Layout } from './layouts';
import type { InputSettings } from './settings';

type Read<T = ControlValue> = (state: Float64Array, settings: InputSettings) => T;

/** One control of a layout, shared by all devices that have the layout. */
export interface ControlNode {
  /** With its parents: `leftStick/x`. */
  readonly name: string;
  readonly leaf: string;
  readonly spec: ControlSpec;
  readonly parent: ControlNode | undefined;
  readonly children: ControlNode[];
  /** The places in the device's state that it depends on. */
  slots: number[];
  read: Read;
  /** 1 or -1 for one half of an axis; otherwise 0. */
  readonly half: number;
  readonly synthetic: boolean;
  readonly noisy: boolean;
  readonly relative: boolean;
  /** A place rather than a push: focus loss leaves it alone, and the latest change counts, not the greatest. */
  readonly absolute: boolean;
}

/** A layout, compiled: a device's state is one array of numbers, and controls are views on it. */
export interface Shape {
  readonly layout: Layout;
  /** Its own name, then those of the layouts it extends, in lower case. */
  readonly lineage: readonly string[];
  /** The slots of its relative controls. */
  readonly relativeSlots: number[];
  readonly roots: ControlNode[];
  readonly nodes: Map<string, ControlNode>;
  /** By slot: a name that recordings store, and the real control that the slot belongs to. */
  readonly slots: { readonly name: string; readonly owner: ControlNode }[];
}

const TYPES = 'button axis integer stick dpad vector2 vector3 delta touch';
const shapes = /* @__PURE__ */ new WeakMap<Layout, Shape>();

export function shapeOf(layout: Layout): Shape {
  if (!shapes.has(layout)) shapes.set(layout, compile(layout));
  return shapes.get(layout)!;
}

export function valueTypeOf({ spec: { type } }: ControlNode): 'axis' | 'vector2' | 'vector3' {
  return /button|axis|integer/.test(type) ? 'axis' : type === 'vector3' ? type : 'vector2';
}

function compile(layout: Layout): Shape {
  const chain = [layout];
  while (chain[0].extends) chain.unshift(findLayout(chain[0].extends));
  const lineage = chain.map(({ name }) => checkName(name).toLowerCase()).reverse();
  const shape: Shape = { layout, lineage, relativeSlots: [], roots: [], nodes: new Map(), slots: [] };
  const specs = [...new Map(chain.flatMap(({ controls = {} }) => Object.entries(controls)))].map(
    ([name, spec]) => [checkName(name), typeof spec === 'string' ? { type: spec } : spec] as const,
  );
  // Mirrors come last, when what they mirror has its slots.
  for (const [name, spec] of specs.sort((a, b) => +!!a[1].from - +!!b[1].from)) {
    checkChoice(`${layout.name}/${name}: type`, spec.type, words(TYPES));
    addControl(shape, name, spec);
  }
  for (const [slot, { owner }] of shape.slots.entries()) if (owner.relative) shape.relativeSlots.push(slot);
  return shape;
}

function checkName(name: string): string {
  if (/^[\w-]+$/.test(name ?? '')) return name;
  throw new Error(`"${name}" is no name for a layout or control: use letters, digits, "_" and "-"`);
}

function addNode(shape: Shape, leaf: string, spec: ControlSpec, parent?: ControlNode, half = 0): ControlNode {
  const node: ControlNode = {
    name: parent ? `${parent.name}/${leaf}` : leaf,
    leaf,
    spec,
    parent,
    children: [],
    slots: [],
    read: () => 0,
    half,
    synthetic: !!(spec.from || parent?.synthetic),
    noisy: !!(spec.noisy || parent?.noisy),
    relative: spec.type === 'delta' || !!parent?.relative,
    absolute: !!(parent?.absolute || (spec.noisy && /vector/.test(spec.type))),
  };
  (parent?.children ?? shape.roots).push(node);
  shape.nodes.set(node.name, node);
  return node;
}

function addControl(shape: Shape, leaf: string, spec: ControlSpec, parent?: ControlNode): ControlNode {
  const node = addNode(shape, leaf, spec, parent);
  const { type } = spec;
  const addView = (
    name: string,
    viewType: ControlType,
    slots: number[],
    read: Read,
    half?: number,
  ): ControlNode =>
    Object.assign(addNode(shape, name, { type: viewType, from: [] }, node, half), { slots, read });

  const addPart = (name: string, part: ControlSpec): number => addControl(shape, name, part, node).slots[0];

  if (type === 'touch') {
    const parts = Object.entries(touchSpecs(leaf === 'primaryTouch'));
    const [position, , press] = parts.map(([name, part]) => addPart(name, part));
    node.slots = [position, position + 1, press];
    node.read = (state) => ({ x: state[position], y: state[position + 1], pressed: state[press] > 0 });
    return node;
  }

  if (type === 'dpad') {
    node.slots = words('up down left right').map((side) => addPart(side, { type: 'button' }));
    const [up, down, left, right] = node.slots;
    const direction = (state: Float64Array): Vec2 =>
      normalized(vec2(state[right] - state[left], state[up] - state[down]));
    node.read = direction;
    for (const axis of ['x', 'y'] as const)
      addView(axis, 'axis', node.slots, (state) => direction(state)[axis]);
    return node;
  }

  const axes = { axis: [], vector2: ['x', 'y'], vector3: ['x', 'y', 'z'] }[valueTypeOf(node)];
  const own = (name: string): number => shape.slots.push({ name, owner: node }) - 1;
  const mirrored = (name: string): number[] => {
    const original = shape.nodes.get(name);
    if (original && valueTypeOf(original) === valueTypeOf(node)) return original.slots;
    throw new Error(`${shape.layout.name}/${leaf}: there is no ${type} "${name}" to mirror`);
  };
  const names = axes.length ? axes.map((axis) => `${node.name}/${axis}`) : [node.name];
  node.slots = spec.from?.length ? [...new Set(spec.from.flatMap(mirrored))] : names.map(own);
  node.read = reader(type, node.slots);
  axes.forEach((axis, i) => {
    const slot = node.slots[i];
    const read: Read<number> = (state, settings) =>
      type === 'stick'
        ? applyAxisDeadzone(state[slot], settings.deadzoneMin, settings.deadzoneMax)
        : state[slot];
    addView(axis, 'axis', [slot], read);
    if (type !== 'stick' && type !== 'delta') return;
    words(i ? 'up down' : 'right left').forEach((side, negative) => {
      const half = negative ? -1 : 1;
      const readHalf: Read = (state, settings) => Math.max(0, half * read(state, settings));
      addView(side, type === 'stick' ? 'button' : 'axis', [slot], readHalf, half);
    });
  });
  return node;
}

function reader(type: ControlType, slots: number[]): Read {
  const [x, y, z] = slots;
  switch (type) {
    case 'button':
      return (state) => {
        let strongest = 0;
        for (const slot of slots) strongest = limit(state[slot], strongest, 1);
        return strongest;
      };
    case 'stick':
      return (state, settings) => applyStickDeadzone(state, x, settings);
    case 'vector2':
    case 'delta':
      return (state) => vec2(state[x], state[y]);
    case 'vector3':
      return (state) => ({ x: state[x], y: state[y], z: state[z] });
    default:
      return (state) => state[x];
  }
}
