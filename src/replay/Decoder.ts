import { shapeOf, type Shape } from '../devices/layouts/shape';
import { ByteReader, CutOff } from '../formats/bytes';
import { MAX_DESCRIPTION, readDescription } from './description';
import { AFTER_FRAME, CANCELED, FORMS, KINDS, LATE, type Entry } from './format';

/** Reads entries, and throws for any fault that can be found without an input. */
export class Decoder {
  readonly bytes = new ByteReader();
  readonly #maxDevices: number;
  readonly #devices: { readonly shape: Shape; readonly names: string[] }[] = [];
  #time = -Infinity;

  constructor(maxDevices = Infinity) {
    this.#maxDevices = maxDevices;
  }

  /** Reads the time at which the recording or connection began, which comes before the entries. */
  startTime(): number {
    this.#time = this.bytes.time();
    return this.#time;
  }

  /** Yields every entry up to the end. Throws `CutOff` if the bytes stop before it. */
  *entries(): Generator<Entry, undefined> {
    for (;;) {
      const entry = this.next();
      yield entry;
      if (entry.kind === 'end') return;
    }
  }

  *entriesUpToCut(): Generator<Entry, undefined> {
    try {
      yield* this.entries();
    } catch (error) {
      if (!(error instanceof CutOff)) throw error;
    }
  }

  next(): Entry {
    const { bytes } = this;
    const tag = bytes.byte();
    const kind = KINDS[tag & ~(CANCELED | LATE | AFTER_FRAME)];
    if (!kind) throw new Error(`there is no entry of kind ${tag}`);
    const time = bytes.time();
    if (time < this.#time) throw new Error('its time runs backwards');
    const isMark = kind === 'tick' || kind === 'end';
    const entry: Entry = {
      kind,
      time,
      canceled: !!(tag & CANCELED),
      late: !!(tag & LATE),
      afterFrame: !!(tag & AFTER_FRAME),
      device: isMark ? -1 : bytes.count(),
      controls: [],
      values: [],
    };
    if (isMark) return entry;

    this.#time = time;
    if (kind === 'describe' && entry.device <= this.#devices.length) {
      if (entry.device >= this.#maxDevices)
        throw new Error(`it has more than the limit of ${this.#maxDevices} devices`);
      const description = readDescription(bytes.text(MAX_DESCRIPTION));
      this.#devices[entry.device] ??= { shape: shapeOf(description.layout), names: [] };
      return { ...entry, description };
    }
    if (!this.#devices[entry.device]) throw new Error(`device ${entry.device} was never described`);
    if (kind === 'change') this.#readValues(entry);
    if (kind === 'unnamedPress' && !this.#devices[entry.device].shape.nodes.has('anyKey'))
      throw new Error(`device ${entry.device} has no keys to press`);
    return entry;
  }

  #readValues(entry: Entry): void {
    const { bytes } = this;
    const { shape, names } = this.#devices[entry.device];
    const count = bytes.count();
    if (count > shape.slots.length) throw new Error(`a change has more values than a ${shape.layout.name}`);
    for (let i = 0; i < count; i++) {
      const head = bytes.count();
      const index = head >> 2;
      const form = head & 3;
      if (index === names.length && index < shape.slots.length) {
        const name = bytes.text(1024);
        if (!shape.slots.some((slot) => slot.name === name))
          throw new Error(`a ${shape.layout.name} has no control ${JSON.stringify(name)}`);
        names.push(name);
      }
      if (index >= names.length) throw new Error(`control ${index} was never named`);
      entry.controls.push(names[index]);
      entry.values.push(form < FORMS.float32 ? form : bytes.float(form === FORMS.float32 ? 4 : 8));
    }
  }
}
