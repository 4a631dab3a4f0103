import { withoutWarnings } from '../checks/dev';
import { checkShortMs } from '../checks/units';
import { completeSettings } from '../devices/completeSettings';
import type { DeviceOptions } from '../devices/state/Device';
import { Input } from '../devices/Input';
import { findLayout } from '../devices/layouts/layouts';
import type { Layout, LayoutName } from '../devices/layouts/layoutTypes';
import { checkPath, parsePath } from '../devices/paths/paths';
import type { ControlPath } from '../devices/paths/pathTypes';
import type { InputSettings } from '../math/settings';
import { VirtualDevice, type SettableValue } from '../devices/VirtualDevice';
import type { Span } from '../operators/define/Since';
import { checkSpan } from '../operators/support/span';
import { DEFAULT_FRAME_TIME } from '../replay/marbles/notation';
import { FrameScheduler } from '../time/FrameScheduler';

/** Options of {@link createTestInput}. */
export interface TestInputOptions {
  /** The ms from one frame to the next. Default 16. */
  readonly frameTime?: number;
  readonly settings?: Partial<InputSettings>;
}

/**
 * An input with no sources, on a scheduler that moves only when told. A path goes to the first device that has
 * it; if there is none, one of the path's layout is plugged in. Input is queued until the next `advance`.
 */
export interface TestInput {
  readonly input: Input;
  readonly scheduler: FrameScheduler;
  press(this: void, path: ControlPath, device?: VirtualDevice): void;
  release(this: void, path: ControlPath, device?: VirtualDevice): void;
  /** Sets a stick, a trigger, a position or any other control. */
  move(this: void, path: ControlPath, value: SettableValue, device?: VirtualDevice): void;
  /** Plugs in a new device of a layout, or one that was unplugged. */
  plug(this: void, device: LayoutName | Layout | VirtualDevice, options?: DeviceOptions): VirtualDevice;
  unplug(this: void, device: VirtualDevice): void;
  /** Ticks frame by frame; by default, one. A span in ms ends with a shorter frame if need be. */
  advance(this: void, span?: Span): void;
}

/**
 * An input for tests to drive step by step, in Node or a browser.
 *
 * ```ts
 * const kit = createTestInput();
 * const help = createAction(kit.input, button('<Keyboard>/f1'));
 * kit.press('<Keyboard>/f1');
 * kit.advance();
 * console.assert(help.pressed);
 * ```
 */
export function createTestInput(options: TestInputOptions = {}): TestInput {
  return testInputOn(new FrameScheduler(), options);
}

export function testInputOn(
  scheduler: FrameScheduler,
  { frameTime = DEFAULT_FRAME_TIME, settings }: TestInputOptions,
): TestInput {
  checkShortMs('frameTime', frameTime, 0.001);
  const input = new Input(scheduler, completeSettings(settings), () => undefined);
  const move: TestInput['move'] = (path, value, device) => {
    const [target, name] = locate(input, path, device);
    target.set(name, value);
  };
  return {
    input,
    scheduler,
    move,
    press: (path, device) => move(path, 1, device),
    release: (path, device) => move(path, 0, device),
    plug(device, options) {
      if (!(device instanceof VirtualDevice)) return input.addDevice(device, options);
      device.reconnect();
      return device;
    },
    unplug: (device) => device.disconnect(),
    advance(span = { frames: 1 }) {
      const { frames, ms } = withoutWarnings(() => checkSpan('advance', span));
      const start = scheduler.now();
      for (let frame = 1; frame <= (frames ?? Math.max(1, Math.ceil(ms / frameTime))); frame++) {
        scheduler.tick(start + Math.min(frame * frameTime, ms ?? Infinity));
      }
    },
  };
}

/** Finds the device and the control name for a path, and plugs in a device if none has it. */
export function locate(input: Input, path: string, device?: VirtualDevice): [VirtualDevice, string] {
  checkPath(path, device ? [...input.layouts, device.shape.layout] : input.layouts);
  const { layout } = parsePath(path)[0];
  const candidates = device ? [device] : input.devices;
  const present = candidates.flatMap((each) => each.find(path))[0];
  const control =
    present ??
    (!device && layout ? input.addDevice(findLayout(layout, input.layouts)).find(path)[0] : undefined);
  if (!control)
    throw new Error(
      `${device ? device.name : 'No device that is plugged in'} has ${device ? 'no ' : ''}${path}`,
    );
  return [control.device as VirtualDevice, control.name];
}
