import type { Codec } from '../Codec';
import type { Field } from '../fields';
import type { Row } from '../samples';
import type { ActionQueue } from './ActionQueue';
import { ButtonQueue } from './ButtonQueue';
import { DirectionQueue } from './DirectionQueue';
import { MovementQueue } from './MovementQueue';

/** Merges rows for which there was no step, so that no press, no direction and no movement is lost. */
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

  /** With nothing added since, this repeats what is held. */
  take(): Row {
    const row: number[] = [];
    for (const queue of this.#queues) queue.takeInto(row);
    return row;
  }

  /** Leaves one press of each button, and each direction once. */
  dropRepeats(): void {
    for (const queue of this.#queues) queue.dropRepeats();
  }

  /** Brings all to rest, after what is still to be taken. */
  releaseAll(): void {
    this.add(this.#codec.releaseAll(this.#latest));
  }
}

function createQueue(field: Field, offset: number): ActionQueue {
  if (field.kind === 'button') return new ButtonQueue(offset);
  return field.relative ? new MovementQueue(field, offset) : new DirectionQueue(field, offset);
}
