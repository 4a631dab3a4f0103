// Each contender sets itself up on four pads and gives a function that does one frame: a tick, then all reads.
// It adds what it read to `seen`: buttons held, buttons pressed in this frame, and the sticks' values.
import { Subject, distinctUntilChanged, map } from 'rxjs';
import { BUTTONS, padControls } from './work.mjs';

const PADS = [0, 1, 2, 3];
const INDICES = BUTTONS.map((_, i) => i);

async function ours(enabled = true) {
  const rx = await import('rx-input');
  const scheduler = new rx.FrameScheduler();
  const input = rx.createInput({ scheduler, sources: [rx.gamepads()] });
  const controls = padControls(rx);
  scheduler.tick(0);
  const players = input.devices.map(
    (device) => rx.createActions(input, controls, { devices: [device], enabled }).actions.play,
  );
  const buttons = players.flatMap((play) => INDICES.map((i) => play[`b${i}`]));
  return { input, scheduler, buttons, sticks: players.flatMap(({ left, right }) => [left, right]) };
}

/** One stream for each control, of snapshots pushed once a frame. */
function rxjsStreams() {
  const frames = new Subject();
  const buttons = PADS.flatMap((p) =>
    INDICES.map((i) =>
      frames.pipe(
        map((pads) => pads[p].buttons[i].pressed),
        distinctUntilChanged(),
      ),
    ),
  );
  const stick = (p, a) =>
    frames.pipe(
      map((pads) => ({ x: pads[p].axes[a], y: -pads[p].axes[a + 1] })),
      distinctUntilChanged((u, v) => u.x === v.x && u.y === v.y),
    );
  return {
    tick: () => frames.next(navigator.getGamepads()),
    buttons,
    sticks: PADS.flatMap((p) => [stick(p, 0), stick(p, 2)]),
  };
}

function subscribeAll({ buttons, sticks }, seen, tick) {
  let held = 0;
  for (const button$ of buttons) {
    let was = false;
    button$.subscribe((down) => {
      held += down - was;
      seen.pressed += down;
      was = down;
    });
  }
  for (const stick$ of sticks) stick$.subscribe(({ x, y }) => (seen.stick += x - y));
  return (time) => {
    tick(time);
    seen.held += held;
  };
}

