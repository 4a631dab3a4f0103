import type { Subscription } from 'rxjs';
import type { FrameScheduler } from '../time/FrameScheduler';
import type { DeviceOptions } from './state/Device';
import type { Layout, LayoutName } from './layouts/layoutTypes';
import type { InputSettings } from './settings';
import type { VirtualDevice } from './VirtualDevice';

/** All that a source needs of an input. Values go in through each device's `writer` and `commit`. */
export interface SourceHost {
  readonly scheduler: FrameScheduler;
  readonly settings: InputSettings;
  /** Adds a device that the source feeds. */
  addDevice(layout: LayoutName | Layout, options?: DeviceOptions): VirtualDevice;
  /** Calls `poll` with the time of each tick as it begins. What it commits is delivered in that tick. */
  onPoll(poll: (time: number) => void): Subscription;
  /** Tells `input.errors$` of something that went wrong without stopping the rest. */
  report(error: Error): void;
}
