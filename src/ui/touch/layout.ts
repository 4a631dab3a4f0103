import { limit, vec2, type Vec2 } from '../../math/vector';

/** What the player has done to one on-screen control. `x` and `y` are CSS pixels from its usual place, with +y down. */
export interface Placement {
  readonly x: number;
  readonly y: number;
  readonly scale: number;
}

/** What the player has done to the on-screen controls. */
export interface TouchLayout {
  readonly opacity: number;
  /** Whether left and right are swapped. Placements are as before the swap. */
  readonly swapped: boolean;
  /** By a control's id. */
  readonly controls: ReadonlyMap<string, Placement>;
}

export const DEFAULT_PLACEMENT: Placement = { x: 0, y: 0, scale: 1 };
export const DEFAULT_LAYOUT: TouchLayout = {
  opacity: 1,
  swapped: false,
  controls: /* @__PURE__ */ new Map(),
};
/** Nothing can be made too small to hit or too faint to find. */
export const SCALES = { min: 0.6, max: 2 };
export const OPACITIES = { min: 0.2, max: 1 };

/** A control where the styles have put it, in pixels of the area that the controls may use. */
export interface ControlBox {
  readonly id: string;
  readonly center: Vec2;
  /** The size of the area that receives touches. A floating stick's is larger than what is drawn. */
  readonly size: Vec2;
  /** The radius of what is drawn. */
  readonly radius: number;
}

/** Where a control ends up. */
export interface ArrangedControl {
  readonly center: Vec2;
  readonly scale: number;
}

const SEARCH_STEP = 6;
const SEARCH_DIRECTIONS = 24;

/**
 * Applies a layout in an area of this size. Every control stays inside the area. A moved control that would cover
 * another, as after the phone is turned, goes to the nearest free spot.
 */
export function arrange(
  boxes: readonly ControlBox[],
  layout: TouchLayout,
  area: Vec2,
): Map<string, ArrangedControl> {
  const arranged = new Map<string, ArrangedControl>();
  const taken: { readonly center: Vec2; readonly radius: number }[] = [];
  const isChanged = ({ id }: ControlBox): boolean => layout.controls.has(id);
  for (const box of [...boxes.filter((each) => !isChanged(each)), ...boxes.filter(isChanged)]) {
    const { id, size } = box;
    const placement = layout.controls.get(id) ?? DEFAULT_PLACEMENT;
    const scale = Math.min(placement.scale, area.x / size.x, area.y / size.y);
    const radius = box.radius * scale;
    const margin = vec2((size.x * scale) / 2, (size.y * scale) / 2);
    const inside = ({ x, y }: Vec2): Vec2 =>
      vec2(limit(x, margin.x, area.x - margin.x), limit(y, margin.y, area.y - margin.y));
    const isFree = ({ x, y }: Vec2): boolean =>
      taken.every((other) => Math.hypot(x - other.center.x, y - other.center.y) >= radius + other.radius);

    const wanted = inside(vec2(box.center.x + placement.x, box.center.y + placement.y));
    const free = isChanged(box) ? nearestWhere(wanted, area, (point) => isFree(inside(point))) : wanted;
    const center = inside(free ?? wanted);
    taken.push({ center, radius });
    arranged.set(id, { center: mirrored(center, layout, area), scale });
  }
  return arranged;
}

/** Mirrors a point if the hands are swapped. It is its own inverse. */
export function mirrored(point: Vec2, { swapped }: TouchLayout, area: Vec2): Vec2 {
  return swapped ? vec2(area.x - point.x, point.y) : point;
}

function nearestWhere(start: Vec2, area: Vec2, fits: (point: Vec2) => boolean): Vec2 | undefined {
  for (let distance = 0; distance < Math.hypot(area.x, area.y); distance += SEARCH_STEP) {
    for (let turn = 0; turn < SEARCH_DIRECTIONS; turn++) {
      const angle = (2 * Math.PI * turn) / SEARCH_DIRECTIONS;
      const point = vec2(start.x + distance * Math.sin(angle), start.y - distance * Math.cos(angle));
      if (fits(point)) return point;
    }
  }
}