export const contenders = {
  async 'rx-input'(seen) {
    const { scheduler, buttons, sticks } = await ours();
    return (time) => {
      scheduler.tick(time);
      for (let i = 0; i < buttons.length; i++) {
        if (buttons[i].pressed) seen.held++;
        if (buttons[i].pressedThisFrame) seen.pressed++;
      }
      for (let i = 0; i < sticks.length; i++) {
        const { x, y } = sticks[i].value;
        seen.stick += x - y;
      }
    };
  },

  async Excalibur(seen) {
    const { Gamepads } = await import('excalibur');
    const gamepads = new Gamepads();
    const pads = PADS.map((p) => gamepads.at(p));
    return () => {
      gamepads.update();
      for (let p = 0; p < 4; p++) {
        const pad = pads[p];
        for (let i = 0; i < 14; i++) {
          if (pad.isButtonHeld(i)) seen.held++;
          if (pad.wasButtonPressed(i)) seen.pressed++;
        }
        for (let a = 0; a < 4; a += 2) seen.stick += pad.getAxes(a) + pad.getAxes(a + 1);
      }
    };
  },

  async PlayCanvas(seen) {
    const { GamePads } = await import('playcanvas');
    const gamepads = new GamePads();
    return () => {
      gamepads.update();
      for (let p = 0; p < 4; p++) {
        const pad = gamepads.current[p];
        for (let i = 0; i < 14; i++) {
          if (pad.isPressed(i)) seen.held++;
          if (pad.wasPressed(i)) seen.pressed++;
        }
        for (let a = 0; a < 4; a += 2) seen.stick += pad.getAxis(a) + pad.getAxis(a + 1);
      }
    };
  },

  async joymap(seen) {
    const loaded = await import('joymap');
    const { createJoymap, createQueryModule } = loaded.createJoymap ? loaded : loaded.default;
    const joymap = createJoymap();
    const modules = PADS.map(() => createQueryModule());
    const names = 'A B X Y L1 R1 L2 R2 select start L3 R3 dpadUp dpadDown'.split(' ');
    modules.forEach(joymap.addModule);
    return () => {
      joymap.poll();
      for (const module of modules) {
        for (const name of names) {
          const { pressed, justChanged } = module.getButton(name);
          if (pressed) seen.held++;
          if (pressed && justChanged) seen.pressed++;
        }
        for (const name of ['L', 'R']) {
          const [x, y] = module.getStick(name).value;
          seen.stick += x + y;
        }
      }
    };
  },

  // It has no "pressed in this frame", so that is worked out here.
  async '@brianchirls/game-input'(seen) {
    const { default: Gamepad } = await import('@brianchirls/game-input/devices/Gamepad');
    const { default: Action } = await import('@brianchirls/game-input/Action');
    const { buttons: names } = await import('@brianchirls/game-input/devices/gamepad/controlMap');
    const pads = PADS.map((index) => new Gamepad({ index }));
    const actions = (controls) =>
      pads.flatMap((pad) => controls.map((name) => new Action({ bindings: [pad.getControl(name)] })));
    const [buttons, sticks] = [actions(names.slice(0, 14)), actions(['leftStick', 'rightStick'])];
    const was = buttons.map(() => false);
    return () => {
      for (const pad of pads) pad.update();
      for (let i = 0; i < buttons.length; i++) {
        const down = buttons[i].value >= 0.5;
        if (down) seen.held++;
        if (down && !was[i]) seen.pressed++;
        was[i] = down;
      }
      for (const stick of sticks) {
        const [x, y] = stick.value;
        seen.stick += x - y;
      }
    };
  },

  'plain RxJS'(seen) {
    const streams = rxjsStreams();
    return subscribeAll(streams, seen, streams.tick);
  },

  // What a game does without a library: it compares every button with the frame before, and applies a dead zone.
  'hand-written loop'(seen) {
    const held = new Uint8Array(56);
    const pressed = new Uint8Array(56);
    const sticks = new Float64Array(16);
    return () => {
      const pads = navigator.getGamepads();
      for (let p = 0; p < 4; p++) {
        const { buttons, axes } = pads[p];
        for (let i = 0; i < 14; i++) {
          const down = +buttons[i].pressed;
          pressed[p * 14 + i] = down & ~held[p * 14 + i];
          held[p * 14 + i] = down;
        }
        for (let a = 0; a < 4; a += 2) {
          const length = Math.sqrt(axes[a] * axes[a] + axes[a + 1] * axes[a + 1]);
          const scale = length > 0.125 ? Math.min(1, (length - 0.125) / 0.8) / length : 0;
          sticks[p * 4 + a] = axes[a] * scale;
          sticks[p * 4 + a + 1] = -axes[a + 1] * scale;
        }
      }
      for (let i = 0; i < 56; i++) {
        if (held[i]) seen.held++;
        if (pressed[i]) seen.pressed++;
      }
      for (let a = 0; a < 16; a += 2) seen.stick += sticks[a] - sticks[a + 1];
    };
  },

  async 'rx-input, subscribers'(seen) {
    const streams = await ours();
    return subscribeAll(streams, seen, (time) => streams.scheduler.tick(time));
  },

  // Not the whole work: what a frame costs before any action hears it or is read. It is checked at the device.
  async 'rx-input, devices only'(seen) {
    const { input, scheduler } = await ours(false);
    seen.stickOfDevice = () => input.devices[3].control('rightStick').value;
    return (time) => scheduler.tick(time);
  },
};
