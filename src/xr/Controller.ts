import type { ControlWriter } from '../devices/ControlWriter';
import type { SourceHost } from '../devices/SourceHost';
import type { VirtualDevice } from '../devices/VirtualDevice';
import { labelsOf, layoutOf, readingsOf, sideOf, type Reading } from './mapping';
import { Motor } from './Motor';
import { gamepadOf, standardGamepadOf, type XRInputSourceLike } from './webxr';

/** A worn trigger does not come to rest at exactly zero. */
const RELEASE_POINT = 0.1;

interface Channel {
  readonly reading: Reading;
  readonly writer: ControlWriter;
  /** The last value written to the device. */
  value: number;
  /** Set if the button was held when the session lost the focus. It is ignored until released. */
  isStale: boolean;
}

/** One `XRController`. It outlives its input source, so that a hand that comes back is the same device. */
export class Controller {
  readonly #host: SourceHost;
  readonly #device: VirtualDevice;
  readonly #side: string | undefined;
  readonly #layout: object;
  #channels: readonly Channel[] = [];
  #source: XRInputSourceLike | undefined;
  #motor: Motor | undefined;
  #isPaused = false;
  /** The buttons whose press the session has reported as completed. */
  readonly #completed = new Set<string>();

  constructor(host: SourceHost, source: XRInputSourceLike) {
    const layout = layoutOf(source);
    this.#host = host;
    this.#side = sideOf(source);
    this.#layout = layout;
    this.#device = host.addDevice(layout, {
      usages: this.#side ? [`${this.#side}Hand`] : [],
      product: source.profiles?.[0],
      labels: labelsOf(source),
      haptics: () => (this.#motor?.exists && !this.#isPaused ? this.#motor : undefined),
      connected: false,
    });
  }

  isFreeFor(source: XRInputSourceLike): boolean {
    return !this.#source && this.#side === sideOf(source) && this.#layout === layoutOf(source);
  }

  attach(source: XRInputSourceLike): void {
    const gamepad = gamepadOf(source);
    this.#source = source;
    this.#motor = gamepad && new Motor(gamepad, this.#host.scheduler);
    this.#isPaused = false;
    this.#completed.clear();
    // The same hand may come back with another profile, as when its controller is put down.
    this.#channels = readingsOf(source).map((reading) => {
      return { reading, writer: this.#device.writer(reading.control), value: 0, isStale: false };
    });
    this.#device.reconnect();
  }

  detach(): void {
    this.#motor?.reset();
    this.#motor = undefined;
    this.#source = undefined;
    this.#device.disconnect();
  }

  /** While the session is blurred or hidden, all controls are released and input is ignored. */
  setPaused(isPaused: boolean): void {
    if (isPaused === this.#isPaused) return;
    this.#isPaused = isPaused;
    if (!isPaused) return;
    for (const channel of this.#channels) {
      channel.isStale ||= !channel.reading.isAxis && channel.value > RELEASE_POINT;
      channel.value = 0;
    }
    this.#completed.clear();
    this.#motor?.reset();
    this.#device.cancel();
  }

  poll(time?: number): void {
    const gamepad = this.#source && gamepadOf(this.#source);
    if (!gamepad || this.#isPaused) return;
    for (const channel of this.#channels) {
      const value = channel.reading.read(gamepad);
      channel.isStale &&= value > RELEASE_POINT;
      if (channel.isStale || value === channel.value) continue;
      channel.value = value;
      channel.writer.write(value);
    }
    this.#device.commit(time);
  }

  /**
   * Handles a session's select or squeeze event. One that ends without having completed was canceled (WebXR Device API,
   * "primary action is cancelled").
   */
  onSessionEvent(button: string, step: 'start' | 'complete' | 'end'): void {
    if (!this.#source || this.#isPaused) return;
    // A gamepad is read now as well, since the ticks may be slower than the session's frames.
    if (standardGamepadOf(this.#source)) this.poll();
    else if (step === 'complete') this.#completed.add(button);
    else {
      const canceled = step === 'end' && !this.#completed.has(button);
      if (step === 'end') this.#completed.delete(button);
      this.#device.writer(button).write(step === 'start' ? 1 : 0);
      this.#device.commit(undefined, canceled);
    }
  }
}
