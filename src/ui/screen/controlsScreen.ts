import { AsyncSubject, Subscription, fromEvent, merge, type Observable } from 'rxjs';
import type { Action } from '../../actions/running/Action';
import type { ActionSet } from '../../actions/running/ActionSet';
import { LiveActionSet } from '../../actions/running/LiveActionSet';
import { arrows } from '../../actions/defined/composites/presets';
import { button, vector2 } from '../../actions/defined/definition';
import { heardByAll } from '../../browser/Page';
import { checkNumber } from '../../checks/check';
import { storeOverrides, type StoreOptions } from '../../rebinding/storeOverrides';
import type { DisplayOptions } from '../../rebinding/wording';
import { storePadMappings } from '../../teaching/savedMappings';
import { add, addButton, addWidget } from '../dom';
import type { IconSet } from '../icons/icons';
import { createMenu } from '../menu/menu';
import { ownActions } from '../ownActions';
import { addBindingList } from './bindingList';
import type { ScreenContext } from './context';
import { Offer, addOptionList, type OfferedOption } from './optionList';
import { addPadList } from './padList';
import { Question } from './Question';
import { CSS } from './style';
import { Words } from './words';

/** Options of {@link createControlsScreen}. */
export interface ControlsScreenOptions {
  /** The actions to list, in this order. Default: all. */
  readonly actions?: readonly Action[];
  /** The sliders and switches. */
  readonly options?: readonly OfferedOption[];
  /** While it is open, loads and saves overrides as `storeOverrides` does, and taught pads under `key/pads`. */
  readonly store?: StoreOptions & { readonly key: string };
  /** Where it goes, in the flow of the page. Default: over the page, as a modal dialog. */
  readonly parent?: Element;
  /** Whether it has a Done button, and closes by Escape or the pad's cancel button. Default `true`. */
  readonly closable?: boolean;
  /** Whether the owner's actions hear nothing while it is open. Default `true`. */
  readonly exclusive?: boolean;
  /** Whether a player can hold modifiers to bind a chord. Default `false`. */
  readonly chords?: boolean;
  /** The ms for which it waits for a press. Default 8000. */
  readonly timeout?: number;
  /** Gives your words for a key, such as `screen/title`, `action/play/jump` or `keyboard/space`. */
  readonly translate?: DisplayOptions['translate'];
  readonly icons?: IconSet;
}

/** An open controls screen. */
export interface ControlsScreen {
  readonly element: HTMLElement;
  /** Emits once, when it has closed for whatever reason. */
  readonly closed$: Observable<void>;
  /** Closes it. Also happens when its player leaves. */
  dispose(): void;
}

/**
 * Opens a whole screen on which a player rebinds actions, sets options and teaches a pad, by pad, keys, mouse or touch.
 *
 * ```ts
 * const options = [{ label: 'Dead zone', option: 'deadzoneMin', max: 0.5 }] as const;
 * createControlsScreen(player, { options, store: { key: 'my-game' } }).closed$.subscribe(() => console.log('back'));
 * ```
 */
