import { checkChoice } from '../../checks/check';
import { applyAxisDeadzone, applyStickDeadzone } from '../../math/deadzone';
import { limit, normalized, vec2, type ControlValue, type Vec2 } from '../../math/vector';
import { findLayout } from './layouts';
import { touchSpecs } from './builtInLayouts';
import type { ControlSpec, ControlType, Layout } from './layoutTypes';
import type { InputSettings } from '../../math/settings';

type Read<T = ControlValue> = (state: Float64Array, settings: InputSettings) => T;

/** One control of a layout, shared by all devices that have the layout. */
export interface ControlNode {
  /** The full name, such as `leftStick/x`. */
  readonly name: string;
  readonly leaf: string;
  readonly spec: ControlSpec;
  readonly parent: ControlNode | undefined;
  readonly children: ControlNode[];
  /** The indices in the device's state that this control reads. */
  slots: number[];
  read: Read;
  /** 1 or -1 for one half of an axis; otherwise 0. */
  readonly half: number;
  readonly synthetic: boolean;
  readonly noisy: boolean;
  readonly relative: boolean;
  /** Whether the value is a position. A loss of focus does not reset it, and the latest change wins, not the largest. */
  readonly absolute: boolean;
}

/** A layout, compiled: a device's state is one array of numbers, and controls are views on it. */
export interface Shape {
  readonly layout: Layout;
  /** The layout's name, then the names of the layouts that it extends, in lower case. */
  readonly lineage: readonly string[];
  /** The slots of the relative controls. */
  readonly relativeSlots: number[];
  /** By slot, the group that it is delivered with: 0 for axes, 1 for the sides of a d-pad, and 2 for other buttons. */
  readonly groups: number[];
  readonly roots: ControlNode[];
  readonly nodes: Map<string, ControlNode>;
  /** By slot: a name that recordings store, and the real control that the slot belongs to. */
  readonly slots: { readonly name: string; readonly owner: ControlNode }[];
}

interface View extends Pick<ControlNode, 'leaf' | 'slots' | 'read'> {
  readonly type: ControlType;
  readonly half?: number;
}

/** The value type of each control type. */
const VALUE_TYPES = {
  button: 'axis',
  axis: 'axis',
  integer: 'axis',
  stick: 'vector2',
  dpad: 'vector2',
  vector2: 'vector2',
  vector3: 'vector3',
  delta: 'vector2',
  touch: 'vector2',
} as const;
const AXES = { axis: [], vector2: ['x', 'y'], vector3: ['x', 'y', 'z'] };
/** The names of the positive and the negative half of x, and of y. */
const HALVES = [
  ['right', 'left'],
  ['up', 'down'],
];

const shapes = /* @__PURE__ */ new WeakMap<Layout, Shape>();

export function shapeOf(layout: Layout): Shape {
  const shape = shapes.get(layout) ?? compile(layout);
  shapes.set(layout, shape);
  return shape;
}

export function valueTypeOf({ spec }: ControlNode): 'axis' | 'vector2' | 'vector3' {
  return VALUE_TYPES[spec.type];
}

/** Whether a control is a button, and no side of a d-pad, which is a direction. */
export function isPlainButton({ spec, parent }: ControlNode): boolean {
  return spec.type === 'button' && parent?.spec.type !== 'dpad';
}

function groupOf(node: ControlNode): number {
  if (isPlainButton(node)) return 2;
  return node.spec.type === 'button' ? 1 : 0;
}

function compile(layout: Layout): Shape {
  const chain = [layout];
  while (chain[0].extends) chain.unshift(findLayout(chain[0].extends));
  chain.forEach(checkLayout);
  const lineage = chain.map(({ name }) => name.toLowerCase()).reverse();
  const shape: Shape = {
    layout,
    lineage,
    relativeSlots: [],
    groups: [],
    roots: [],
    nodes: new Map(),
    slots: [],
  };
  const specs = [...new Map(chain.flatMap(({ controls = {} }) => Object.entries(controls)))].map(
    ([name, spec]) => [name, typeof spec === 'string' ? { type: spec } : spec] as const,
  );
  // Add mirrors last, once the controls that they mirror have slots.
  const real = specs.filter(([, spec]) => !spec.from);
  const mirrors = specs.filter(([, spec]) => spec.from);
  for (const [name, spec] of [...real, ...mirrors]) addControl(shape, name, spec);
  for (const [slot, { owner }] of shape.slots.entries()) {
    if (owner.relative) shape.relativeSlots.push(slot);
    shape.groups.push(groupOf(owner));
  }
  return shape;
}

