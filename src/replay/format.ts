import type { Description } from './description';

export const MAGIC = 'RXIN';
export const VERSION = 1;

/** The low four bits of an entry's first byte are an index into this. */
export const KINDS = ['end', 'tick', 'describe', 'connect', 'disconnect', 'change'] as const;
export const CANCELED = 0x10;
/** The timers due at the entry's time had already run. */
export const LATE = 0x20;
/** So had the `frames$` of the tick at that time. */
export const AFTER_FRAME = 0x40;

/** How a value is written. The first two are the value itself. */
export const FORMS = { zero: 0, one: 1, float32: 2, float64: 3 } as const;

/** The shortest form that holds a value exactly. */
export function formOf(value: number): number {
  if (value === 0) return FORMS.zero;
  if (value === 1) return FORMS.one;
  return Math.fround(value) === value ? FORMS.float32 : FORMS.float64;
}

/** One thing that happened. */
export interface Entry {
  readonly kind: (typeof KINDS)[number];
  /** On the clock of whoever wrote it. */
  readonly time: number;
  readonly canceled: boolean;
  readonly late: boolean;
  readonly afterFrame: boolean;
  /** Counts from 0, in the order of first description. */
  readonly device: number;
  readonly description?: Description;
  /** For a change: slots of the reader's own layout, and their values. */
  readonly slots: number[];
  readonly values: number[];
}
