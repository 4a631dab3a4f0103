import type { Input } from '../devices/Input';
import type { LayoutName } from '../devices/layouts';
import type { VirtualDevice } from '../devices/VirtualDevice';
import {
  buttonValue,
  joystickReader,
  mappedReader,
  usbIds,
  type GamepadMapping,
  type PadReader,
} from './padMappings';

/** In the standard mapping a button's index is its slot, and the four axes follow. */
const BUTTONS = 17;
const AXES = 4;

/** One physical pad: turns its snapshots into changes of its device. */
export class Pad {
  readonly device: VirtualDevice;
  index = -1;
  /** Of the last snapshot that was read; NaN if the next must be read whatever it says. */
  timestamp = NaN;
  /** What the hardware said last. Only news is sent, so a button held through a loss of focus stays canceled. */
  readonly #last = new Float64Array(BUTTONS + AXES);
  readonly #lastByName = new Map<string, number>();
  readonly #createReader: (() => PadReader) | undefined;
  #reader: PadReader | undefined;
  #latest: Gamepad | undefined;

  constructor(input: Input, gamepad: Gamepad, mappings: readonly GamepadMapping[]) {
    const { id } = gamepad;
    const ids = usbIds(id);
    const standard = gamepad.mapping === 'standard';
    const mapping = mappings.find(({ match }) =>
      typeof match === 'string' ? ids === match.toLowerCase() : id.search(match) >= 0,
    );
    this.#createReader = standard ? undefined : mapping ? () => mappedReader(mapping) : joystickReader;
    this.device = input.createDevice(standard || mapping ? familyOf(id, ids) : 'Joystick', { product: id });
    this.device.haptics = () => this.#latest?.vibrationActuator;
  }

  plug(index: number): void {
    this.index = index;
    this.timestamp = NaN;
    this.#last.fill(0);
    this.#lastByName.clear();
    this.#reader = this.#createReader?.();
    this.device.reconnect();
  }

  /** After a cancel a stick is read whole again, or a held axis would stay zero beside a moving one. */
  forgetSticks(): void {
    this.#last.fill(NaN, BUTTONS);
    for (const name of this.#lastByName.keys()) if (/stick\//i.test(name)) this.#lastByName.delete(name);
  }

  read(gamepad: Gamepad): void {
    const { timestamp } = gamepad;
    if (timestamp === this.timestamp) return;
    const { scheduler, queue } = this.device.input;
    // Some browsers do not stamp their snapshots, or use another clock.
    const time = timestamp > scheduler.current && timestamp < scheduler.time ? timestamp : scheduler.time;
    this.timestamp = timestamp || NaN;
    this.#latest = gamepad;
    if (this.#reader) return this.#readByName(this.#reader(gamepad), time);

    const { buttons, axes } = gamepad;
    const last = this.#last;
    const change = queue.begin(this.device, time);
    for (let slot = 0, count = Math.min(buttons.length, BUTTONS); slot < count; slot++) {
      const value = buttonValue(buttons[slot]);
      if (value !== last[slot]) change.add(slot, (last[slot] = value));
    }
    for (let axis = 0, count = Math.min(axes.length, AXES); axis < count; axis++) {
      // The browser's +y is down.
      const value = (axis & 1 ? -axes[axis] : axes[axis]) || 0;
      if (value !== last[BUTTONS + axis]) change.add(BUTTONS + axis, (last[BUTTONS + axis] = value));
    }
    if (change.count) queue.push(change);
    else queue.recycle(change);
  }

  #readByName(values: Record<string, number>, time: number): void {
    const news = Object.entries(values).filter(([name, value]) => value !== this.#lastByName.get(name));
    for (const [name, value] of news) this.#lastByName.set(name, value);
    if (news.length) this.device.put(Object.fromEntries(news), time);
  }
}

function familyOf(id: string, ids = ''): LayoutName {
  if (ids.startsWith('054c') || /dualshock|dualsense/i.test(id)) return 'DualShockGamepad';
  if (ids.startsWith('057e')) return 'SwitchProControllerHID';
  return ids.startsWith('045e') || /xinput|xbox/i.test(id) ? 'XInputController' : 'Gamepad';
}
