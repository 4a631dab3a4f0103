import { Observable, filter } from 'rxjs';
import type { GamepadMapping } from '../browser/pads/mappings';
import type { Pad } from '../browser/pads/Pad';
import { padStateOf } from '../browser/pads/GamepadRegistry';
import type { Device } from '../devices/state/Device';
import type { Input } from '../devices/Input';
import { checkChoice } from '../checks/check';
import { deliveredBy } from '../time/EmissionQueue';
import { MappingWizard, STEPS, type TeachStep } from './MappingWizard';
import { addTaughtMapping } from './taughtMappings';

/** Options of {@link teachPad}. */
export interface TeachOptions {
  /** What to ask for, in this order. Default: every control of a `Gamepad`. */
  readonly steps?: readonly TeachStep[];
  /** Skips the present step, for a control that the pad lacks. So does a button that has been taught already. */
  readonly skip$?: Observable<unknown>;
}

/** A step of teaching. `'taught'` and `'canceled'` are the last. */
export type TeachEvent =
  | { readonly type: 'asking'; readonly control: TeachStep; readonly index: number; readonly count: number }
  | { readonly type: 'taught'; readonly mapping: GamepadMapping; readonly device: Device }
  | { readonly type: 'canceled'; readonly reason: 'disconnected' | 'empty' };

/**
 * Asks the player to push and let go of each control of a pad in turn, and makes a `Gamepad` of it at once.
 * The game does not hear the pad meanwhile. Unsubscribing aborts, and changes nothing.
 *
 * ```ts
 * teachPad(input.devices[2]).subscribe((event) => {
 *   if (event.type === 'asking') console.log('Push', event.control);
 * });
 * ```
 */
export function teachPad(device: Device, options: TeachOptions = {}): Observable<TeachEvent> {
  return askForMapping(device, options, addTaughtMapping);
}

/** Asks for each control, and gives the finished mapping to `use`. */
export function askForMapping(
  device: Device,
  { steps = STEPS, skip$ }: TeachOptions,
  use: (input: Input, mapping: GamepadMapping) => void,
): Observable<TeachEvent> {
  for (const step of steps) checkChoice('teachPad: step', step, STEPS);
  // Only an input makes devices.
  const input = device.owner as Input;
  const events$ = new Observable<TeachEvent>((subscriber) => {
    const pad = padOf(device);
    if (!pad) throw new Error(`${device.name} is not a connected pad of the gamepads() source`);
    if (pad.listener) throw new Error(`${device.name} is being taught already`);
    const wizard = new MappingWizard(steps, pad.latest, input.scheduler.now());
    let announcedIndex = -1;

    const end = (event: TeachEvent): void => {
      subscriber.next(event);
      subscriber.complete();
    };
    const finish = (): void => {
      const mapping = wizard.mapping(pad.latest);
      if (!Object.keys(mapping.controls).length) return end({ type: 'canceled', reason: 'empty' });
      disconnection.unsubscribe();
      use(input, mapping);
      end({ type: 'taught', mapping, device: pad.device });
    };
    const announceStep = (): void => {
      const { index } = wizard;
      if (index === announcedIndex || announcedIndex >= steps.length) return;
      announcedIndex = index;
      if (index >= steps.length) finish();
      else subscriber.next({ type: 'asking', control: steps[index], index, count: steps.length });
    };
    const update = (time: number): void => {
      wizard.update(pad.latest, time);
      announceStep();
    };
    const skip = (): void => {
      wizard.advance(pad.latest, input.scheduler.now());
      announceStep();
    };

    const onDisconnect = (): void => end({ type: 'canceled', reason: 'disconnected' });
    const disconnection = input.deviceChanges$
      .pipe(filter((change) => change.device === device && change.type === 'disconnected'))
      .subscribe({ next: onDisconnect, complete: onDisconnect });
    pad.listener = () => update(input.scheduler.ticker.tickTime);
    pad.device.cancel();
    subscriber.add(() => {
      pad.listener = undefined;
      pad.forgetSticks();
    });
    subscriber.add(disconnection);
    // A push can also end by an axis staying still for a while, so check on every frame too.
    subscriber.add(input.scheduler.frames$.subscribe(({ time }) => update(time)));
    announceStep();
    subscriber.add(skip$?.subscribe({ next: skip, error: (error) => subscriber.error(error) }));
  });
  return deliveredBy(input.scheduler, events$);
}

export function padOf(device: Device): Pad | undefined {
  const pads = [...padStateOf(device.owner).registries].flatMap(({ plugged }) => plugged);
  return pads.find((pad) => pad?.device === device);
}
