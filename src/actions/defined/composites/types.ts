import type { ControlValue } from '../../../math/vector';
import type { Named, ValueType } from '../named';

/** The present values of a composite's parts. Where several controls feed one part, the strongest counts. */
export interface CompositeParts {
  value(part: string): ControlValue;
  magnitude(part: string): number;
  /** Whether the part is at the input's press point or above. */
  pressed(part: string): boolean;
}

/** Makes one value of several controls. */
export interface CompositeSpec extends Named {
  readonly parts: readonly string[];
  /** What `read` returns. Without it, whatever the last part reads as. */
  readonly valueType?: ValueType;
  /** In shortcut mode, the other parts must be down before the last one. */
  readonly chord?: boolean;
  read(parts: CompositeParts): ControlValue;
  /** How far from rest a value is. Default: its length. */
  magnitude?(value: ControlValue): number;
}