/** Throws for a wrong name or type. */
export function checkLayout({ name, controls = {} }: Layout): void {
  checkName(name);
  for (const [control, spec] of Object.entries(controls)) {
    checkName(control);
    checkChoice(
      `${name}/${control}: type`,
      typeof spec === 'string' ? spec : spec.type,
      Object.keys(VALUE_TYPES),
    );
  }
}

function checkName(name: string): void {
  if (/^[\w-]+$/.test(name ?? '')) return;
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
    relative: spec.type === 'delta' || !!(spec.relative || parent?.relative),
    absolute: !!(parent?.absolute || (spec.noisy && /vector/.test(spec.type))),
  };
  (parent?.children ?? shape.roots).push(node);
  shape.nodes.set(node.name, node);
  return node;
}

function addControl(shape: Shape, leaf: string, spec: ControlSpec, parent?: ControlNode): ControlNode {
  const node = addNode(shape, leaf, spec, parent);
  if (spec.type === 'touch') fillTouch(shape, node);
  else if (spec.type === 'dpad') fillDpad(shape, node);
  else {
    node.slots = spec.from?.length ? mirroredSlots(shape, node, spec.from) : newSlots(shape, node);
    node.read = reader(spec.type, node.slots);
    addAxes(shape, node);
  }
  return node;
}

/** Adds a child control that has no state of its own. */
function addView(shape: Shape, parent: ControlNode, { leaf, type, slots, read, half }: View): void {
  const node = addNode(shape, leaf, { type, from: [] }, parent, half);
  node.slots = slots;
  node.read = read;
}

function fillTouch(shape: Shape, node: ControlNode): void {
  const specs = Object.entries(touchSpecs(node.leaf === 'primaryTouch'));
  const [position, , press] = specs.map(([name, spec]) => addControl(shape, name, spec, node));
  node.slots = [...position.slots, ...press.slots];
  const [x, y, pressed] = node.slots;
  node.read = (state) => ({ x: state[x], y: state[y], pressed: state[pressed] > 0 });
}

function fillDpad(shape: Shape, node: ControlNode): void {
  const sides = ['up', 'down', 'left', 'right'];
  const slots = sides.flatMap((side) => addControl(shape, side, { type: 'button' }, node).slots);
  const [up, down, left, right] = slots;
  const direction = (state: Float64Array): Vec2 =>
    normalized(vec2(state[right] - state[left], state[up] - state[down]));
  node.slots = slots;
  node.read = direction;
  for (const leaf of ['x', 'y'] as const)
    addView(shape, node, { leaf, type: 'axis', slots, read: (state) => direction(state)[leaf] });
}

function newSlots(shape: Shape, owner: ControlNode): number[] {
  const axes = AXES[valueTypeOf(owner)];
  const names = axes.length ? axes.map((axis) => `${owner.name}/${axis}`) : [owner.name];
  const first = shape.slots.length;
  for (const name of names) shape.slots.push({ name, owner });
  return names.map((_, i) => first + i);
}

function mirroredSlots(shape: Shape, node: ControlNode, names: readonly string[]): number[] {
  const slots = names.flatMap((name) => {
    const original = shape.nodes.get(name);
    if (original && valueTypeOf(original) === valueTypeOf(node)) return original.slots;
    throw new Error(`${shape.layout.name}/${node.leaf}: there is no ${node.spec.type} "${name}" to mirror`);
  });
  return [...new Set(slots)];
}

/** Adds a vector's `x`, `y` and `z`. A stick or a delta also gets `up`, `down`, `left` and `right`. */
function addAxes(shape: Shape, node: ControlNode): void {
  const isStick = node.spec.type === 'stick';
  AXES[valueTypeOf(node)].forEach((leaf, i) => {
    const slot = node.slots[i];
    const slots = [slot];
    const read: Read<number> = (state, { deadzoneMin, deadzoneMax }) =>
      isStick ? applyAxisDeadzone(state[slot], deadzoneMin, deadzoneMax) : state[slot];
    const addHalf = (side: string, half: number): void => {
      const readHalf: Read = (state, settings) => Math.max(0, half * read(state, settings));
      addView(shape, node, { leaf: side, type: isStick ? 'button' : 'axis', slots, read: readHalf, half });
    };
    addView(shape, node, { leaf, type: 'axis', slots, read });
    if (!isStick && node.spec.type !== 'delta') return;
    const [positive, negative] = HALVES[i];
    addHalf(positive, 1);
    addHalf(negative, -1);
  });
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
