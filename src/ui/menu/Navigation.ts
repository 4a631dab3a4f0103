import type { Vec2 } from '../../math/vector';
import { isRightToLeft } from '../dom';
import { isAdjustable } from './formControls';
import { Grid, type Span } from './spatial';

/** May replace the element that a step up or down has found. */
export type Redirect = (from: HTMLElement, to: HTMLElement) => HTMLElement | undefined;

/**
 * Finds the next element in a direction. Over consecutive steps up or down (a run) it keeps the column, and the
 * opposite direction retraces them.
 */
export class Navigation {
  readonly #redirect: Redirect | undefined;
  /** The elements of the present run, from its first to the selected one. */
  #run: HTMLElement[] = [];
  /** The way in which the run has gone: 1 is down. */
  #sign = 0;
  /** Where a redirect last led. The column begins anew there. */
  #redirected: HTMLElement | undefined;

  constructor(redirect?: Redirect) {
    this.#redirect = redirect;
  }

  /** `direction` has +y up. */
  step(from: HTMLElement, all: readonly HTMLElement[], direction: Vec2): HTMLElement | undefined {
    const grid = new Grid(all);
    const isUnbroken = this.#run.at(-1) === from && this.#run.every((element) => all.includes(element));
    if (!isUnbroken || direction.x) {
      this.#run = [from];
      this.#redirected = undefined;
    }
    if (direction.x) return grid.inSameRow(from, direction.x);

    const sign = -direction.y;
    const previous = this.#run.at(-2);
    if (previous && sign !== this.#sign) {
      this.#run.pop();
      return previous;
    }
    const next = this.#findNext(grid, from, sign);
    if (!next) return undefined;
    this.#sign = sign;
    this.#run.push(next);
    return next;
  }

  #findNext(grid: Grid, from: HTMLElement, sign: number): HTMLElement | undefined {
    // Left and right adjust a slider or a list. So up and down go to its neighbour in the row, if nothing else leads
    // there.
    const neighbour = alongRow(grid, from, sign);
    if (neighbour && !reachableFrom(grid, from).has(neighbour)) return neighbour;
    const found = grid.inNextRow(from, sign, this.#column(grid));
    if (!found) return neighbour;
    const redirected = this.#redirect?.(from, found);
    if (redirected) this.#redirected = redirected;
    return redirected ?? found;
  }

  /** The column of the run's first element, narrowed by each later element that lies within it. */
  #column(grid: Grid): Span {
    const start = this.#run.findIndex((element) => element === this.#redirected);
    return this.#run
      .slice(Math.max(0, start))
      .map((element) => grid.columnOf(element))
      .reduce((column, next) => (next.start >= column.start && next.end <= column.end ? next : column));
  }
}

function alongRow(grid: Grid, from: HTMLElement, sign: number): HTMLElement | undefined {
  return isAdjustable(from) ? grid.inSameRow(from, isRightToLeft(from) ? -sign : sign) : undefined;
}

function reachableFrom(grid: Grid, start: HTMLElement): Set<HTMLElement> {
  const reached = new Set([start]);
  for (const element of reached) {
    for (const sign of [-1, 1]) {
      const vertical = grid.inNextRow(element, sign) ?? alongRow(grid, element, sign);
      const sideways = isAdjustable(element) ? undefined : grid.inSameRow(element, sign);
      if (vertical) reached.add(vertical);
      if (sideways) reached.add(sideways);
    }
  }
  return reached;
}
