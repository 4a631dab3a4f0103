/** An item of a heap. Of two with the same `due`, the lower `serial` goes first. */
export interface Due {
  due: number;
  readonly serial: number;
  /** Its index in the heap, or -1. */
  index: number;
}

/** A binary heap: the first item is known at once, and adding or removing any takes logarithmic time. */
export class Heap<T extends Due> {
  readonly items: T[] = [];

  get first(): T | undefined {
    return this.items.length > 0 ? this.items[0] : undefined;
  }

  get due(): number {
    return this.items.length > 0 ? this.items[0].due : Infinity;
  }

  add(item: T): void {
    this.#put(item, this.items.length);
    this.update(item);
  }

  remove(item: T): void {
    const { index } = item;
    if (index < 0) return;
    const last = this.items.pop() as T;
    item.index = -1;
    if (last === item) return;
    this.#put(last, index);
    this.update(last);
  }

  /** Moves an item whose `due` has changed to where it belongs. */
  update(item: T): void {
    const { items } = this;
    if (item.index < 0) return;
    while (item.index > 0 && precedes(item, items[(item.index - 1) >> 1])) {
      this.#swap(item, items[(item.index - 1) >> 1]);
    }
    for (let left = item.index * 2 + 1; left < items.length; left = item.index * 2 + 1) {
      const rightFirst = left + 1 < items.length && precedes(items[left + 1], items[left]);
      const child = items[rightFirst ? left + 1 : left];
      if (!precedes(child, item)) return;
      this.#swap(item, child);
    }
  }

  #swap(a: T, b: T): void {
    const { index } = a;
    this.#put(a, b.index);
    this.#put(b, index);
  }

  #put(item: T, index: number): void {
    this.items[index] = item;
    item.index = index;
  }
}

function precedes(a: Due, b: Due): boolean {
  return a.due === b.due ? a.serial < b.serial : a.due < b.due;
}
