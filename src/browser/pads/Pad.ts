import type { ControlWriter } from '../../devices/ControlWriter';
import type { LayoutName } from '../../devices/layouts/layoutTypes';
import type { VirtualDevice } from '../../devices/VirtualDevice';
import type { Page } from '../Page';
import type { PadProfile } from './padProfile';
import { buttonValue, type Read } from './readers';

/** A gamepad with an unknown layout was used, and nothing is bound to it. Call `teachPad(error.device)` to map it. */
export class UnknownPadError extends Error {
  override readonly name = 'UnknownPadError';
  /** The `Joystick` device that represents the gamepad. */
  readonly device: VirtualDevice;

  /** @internal */
  constructor(device: VirtualDevice) {
    super(
      `The pad "${device.product}" has an unknown layout, so it is a <Joystick>, and nothing is bound to that`,
    );
    this.device = device;
  }
}

const STICK_AXES = ['leftStick/x', 'leftStick/y', 'rightStick/x', 'rightStick/y'];

/**
 * How often a snapshot is read again though its timestamp is the same. Firefox stamps in whole ms, or against
 * fingerprinting in steps of up to 100, so a second change can have the stamp of the first.
 */
const REREADS = 40;
/** After this many ms without a read, it matters when in that time a control was let go. */
const LONG_GAP = 100;
/** A change of less than this is a tremble or a part of a movement, and a control that is below it is at rest. */
const SMALL = 0.25;

/** One physical gamepad: turns its snapshots into changes of its device. */
export class Pad {
  readonly id: string;
  device: VirtualDevice;
  latest: Gamepad;
  index = -1;
  /** The timestamp of the last snapshot read; NaN forces the next one to be read. */
  timestamp = NaN;
  /** Whether a control has been pushed past half way. Not tracked for plain standard gamepads. */
  used = false;
  /** While set, this gets the snapshots instead of the game. */
  listener: ((gamepad: Gamepad) => void) | undefined;
  readonly #page: Page;
  #plain = false;
  #rereads = 0;
  /** The time of the latest read, and of the latest that found a small change. */
  #readAt = 0;
  #trembledAt = -Infinity;
  /** These four arrays are indexed by control: a standard gamepad's axes first, then its buttons in order. */
  #names: string[] = [];
  readers: Read[] = [];
  #writers: ControlWriter[] = [];
  /** The last hardware values. Only changes are sent, so a button held through a loss of focus stays canceled. */
  last: Float64Array = new Float64Array();

  constructor(page: Page, gamepad: Gamepad, layout: LayoutName) {
    this.id = gamepad.id;
    this.latest = gamepad;
    this.#page = page;
    this.device = this.#addDevice(layout);
  }

  /** Starts from rest, as a device of the profile's layout. */
  plug({ layout, readers, plain }: PadProfile, time = this.#page.host.scheduler.now()): void {
    if (layout !== this.device.layout) {
      this.device.disconnect();
      this.device = this.#addDevice(layout);
    }
    const sticks = [...readers].filter(([name]) => STICK_AXES.includes(name));
    const entries = [...new Map([...sticks, ...readers])];
    this.#plain = plain;
    this.#names = entries.map(([name]) => name);
    this.readers = entries.map(([, read]) => read);
    this.#writers = entries.map(([name]) => this.device.writer(name));
    this.last = new Float64Array(entries.length);
    this.timestamp = NaN;
    // A time queues the reconnect, so that the device being replaced is lost first and its player gets this one.
    this.device.reconnect(time);
  }

  /** After a cancel, both axes of a stick must be sent again, or a held axis would stay zero while the other moves. */
  forgetSticks(): void {
    for (const [i, name] of this.#names.entries()) if (/stick\//i.test(name)) this.last[i] = NaN;
  }

  mayHaveChanged({ timestamp }: Gamepad): boolean {
    return timestamp !== this.timestamp || this.#rereads > 0;
  }

  /** Queues the changes in a snapshot of `time`. They were made after `since`, when the last one was taken. */
  read(gamepad: Gamepad, since: number, time: number): void {
    if (!this.mayHaveChanged(gamepad)) return;
    const { timestamp } = gamepad;
    this.#rereads = timestamp === this.timestamp ? this.#rereads - 1 : REREADS;
    this.timestamp = timestamp || NaN;
    this.latest = gamepad;
    if (this.listener) return this.listener(gamepad);
    this.#readAt = time;
    if (time - since > LONG_GAP) this.#releaseEarly(gamepad, since);
    if (this.#plain) this.#readStandard(gamepad);
    else this.#readMapped(gamepad);
    // Some browsers do not stamp their snapshots, or use another clock.
    const isRecent = timestamp > this.#page.host.scheduler.now() && timestamp < time;
    this.device.commit(Math.max(since, isRecent ? timestamp : time));
  }

  /**
   * The timestamp is that of the last change of any control. While an axis keeps moving it does not tell when a
   * button came up, so take the last moment at which that was known to be down: a slow frame must not stretch a tap.
   */
  #releaseEarly(gamepad: Gamepad, since: number): void {
    const { last } = this;
    const values = this.readers.map((read) => read(gamepad));
    const trembles = values.some((value, i) => value !== last[i] && Math.abs(value - last[i]) < SMALL);
    if (!trembles && this.#trembledAt < since - LONG_GAP) return;
    for (const [i, value] of values.entries())
      if (Math.abs(value) < SMALL && Math.abs(last[i]) >= SMALL) this.#write(i, value);
    this.device.commit(since);
  }

  #readMapped(gamepad: Gamepad): void {
    for (const [i, read] of this.readers.entries()) {
      const value = read(gamepad);
      if (Math.abs(value) > 0.5) this.used = true;
      if (value !== this.last[i]) this.#write(i, value);
    }
  }

  /** A fast path that gives the same values as `readers`. It runs for every gamepad in every frame of play. */
  #readStandard({ buttons, axes }: Gamepad): void {
    const last = this.last;
    const first = STICK_AXES.length;
    for (let i = 0, count = Math.min(buttons.length, last.length - first); i < count; i++) {
      const value = buttonValue(buttons[i]);
      if (value !== last[first + i]) this.#write(first + i, value);
    }
    for (let i = 0, count = Math.min(axes.length, first); i < count; i++) {
      // The browser's +y is down.
      const value = (i % 2 ? -axes[i] : axes[i]) || 0;
      if (value !== last[i]) this.#write(i, value);
    }
  }

  #write(i: number, value: number): void {
    if (Math.abs(value - this.last[i]) < SMALL) this.#trembledAt = this.#readAt;
    this.last[i] = value;
    this.#writers[i].write(value);
  }

  #addDevice(layout: LayoutName): VirtualDevice {
    const page = this.#page;
    const haptics = (): unknown => this.latest.vibrationActuator;
    return page.own(
      page.host.addDevice(layout, { product: this.id, origin: page, haptics, connected: false }),
    );
  }
}
