import { AsyncSubject, EMPTY, merge, type Observable, type Subscription } from 'rxjs';
import type { Action } from '../../actions/running/Action';
import type { ActionSet } from '../../actions/running/ActionSet';
import { LiveActionSet } from '../../actions/running/LiveActionSet';
import { checkChoice } from '../../checks/check';
import { checkOptions } from '../../checks/options';
import { checkLongMs } from '../../checks/units';
import { allOrNothing, attempt, endSafely, shielded } from '../../devices/faults';
import { storeOverrides, type StoreOptions } from '../../rebinding/stores/storeOverrides';
import type { DisplayOptions } from '../../rebinding/PromptFormatter';
import { storePadMappings } from '../../teaching/savedMappings';
import { taughtChanges } from '../../teaching/taughtMappings';
import { reportError } from '../../time/delivery';
import type { IconSet } from '../icons/icons';
import { openMenu } from '../menu/menu';
import { showModal } from '../topLayer';
import { DEFAULT_LAYOUT } from '../touch/layout';
import { onScreenPads, type OnScreenPad } from '../touch/OnScreenPad';
import { storeLayoutOf } from '../touch/savedLayout';
import { BindingList } from './BindingList';
import type { ScreenContext } from './context';
import { DeviceInUse } from './DeviceInUse';
import { addFrame, type Frame } from './frame';
import { addFooterHints } from './hints';
import { OptionModel, addOptionList, gameOptionModel } from './optionList';
import type { GameOption, OfferedOption } from './optionTypes';
import { addPadList, resetPads } from './padList';
import { Question } from './Question';
import { screenActions } from './screenActions';
import { Shortcuts, pressesFor } from './Shortcuts';
import { addStorageNotice, startAfresh } from './storageNotice';
import { addTextButton, setText } from './text';
import { TouchList } from './TouchList';
import { Messages } from './messages';

/** Options of {@link createControlsScreen}. */
export interface ControlsScreenOptions {
  /** The actions to list, in this order. Default: all. */
  readonly actions?: readonly Action[];
  /** The sliders and switches. */
  readonly options?: readonly OfferedOption[];
  /** Sliders and switches for the game's own values, after `options`. */
  readonly gameOptions?: readonly GameOption[];
  /**
   * While it is open, loads and saves overrides as `storeOverrides` does, taught pads under `key/pads`, and the layout
   * of the on-screen controls under `key/touch`.
   */
  readonly store?: StoreOptions & { readonly key: string };
  /** Where it goes, in the flow of the page. Default: over the page, as a modal dialog. */
  readonly parent?: Element;
  /** Whether it has a Done button, and closes by Escape or the pad's cancel button. Default `true`. */
  readonly closable?: boolean;
  /** Whether the owner's actions hear nothing while it is open. Default `true`. */
  readonly exclusive?: boolean;
  /** Whether a player can hold modifiers to bind a chord. Default `false`. */
  readonly chords?: boolean;
  /** Whether bindings of different maps conflict too, for a game that enables several at once. Default `false`. */
  readonly acrossMaps?: boolean;
  /** The ms for which it waits for a press. Default 8000. */
  readonly timeout?: number;
  /** Gives your words for a key, such as `screen/title`, `action/play/jump` or `keyboard/space`. */
  readonly translate?: DisplayOptions['translate'];
  readonly icons?: IconSet;
  /** `'auto'` follows the system. Default `'dark'`. */
  readonly theme?: 'dark' | 'light' | 'auto';
}

/** An open controls screen. */
export interface ControlsScreen {
  readonly element: HTMLElement;
  /** Emits once, when it has closed for whatever reason. */
  readonly closed$: Observable<void>;
  /** Closes it. Also happens when its player leaves. */
  dispose(): void;
}

/** Leaves out the buttons of a question that waits for a control, which have a `tabindex`. */
const ITEMS = 'button:not([tabindex]), input';

