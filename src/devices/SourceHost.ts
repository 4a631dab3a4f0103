import type { Subscription, TeardownLogic } from 'rxjs';
import type { FrameScheduler } from '../time/FrameScheduler';
import type { DeviceOptions } from './state/Device';
import type { Layout, LayoutName } from './layouts/layoutTypes';
import type { InputSettings } from '../math/settings';
import type { VirtualDevice } from './VirtualDevice';

/** The part of an input that a source uses. Send values with each device's `writer` and `commit`. */
export interface SourceHost {
  readonly scheduler: FrameScheduler;
  readonly settings: InputSettings;
  /** Adds a device that the source feeds. */
  addDevice(layout: LayoutName | Layout, options?: DeviceOptions): VirtualDevice;
  /** Calls `poll` at the start of each tick, with the tick's time. Changes that it commits are delivered in that tick. */
  onPoll(poll: (time: number) => void): Subscription;
  /** Emits a non-fatal error on `input.errors$`. */
  report(error: Error): void;
}

/** A source of input, such as `keyboard()`: it adds devices to an input and feeds them. */
export interface Source {
  /** Starts feeding an input. The teardown stops the source and disconnects its devices. */
  connect(host: SourceHost): TeardownLogic;
  /** The custom layouts of the source's devices, so that paths can name them before a device is connected. */
  readonly layouts?: readonly Layout[];
  /** @internal Of a built-in source: the name of the function that has made it. */
  readonly maker?: string;
}
