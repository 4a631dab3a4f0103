/** A list that may be changed while it is being called. */
export class Hooks<T> {
  all: readonly T[] = [];

  add(hook: T): () => void {
    this.all = [...this.all, hook];
    return () => {
      this.all = this.all.filter((other) => other !== hook);
    };
  }
}
