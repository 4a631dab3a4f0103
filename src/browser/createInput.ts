import { Input, type Source } from '../devices/Input';
import { completeSettings, type InputSettings } from '../devices/settings';
import type { FrameScheduler } from '../time/FrameScheduler';
import { frameScheduler } from '../time/sharedScheduler';
import { gamepads } from './gamepads';
import { keyboard } from './keyboard';
import { mouse } from './mouse';
import { touch } from './touch';

/** Options of {@link createInput}. */
export interface InputOptions {
  /** Default: the shared `frameScheduler`. */
  readonly scheduler?: FrameScheduler;
  /** Default: keyboard, mouse and pen, touch and gamepads; none in Node. */
  readonly sources?: readonly Source[];
  /** Press point, dead zones, times and shortcut mode. */
  readonly settings?: Partial<InputSettings>;
}

/** Starts listening to input. Call `dispose()` on the result to stop. */
export function createInput({ scheduler = frameScheduler, sources, settings }: InputOptions = {}): Input {
  if (!scheduler.tick) throw new TypeError('scheduler must be a FrameScheduler');
  const input = new Input(scheduler, completeSettings(settings));
  sources ??= typeof document === 'undefined' ? [] : [keyboard(), mouse(), touch(), gamepads()];
  try {
    for (const source of sources) input.addSource(source);
  } catch (error) {
    input.dispose();
    throw error;
  }
  return input;
}
