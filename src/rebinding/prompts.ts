import { defer, distinctUntilChanged, map, merge, startWith, takeUntil, Observable } from 'rxjs';
import type { Action } from '../actions/Action';
import { counterpartIn, isInGroup, leavesOf, type Binding } from '../actions/binding';
import { usesIn } from '../devices/controlEvents';
import type { Device } from '../devices/Device';
import { endOf } from '../time/endOf';
import { deliveredBy } from '../time/Outbox';
import { labelOf } from './controlLabels';

/** What to tell the player to press. */
export interface Prompt {
  /** `A`, `Cross`, `W/A/S/D`, `Ctrl+S`, `Hold E`; `''` if nothing is bound. */
  readonly text: string;
  /** A key for each control's picture, the same in every language: `playstation/buttonSouth`, `keyboard/w`. */
  readonly glyphs: readonly string[];
  readonly binding: Binding | undefined;
}

/** Options of {@link prompts}. */
export interface PromptOptions {
  /** Always show this binding or part: itself, its id or its index. Default: the one for the device last used. */
  readonly binding?: Binding | string | number;
  /** Gives your words for a glyph key, or for `interaction/hold`, whose text `Hold {0}` has a place for the controls. */
  readonly translate?: (key: string, text: string) => string | undefined;
}

const PHRASES: Readonly<Record<string, string>> = {
  hold: 'Hold {0}',
  tap: 'Tap {0}',
  slowTap: 'Hold and release {0}',
  doubleTap: 'Double-tap {0}',
  multiTap: 'Tap {0} repeatedly',
  release: 'Release {0}',
};
/** As the keys lie under the hand: W, A, S, D. */
const DIRECTIONS = ['up', 'left', 'down', 'right', 'forward', 'backward'];

/** An action's prompt: the present one, then each change through rebinding, schemes or picking up another device. */
export function prompts(action: Action, options: PromptOptions = {}): Observable<Prompt> {
  const { set } = action;
  const fixed = options.binding === undefined ? undefined : action.overrides.find(options.binding);
  const prompts$ = defer(() => {
    const [latest] = set.allActions
      .flatMap(({ lastEvent }) => (lastEvent && !lastEvent.control.node.noisy ? lastEvent : []))
      .sort((a, b) => b.time - a.time);
    let recent = latest ? [latest.control.device] : [];
    // Following `input.events$` would make the browser measure the page for every move of the mouse.
    const pickedUp$ = new Observable<void>((subscriber) =>
      set.input.dispatcher.filters.add((change) => {
        const { device } = change;
        if (device === recent[0] || !set.devices.includes(device) || !usesIn(change).length) return;
        recent = [device, ...recent.filter((other) => other !== device && other.connected)];
        set.input.outbox.post(subscriber, undefined);
      }),
    );
    return merge(set.bindingsChanged$, pickedUp$).pipe(
      startWith(undefined),
      map(() => {
        // Keyboard and mouse are one way to play.
        const isDesk = (device: Device): boolean => device.matches('<Keyboard>') || device.matches('<Mouse>');
        const near = recent.flatMap((device) =>
          isDesk(device) ? [device, ...set.devices.filter(isDesk)] : device,
        );
        const devices = [...near, ...set.devices].filter((device) => set.devices.includes(device));
        return promptOf(action, devices, fixed, options);
      }),
      takeUntil(endOf(set.bindingsChanged$)),
      distinctUntilChanged((a, b) => a.text === b.text && a.glyphs.join() === b.glyphs.join()),
    );
  });
  return deliveredBy(set.input.scheduler, prompts$);
}

function promptOf(
  action: Action,
  devices: readonly Device[],
  fixed: Binding | undefined,
  { translate }: PromptOptions,
): Prompt {
  const group = fixed ? undefined : action.set.group;
  const boundLeaves = (binding: Binding): Binding[] =>
    leavesOf(binding).filter((leaf) => leaf.path && isInGroup(group, leaf, binding));
  const isOn = (device: Device) => (leaf: Binding) => device.find(leaf.path).length > 0;
  const bound = action.unmasked.filter((each) => boundLeaves(each).length);
  const binding = fixed
    ? counterpartIn(action.bindings, fixed)
    : (devices.flatMap((device) => bound.filter((each) => boundLeaves(each).some(isOn(device))))[0] ??
      bound[0]);
  if (!binding) return { text: '', glyphs: [], binding };

  const { composite } = binding;
  const leaves = boundLeaves(binding);
  const names = !composite ? [binding.name] : composite.parts.includes('up') ? DIRECTIONS : composite.parts;
  const labels = names.flatMap((name) => {
    const feeding = leaves.filter((leaf) => leaf.name === name);
    const leaf = devices.flatMap((device) => feeding.filter(isOn(device)))[0] ?? feeding[0];
    return leaf ? labelOf(leaf.path, devices) : [];
  });
  const say = (key: string, text: string): string => translate?.(key, text) ?? text;
  const controls = labels.map(({ glyph, text }) => say(glyph, text)).join(composite?.chord ? '+' : '/');
  const kind = interactionKind(action, binding);
  const phrase =
    controls && kind
      ? say(`interaction/${kind}`, Object.hasOwn(PHRASES, kind) ? PHRASES[kind] : '{0}')
      : '{0}';
  return { text: phrase.replace('{0}', () => controls), glyphs: labels.map(({ glyph }) => glyph), binding };
}

function interactionKind(action: Action, binding: Binding): string | undefined {
  const { name, parameters } = binding.interactions[0] ?? action.definition.options.interactions?.[0] ?? {};
  if (name === 'multiTap' && parameters?.tapCount === 2) return 'doubleTap';
  return name === 'press' && parameters?.behavior === 1 ? 'release' : name;
}
