import type { Observable, Subscription } from 'rxjs';
import type { Action, ActionEvent } from '../actions/running/Action';
import type { ActionSet, ActionsOf } from '../actions/running/ActionSet';
import type { ActionMaps } from '../actions/defined/controls';
import type { Device } from '../devices/state/Device';

type Joined<Name> = Name extends `${infer Head} ${infer Rest}`
  ? `${Capitalize<Head>}${Joined<Rest>}`
  : Capitalize<Name & string>;
type Letters<Text> = Text extends `${infer First}${infer Rest}` ? First | Letters<Rest> : never;
type Punctuation = Letters<'!"#%&\'()*+,-./:;<=>?@[\\]^`{|}~'>;
type Stripped<Name> = Name extends `${infer First}${infer Rest}`
  ? `${First extends Punctuation ? '' : First}${Stripped<Rest>}`
  : Name;
type Stems<Name> = Joined<Name> | Stripped<Joined<Name>>;
type AllActions<Maps extends ActionMaps> = {
  [Map in keyof Maps]: { [Name in keyof Maps[Map]]: [Name, ActionsOf<Maps>[Map][Name]] }[keyof Maps[Map]];
}[keyof Maps];
type ValueOf<Entry> = Entry extends [unknown, Action<infer T>] ? T : never;

/** An object with a method for each action that it handles: `onJump` for `jump`, or `onJumpStarted` for one phase. */
export type MessageHandler<Maps extends ActionMaps = ActionMaps> = {
  [Entry in AllActions<Maps> as `on${Stems<Entry[0]>}${'' | 'Started' | 'Performed' | 'Canceled'}`]?: (
    value: ValueOf<Entry>,
    event: ActionEvent<ValueOf<Entry>>,
  ) => void;
} & {
  onDeviceLost?(device: Device): void;
  onDeviceRegained?(device: Device): void;
  onSchemeChanged?(scheme: string | undefined): void;
  onBindingsChanged?(): void;
};

/** The part of a player that messages come from. */
interface Sender extends Pick<ActionSet, 'allActions' | 'events$' | 'bindingsChanged$'> {
  readonly deviceLost$: Observable<Device>;
  readonly deviceRegained$: Observable<Device>;
  readonly schemeChanged$: Observable<string | undefined>;
}

/** As in Unity, a method is called when its action performs, and for a value action also when it cancels. */
export function sendMessages(player: Sender, handler: object): Subscription {
  const call = (name: string, ...values: unknown[]): void => {
    const method = (handler as Record<string, unknown>)[`on${name}`];
    if (typeof method === 'function') method.apply(handler, values);
  };
  const ownNames = new Set(player.allActions.map(({ name }) => joined(name)));
  const subscription = player.events$.subscribe((event) => {
    const { phase, action } = event;
    const own = joined(action.name);
    const stems = [own, own.replace(/[^\p{L}\p{N}_$]/gu, '')];
    const isPlain = phase === 'performed' || (phase === 'canceled' && action.type !== 'button');
    const names = new Set([...(isPlain ? stems : []), ...stems.map((stem) => stem + joined(phase))]);
    // `onFireStarted` belongs to an action of that name, if there is one.
    for (const name of names) if (name === own || !ownNames.has(name)) call(name, action.value, event);
  });
  subscription.add(player.deviceLost$.subscribe((device) => call('DeviceLost', device)));
  subscription.add(player.deviceRegained$.subscribe((device) => call('DeviceRegained', device)));
  subscription.add(player.schemeChanged$.subscribe((scheme) => call('SchemeChanged', scheme)));
  subscription.add(player.bindingsChanged$.subscribe(() => call('BindingsChanged')));
  return subscription;
}

function joined(name: string): string {
  return name.replace(/(?:^| +)(.?)/g, (_, first: string) => first.toUpperCase());
}
