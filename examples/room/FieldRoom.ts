import { Room, type Client } from '@colyseus/core';
import { Subject } from 'rxjs';
import { createJitterBuffer, type JitterBuffer } from 'rx-input/net';
import { run, wire, type Runner, type Snapshot } from './rules';

interface Seat {
  readonly packets$: Subject<Uint8Array>;
  readonly buffer: JitterBuffer<typeof wire.rest>;
  runner: Runner;
}

/** A Colyseus room that is in charge of its game, and takes one sample from each player in each step. */
export class FieldRoom extends Room {
  override maxClients = 4;
  readonly #seats = new Map<Client, Seat>();

  override onCreate(): void {
    this.onMessageBytes('input', (client: Client, packet: Uint8Array) =>
      this.#seats.get(client)?.packets$.next(packet),
    );
    this.setFixedTimestep(() => this.#step(), 60);
  }

  override onJoin(client: Client): void {
    const packets$ = new Subject<Uint8Array>();
    const buffer = createJitterBuffer(wire, {
      packets$,
      send: (packet) => client.sendBytes('input', packet),
    });
    buffer.ended$.subscribe((error) => error && client.leave());
    this.#seats.set(client, {
      packets$,
      buffer,
      runner: { x: 180 + this.#seats.size * 200, y: 200, dashes: 0 },
    });
  }

  override onLeave(client: Client): void {
    this.#seats.get(client)?.packets$.complete();
    this.#seats.delete(client);
  }

  #step(): void {
    const runners: Record<string, Runner> = {};
    for (const [{ sessionId }, seat] of this.#seats) {
      seat.runner = run(seat.runner, seat.buffer.take());
      runners[sessionId] = seat.runner;
    }
    for (const [client, { buffer }] of this.#seats)
      client.send('snapshot', { applied: buffer.applied, runners } satisfies Snapshot);
  }
}
