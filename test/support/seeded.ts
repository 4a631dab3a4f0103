/** Options for `fc.assert`. `RUNS=20000 SEED=7` makes a long search of a quick test. */
export const seeded = (numRuns) => ({
  seed: Number(process.env.SEED ?? 1),
  numRuns: Number(process.env.RUNS ?? numRuns),
});
