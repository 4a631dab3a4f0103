/** ` Did you mean "space"?` for the candidate nearest to a misspelt name, or nothing if none is near. */
export function suggest(name: string, candidates: readonly string[]): string {
  const wanted = String(name).toLowerCase().slice(0, 40);
  let hint = '';
  let least = wanted.length / 4 + 1.6;
  for (const candidate of candidates) {
    const lower = candidate.toLowerCase();
    // The distance is at least the difference in length.
    const far = Math.abs(wanted.length - lower.length) >= least;
    const cost = wanted && lower.includes(wanted) ? 1.5 : far ? least : editDistance(wanted, lower);
    if (cost < least) [least, hint] = [cost, ` Did you mean "${candidate}"?`];
  }
  return hint;
}

function editDistance(a: string, b: string): number {
  let row = Array.from({ length: b.length + 1 }, (_, i) => i);
  for (const letter of a) {
    let left = row[0] + 1;
    row = row.map(
      (above, i) => (left = i ? Math.min(above + 1, left + 1, row[i - 1] + +(letter !== b[i - 1])) : left),
    );
  }
  return row[b.length];
}
