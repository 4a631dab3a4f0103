import { Subject } from 'rxjs';
import { checkNumber } from '../checks/check';
import type { Link } from '../net/transport/link';

/** How bad a link is, in each direction. Times are in steps. */
export interface LinkConditions {
  /** The latency of every packet. Default 0: it arrives with the next `step`. */
  readonly delay?: number;
  /** The most random extra latency, which also reorders packets. Default 0. */
  readonly jitter?: number;
  /** The share of packets that are lost, from 0 to 1. Default 0. */
  readonly loss?: number;
  /** The share that arrive twice. Default 0. */
  readonly repeats?: number;
}

/** A link between two peers of one program. */
export interface BadLink {
  /** What is sent at one comes out of the other. */
  readonly ends: readonly [Link, Link];
  /** Lets one step pass, and delivers what is due. */
  step(): void;
  /** Changes some conditions from now on. A `loss` of 1 is silence. */
  set(conditions: LinkConditions): void;
}

/**
 * A link that delays, loses, repeats and reorders packets, in the same way for the same `seed`.
 *
 * ```ts
 * const bad = createBadLink({ seed: 7, delay: 3, jitter: 2, loss: 0.2 });
 * createRollback(wire, { player: 0, peers: { 1: bad.ends[0] }, game });
 * bad.step(); // once a step, after each peer's `advance`
 * ```
 */
export function createBadLink({
  seed = 1,
  ...initial
}: LinkConditions & { readonly seed?: number } = {}): BadLink {
  const random = seededRandom(checkNumber('seed', seed, -Infinity));
  const inboxes = [new Subject<Uint8Array>(), new Subject<Uint8Array>()] as const;
  let conditions = { delay: 0, jitter: 0, loss: 0, repeats: 0 };
  let inFlight: { readonly due: number; readonly deliver: () => void }[] = [];
  let now = 0;

  const set = ({ delay, jitter, loss, repeats }: LinkConditions): void => {
    conditions = {
      delay: checkNumber('delay', delay ?? conditions.delay),
      jitter: checkNumber('jitter', jitter ?? conditions.jitter),
      loss: checkNumber('loss', loss ?? conditions.loss, 0, 1),
      repeats: checkNumber('repeats', repeats ?? conditions.repeats, 0, 1),
    };
  };
  const endOf = (ownInbox: Subject<Uint8Array>, otherInbox: Subject<Uint8Array>): Link => ({
    packets$: ownInbox.asObservable(),
    send(packet) {
      const { delay, jitter, loss, repeats } = conditions;
      if (random() < loss) return;
      for (let copies = random() < repeats ? 2 : 1; copies > 0; copies--) {
        const copy = packet.slice();
        inFlight.push({ due: now + delay + random() * jitter, deliver: () => otherInbox.next(copy) });
      }
    },
  });
  const step = (): void => {
    now++;
    const arriving = inFlight.filter(({ due }) => due <= now).sort((a, b) => a.due - b.due);
    inFlight = inFlight.filter(({ due }) => due > now);
    for (const { deliver } of arriving) deliver();
  };
  set(initial);
  return { ends: [endOf(inboxes[0], inboxes[1]), endOf(inboxes[1], inboxes[0])], step, set };
}

/** A seeded generator of numbers from 0 to 1, which hashes a counter. */
function seededRandom(seed: number): () => number {
  let counter = Math.imul(seed, 0x2c1b3c6d);
  return () => {
    counter = (counter + 0x9e3779b9) | 0;
    const once = Math.imul(counter ^ (counter >>> 16), 0x85ebca6b);
    const twice = Math.imul(once ^ (once >>> 13), 0xc2b2ae35);
    return ((twice ^ (twice >>> 16)) >>> 0) / 2 ** 32;
  };
}
