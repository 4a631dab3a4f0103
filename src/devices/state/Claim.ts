/** One reason why a game listens to a control. A source reads these to tell the game's presses from the page's. */
export interface Claim {
  /**
   * - `'binding'`: a binding of an enabled action names the control.
   * - `'underCtrl'`: the same, for an action with that option.
   * - `'wildcard'`: such a binding matches it among others, as `<Keyboard>/*` does.
   * - `'modifier'`: it is a modifier of a chord.
   * - `'stream'`: `input.control` names it.
   * - `'rebind'`: a rebind is waiting for it.
   */
  readonly kind: 'binding' | 'underCtrl' | 'wildcard' | 'modifier' | 'stream' | 'rebind';
  /** For the last control of a chord: one key of each list must be held, such as `['leftCtrl', 'rightCtrl']`. */
  readonly modifiers?: readonly (readonly string[])[];
}

/** Whether the control should lose the browser's default. A stream only listens. */
export function isBinding({ kind }: Claim): boolean {
  return kind !== 'stream';
}
