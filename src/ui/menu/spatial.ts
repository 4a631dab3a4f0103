import type { Vec2 } from '../../math/vector';

/** The nearest of `others` in a direction (+y up). One in line with `from` beats a nearer one off to the side. */
export function nearest(
  from: Element,
  others: readonly HTMLElement[],
  direction: Vec2,
): HTMLElement | undefined {
  const [along, across] = direction.x ? (['x', 'y'] as const) : (['y', 'x'] as const);
  const sign = direction.x || -direction.y;
  const extent = (box: DOMRect, axis: 'x' | 'y'): [number, number] =>
    axis === 'x' ? [box.left, box.right] : [box.top, box.bottom];
  const origin = from.getBoundingClientRect();
  const measure = (box: DOMRect, axis: 'x' | 'y'): { shift: number; gap: number } => {
    const [[a, b], [c, d]] = [extent(origin, axis), extent(box, axis)];
    return { shift: (c + d - a - b) / 2, gap: Math.max(c - b, a - d) };
  };
  const scored = others.flatMap((element) => {
    const box = element.getBoundingClientRect();
    const [ahead, aside] = [measure(box, along), measure(box, across)];
    // Two that overlap by half are side by side, not one after the other.
    if (ahead.shift * sign <= 0 || Math.abs(ahead.shift) < -ahead.gap) return [];
    return {
      element,
      cost: ahead.gap + (aside.gap >= 0 ? 1e4 + aside.gap * 2 : 0) + Math.abs(aside.shift) / 100,
    };
  });
  return scored.sort((a, b) => a.cost - b.cost)[0]?.element;
}
