import type { ControlValue } from '../../../math/vector';
import type { Named, ValueType } from '../../../operators/support/named';

/** The current values of a composite's parts. Where several controls feed one part, the strongest wins. */
export interface CompositeParts {
  value(part: string): ControlValue;
  magnitude(part: string): number;
  /** Whether the part is at the input's press point or above. */
  pressed(part: string): boolean;
}

/** Combines several controls into one value. */
export interface CompositeSpec extends Named {
  readonly parts: readonly string[];
  /** The type that `read` returns. Default: the value type of the last part. */
  readonly valueType?: ValueType;
  /** In shortcut mode, the other parts must be down before the last one. */
  readonly chord?: boolean;
  read(parts: CompositeParts): ControlValue;
  /** How far from rest a value is. Default: its length. */
  magnitude?(value: ControlValue): number;
}
