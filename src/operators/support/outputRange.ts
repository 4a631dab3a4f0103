/** What an operator gives at most: as much as its `'input'`, or a `'unit'` vector. */
export type OutputRange = 'input' | 'unit';

const ranges = /* @__PURE__ */ new WeakMap<object, OutputRange>();

/** Notes an operator's range, from which a wire derives what a peer may send for a piped action. */
export function withRange<Operator extends object>(range: OutputRange, operator: Operator): Operator {
  ranges.set(operator, range);
  return operator;
}

export function outputRangeOf(operator: object): OutputRange | undefined {
  return ranges.get(operator);
}
