import { isDev } from './dev';

/** What it costs that a candidate has the whole name in it, in edits. */
const CONTAINED = 1.5;

/** ` Did you mean "space"?` for the candidate nearest to a misspelt name. Empty if none is near, and in production. */
export function suggest(name: string, candidates: readonly string[]): string {
  if (isDev() && process.env.NODE_ENV !== 'production') return suggestNearest(name, candidates);
  return '';
}

function suggestNearest(name: string, candidates: readonly string[]): string {
  const wanted = String(name).toLowerCase().slice(0, 40);
  let hint = '';
  let least = wanted.length / 4 + 1.6;
  for (const candidate of candidates) {
    const cost = costOf(wanted, candidate.toLowerCase(), least);
    if (cost >= least) continue;
    least = cost;
    hint = ` Did you mean "${candidate}"?`;
  }
  return hint;
}

function costOf(wanted: string, candidate: string, limit: number): number {
  if (wanted && candidate.includes(wanted)) return CONTAINED;
  // The distance is at least the difference in length.
  if (Math.abs(wanted.length - candidate.length) >= limit) return limit;
  return editDistance(wanted, candidate);
}

/** Levenshtein's, a row at a time. */
function editDistance(a: string, b: string): number {
  let above = Array.from({ length: b.length + 1 }, (_, i) => i);
  for (const letter of a) {
    const row = [above[0] + 1];
    for (let i = 0; i < b.length; i++) {
      const replacing = above[i] + (letter === b[i] ? 0 : 1);
      row.push(Math.min(above[i + 1] + 1, row[i] + 1, replacing));
    }
    above = row;
  }
  return above[b.length];
}
