import { ancestry } from '../../browser/elements';
import { isRightToLeft } from '../dom';

/** A stretch of one axis, in pixels of the viewport. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** Where an item of a menu is. */
interface Item {
  readonly element: HTMLElement;
  /** The element, followed by its ancestors. */
  readonly path: readonly Node[];
  readonly x: Span;
  readonly y: Span;
  /**
   * As `x` and `y`, but with scrolled content scaled to fit its scroller. So a long list ends above the bar below it.
   */
  readonly layoutX: Span;
  readonly layoutY: Span;
}

type Extent = Pick<Item, 'layoutX' | 'layoutY'>;
/** Maps a part of a scroller's content into the scroller's box. */
type ScrollMapping = (extent: Extent) => Extent;

/**
 * The rows and columns that some elements form on the screen, measured once.
 *
 * CSS Spatial Navigation weighs distance against alignment, which can pass over a row. Here the next row always wins,
 * and alignment chooses within it. As in that draft, the page's structure counts too: panels that stand side by side
 * each have rows of their own.
 */
export class Grid {
  readonly #items = new Map<Element, Item>();
  /** For each node, what the items inside it cover. */
  readonly #extents = new Map<Node, Extent>();

  constructor(elements: readonly HTMLElement[]) {
    const scrollers = new Map<Node, ScrollMapping | undefined>();
    for (const element of elements) {
      const item = measureItem(element, scrollers);
      this.#items.set(element, item);
      for (const node of item.path) {
        const { layoutX, layoutY } = this.#extents.get(node) ?? item;
        this.#extents.set(node, {
          layoutX: union(layoutX, item.layoutX),
          layoutY: union(layoutY, item.layoutY),
        });
      }
    }
  }

  columnOf(element: Element): Span {
    return this.#itemOf(element).x;
  }

  /** In the next row down (1) or up (-1), the element that is most in line with `column`. */
  inNextRow(element: Element, sign: number, column = this.columnOf(element)): HTMLElement | undefined {
    const from = this.#itemOf(element);
    const ahead = this.#others(from).filter((item) => isBeyond(from.layoutY, item.layoutY, sign));
    const inPanel = ahead.filter((item) => !this.#areSideBySide(from, item));
    const candidates = inPanel.length ? inPanel : ahead;
    const first = lowest(candidates, (item) => gapBetween(from.layoutY, item.layoutY));
    if (!first) return undefined;
    const row = candidates.filter(
      (item) => areInLine(first.layoutY, item.layoutY) || this.#areSideBySide(first, item),
    );
    const aligned = lowest(row, (item) => misalignment(column, item.x)) ?? first;
    // On entering a panel, take its nearest element in the column.
    const inColumn = row.filter(
      (item) => areInLine(aligned.x, item.x) && isBeyond(item.layoutY, aligned.layoutY, sign),
    );
    return (lowest(inColumn, (item) => gapBetween(from.layoutY, item.layoutY)) ?? aligned).element;
  }

  /** The next element of the row to the right (1) or left (-1), or else the nearest of a panel on that side. */
  inSameRow(element: Element, sign: number): HTMLElement | undefined {
    const from = this.#itemOf(element);
    const ahead = this.#others(from).filter((item) => isBeyond(from.layoutX, item.layoutX, sign));
    const beside = ahead.filter((item) => this.#areSideBySide(from, item));
    const row = ahead.filter(
      (item) => areInLine(from.y, item.y) && (beside.includes(item) || areInLine(from.layoutY, item.layoutY)),
    );
    const sideways = (item: Item): number => gapBetween(from.layoutX, item.layoutX);
    const offLine = (item: Item): number => Math.max(0, gapBetween(from.y, item.y));
    return (lowest(row, sideways) ?? lowest(beside, (item) => sideways(item) + offLine(item)))?.element;
  }

  #itemOf(element: Element): Item {
    return this.#items.get(element) as Item;
  }

  #others(from: Item): Item[] {
    return [...this.#items.values()].filter((item) => item !== from);
  }

  /** Whether the outermost parts of the page that hold one item and not the other stand next to each other. */
  #areSideBySide(a: Item, b: Item): boolean {
    let depth = 1;
    while (a.path.at(-depth) && a.path.at(-depth) === b.path.at(-depth)) depth++;
    const [first, second] = [a, b].map(
      (item) => this.#extents.get(item.path.at(-depth) ?? item.element) ?? item,
    );
    return gapBetween(first.layoutX, second.layoutX) > -1 && areInLine(first.layoutY, second.layoutY);
  }
}

function measureItem(element: HTMLElement, scrollers: Map<Node, ScrollMapping | undefined>): Item {
  const { left, right, top, bottom } = element.getBoundingClientRect();
  const path = ancestry(element);
  const x = { start: left, end: right };
  const y = { start: top, end: bottom };
  let extent: Extent = { layoutX: x, layoutY: y };
  for (const node of path.slice(1)) {
    if (!scrollers.has(node)) scrollers.set(node, scrollMappingOf(node as Element));
    extent = scrollers.get(node)?.(extent) ?? extent;
  }
  return { element, path, x, y, ...extent };
}

function scrollMappingOf(element: Element): ScrollMapping | undefined {
  const { clientWidth, clientHeight, scrollWidth, scrollHeight, scrollLeft, scrollTop } = element;
  const overflows = clientHeight > 0 && (scrollHeight > clientHeight || scrollWidth > clientWidth);
  if (!overflows || !/auto|scroll|hidden/.test(getComputedStyle(element).overflow)) return undefined;
  const { left, right, top } = element.getBoundingClientRect();
  const side = isRightToLeft(element) ? right : left;
  const fit = ({ start, end }: Span, edge: number, scrolled: number, ratio: number): Span => ({
    start: edge + (start - edge + scrolled) * ratio,
    end: edge + (end - edge + scrolled) * ratio,
  });
  return ({ layoutX, layoutY }) => ({
    layoutX: fit(layoutX, side, scrollLeft, clientWidth / scrollWidth),
    layoutY: fit(layoutY, top, scrollTop, clientHeight / scrollHeight),
  });
}

/** Negative where they overlap. */
function gapBetween(a: Span, b: Span): number {
  return Math.max(a.start, b.start) - Math.min(a.end, b.end);
}

/** The share of the shorter one that the other covers. */
function coverage(a: Span, b: Span): number {
  return -gapBetween(a, b) / (Math.min(a.end - a.start, b.end - b.start) || 1);
}

function areInLine(a: Span, b: Span): boolean {
  return coverage(a, b) > 0.5;
}

function isBeyond(from: Span, other: Span, sign: number): boolean {
  return !areInLine(from, other) && (other.start + other.end - from.start - from.end) * sign > 0;
}

/** How far a span is out of line with a column. All that lie wholly inside it tie, so the first of those wins. */
function misalignment(column: Span, other: Span): number {
  const gap = gapBetween(column, other);
  return gap > 0 ? gap : -Math.round(coverage(column, other) * 20);
}

function union(a: Span, b: Span): Span {
  return { start: Math.min(a.start, b.start), end: Math.max(a.end, b.end) };
}

/** The item of the lowest cost. The first wins a tie. */
function lowest(items: readonly Item[], costOf: (item: Item) => number): Item | undefined {
  return [...items].sort((a, b) => costOf(a) - costOf(b)).at(0);
}
