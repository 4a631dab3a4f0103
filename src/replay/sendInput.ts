import { Observable } from 'rxjs';
import { checkOwner, type Device } from '../devices/state/Device';
import type { Input } from '../devices/Input';
import { checkNumber } from '../checks/check';
import { writeSignature } from '../formats/binaryFile';
import { Encoder } from './Encoder';
import { MAGIC, PACKET_VERSION } from './format';
import { InputFollower, type LiveEntry } from './InputFollower';
import { tokenIssuer } from './resumeTokens';

/** Options of {@link sendInput}. */
export interface SendOptions {
  /** The devices to send. Default: all, including those that connect later. */
  readonly devices?: readonly Device[];
  /** A secret of 16 to 128 characters, by which a host recognises these devices after this page is reloaded. */
  readonly key?: string;
}

/** An idle sender still sends a packet this often, in ms, so that the host can detect a dead connection. */
const HEARTBEAT = 250;
/** A packet is sent at this size. Even with its last entry, it stays under the receiver's limit. */
const FULL_PACKET = 16384;

/**
 * Encodes an input's devices as packets for `remoteInput`. Each subscriber gets the current state at once, and then
 * one packet for each tick with changes. Send them over a reliable, ordered transport. After a reconnect, a device
 * goes back to the player who had it.
 *
 * ```ts
 * sendInput(input).subscribe((packet) => socket.send(packet));
 * ```
 */
export function sendInput(
  input: Input,
  { devices, key }: SendOptions = {},
): Observable<Uint8Array<ArrayBuffer>> {
  const { scheduler } = input;
  for (const device of devices ?? []) checkOwner(input, device);
  if (key !== undefined) checkNumber('sendInput: the length of key', key.length, 16, 128);
  return new Observable((subscriber) => {
    const encoder = new Encoder();
    const { bytes } = encoder;
    let sentAt = 0;
    const send = (last: 'tick' | 'end' = 'tick'): void => {
      sentAt = scheduler.timeline.time;
      encoder.write(follower.markAt(last, sentAt));
      subscriber.next(bytes.take());
    };
    const end = (): void => {
      send('end');
      subscriber.complete();
    };
    const add = (entry: LiveEntry): void => {
      encoder.write(entry);
      if (bytes.length > FULL_PACKET) send();
    };
    const follower = new InputFollower(input, add, { tokenOf: tokenIssuer(subscriber, key) });
    writeSignature(bytes, MAGIC, PACKET_VERSION);
    bytes.time(follower.startTime);
    subscriber.add(follower.subscriptions);
    follower.start((device) => !devices || devices.includes(device));
    subscriber.add(
      scheduler.frames$.subscribe(({ time }) => {
        if (bytes.length || time - sentAt >= HEARTBEAT) send();
      }),
    );
    send();
    subscriber.add(input.deviceChanges$.subscribe({ complete: end }));
  });
}
