import { Input, type Source } from '../devices/Input';
import { completeSettings, type InputSettings } from '../devices/settings';
import type { FrameScheduler } from '../time/FrameScheduler';
import { useInputLoop } from '../time/InputLoop';
import { frameScheduler } from '../time/sharedScheduler';
import { padSource } from './pads/gamepads';
import { keyboard } from './keyboard/keyboard';
import { mouseSource } from './pointer/mouse';
import { cssUnits } from './pointer/pointers';
import { touchSource } from './pointer/touch';

/** Options of {@link createInput}. */
export interface InputOptions {
  /** Default: the shared `frameScheduler`. */
  readonly scheduler?: FrameScheduler;
  /** Default: keyboard, mouse and pen, touch and gamepads; none in Node. */
  readonly sources?: readonly Source[];
  /** Press point, dead zones, times and shortcut mode. */
  readonly settings?: Partial<InputSettings>;
}

/**
 * Starts listening to input. Call `dispose()` on the result to stop.
 *
 * ```ts
 * createInput({ settings: { deadzoneMin: 0.2 } }).events$.subscribe(({ control }) => console.log(control.path));
 * ```
 */
export function createInput({ scheduler = frameScheduler, sources, settings }: InputOptions = {}): Input {
  if (!scheduler.tick) throw new TypeError('scheduler must be a FrameScheduler');
  if (scheduler.root !== scheduler)
    throw new TypeError('An input runs on real time: give the clock to its actions');
  useInputLoop();
  const input = new Input(scheduler, completeSettings(settings));
  try {
    for (const source of sources ?? defaultSources()) input.addSource(source);
  } catch (error) {
    input.dispose();
    throw error;
  }
  return input;
}

/** The same as `keyboard()`, `mouse()`, `touch()` and `gamepads()`, without the code for their options. */
function defaultSources(): Source[] {
  if (typeof document === 'undefined') return [];
  return [keyboard(), mouseSource({}, cssUnits), touchSource({}, cssUnits), padSource()];
}
