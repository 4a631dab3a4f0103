import { filter, fromEvent, type Subscription } from 'rxjs';
import type { Action } from '../../actions/running/Action';
import type { ActionSet } from '../../actions/running/ActionSet';
import { button, vector2 } from '../../actions/defined/definition';
import { perSecond } from '../../processors/perSecond';
import { isDev, warn } from '../../checks/dev';
import { checkOptions } from '../../checks/options';
import { allOrNothing } from '../../devices/faults';
import type { Device } from '../../devices/state/Device';
import type { Input } from '../../devices/Input';
import { checkNumber } from '../../checks/check';
import { hasDirection } from '../../math/direction';
import { limit, vec2, type Vec2 } from '../../math/vector';
import { delivery } from '../../time/delivery';
import { Player } from '../../users/Player';
import { addWidget } from '../dom';
import { isTakenByMenu } from '../menu/openMenus';
import { topModalIn } from '../menu/reach';
import { freshPresses } from '../openingPress';
import { ownActions } from '../ownActions';
import { SAFE_AREA } from '../styles';
import { fullscreenChanges, raise } from '../topLayer';
import { PagePointer } from './PagePointer';

/** Options of {@link createCursor}. */
export interface CursorOptions {
  /** Default: the left stick. */
  readonly move?: Action<Vec2>;
  /** Default: the button that a pad confirms with. */
  readonly click?: Action<boolean>;
  /** Default: the right stick. */
  readonly scroll?: Action<Vec2>;
  /** The CSS pixels a second of a stick that is pushed all the way. Default 900. */
  readonly speed?: number;
  /** It stays inside this element, and its positions count from the top left of it. Default: the window. */
  readonly target?: Element;
}

/** A pointer that a pad moves. */
export interface Cursor {
  /** A `VirtualMouse`, which `<Mouse>` and `<Pointer>` bindings hear. */
  readonly device: Device;
  readonly element: HTMLElement;
  /** Puts it at a position, in CSS pixels from the target's top left. */
  moveTo(position: Vec2): void;
  /** Also happens when its player leaves or the input is disposed. */
  dispose(): void;
}

/** The pixels that count as one notch of a wheel. */
const NOTCH = 100;

/** `scroll-margin` does nothing here. It is how a script reads the safe area. */
const cursorCss = (): string => `
.rx-cursor { position: fixed; inset: 0 auto auto 0; z-index: 2147483647; margin: 0; padding: 0; overflow: visible; color-scheme: dark; color: #fff; font: medium system-ui;
  width: var(--rx-cursor-size, 22px); height: var(--rx-cursor-size, 22px); transform: translate(-50%, -50%); pointer-events: none;
  border: 3px solid var(--rx-cursor-color, #fff); border-radius: 50%; background: #0003; box-shadow: 0 0 0 1.5px #000; scroll-margin: ${SAFE_AREA} }
.rx-cursor::backdrop { display: none }
.rx-cursor[data-resting] { visibility: hidden }
.rx-cursor[data-active] { background: var(--rx-cursor-color, #fff) }
@media (forced-colors: active) {
  .rx-cursor { forced-color-adjust: none; border-color: CanvasText; background: none; box-shadow: 0 0 0 1.5px Canvas }
  .rx-cursor[data-active] { background: Highlight }
}`;

/**
 * Lets a stick move a pointer that hovers, clicks and scrolls the page, and that `<Pointer>` bindings hear.
 * Given a player, it follows that player's pad, and its device is that player's.
 *
 * ```ts
 * const cursor = createCursor(player, { speed: 600 });
 * cursor.dispose();
 * ```
 */
export function createCursor(owner: Input | ActionSet, options: CursorOptions = {}): Cursor {
  checkOptions('createCursor', options, ['target', 'move', 'click', 'scroll', 'speed']);
  return allOrNothing((subscriptions) => addCursor(owner, options, subscriptions));
}

