import { checkedCall, isUnchecked } from '../checks/calls/checkedCall';
import { isDev } from '../checks/dev';
import { Input, type Source } from '../devices/Input';
import { completeSettings, type InputSettings } from '../devices/settings';
import type { FrameScheduler } from '../time/FrameScheduler';
import { useInputLoop } from '../time/InputLoop';
import { frameScheduler } from '../time/sharedScheduler';
import { warnIfNeverTicked } from './warnings';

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
 * Like {@link createInput}, but only the sources that you pass end up in your bundle.
 *
 * ```ts
 * createBareInput({ sources: [keyboard()] }).control('<Keyboard>/space').subscribe(console.log);
 * ```
 */
export function createBareInput(options: InputOptions & { readonly sources: readonly Source[] }): Input {
  if (isUnchecked() && process.env.NODE_ENV !== 'production')
    return checkedCall('createBareInput', createBareInput, arguments);
  if (isDev() && process.env.NODE_ENV !== 'production') checkOptions(options);
  const { scheduler = frameScheduler, sources, settings } = options;
  if (scheduler.root !== scheduler) throw new TypeError('scheduler must be a FrameScheduler');
  useInputLoop(frameTime);
  const input = new Input(scheduler, completeSettings(settings), frameTime);
  try {
    for (const source of sources) input.addSource(source);
  } catch (error) {
    input.dispose();
    throw error;
  }
  if (isDev() && process.env.NODE_ENV !== 'production') warnIfNeverTicked(input);
  return input;
}

function checkOptions({ sources, scheduler }: InputOptions = {}): void {
  if (!sources) throw new TypeError('createBareInput needs its sources, as in { sources: [keyboard()] }');
  if (scheduler?.root && scheduler.root !== scheduler)
    throw new TypeError('An input runs on real time: give the clock to its actions');
}

function frameTime(): number | undefined {
  return globalThis.document?.timeline?.currentTime as number | undefined;
}
