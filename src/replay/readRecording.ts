import { readFile, readToEnd, reasonOf } from '../formats/binaryFile';
import { toBytes } from '../formats/bytes';
import { Decoder } from './Decoder';
import { MAGIC } from './format';

/** A recording that has been checked. Its times are ms from its start. */
export interface Recording {
  /** Its start time and entries. */
  readonly bytes: Uint8Array;
  readonly tickTimes: readonly number[];
  readonly duration: number;
  readonly truncated: boolean;
}

/** Throws if the bytes are not a recording, are damaged, or have a newer version. */
export function readRecording(recording: Uint8Array | ArrayBuffer): Recording {
  try {
    const file = readFile(toBytes(recording), MAGIC, ', so it is not an rx-input recording');
    const decoder = new Decoder();
    const tickTimes: number[] = [];
    let duration = 0;
    decoder.bytes.open(file.bytes);
    const origin = decoder.startTime();
    const truncated = readToEnd(file, decoder.bytes, () => {
      for (const { kind, time } of decoder.entries()) {
        if (kind === 'tick') tickTimes.push(time - origin);
        duration = Math.max(duration, time - origin);
      }
    });
    return { bytes: file.bytes, tickTimes, duration, truncated };
  } catch (cause) {
    throw new Error(`Cannot replay this: ${reasonOf(cause)}`, { cause });
  }
}
