import type { Layout, LayoutName } from '../devices/layouts/layoutTypes';
import type { Claim } from '../devices/state/Claim';

/** What the worker needs to make the same device, or to bring it up to date. */
export interface DeviceDescription {
  readonly layout: LayoutName | Layout;
  readonly name: string;
  readonly product: string;
  readonly usages: readonly string[];
  readonly labels: ReadonlyMap<string, string>;
  /** Whether another gamepad of the same model may replace this one. */
  readonly alike: boolean;
  /** The effects of its motors, if it has any. */
  readonly effects: readonly string[] | undefined;
  /** The controls that have their own slot. Other messages refer to them by their index in this list. */
  readonly controls: readonly string[];
}

/** `device` counts from 0, in the order of first description. Times are the page's. */
export type PageMessage =
  | { readonly kind: 'describe'; readonly device: number; readonly description: DeviceDescription }
  | {
      readonly kind: 'set' | 'connect' | 'disconnect';
      readonly device: number;
      readonly time: number;
      readonly timeOrigin: number;
      readonly sentAt: number;
      readonly canceled: boolean;
      readonly controls: readonly number[];
      readonly values: readonly number[];
    }
  /** The window has lost the focus, or the tab is hidden. */
  | { readonly kind: 'blur' }
  | { readonly kind: 'end' };

export type WorkerMessage =
  | { readonly kind: 'ready' | 'end' }
  /** The worker holds this Web Lock for as long as it listens. */
  | { readonly kind: 'lock'; readonly name: string }
  | { readonly kind: 'claims'; readonly device: number; readonly byControl: readonly (readonly Claim[])[] }
  | {
      readonly kind: 'rumble';
      readonly device: number;
      /** Without an effect, the motors stop. */
      readonly effect?: Parameters<GamepadHapticActuator['playEffect']>;
    };