function addCursor(owner: Input | ActionSet, options: CursorOptions, subscriptions: Subscription): Cursor {
  const { target } = options;
  const speed = checkNumber('createCursor: speed', options.speed ?? 900);
  if (speed > 0 && speed <= 20 && isDev() && process.env.NODE_ENV !== 'production')
    warn(`createCursor: speed is in pixels a second, and at ${speed} nothing seems to move. Try 900.`);
  const input = 'allActions' in owner ? owner.input : owner;
  const { scheduler } = input;
  const page = target?.ownerDocument ?? document;
  const defaults = ownActions(owner, subscriptions, {
    move: vector2(options.move ? [] : ['<Gamepad>/leftStick', '<Joystick>/stick']),
    click: button(options.click ? [] : ['<Gamepad>/{Submit}', '<Joystick>/trigger']),
    scroll: vector2(options.scroll ? [] : '<Gamepad>/rightStick'),
  });
  const { move = defaults.move, click = defaults.click, scroll = defaults.scroll } = options;
  const element = addWidget(page.body, 'rx-cursor', cursorCss());
  const device = input.addDevice('VirtualMouse');
  const pointer = new PagePointer(page, target);
  const keepOnTop = createRaiser(element);
  let position = vec2(0, 0);
  /** A rest ends only as a tick begins, so that the press that closes a menu does not also click. */
  let isResting = false;

  const bounds = (): DOMRect => {
    const { innerWidth = 0, innerHeight = 0 } = page.defaultView ?? {};
    return target?.getBoundingClientRect() ?? new DOMRect(0, 0, innerWidth, innerHeight);
  };
  const moveTo = ({ x, y }: Vec2): void => {
    const { left, top, width, height } = bounds();
    checkNumber('cursor: position', x + y, -Infinity);
    const inset = target ? { left: 0, top: 0, right: 0, bottom: 0 } : safeAreaOf(element);
    position = vec2(
      limit(x, inset.left, width - inset.right - 1),
      limit(y, inset.top, height - inset.bottom - 1),
    );
    element.style.setProperty('translate', `${left + position.x}px ${top + position.y}px`);
    device.set('position', position);
    pointer.moveTo(vec2(left + position.x, top + position.y));
  };
  const step = (delta: Vec2): void => {
    device.set('delta', delta);
    moveTo(vec2(position.x + delta.x, position.y - delta.y));
  };
  const turnWheel = ({ x, y }: Vec2): void => {
    if (!pointer.pageHasWheel) device.set('scroll', vec2(x / NOTCH, y / NOTCH));
    pointer.scroll(vec2(x, -y));
  };
  const setButton = (down: boolean, canceled = delivery.canceled): void => {
    element.toggleAttribute('data-active', down);
    if (down) pointer.refresh();
    device.writer('leftButton').write(down && !pointer.pageHasPress ? 1 : 0);
    device.commit(scheduler.now(), canceled);
    if (down) pointer.press();
    else pointer.release(canceled);
  };
  const follow = (stick: Action<Vec2>, onStep: (step: Vec2) => void): Subscription =>
    stick
      .pipe(
        perSecond(speed, { scheduler }),
        filter((delta: Vec2) => hasDirection(delta) && isAwake()),
      )
      .subscribe(onStep);
  const restForMenus = (): void => {
    if (isTakenByMenu(click) === isResting) return;
    isResting = !isResting;
    element.toggleAttribute('data-resting', isResting);
    if (!isResting) return pointer.refresh();
    setButton(false, true);
    pointer.leave();
  };
  /** Looks again, since the change that switches a player to a pad also gives the cursor the menu's button. */
  const isAwake = (): boolean => {
    if (!isResting) restForMenus();
    return !isResting;
  };

  subscriptions.add(() => {
    pointer.leave();
    element.remove();
    if (owner instanceof Player && owner.user.valid) owner.user.unpair(device);
    device.disconnect();
  });
  moveTo(vec2(bounds().width / 2, bounds().height / 2));
  keepOnTop();
  subscriptions.add(input.onPoll(restForMenus));
  subscriptions.add(follow(move, step));
  subscriptions.add(follow(scroll, turnWheel));
  subscriptions.add(click.pipe(filter((down) => !down)).subscribe(setButton));
  subscriptions.add(
    freshPresses(click)
      .pipe(filter(() => click.pressed && isAwake()))
      .subscribe(() => setButton(true)),
  );
  subscriptions.add(move.started$.subscribe(keepOnTop));
  subscriptions.add(fromEvent(page, 'focusin').subscribe(keepOnTop));
  subscriptions.add(fullscreenChanges(element).subscribe(() => raise(element)));
  if (owner instanceof Player) subscriptions.add(keepPaired(owner as Player, device, subscriptions));
  return { device, element, moveTo, dispose: () => subscriptions.unsubscribe() };
}

/** Returns a function that puts the cursor back on top if a dialog or a fullscreen element has covered it. */
function createRaiser(element: HTMLElement): () => void {
  let lastModal: Element | undefined | null = null;
  return () => {
    const modal = topModalIn(element);
    if (modal !== lastModal) raise(element);
    lastModal = modal;
  };
}

/** How far a phone's notch reaches into the window from each side. */
function safeAreaOf(element: Element): Record<'left' | 'top' | 'right' | 'bottom', number> {
  const style = getComputedStyle(element);
  const [left, top, right, bottom] = ['left', 'top', 'right', 'bottom'].map(
    (side) => parseFloat(style.getPropertyValue(`scroll-margin-${side}`)) || 0,
  );
  return { left, top, right, bottom };
}

/** A switch of scheme replaces a player's devices. */
function keepPaired(
  { user, bindingsChanged$ }: Player,
  device: Device,
  subscriptions: Subscription,
): Subscription {
  const pair = (): void => {
    if (!subscriptions.closed && user.valid && device.connected) user.pair(device);
  };
  pair();
  return bindingsChanged$.subscribe(pair);
}
