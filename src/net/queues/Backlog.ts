import type { Codec } from '../Codec';
import type { Field } from '../fields';
import type { Row } from '../samples';
import type { ActionQueue } from './ActionQueue';
import { ButtonQueue } from './ButtonQueue';
import { DirectionQueue } from './DirectionQueue';
import { MovementQueue } from './MovementQueue';

/** Merges rows that arrive faster than steps take them, so that no press, direction or movement is lost. */
export class Backlog {
  readonly #codec: Codec;
  readonly #queues: readonly ActionQueue[];
  #latest: Row;

  constructor(codec: Codec) {
    this.#codec = codec;
    this.#queues = codec.fields.map((field, i) => createQueue(field, codec.offsets[i]));
    this.#latest = codec.rest;
  }

  add(row: Row): void {
    this.#latest = row;
    for (const queue of this.#queues) queue.add(row);
  }

  /** If nothing was added, this repeats what is held. */
  take(): Row {
    const row: number[] = [];
    for (const queue of this.#queues) queue.takeInto(row);
    return row;
  }

  /** Leaves one press of each button, and each direction once. */
  dropRepeats(): void {
    for (const queue of this.#queues) queue.dropRepeats();
  }

  /** Releases everything, after the input that is still buffered. */
  releaseAll(): void {
    this.add(this.#codec.releaseAll(this.#latest));
  }
}

function createQueue(field: Field, offset: number): ActionQueue {
  if (field.kind === 'button') return new ButtonQueue(offset);
  return field.relative ? new MovementQueue(field, offset) : new DirectionQueue(field, offset);
}
