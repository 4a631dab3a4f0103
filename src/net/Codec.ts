import type { ByteReader, ByteWriter } from '../formats/bytes';
import { describeFields } from './description';
import { AXES_OF, BUTTON_BITS, widthOf, type Field } from './fields';
import { hash } from '../formats/hash';
import { fit, isOverDerived, isOverMaxLength, quantize } from './quantize';
import { HELD, PRESSED, RELEASED, type ButtonSample, type Row } from './samples';

export const MAX_COLUMNS = 128;

/** Indexed by a button's bits. They are frozen, so all samples can share them. */
const BUTTON_SAMPLES = /* @__PURE__ */ Array.from({ length: BUTTON_BITS + 1 }, (_, bits) =>
  Object.freeze({ held: !!(bits & HELD), pressed: !!(bits & PRESSED), released: !!(bits & RELEASED) }),
);

/** Turns the samples of one wire into rows, and rows into bytes. docs/formats.md describes them. */
export class Codec<Sample = unknown> {
  readonly fields: readonly Field[];
  /** The field of each column of a row. */
  readonly columns: readonly Field[];
  /** The fields as text. Two machines must have the same. */
  readonly description: string;
  readonly fingerprint: number;
  readonly rest: Row;
  /** The first column of each field. */
  readonly offsets: readonly number[];
  readonly #hasMaxLength: boolean;

  constructor(fields: readonly Field[]) {
    this.fields = fields;
    this.columns = fields.flatMap((field) => Array<Field>(widthOf(field)).fill(field));
    if (this.columns.length > MAX_COLUMNS)
      throw new RangeError(`A wire carries at most ${MAX_COLUMNS} buttons and components`);
    this.description = describeFields(fields);
    this.fingerprint = hash(new TextEncoder().encode(this.description));
    this.rest = this.columns.map(() => 0);
    this.offsets = fields.map((_, i) => fields.slice(0, i).reduce((sum, field) => sum + widthOf(field), 0));
    this.#hasMaxLength = fields.some(({ maxLengthUnits }) => maxLengthUnits !== undefined);
  }

  /** Throws an error that names the action if the sample does not fit this wire. */
  toRow(sample: Sample): Row {
    const row: number[] = [];
    for (const field of this.fields) {
      const value = (sample as Partial<Record<string, unknown>> | undefined)?.[field.name];
      if (field.kind === 'button') row.push(bitsOf(field, value));
      else row.push(...quantize(field, componentsOf(field, value)));
    }
    return row;
  }

  toSample(row: Row): Sample {
    const { fields, offsets } = this;
    const sample: Record<string, unknown> = {};
    for (let i = 0; i < fields.length; i++) {
      const { name } = fields[i];
      const value = valueAt(fields[i], row, offsets[i]);
      // A saved match may contain this name, and assigning to it would set the prototype.
      if (name === '__proto__') Object.defineProperty(sample, name, { value, enumerable: true });
      else sample[name] = value;
    }
    return Object.freeze(sample) as Sample;
  }

  /** Predicts the next row: what is held stays held, and presses, releases and movement do not repeat. */
  predict(row: Row): Row {
    return this.columns.map(({ kind, relative }, i) => {
      if (kind === 'button') return row[i] & HELD;
      return relative ? 0 : row[i];
    });
  }

  /** The next row of a player who releases everything. */
  releaseAll(row: Row): Row {
    return this.columns.map(({ kind }, i) => (kind === 'button' && row[i] & HELD ? RELEASED : 0));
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
    const row = before.slice();
    for (let first = 0; first < row.length; first += 8) {
      const mask = bytes.byte();
      if (mask >> Math.min(8, row.length - first)) throw new Error('a sample has more values than the wire');
      for (let i = first; mask >> (i - first); i++) {
        if (!(mask & (1 << (i - first)))) continue;
        const { name, kind, limitUnits } = this.columns[i];
        row[i] += bytes.signed();
        if (row[i] > limitUnits || row[i] < (kind === 'button' ? 0 : -limitUnits))
          throw new Error(`${name} is out of range`);
      }
    }
    if (this.#hasMaxLength) this.#checkLengths(row);
    return row;
  }

  /** The first action that has more in a row than this machine's bindings can give. */
  findExcess(row: Row): Field | undefined {
    const { fields, offsets } = this;
    for (let i = 0; i < fields.length; i++) {
      const { derived } = fields[i];
      if (derived && isOverDerived(derived, row, offsets[i])) return fields[i];
    }
    return undefined;
  }

  /** Cuts a row to what this machine's bindings can give. */
  withoutExcess(row: Row): Row {
    if (!this.findExcess(row)) return row;
    return this.fields.flatMap((field, i) =>
      fit(field, row.slice(this.offsets[i], this.offsets[i] + widthOf(field))),
    );
  }

  #checkLengths(row: Row): void {
    for (const [i, field] of this.fields.entries())
      if (isOverMaxLength(field, row, this.offsets[i]))
        throw new Error(`${field.name} is longer than its maxLength`);
  }
}

/** The components of an axis or a vector. Throws an error that names the action for any other value. */
export function componentsOf({ name, kind }: Field, value: unknown): number[] {
  const components =
    kind === 'axis'
      ? [value]
      : AXES_OF[kind].map((axis) => (value as Record<string, unknown> | undefined)?.[axis]);
  if (components.every((each): each is number => Number.isFinite(each))) return components;
  const wanted = kind === 'axis' ? 'a finite number' : `{ ${AXES_OF[kind].join(', ')} } of finite numbers`;
  throw new TypeError(`${name} cannot travel: the wire takes ${wanted} for it`);
}

function bitsOf({ name }: Field, value: unknown): number {
  const { held, pressed, released } = (value ?? {}) as Partial<ButtonSample>;
  if (typeof held !== 'boolean')
    throw new TypeError(`${name} cannot travel: the wire takes { held, pressed, released } for it`);
  return (held ? HELD : 0) | (pressed ? PRESSED : 0) | (released ? RELEASED : 0);
}

function valueAt({ kind, precision }: Field, row: Row, column: number): unknown {
  if (kind === 'button') return BUTTON_SAMPLES[row[column]];
  // 3 / 10 is 0.3, but 3 * 0.1 is not.
  const scale = 1 / precision;
  const x = row[column] / scale;
  if (kind === 'axis') return x;
  const y = row[column + 1] / scale;
  return Object.freeze(kind === 'vector2' ? { x, y } : { x, y, z: row[column + 2] / scale });
}