/**
 * Opens a whole screen on which a player rebinds actions, sets options and teaches a pad, by pad, keys, mouse or touch.
 *
 * ```ts
 * const options = [{ label: 'Dead zone', option: 'deadzoneMin', max: 0.5 }] as const;
 * createControlsScreen(player, { options, store: { key: 'my-game' } }).closed$.subscribe(() => console.log('back'));
 * ```
 */
export function createControlsScreen(owner: ActionSet, options: ControlsScreenOptions = {}): ControlsScreen {
  checkOptions('createControlsScreen', options, [
    'parent',
    'actions',
    'options',
    'gameOptions',
    'store',
    'closable',
    'exclusive',
    'chords',
    'acrossMaps',
    'timeout',
    'translate',
    'icons',
    'theme',
  ]);
  // Our own text or icon stands in for one that throws, so no drawing stops half way.
  const errors: unknown[] = [];
  let isOpen = false;
  const onError = (error: unknown): unknown => (isOpen ? reportError(error) : errors.push(error));
  const translate: typeof options.translate = (key, text) =>
    attempt(() => options.translate?.(key, text), onError);
  const icons: IconSet = (glyph, label) => attempt(() => options.icons?.(glyph, label), onError);
  return allOrNothing((subscriptions) => {
    const screen = openScreen(owner, { ...options, translate, icons }, subscriptions);
    if (errors.length) throw errors[0];
    isOpen = true;
    return screen;
  });
}

function openScreen(
  owner: ActionSet,
  options: ControlsScreenOptions,
  subscriptions: Subscription,
): ControlsScreen {
  const { parent, store, closable = true, exclusive = true, chords = false, theme = 'dark', icons } = options;
  const { live: set, input, allActions } = owner;
  const { actions = allActions, gameOptions = [], acrossMaps = false } = options;
  if (!(set instanceof LiveActionSet))
    throw new TypeError('A controls screen is for a set of actions or a player');
  if (actions.some((action) => action.set !== set))
    throw new Error('A controls screen lists only the actions of its owner');
  const timeout = checkLongMs('createControlsScreen: timeout', options.timeout ?? 8000, 1);
  const optionModels = (options.options ?? []).map((option) => new OptionModel(set, option));
  const gameModels = gameOptions.map(gameOptionModel);
  checkChoice('createControlsScreen: theme', theme, ['dark', 'light', 'auto']);
  // A modal screen is for whoever is there, so it also offers on-screen controls that the player has not touched yet.
  const findOnScreenPad = (): OnScreenPad | undefined =>
    [...set.devices, ...(parent ? [] : input.devices)]
      .map((device) => onScreenPads.get(device))
      .find((pad) => pad?.parts.length);
  const stored$ = store && storeAll(owner, findOnScreenPad(), store);

  const messages = new Messages(options.translate);
  const closed = new AsyncSubject<void>();
  const close = (): void => endSafely(subscriptions);
  const frame = addFrame(parent, messages.get('title'), theme);
  const { element, page, header, body } = frame;
  if (!parent) {
    const showing = showModal(element as HTMLDialogElement);
    showing.add(close);
    subscriptions.add(showing);
  }
  subscriptions.add(() => element.remove());

  const buttons = screenActions(owner, subscriptions);
  const redirect = (from: HTMLElement, to: HTMLElement): HTMLElement | undefined =>
    redirectAtTabs(frame, bindings, from, to);
  const menu = openMenu(
    element,
    { ...buttons, items: ITEMS },
    { redirect, includesDisabled: true },
    subscriptions,
  );
  const question = new Question(element, page, menu, input.scheduler);
  const shortcuts = new Shortcuts(menu);
  const inUse = new DeviceInUse(set, element);
  subscriptions.add(inUse.subscriptions);
  const showBindings = (): void => bindings.update();
  const showStatus = (text: string): void => {
    setText(frame.status, text);
    // A longer text leaves less room for the list.
    menu.select(menu.selected);
  };
  const shared = { set, messages, icons, menu, question, shortcuts, inUse, timeout, chords, subscriptions };
  const context: ScreenContext = { ...shared, acrossMaps, findOnScreenPad, showBindings, showStatus };

  if (closable) addTextButton(header, 'done', messages.get('done'), close);
  const bindings = new BindingList(header, body, context, actions);
  const touch = new TouchList(element, body, context);
  const updateOptions = addOptionList(body, context, optionModels, gameModels);
  const updatePads = addPadList(body, context);
  const updateHints = addFooterHints(frame.hints, context, closable);
  const resetAll = addTextButton(body, 'reset-all', messages.get('resetAll'), () => askToResetAll(context));
  const update = (): void => {
    if (!question.isOpen) bindings.updateTabs();
    bindings.update();
    bindings.updateEmptyNotice(optionModels.length + gameModels.length > 0 || !!findOnScreenPad());
    touch.update();
    updateOptions();
    updatePads();
    updateHints();
  };
  const goBack = (): void => {
    if (touch.editor) touch.editor.goBack();
    else if (question.isOpen) question.cancel();
    else if (closable) close();
  };

  subscriptions.add(
    merge(owner.bindingsChanged$, input.deviceChanges$, taughtChanges(input), inUse.changes$).subscribe(
      update,
    ),
  );
  for (const { value$ } of gameOptions)
    subscriptions.add((value$ as Observable<unknown>).subscribe(updateOptions));
  subscriptions.add(menu.selected$.subscribe(updateHints));
  subscriptions.add(menu.canceled$.subscribe(goBack));
  subscriptions.add(pressesFor(page, buttons.leftTab).subscribe(() => bindings.switchTab(-1)));
  subscriptions.add(pressesFor(page, buttons.rightTab).subscribe(() => bindings.switchTab(1)));
  for (const name of ['remove', 'reset'] as const)
    subscriptions.add(pressesFor(page, buttons[name]).subscribe(() => shortcuts.find(name)?.()));
  subscriptions.add(stored$?.subscribe());
  addStorageNotice(frame, context, resetAll);
  if (exclusive) subscriptions.add(set.pushLayer({ actions: [], exclusive }));
  subscriptions.add(() => {
    question.close();
    closed.next();
    closed.complete();
  });
  update();
  menu.select(bindings.firstButton ?? page.querySelector<HTMLElement>(ITEMS) ?? resetAll);
  return { element, closed$: shielded(closed), dispose: close };
}

