import { Codec, MAX_COLUMNS } from '../Codec';
import type { Row } from '../samples';
import type { Link } from '../transport/link';

export interface Machine {
  /** In rising order. */
  readonly players: readonly number[];
  /** Encodes one row with the samples of all these players. */
  readonly codec: Codec;
  /** `undefined` for the local machine. */
  readonly link: Link | undefined;
}

const MAX_MACHINES = 4;
export const MAX_PLAYERS = 8;

/** Which players are on which machine. Machines are numbered in the order of their first players. */
export class PlayerMap {
  readonly machines: readonly Machine[];
  readonly self: number;
  /** By player. */
  readonly machineOf: readonly number[];
  /** The whole map as one number, which peers compare: a 1, and then two bits for each player's machine. */
  readonly code: number;
  readonly #codec: Codec;
  readonly #local: readonly number[];

  constructor(codec: Codec, local: readonly number[], peers: Readonly<Record<number, Link>>) {
    const players = checkIndices(local, Object.keys(peers).map(Number));
    const here = Symbol();
    const places = players.map((player) => (local.includes(player) ? here : peers[player]));
    const distinct = [...new Set(places)];
    if (distinct.length > MAX_MACHINES)
      throw new RangeError(
        `A session has links to at most ${MAX_MACHINES - 1} machines, not ${distinct.length - 1}`,
      );
    this.machines = distinct.map((place) => {
      const seated = players.filter((player) => places[player] === place);
      return {
        players: seated,
        codec: sharedCodec(codec, seated.length),
        link: place === here ? undefined : place,
      };
    });
    this.self = distinct.indexOf(here);
    this.machineOf = places.map((place) => distinct.indexOf(place));
    this.code = this.machineOf.reduce((code, machine) => code * 4 + machine, 1);
    this.#codec = codec;
    this.#local = local;
  }

  /** Throws unless a peer's code is ours. */
  checkCode(code: number): void {
    if (code === this.code) return;
    const players = Math.floor(Math.log2(Math.max(1, code)) / 2);
    if (players !== this.machineOf.length)
      throw new Error(`it is for ${players} players, not ${this.machineOf.length}`);
    throw new Error('the peer has other players sharing a machine. Give those who share one the same link');
  }

  /** Builds this machine's row from samples in the order of the `player` option. */
  joinSamples(samples: readonly unknown[]): Row {
    const local = this.#local;
    if (!Array.isArray(samples) || samples.length !== local.length)
      throw new TypeError(`advance takes a list with a sample for each of the players ${local.join(', ')}`);
    if (local.length === 1) return this.#codec.toRow(samples[0]);
    return this.machines[this.self].players.flatMap((player) =>
      this.#codec.toRow(samples[local.indexOf(player)]),
    );
  }

  /** Turns rows by machine into rows by player. */
  splitRows(rows: readonly Row[]): readonly Row[] {
    if (rows.length === this.machineOf.length) return rows;
    const width = this.#codec.columns.length;
    return this.machineOf.map((machine, player) => {
      const start = this.machines[machine].players.indexOf(player) * width;
      return rows[machine].slice(start, start + width);
    });
  }

  /** In rising order. */
  playersOf(machines: readonly number[]): number[] {
    return machines.flatMap((machine) => this.machines[machine].players).sort((a, b) => a - b);
  }

  /** Names a machine in error messages. */
  nameOf(machine: number): string {
    return `player ${this.machines[machine]?.players[0] ?? machine}`;
  }
}

/** Returns the indices of all players. */
function checkIndices(local: readonly number[], remote: readonly number[]): number[] {
  if (!local.length) throw new RangeError('player must name at least one player');
  const indices = [...local, ...remote].sort((a, b) => a - b);
  if (indices.length <= MAX_PLAYERS && indices.every((index, i) => index === i)) return indices;
  throw new RangeError(
    `player and peers must be numbered from 0 up to at most ${MAX_PLAYERS - 1}, each once, not ${indices.join(', ')}`,
  );
}

function sharedCodec(codec: Codec, players: number): Codec {
  if (players === 1) return codec;
  const { columns, fields } = codec;
  if (columns.length * players > MAX_COLUMNS)
    throw new RangeError(
      `A machine sends at most ${MAX_COLUMNS} buttons and components, not ${players} players with ${columns.length} each`,
    );
  return new Codec(Array.from({ length: players }, () => fields).flat());
}
