import type { Subscription } from 'rxjs';
import { checkChoice } from '../../checks/check';
import { Page } from '../../browser/Page';
import { checkOptions } from '../../checks/options';
import { allOrNothing } from '../../devices/faults';
import { checkInput, type Input } from '../../devices/Input';
import { builtInLayouts, findLayout } from '../../devices/layouts/layouts';
import { checkPath, isOfType } from '../../devices/paths/paths';
import { shapeOf } from '../../devices/layouts/shape';
import type { SourceHost } from '../../devices/SourceHost';
import type { VirtualDevice } from '../../devices/VirtualDevice';
import { ZERO2, type Vec2 } from '../../math/vector';
import { add, addWidget } from '../dom';
import { followFullscreen } from '../topLayer';
import { routeInertPresses } from './inertPresses';
import { OnScreenPad, type OnScreenControl } from './OnScreenPad';
import { sendValue } from './sendValue';
import { touchCss } from './style';
import { TouchButtons, type Send } from './TouchButtons';
import { TouchStick } from './TouchStick';
import { vibrationActuatorOf } from './vibration';

/** One on-screen control. `control` names what it feeds on the gamepad. */
export type TouchControl = (
  | { readonly type: 'stick'; readonly control?: 'leftStick' | 'rightStick'; readonly floating?: boolean }
  | { readonly type: 'dpad'; readonly control?: 'dpad' }
  | { readonly type: 'button'; readonly control: string; readonly label?: string }
) & {
  /** Default: buttons and the right stick on the right, the rest on the left. */
  readonly side?: 'left' | 'right';
};

/** Options of {@link createTouchControls}. */
export interface TouchControlsOptions {
  /** Default: a fixed stick, and buttons A and B. */
  readonly controls?: readonly TouchControl[];
  /** Default: the body. */
  readonly parent?: Element;
}

/** Controls on the screen, and the gamepad that they feed. */
export interface TouchControls {
  readonly device: VirtualDevice;
  readonly element: HTMLElement;
  /** Removes them and unplugs the gamepad. Also happens when the input is disposed. */
  dispose(): void;
}

const DEFAULTS: readonly TouchControl[] = [
  { type: 'stick' },
  { type: 'button', control: 'buttonEast', label: 'B' },
  { type: 'button', control: 'buttonSouth', label: 'A' },
];

/**
 * Puts a stick, a d-pad and buttons on the screen. They feed a virtual gamepad, so a pad's bindings work on a phone.
 *
 * ```ts
 * createTouchControls(input, { controls: [{ type: 'dpad' }, { type: 'button', control: 'buttonSouth' }] });
 * ```
 */
export function createTouchControls(input: Input, options: TouchControlsOptions = {}): TouchControls {
  checkInput('createTouchControls', input);
  checkOptions('createTouchControls', options, ['controls', 'parent']);
  const { controls = DEFAULTS, parent = document.body } = options;
  return allOrNothing((subscriptions) => {
    const { device, element } = connectControls(input, controls, parent, subscriptions);
    const connection = input.addSource({ connect: () => subscriptions });
    return { device, element, dispose: () => connection.unsubscribe() };
  });
}

/** The controls are an ordinary source, so they get no more of the input than a game's own source does. */
function connectControls(
  host: SourceHost,
  controls: readonly TouchControl[],
  parent: Element,
  subscriptions: Subscription,
): OnScreenPad {
  const names = controls.map(nameOf);
  const view = parent.ownerDocument.defaultView ?? window;
  const element = addWidget(parent, 'rx-touch', touchCss());
  subscriptions.add(() => element.remove());
  const page = new Page(host, { target: element });
  subscriptions.add(page.subscriptions);
  const device = host.addDevice('Gamepad', {
    name: 'TouchGamepad',
    haptics: () => vibrationActuatorOf(view),
  });
  const sides = { left: add(element, 'div', 'rx-touch-side'), right: add(element, 'div', 'rx-touch-side') };
  const buttons = new TouchButtons(page);
  page.own(device);

  const addPart = (control: TouchControl, index: number): OnScreenControl => {
    const { type } = control;
    const name = names[index];
    const defaultSide = type === 'button' || control.control === 'rightStick' ? 'right' : 'left';
    const label = type === 'button' ? control.label : undefined;
    const part = add(sides[control.side ?? defaultSide], 'div', `rx-touch-${type}`, label);
    const send: Send<number | Vec2> = (value, event, canceled = false) =>
      sendValue(device, name, value, page.timeOf(event), canceled);
    const floating = type === 'stick' && !!control.floating;
    const stick =
      type === 'button' ? undefined : new TouchStick(part, { digital: type === 'dpad', floating });
    const press = stick ? followStick(page, stick, send) : buttons.add(part, send);
    const duplicates = names.slice(0, index).filter((other) => other === name).length;
    part.style.touchAction = 'none';
    part.dataset.control = control.control ?? type;
    page.on(part, 'pointerdown', press);
    const id = duplicates ? `${name}#${duplicates + 1}` : name;
    return { id, control: name, label, element: part, visual: stick?.base ?? part, press };
  };
  const parts = controls.map(addPart);
  routeInertPresses(page, element, parts);
  page.subscriptions.add(followFullscreen(element));
  const pad = new OnScreenPad(host, device, element, parts);
  subscriptions.add(pad.subscriptions);

  // Safari zooms on a double tap despite `touch-action`, and a long press opens a menu.
  for (const type of ['touchstart', 'contextmenu', 'dragstart'] as const)
    page.on(element, type, (event) => event.cancelable && event.preventDefault());
  return pad;
}

/** The control of the gamepad that it feeds. Throws if there is none of its type. */
function nameOf({ type, control }: TouchControl): string {
  checkChoice('createTouchControls: type', type, ['stick', 'dpad', 'button']);
  const [node] = checkPath(
    `<Gamepad>/${control ?? (type === 'stick' ? 'leftStick' : type)}`,
    builtInLayouts(),
  );
  if (!isOfType(node, type)) throw new TypeError(`<Gamepad>/${node.name} is no ${type}`);
  if (!shapeOf(findLayout('Gamepad')).nodes.has(node.name))
    throw new TypeError(`<Gamepad> has no control "${control}"; only some makes of pad do`);
  return node.name;
}

/** Gives what a press on the stick must call. */
function followStick(page: Page, stick: TouchStick, send: Send<Vec2>): (event: PointerEvent) => void {
  page.onAnywhere('pointermove', (event) => {
    if (event.pointerId === stick.pointerId) send(stick.follow(event), event);
  });
  for (const end of ['pointerup', 'pointercancel'] as const) {
    page.onAnywhere(end, (event) => {
      if (event.pointerId !== stick.pointerId) return;
      stick.release();
      send(ZERO2, event, end === 'pointercancel');
    });
  }
  page.onFocusLoss(() => stick.release());
  return (event) => {
    if (stick.pointerId !== undefined && stick.pointerId !== event.pointerId) return;
    stick.grab(event);
    send(stick.follow(event), event);
  };
}
