import type { Description } from './description';

export const MAGIC = 'RXIN';
export const PACKET_VERSION = 1;

/** The low four bits of an entry's first byte are an index into this. */
export const KINDS = ['end', 'tick', 'describe', 'connect', 'disconnect', 'change', 'unnamedPress'] as const;
export const CANCELED = 0x10;
/** The timers due at the entry's time had already run. */
export const LATE = 0x20;
/** The tick at the entry's time had already emitted `frames$`. */
export const AFTER_FRAME = 0x40;

/** How a value is encoded. For 0 and 1 the form is the value, and no bytes follow. */
export const FORMS = { zero: 0, one: 1, float32: 2, float64: 3 } as const;

/** The shortest form that holds a value exactly. */
export function formOf(value: number): number {
  if (value === 0) return FORMS.zero;
  if (value === 1) return FORMS.one;
  return Math.fround(value) === value ? FORMS.float32 : FORMS.float64;
}

/** One decoded entry of a recording or a packet. */
export interface Entry {
  readonly kind: (typeof KINDS)[number];
  /** On the clock of the recorder or the sender. */
  readonly time: number;
  readonly canceled: boolean;
  readonly late: boolean;
  readonly afterFrame: boolean;
  /** The device's index, in the order in which devices were first described. -1 for a tick or the end. */
  readonly device: number;
  readonly description?: Description;
  /** For a change: the names of its buttons and axes, and their values. */
  readonly controls: string[];
  readonly values: number[];
}