export function createControlsScreen(owner: ActionSet, options: ControlsScreenOptions = {}): ControlsScreen {
  const { parent, store, closable = true, exclusive = true, chords = false, icons } = options;
  const { live: set, input, allActions } = owner;
  const { actions = allActions } = options;
  if (!(set instanceof LiveActionSet))
    throw new TypeError('A controls screen is for a set of actions or a player');
  if (actions.some((action) => action.set !== set))
    throw new Error('A controls screen lists only the actions of its owner');
  const timeout = checkNumber('createControlsScreen: timeout', options.timeout ?? 8000, 1);
  const offers = (options.options ?? []).map((option) => new Offer(set, option));
  const stored$ =
    store &&
    merge(storeOverrides(owner, store.key, store), storePadMappings(input, `${store.key}/pads`, store));

  const words = new Words(options.translate);
  const subscriptions = new Subscription();
  const closed = new AsyncSubject<void>();
  const close = (): void => subscriptions.unsubscribe();
  const { element, page, top, body, bottom, status } = addFrame(parent, words.say('title'), subscriptions);
  // These cannot be rebound, so whatever the player does here can be undone here.
  const menuActions = ownActions(owner, subscriptions, {
    navigate: vector2([
      arrows,
      '<Gamepad>/dpad',
      '<Gamepad>/leftStick',
      '<Joystick>/hat',
      '<Joystick>/stick',
    ]),
    submit: button(['<Keyboard>/{Submit}', '<Gamepad>/{Submit}', '<Joystick>/{Submit}']),
    cancel: button(['<Keyboard>/{Cancel}', '<Gamepad>/{Cancel}']),
  });
  const menu = createMenu(element, menuActions);
  const question = new Question(element, page, menu, input.scheduler);
  const tell = (text: string): void => status.replaceChildren(text);
  const context: ScreenContext = { set, words, icons, menu, question, timeout, chords, subscriptions, tell };

  const updates = [
    addBindingList(body, context, actions),
    addOptionList(body, context, offers),
    addPadList(body, context),
  ];
  const update = (): void => updates.forEach((each) => each());
  const goBack = (): void => {
    if (question.isOpen) question.cancel();
    else if (closable) close();
  };
  if (closable) addButton(top, 'rx-controls-done', words.say('done'), close);
  addButton(bottom, 'rx-controls-reset-all', words.say('resetAll'), () => askToResetAll(context));
  const warning = add(body, 'p', 'rx-controls-note');
  warning.setAttribute('role', 'alert');

  subscriptions.add(merge(owner.bindingsChanged$, input.deviceChanges$).subscribe(update));
  subscriptions.add(menu.canceled$.subscribe(goBack));
  subscriptions.add(
    stored$?.subscribe((event) => warning.replaceChildren('error' in event ? words.say('notSaved') : '')),
  );
  if (exclusive) subscriptions.add(set.pushLayer({ actions: [], exclusive }));
  subscriptions.add(() => {
    question.close();
    closed.next();
    closed.complete();
  });
  update();
  menu.select(body.querySelector<HTMLElement>('.rx-controls-binding:enabled') ?? menu.selected);
  return { element, closed$: closed.asObservable(), dispose: close };
}

type Frame = Record<'element' | 'page' | 'top' | 'body' | 'bottom' | 'status', HTMLElement>;

function addFrame(parent: Element | undefined, title: string, subscriptions: Subscription): Frame {
  const element = addWidget(parent ?? document.body, 'rx-controls', CSS, parent ? 'div' : 'dialog');
  const page = add(element, 'div', 'rx-controls-page');
  const top = add(page, 'div', 'rx-controls-bar');
  const body = add(page, 'div', 'rx-controls-body');
  const bottom = add(page, 'div', 'rx-controls-bar');
  const status = add(bottom, 'p');
  add(top, 'h2', '', title);
  status.setAttribute('role', 'status');
  element.setAttribute('aria-label', title);
  heardByAll.add(element);
  if (parent) element.setAttribute('role', 'region');
  else showModal(element as HTMLDialogElement, subscriptions);
  subscriptions.add(() => element.remove());
  return { element, page, top, body, bottom, status };
}

function showModal(dialog: HTMLDialogElement, subscriptions: Subscription): void {
  document.exitPointerLock?.();
  dialog.showModal();
  // Escape is the menu's, but a browser can insist on closing a dialog, as for the back gesture of a phone.
  subscriptions.add(fromEvent(dialog, 'cancel').subscribe((event) => event.preventDefault()));
  subscriptions.add(fromEvent(dialog, 'close').subscribe(() => subscriptions.unsubscribe()));
  subscriptions.add(() => dialog.close());
}

function askToResetAll(context: ScreenContext): void {
  const { set, words, question } = context;
  const reset = (): void => {
    question.close();
    set.resetOverrides();
    context.tell(words.say('wasReset'));
  };
  const answers = [
    { label: words.say('resetAll'), choose: reset },
    { label: words.say('cancel'), choose: () => question.close() },
  ];
  question.ask({ text: words.say('resetAllQuestion'), answers });
}
