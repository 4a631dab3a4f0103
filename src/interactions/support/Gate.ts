/** Decides whether a button counts as down, from its input and from the gate's previous output. */
export type GateRule = (gate: Gate, justPressed: boolean, time: number) => boolean;

/** What a gate may ask of the action that it is in. An operator knows no controls, and has no answer. */
export interface GateHost {
  /** Whether each held control is accompanied by one of these modifier keys. */
  isModified?(modifiers: readonly string[]): boolean;
}

/** Filters a button's state, as a toggle or a cooldown does. */
export class Gate {
  /** The input. */
  down = false;
  /** The output. */
  on = false;
  readonly #rule: GateRule;

  constructor(rule: GateRule) {
    this.#rule = rule;
  }

  pass(down: boolean, time: number): boolean {
    const justPressed = down && !this.down;
    this.down = down;
    this.on = this.#rule(this, justPressed, time);
    return this.on;
  }

  /** Resets the input and the output. A cooldown keeps running. */
  release(): void {
    this.down = false;
    this.on = false;
  }
}
