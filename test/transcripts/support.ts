import { createHash } from 'node:crypto';
import { mkdirSync, writeFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { unhandledErrors, warnings } from '../support';

/** Seeded choices. They are made here, so that no update of a library changes the games. */
export function createDice(seed) {
  let state = seed * 7919 + 1;
  const fraction = () => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (Math.imul(state ^ (state >>> 15), 0x2c1b3c6d) >>> 0) / 2 ** 32;
  };
  const below = (count) => Math.floor(fraction() * count);
  const pick = (...choices) => choices[below(choices.length)];
  return {
    below,
    pick,
    chance: (share) => fraction() < share,
    /** One of the choices, or as often as `share` does not come up, nothing. */
    maybe: (share, ...choices) => (fraction() < share ? pick(...choices) : undefined),
    several: (least, most, make) =>
      Array.from({ length: least + below(most - least + 1) }, (_, i) => make(i)),
  };
}

function shorten(_, value) {
  if (typeof value === 'number') return Object.is(value, -0) ? '-0' : String(Number(value.toFixed(5)));
  if (value instanceof Error) return `${value.name}: ${value.message}${value.cause ? ' (with a cause)' : ''}`;
  if (value instanceof Uint8Array) return Buffer.from(value).toString('hex');
  if (value?.parts && value.id)
    return [value.id.slice(0, 8), value.name, value.path, value.schemes, value.parts];
  const tag = value?.__v_skip && value.constructor.name.replace(/^_?(Virtual)?/, '');
  if (tag === 'Control') return value.path;
  if (tag === 'Device' || tag === 'Action') return value.name;
  if (tag === 'User') return `user ${value.id}`;
  return tag === 'Player' ? `player ${value.index}` : value;
}

function createLog() {
  const lines = [];
  const log = (...parts) => void lines.push(JSON.stringify(parts, shorten));
  return Object.assign(log, {
    lines,
    follow: (label, stream$, pick = (value) => value) =>
      stream$.subscribe({
        next: (value) => log(label, pick(value)),
        error: (error) => log(label, error),
        complete: () => log(label, 'complete'),
      }),
    /** Notes what `work` throws. */
    attempt(label, work) {
      log(label);
      try {
        return work();
      } catch (error) {
        log(error);
      }
    },
  });
}

/** Makes one of some named moves. A move that is listed in `weights` comes up so many times as often. */
export function mover({ pick }, log, moves, weights = {}) {
  const names = Object.keys(moves).flatMap((name) => Array(weights[name] ?? 1).fill(name));
  return () => {
    const name = pick(...names);
    log.attempt(name, moves[name]);
  };
}

const GAMES_A_TEST = 20;

/** Plays seeded games, and compares a digest of all that each has logged with the one on file. See README.md here. */
export function pinTranscripts(name, games, play) {
  for (let first = 0; first < games; first += GAMES_A_TEST) {
    test(`${name}: games ${first} to ${first + GAMES_A_TEST - 1} go as before`, () => {
      const digests = [];
      // The games make odd calls on purpose.
      unhandledErrors();
      warnings();
      for (let seed = first; seed < first + GAMES_A_TEST; seed++) {
        const log = createLog();
        play(createDice(seed), log);
        const text = log.lines.join('\n');
        digests.push(createHash('sha256').update(text).digest('hex').slice(0, 6));
        keep(`${name}-${seed}.txt`, text);
      }
      expect(digests.join(' ')).toMatchSnapshot();
    });
  }
}

function keep(file, text) {
  const folder = process.env.TRANSCRIPTS;
  if (!folder) return;
  mkdirSync(folder, { recursive: true });
  writeFileSync(`${folder}/${file}`, `${text}\n`);
}
