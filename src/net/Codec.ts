import { limit } from '../math/vector';
import type { ByteReader, ByteWriter } from '../storage/bytes';
import { AXES_OF, type Field } from './fields';
import { hash } from './hash';
import { HELD, PRESSED, RELEASED, type ButtonSample, type Row } from './samples';

const MAX_COLUMNS = 128;

/** Turns the samples of one wire into rows, and rows into bytes. docs/formats.md describes them. */
export class Codec<Sample = unknown> {
  readonly fields: readonly Field[];
  /** For each number of a row, its field. */
  readonly columns: readonly Field[];
  /** All that two machines must agree on, in words. */
  readonly description: string;
  readonly fingerprint: number;
  readonly rest: Row;

  constructor(fields: readonly Field[]) {
    this.fields = fields;
    this.columns = fields.flatMap((field) => Array<Field>(AXES_OF[field.kind].length || 1).fill(field));
    this.description = JSON.stringify(
      fields.map(({ name, kind, precision, most, relative }) => [name, kind, precision, most, relative]),
    );
    this.fingerprint = hash(new TextEncoder().encode(this.description));
    this.rest = this.columns.map(() => 0);
    if (this.columns.length > MAX_COLUMNS)
      throw new RangeError(`A wire carries at most ${MAX_COLUMNS} buttons and components`);
  }

  /** Throws, naming the action, if it is no sample of this wire. */
  toRow(sample: Sample): Row {
    const row: number[] = [];
    for (const field of this.fields) {
      const value = (sample as Partial<Record<string, unknown>> | undefined)?.[field.name];
      if (field.kind === 'button') row.push(bitsOf(field, value));
      else for (const component of componentsOf(field, value)) row.push(quantize(field, component));
    }
    return row;
  }

  toSample(row: Row): Sample {
    const entries: [string, unknown][] = [];
    let column = 0;
    for (const field of this.fields) {
      entries.push([field.name, valueAt(field, row, column)]);
      column += AXES_OF[field.kind].length || 1;
    }
    return Object.freeze(Object.fromEntries(entries)) as Sample;
  }

  /** The best guess at the row after this one: what is held stays, and edges and movement do not repeat. */
  predict(row: Row): Row {
    return this.columns.map(({ kind, relative }, i) => {
      if (kind === 'button') return row[i] & HELD;
      return relative ? 0 : row[i];
    });
  }

  /** Writes how a row differs from the one before. */
  write(bytes: ByteWriter, row: Row, before: Row): void {
    for (let first = 0; first < row.length; first += 8) {
      const end = Math.min(row.length, first + 8);
      let mask = 0;
      for (let i = first; i < end; i++) if (row[i] !== before[i]) mask |= 1 << (i - first);
      bytes.byte(mask);
      for (let i = first; i < end; i++) if (row[i] !== before[i]) bytes.signed(row[i] - before[i]);
    }
  }

  read(bytes: ByteReader, before: Row): Row {
    const row = [...before];
    for (let first = 0; first < row.length; first += 8) {
      const mask = bytes.byte();
      if (mask >> Math.min(8, row.length - first)) throw new Error('a sample has more values than the wire');
      for (let i = first; mask >> (i - first); i++) {
        if (!(mask & (1 << (i - first)))) continue;
        const { name, kind, most } = this.columns[i];
        row[i] += bytes.signed();
        if (row[i] > most || row[i] < (kind === 'button' ? 0 : -most))
          throw new Error(`${name} is out of range`);
      }
    }
    return row;
  }
}

/** The numbers of a value that is no button. Throws, naming the action, if it is of another kind. */
export function componentsOf({ name, kind }: Field, value: unknown): number[] {
  const components =
    kind === 'axis'
      ? [value]
      : AXES_OF[kind].map((axis) => (value as Record<string, unknown> | undefined)?.[axis]);
  if (components.every((each): each is number => Number.isFinite(each))) return components;
  const wanted = kind === 'axis' ? 'a finite number' : `{ ${AXES_OF[kind].join(', ')} } of finite numbers`;
  throw new TypeError(`${name} cannot travel: the wire takes ${wanted} for it`);
}

export function quantize({ precision, most }: Field, value: number): number {
  // Halves round away from zero, so that left and right are alike.
  return limit(Math.sign(value) * Math.round(Math.abs(value) / precision), -most, most) + 0;
}

function bitsOf({ name }: Field, value: unknown): number {
  const { held, pressed, released } = (value ?? {}) as Partial<ButtonSample>;
  if (typeof held !== 'boolean')
    throw new TypeError(`${name} cannot travel: the wire takes { held, pressed, released } for it`);
  return (held ? HELD : 0) | (pressed ? PRESSED : 0) | (released ? RELEASED : 0);
}

function valueAt({ kind, precision }: Field, row: Row, column: number): unknown {
  // Dividing gives 0.3 for three tenths, which multiplying does not.
  const numberAt = (offset: number): number => row[column + offset] / (1 / precision);
  const bits = row[column];
  switch (kind) {
    case 'button':
      return Object.freeze({
        held: !!(bits & HELD),
        pressed: !!(bits & PRESSED),
        released: !!(bits & RELEASED),
      });
    case 'axis':
      return numberAt(0);
    case 'vector2':
      return Object.freeze({ x: numberAt(0), y: numberAt(1) });
    case 'vector3':
      return Object.freeze({ x: numberAt(0), y: numberAt(1), z: numberAt(2) });
  }
}
