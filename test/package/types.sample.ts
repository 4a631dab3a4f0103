// Compiled against the built package by types.test.ts, and never run.
import { filter, from, type Observable } from 'rxjs';
import * as rx from 'rx-input';
import type { Action, ActionSet, TouchPoint, TwinAxesState, Vec2, Vec3 } from 'rx-input';

type Same<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;
declare function typeOf<A>(value: A): { is<B>(same: Same<A, B>): void };

const controls = rx.defineControls({
  maps: {
    play: {
      move: rx.vector2([rx.wasd, '<Gamepad>/leftStick']).pipe(rx.bufferedDirection(0.2)),
      aim: rx.vector2([{ ...rx.arrows, schemes: ['desk'] }]).pipe(rx.stickDeadzone(), rx.toTwinAxes()),
      jump: rx.button(['<Keyboard>/space', { path: '<Gamepad>/a', schemes: ['pad'] }], {
        interactions: [rx.hold(400)],
      }),
      gas: rx.axis('<Gamepad>/rightTrigger', { processors: [rx.invert()] }).pipe(rx.bufferedDirection(0.1)),
      fly: rx.vector3(rx.vector3Composite({ up: { path: '<Keyboard>/q', schemes: ['desk'] } })),
    },
    menu: { back: rx.button(['*/{Cancel}']).with({ required: true }) },
  },
  schemes: { desk: ['<Keyboard>', '<Mouse>'], pad: ['<Gamepad>'] },
});
const input = rx.createInput();
const set = rx.createActions(input, controls, { scheme: 'pad' });
const players = rx.createPlayers(input, controls, {
  join: { action: 'menu/back' },
  map: 'menu',
  camera: () => ({ zoom: 1 }),
});
const player = players.add({ scheme: 'desk' });
const { play } = player.actions;

typeOf(play.move).is<Action<Vec2>>(true);
typeOf(play.aim.value).is<TwinAxesState>(true);
typeOf(play.jump).is<Action<boolean>>(true);
typeOf(play.gas.value).is<number>(true);
typeOf(play.fly.value).is<Vec3>(true);
typeOf(play.jump.lastEvent!.value).is<boolean>(true);
typeOf(player.camera.zoom).is<number>(true);
typeOf(input.control('<Gamepad>/leftStick')).is<Observable<Vec2>>(true);
typeOf(input.control('<Keyboard>/space')).is<Observable<number>>(true);
typeOf(input.control('<Touchscreen>/touch1')).is<Observable<TouchPoint>>(true);
export const general: [ActionSet, ActionSet, Action, rx.Player, rx.Controls] = [
  set,
  player,
  play.aim,
  player,
  controls,
];
players.users.add().attach(set);
player.connect({
  onJump: (down) => typeOf(down).is<boolean>(true),
  onMove: ({ x }) => x,
  onDeviceLost: ({ name }) => name,
});

// @ts-expect-error a map
void set.actions.paly;
// @ts-expect-error an action
void play.jmup;
// @ts-expect-error a map
set.switchMap('mneu');
// @ts-expect-error a scheme
rx.createActions(input, controls, { scheme: 'pda' });
// @ts-expect-error a scheme
players.add({ scheme: 'pda' });
// @ts-expect-error a map
rx.createPlayers(input, controls, { map: 'paly' });
// @ts-expect-error an action
rx.createPlayers(input, controls, { join: { action: 'jmup' } });
rx.defineControls({
  // @ts-expect-error a binding's scheme
  maps: { play: { jump: rx.button([{ path: '', schemes: ['pda'] }]) } },
  schemes: { pad: [] },
});
// @ts-expect-error a value type
play.move.pipe(rx.pulse(100));
// @ts-expect-error a value type
rx.button('').pipe(rx.toTwinAxes());
// @ts-expect-error a message
player.connect({ onJmup() {} });
// @ts-expect-error a message's value
player.connect({ onJump: (value: Vec2) => value });
// @ts-expect-error a polled field cannot be set
play.jump.value = true;

player.switchMap(player.map!);
export const named: [rx.PlayerOf<typeof controls>, rx.ActionSetOf<typeof controls>] = [player, set];
typeOf(named[0].actions.play.jump).is<Action<boolean>>(true);
player.connect({ onJumpStarted: (down) => typeOf(down).is<boolean>(true) });

// What an operator emits is a plain copy, whatever class went in.
declare const arrow$: Observable<Vec2 & { clone(): Vec2 }>;
declare const finger$: Observable<TouchPoint>;
typeOf(arrow$.pipe(rx.bufferedDirection(0.1))).is<Observable<Vec2>>(true);
typeOf(arrow$.pipe(rx.repeatWhileHeld(100, 50, input.scheduler))).is<Observable<Vec2>>(true);
typeOf(arrow$.pipe(rx.perSecond(1))).is<Observable<Vec2>>(true);
typeOf(arrow$.pipe(rx.hold(100, input.scheduler))).is<Observable<rx.InteractionEvent<Vec2>>>(true);
typeOf(finger$.pipe(rx.hold())).is<Observable<rx.InteractionEvent<TouchPoint>>>(true);
typeOf(set.actions.play.fly.pipe(rx.bufferedDirection(0.1))).is<Observable<Vec3>>(true);
typeOf(set.actions.play.jump.pipe(rx.repeatWhileHeld(100, 50))).is<Observable<boolean>>(true);
typeOf(set.actions.play.move.pipe(filter(rx.hasDirection))).is<Observable<Vec2>>(true);
typeOf(set.actions.play.gas.pipe(filter(rx.hasDirection))).is<Observable<number>>(true);

const [device] = input.devices;
typeOf(from(device)).is<Observable<rx.ControlEvent>>(true);
typeOf(from(device.control('leftStick'))).is<Observable<Vec2>>(true);
typeOf(device.control('leftStick/x').value).is<number>(true);
typeOf(device.control('touch0').value).is<TouchPoint>(true);
typeOf(device.control('touch0/position').value).is<Vec2>(true);
typeOf(device.control('pedal').value).is<rx.ControlValue>(true);
