/** Seeded choices. They are made here, so that no update of a library changes what a seed plays. */
export function createDice(seed) {
  let state = seed * 7919 + 1;
  const fraction = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(fraction() * count);
  return {
    below,
    pick: (...choices) => choices[below(choices.length)],
    chance: (share) => fraction() < share,
    several: (least, most, make) =>
      Array.from({ length: least + below(most - least + 1) }, (_, i) => make(i)),
  };
}
