import { BehaviorSubject, Subject, Subscription, fromEvent, merge, type Observable } from 'rxjs';
import { measure } from '../../browser/pointer/geometry';
import type { Projection } from '../../browser/pointer/pointers';
import type { SourceHost } from '../../devices/SourceHost';
import type { Device } from '../../devices/state/Device';
import type { VirtualDevice } from '../../devices/VirtualDevice';
import { vec2, type Vec2 } from '../../math/vector';
import { add } from '../dom';
import { SAFE_AREA } from '../styles';
import { fullscreenChanges } from '../topLayer';
import {
  DEFAULT_LAYOUT,
  DEFAULT_PLACEMENT,
  arrange,
  mirrored,
  type ControlBox,
  type Placement,
  type TouchLayout,
} from './layout';

/** One on-screen control. */
export interface OnScreenControl {
  /** Its name in a saved layout. */
  readonly id: string;
  /** The control of the gamepad that it feeds. */
  readonly control: string;
  readonly label: string | undefined;
  /** The element that receives touches. */
  readonly element: HTMLElement;
  /** The element that is drawn. A floating stick's is smaller than `element`. */
  readonly visual: HTMLElement;
  press(event: PointerEvent): void;
}

/** Where the controls may be: the window, or the parent that holds them, without a phone's notch. */
interface Area {
  readonly size: Vec2;
  readonly project: Projection;
}

/** Finds the on-screen controls that feed a virtual gamepad. */
export const onScreenPads = /* @__PURE__ */ new WeakMap<Device, OnScreenPad>();

/** Keeps the on-screen controls where the player's layout has them. */
export class OnScreenPad {
  /** The input that it feeds. */
  readonly host: SourceHost;
  readonly device: VirtualDevice;
  readonly element: HTMLElement;
  readonly parts: readonly OnScreenControl[];
  readonly subscriptions = new Subscription();
  readonly #layout = new BehaviorSubject(DEFAULT_LAYOUT);
  readonly #arranged = new Subject<void>();
  /** Whether a layout has set inline styles. If not, any that are there are the game's, and must stay. */
  #hasStyled = false;

  constructor(
    host: SourceHost,
    device: VirtualDevice,
    element: HTMLElement,
    parts: readonly OnScreenControl[],
  ) {
    this.host = host;
    this.device = device;
    this.element = element;
    this.parts = parts;
    const view = element.ownerDocument.defaultView ?? window;
    const observer = view.ResizeObserver && new view.ResizeObserver(() => this.arrange());
    observer?.observe(element);
    onScreenPads.set(device, this);
    this.subscriptions.add(
      merge(fromEvent(view, 'resize'), fullscreenChanges(element)).subscribe(() => this.arrange()),
    );
    this.subscriptions.add(() => {
      observer?.disconnect();
      this.#layout.complete();
      this.#arranged.complete();
    });
  }

  get layout(): TouchLayout {
    return this.#layout.value;
  }

  /** The present layout, then its changes. */
  get layout$(): Observable<TouchLayout> {
    return this.#layout;
  }

  /** Emits when the controls may have moved, and completes when they are removed. */
  get arranged$(): Observable<void> {
    return this.#arranged;
  }

  change(changes: Partial<TouchLayout>): void {
    this.#layout.next({ ...this.layout, ...changes });
    this.arrange();
  }

  placementOf({ id }: OnScreenControl): Placement {
    return this.layout.controls.get(id) ?? DEFAULT_PLACEMENT;
  }

  place(part: OnScreenControl, changes: Partial<Placement>): void {
    this.change({
      controls: new Map(this.layout.controls).set(part.id, { ...this.placementOf(part), ...changes }),
    });
  }

  /** Puts the middle of a control at a point of the viewport, or as near as it can be. */
  moveTo(part: OnScreenControl, point: Vec2): void {
    this.#clearStyles();
    const area = this.#measureArea();
    const { center } = boxOf(part, area);
    const wanted = mirrored(area.project(point.x, point.y), this.layout, area.size);
    this.place(part, { x: Math.round(wanted.x - center.x) || 0, y: Math.round(wanted.y - center.y) || 0 });
  }

  arrange(): void {
    const { opacity, swapped, controls } = this.layout;
    this.#clearStyles();
    this.#hasStyled = opacity < 1 || swapped || controls.size > 0;
    if (opacity < 1) this.element.style.opacity = String(opacity);
    if (swapped || controls.size) this.#moveParts();
    this.#arranged.next();
  }

  #moveParts(): void {
    const area = this.#measureArea();
    const shown = this.parts.filter(({ element }) => element.offsetWidth > 0);
    const boxes = shown.map((part) => boxOf(part, area));
    const arranged = arrange(boxes, this.layout, area.size);
    for (const [i, { id, center: original }] of boxes.entries()) {
      const { center, scale } = arranged.get(id) ?? { center: original, scale: 1 };
      shown[i].element.style.setProperty(
        'translate',
        `${center.x - original.x}px ${center.y - original.y}px`,
      );
      shown[i].element.style.setProperty('scale', String(scale));
    }
  }

  #clearStyles(): void {
    if (!this.#hasStyled) return;
    this.element.style.removeProperty('opacity');
    for (const { element } of this.parts) {
      element.style.removeProperty('translate');
      element.style.removeProperty('scale');
    }
  }

  /** Only CSS knows the safe area and the containing block, so an element is stretched over them for a moment. */
  #measureArea(): Area {
    const { element } = this;
    const probe = add(element.popover ? element : (element.parentElement ?? element), 'div');
    const position = getComputedStyle(element).position === 'absolute' ? 'absolute' : 'fixed';
    probe.style.cssText = `all: initial; position: ${position}; inset: ${SAFE_AREA}`;
    const { width, height, project } = measure(probe);
    probe.remove();
    return { size: vec2(width, height), project };
  }
}

export function centerOf(element: Element): Vec2 {
  const { x, y, width, height } = element.getBoundingClientRect();
  return vec2(x + width / 2, y + height / 2);
}

function boxOf({ id, element, visual }: OnScreenControl, { project }: Area): ControlBox {
  const { x, y } = centerOf(element);
  const size = vec2(
    Math.max(element.offsetWidth, visual.offsetWidth),
    Math.max(element.offsetHeight, visual.offsetHeight),
  );
  return { id, center: project(x, y), size, radius: visual.offsetWidth / 2 };
}
