import type { Device } from '../devices/state/Device';
import { ByteWriter } from '../formats/bytes';
import type { LiveEntry } from './InputFollower';
import { FORMS, KINDS, formOf } from './format';

interface DeviceRecord {
  readonly index: number;
  /** By slot, the index of its name, in the order in which the names were written. */
  readonly names: Map<number, number>;
}

/** Writes entries as bytes. */
export class Encoder {
  readonly bytes = new ByteWriter();
  readonly #records = new Map<Device, DeviceRecord>();

  write(entry: LiveEntry): void {
    const { bytes } = this;
    const { kind, flags = 0, time, device, description, values } = entry;
    bytes.byte(KINDS.indexOf(kind) | flags);
    bytes.time(time);
    if (!device) return;
    const record = this.#records.get(device) ?? { index: this.#records.size, names: new Map() };
    this.#records.set(device, record);
    bytes.count(record.index);
    if (description) bytes.text(description);
    if (!values) return;
    bytes.count(values.length);
    for (const [slot, value] of values) this.#writeValue(device, record, slot, value);
  }

  /** A control is named when it first changes, so the format does not depend on the order of a layout. */
  #writeValue(device: Device, { names }: DeviceRecord, slot: number, value: number): void {
    const { bytes } = this;
    const isNew = !names.has(slot);
    const nameIndex = names.get(slot) ?? names.size;
    const form = formOf(value);
    names.set(slot, nameIndex);
    bytes.count(nameIndex * 4 + form);
    if (isNew) bytes.text(device.shape.slots[slot].name);
    if (form >= FORMS.float32) bytes.float(value, form === FORMS.float32 ? 4 : 8);
  }
}
