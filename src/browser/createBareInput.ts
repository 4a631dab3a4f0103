import { checkHas } from '../checks/check';
import { isDev } from '../checks/dev';
import { checkOptions } from '../checks/options';
import { completeSettings } from '../devices/completeSettings';
import { Input } from '../devices/Input';
import type { Source } from '../devices/SourceHost';
import type { InputSettings } from '../math/settings';
import type { FrameScheduler } from '../time/FrameScheduler';
import { frameScheduler } from '../time/FrameLoop';
import { createUpdate } from './updates';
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
  checkHas('createBareInput: its argument', options, 'sources', '{ sources: [keyboard()] }');
  return startInput('createBareInput', options, options.sources);
}

export function startInput(caller: string, options: InputOptions, sources: readonly Source[]): Input {
  checkOptions(caller, options, ['sources', 'scheduler', 'settings']);
  const { scheduler = frameScheduler, settings } = options;
  checkHas(`${caller}: scheduler`, scheduler, 'ticker', 'a FrameScheduler');
  if (scheduler.ticker.scheduler !== scheduler)
    throw new TypeError('An input runs on real time: give the clock to its actions');
  const input = new Input(scheduler, completeSettings(settings), createUpdate(scheduler));
  try {
    for (const source of sources) input.addSource(source);
  } catch (error) {
    input.dispose();
    throw error;
  }
  if (isDev() && process.env.NODE_ENV !== 'production') warnIfNeverTicked(input);
  return input;
}
