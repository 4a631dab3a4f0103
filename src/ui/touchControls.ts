import { Page } from '../browser/Page';
import type { Input } from '../devices/Input';
import { builtInLayouts } from '../devices/layouts';
import { checkPath, isOfType } from '../devices/paths';
import type { SettableValue, VirtualDevice } from '../devices/VirtualDevice';
import { angleOf, compassVector } from '../math/direction';
import { ZERO2, magnitudeOf, scaled, vec2, type Vec2 } from '../math/vector';
import { add, addWidget } from './dom';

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

/** Puts a stick, a d-pad and buttons on the screen. They feed a virtual gamepad, so a pad's bindings work on a phone. */
export function createTouchControls(
  input: Input,
  { controls = DEFAULTS, parent = document.body }: TouchControlsOptions = {},
): TouchControls {
  const nameOf = ({ type, control }: TouchControl): string =>
    control ?? (type === 'stick' ? 'leftStick' : type);
  for (const control of controls) {
    const [node] = checkPath(`<Gamepad>/${nameOf(control)}`, builtInLayouts());
    if (!isOfType(node, control.type)) throw new TypeError(`<Gamepad>/${node.name} is no ${control.type}`);
  }
  const device = input.addDevice('Gamepad', { name: 'TouchGamepad' });
  const element = addWidget(parent, 'rx-touch', CSS);
  const page = new Page(input, { target: element });
  const sides = { left: add(element, 'div', 'rx-touch-side'), right: add(element, 'div', 'rx-touch-side') };
  page.add(device);
  const resets = controls.map((control) => {
    const side =
      control.side ?? (control.type === 'button' || control.control === 'rightStick' ? 'right' : 'left');
    return mount(page, sides[side], control, (value, event, canceled) =>
      page.send(device, { [nameOf(control)]: value }, event, canceled),
    );
  });
  page.onFocusLoss(() => resets.forEach((reset) => reset()));
  // Safari zooms on a double tap despite `touch-action`, and a long press opens a menu.
  for (const type of ['touchstart', 'contextmenu'] as const)
    page.on(element, type, (event) => event.cancelable && event.preventDefault());
  page.life.add(() => element.remove());
  input.life.add(page.life);
  return { device, element, dispose: () => page.life.unsubscribe() };
}

/** Gives a function that forgets the finger. */
function mount(
  page: Page,
  parent: Element,
  control: TouchControl,
  send: (value: SettableValue, event: Event, canceled?: boolean) => void,
): () => void {
  const { type } = control;
  const element = add(parent, 'div', `rx-touch-${type}`, type === 'button' ? control.label : '');
  const base = type === 'button' ? undefined : add(element, 'div', 'rx-touch-base');
  const knob = base && add(base, 'div', 'rx-touch-knob');
  const floating = type === 'stick' && !!control.floating;
  let finger: number | undefined;
  let center = ZERO2;
  element.style.touchAction = 'none';
  element.dataset.control = control.control ?? type;
  element.toggleAttribute('data-floating', floating);

  const shift = (target: HTMLElement | undefined, { x, y }: Vec2): void =>
    target?.style.setProperty('translate', `${x}px ${y}px`);
  const reset = (): void => {
    finger = undefined;
    element.removeAttribute('data-active');
    for (const part of [base, knob]) shift(part, ZERO2);
  };
  const follow = (event: PointerEvent): void => {
    if (!base) return send(1, event);
    const radius = base.offsetWidth / 2 || 1;
    const push = vec2((event.clientX - center.x) / radius, (center.y - event.clientY) / radius);
    const length = magnitudeOf(push);
    const digital = length < 0.3 ? ZERO2 : compassVector(Math.round(angleOf(push) / 45) * 45);
    const value = type === 'dpad' ? digital : scaled(push, 1 / Math.max(1, length));
    shift(knob, scaled(value, radius * 0.6, -radius * 0.6));
    send(value, event);
  };

  page.on(element, 'pointerdown', (event) => {
    if (finger !== undefined && finger !== event.pointerId) return;
    reset();
    finger = event.pointerId;
    const { x, y, width, height } = (base ?? element).getBoundingClientRect();
    const middle = vec2(x + width / 2, y + height / 2);
    center = floating ? vec2(event.clientX, event.clientY) : middle;
    shift(base, vec2(center.x - middle.x, center.y - middle.y));
    element.setAttribute('data-active', '');
    follow(event);
  });
  page.onAnywhere('pointermove', (event) => event.pointerId === finger && follow(event));
  for (const end of ['pointerup', 'pointercancel'] as const) {
    page.onAnywhere(end, (event) => {
      if (event.pointerId !== finger) return;
      reset();
      send(base ? ZERO2 : 0, event, end === 'pointercancel');
    });
  }
  return reset;
}
