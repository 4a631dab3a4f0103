/** Decides whether a button counts as down, from what it does and from whether it counted until now. */
export type GateRule = (gate: Gate, justPressed: boolean, time: number) => boolean;

/** Stands between a button and what follows it. */
export class Gate {
  /** What comes in. */
  down = false;
  /** What goes out. */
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

  /** Lets go. A cooldown runs on. */
  release(): void {
    this.down = false;
    this.on = false;
  }
}