function storeAll(
  owner: ActionSet,
  pad: OnScreenPad | undefined,
  { key, ...options }: StoreOptions & { readonly key: string },
): Observable<object> {
  const { storage } = options;
  return merge(
    storeOverrides(owner, key, options),
    storePadMappings(owner.input, `${key}/pads`, { storage }),
    pad ? storeLayoutOf(pad, `${key}/touch`, storage) : EMPTY,
  );
}

/**
 * Tabs do not line up with the columns. So Down from the header goes to the first binding, and Up to the chosen tab.
 */
function redirectAtTabs(
  { header, body }: Frame,
  bindings: BindingList,
  from: Element,
  to: Element,
): HTMLElement | undefined {
  if (header.contains(from) && body.contains(to)) return bindings.firstButton;
  const isTab = (element: Element): boolean => element.matches('.rx-controls-tab');
  const entersTabs = header.contains(to) && (body.contains(from) || (isTab(to) && !isTab(from)));
  return entersTabs ? bindings.tabButton : undefined;
}

function askToResetAll(context: ScreenContext): void {
  const { set, messages, question } = context;
  question.confirm(messages, messages.get('resetAllQuestion'), messages.get('resetAll'), () => {
    set.resetOverrides();
    context.findOnScreenPad()?.change(DEFAULT_LAYOUT);
    resetPads(context);
    startAfresh(context);
    context.showStatus(messages.get('wasReset'));
  });
}
