import { Page } from '../../browser/Page';
import type { Input } from '../../devices/Input';
import { builtInLayouts, findLayout } from '../../devices/layouts';
import { checkPath, isOfType } from '../../devices/paths';
import { shapeOf } from '../../devices/shape';
import type { VirtualDevice } from '../../devices/VirtualDevice';
import { ZERO2, type Vec2 } from '../../math/vector';
import { add, addWidget } from '../dom';
import { TouchButtons, type Send } from './TouchButtons';
import { TouchStick } from './TouchStick';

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

const CSS = `
.rx-touch { position: fixed; inset: auto 0 0; z-index: 10; display: flex; justify-content: space-between; align-items: end;
  padding: 16px max(16px, env(safe-area-inset-right)) max(16px, env(safe-area-inset-bottom)) max(16px, env(safe-area-inset-left));
  pointer-events: none; user-select: none; -webkit-user-select: none; -webkit-touch-callout: none; font: 600 20px system-ui; color: #fff }
.rx-touch-side { display: flex; flex-wrap: wrap; gap: 14px; align-items: center }
.rx-touch-side > * { position: relative; display: grid; place-items: center; pointer-events: auto; width: 128px; height: 128px }
.rx-touch-side > [data-floating] { width: 42vw; height: 36vh }
.rx-touch-side > .rx-touch-button { width: 68px; height: 68px }
.rx-touch-button, .rx-touch-base { box-sizing: border-box; border: 2px solid #fff8; border-radius: 50%; background: #0006 }
.rx-touch-base { display: grid; place-items: center; width: 128px; height: 128px }
.rx-touch-knob { width: 44%; height: 44%; border-radius: 50%; background: #fff9 }
.rx-touch-dpad .rx-touch-base { border: 0; border-radius: 0; background: linear-gradient(#8889 0 0) 50%/34% 100% no-repeat, linear-gradient(#8889 0 0) 50%/100% 34% no-repeat }
.rx-touch-dpad .rx-touch-knob { width: 24%; height: 24% }
.rx-touch-button[data-active], [data-active] .rx-touch-knob { background: var(--rx-touch-active, #5eead4) }`;

/**
 * Puts a stick, a d-pad and buttons on the screen. They feed a virtual gamepad, so a pad's bindings work on a phone.
 *
 * ```ts
 * createTouchControls(input, { controls: [{ type: 'dpad' }, { type: 'button', control: 'buttonSouth' }] });
 * ```
 */
export function createTouchControls(
  input: Input,
  { controls = DEFAULTS, parent = document.body }: TouchControlsOptions = {},
): TouchControls {
  const names = controls.map(nameOf);
  const device = input.addDevice('Gamepad', { name: 'TouchGamepad' });
  const element = addWidget(parent, 'rx-touch', CSS);
  const page = new Page(input, { target: element });
  const sides = { left: add(element, 'div', 'rx-touch-side'), right: add(element, 'div', 'rx-touch-side') };
  const buttons = new TouchButtons(page);
  page.own(device);

  for (const [i, control] of controls.entries()) {
    const { type } = control;
    const usualSide = type === 'button' || control.control === 'rightStick' ? 'right' : 'left';
    const label = type === 'button' ? control.label : '';
    const part = add(sides[control.side ?? usualSide], 'div', `rx-touch-${type}`, label);
    const send: Send<number | Vec2> = (value, event, canceled) =>
      device.put({ [names[i]]: value }, page.timeOf(event), canceled);
    part.style.touchAction = 'none';
    part.dataset.control = control.control ?? type;
    if (type === 'button') buttons.add(part, send);
    else {
      const floating = type === 'stick' && !!control.floating;
      followStick(page, part, new TouchStick(part, { digital: type === 'dpad', floating }), send);
    }
  }

  // Safari zooms on a double tap despite `touch-action`, and a long press opens a menu.
  for (const type of ['touchstart', 'contextmenu', 'dragstart'] as const)
    page.on(element, type, (event) => event.cancelable && event.preventDefault());
  page.life.add(() => element.remove());
  input.life.add(page.life);
  return { device, element, dispose: () => page.life.unsubscribe() };
}

/** The control of the gamepad that it feeds. Throws if there is none of its type. */
function nameOf({ type, control }: TouchControl): string {
  const [node] = checkPath(
    `<Gamepad>/${control ?? (type === 'stick' ? 'leftStick' : type)}`,
    builtInLayouts(),
  );
  if (!isOfType(node, type)) throw new TypeError(`<Gamepad>/${node.name} is no ${type}`);
  if (!shapeOf(findLayout('Gamepad')).nodes.has(node.name))
    throw new TypeError(`<Gamepad> has no control "${control}"; only some makes of pad do`);
  return node.name;
}

function followStick(page: Page, element: HTMLElement, stick: TouchStick, send: Send<Vec2>): void {
  page.on(element, 'pointerdown', (event) => {
    if (stick.finger !== undefined && stick.finger !== event.pointerId) return;
    stick.grab(event);
    send(stick.follow(event), event);
  });
  page.onAnywhere('pointermove', (event) => {
    if (event.pointerId === stick.finger) send(stick.follow(event), event);
  });
  for (const end of ['pointerup', 'pointercancel'] as const) {
    page.onAnywhere(end, (event) => {
      if (event.pointerId !== stick.finger) return;
      stick.release();
      send(ZERO2, event, end === 'pointercancel');
    });
  }
  page.onFocusLoss(() => stick.release());
}
