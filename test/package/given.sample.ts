// What the examples on hover take as given.
import type { Action, ActionSetOf, Input, PlayerOf, Vec2, Vec3, VirtualDevice } from 'rx-input';
import { button, defineControls, vector2, wasd } from 'rx-input';
import { defineWire, type Link, type RollbackGame } from 'rx-input/net';
import type { XRSessionLike } from 'rx-input/xr';
import type { BehaviorSubject } from 'rxjs';

export const sampleControls = defineControls({
  maps: {
    play: { jump: button('<Keyboard>/space'), move: vector2(wasd) },
    menu: { back: button('*/{Cancel}') },
  },
  schemes: { desk: ['<Keyboard>'], pad: ['<Gamepad>'] },
});
export const sampleWire = defineWire(sampleControls, 'play');

declare global {
  const input: Input;
  const pad: VirtualDevice;
  const controls: typeof sampleControls;
  const set: ActionSetOf<typeof sampleControls>;
  const player: PlayerOf<typeof sampleControls>;
  const jump: Action<boolean>;
  const fire: Action<boolean>;
  const steer: Action<number>;
  const move: Action<Vec2>;
  const fly: Action<Vec3>;
  const grounded$: BehaviorSubject<boolean>;
  const moves$: BehaviorSubject<string>;

  const canvas: HTMLCanvasElement;
  const panel: HTMLElement;
  const socket: WebSocket;
  const bytes: Uint8Array;
  const xrSession: XRSessionLike;

  const wire: typeof sampleWire;
  const link: Link;
  const game: RollbackGame<typeof sampleWire.rest, number>;
}
