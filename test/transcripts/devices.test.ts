import * as rx from 'rx-input';
import { xrLayouts } from 'rx-input/xr';
import { LAYOUTS } from './games';
import { mover, pinTranscripts } from './support';

const WHEEL = {
  name: 'Wheel',
  controls: {
    either: { type: 'button', from: ['horn', 'lights'] },
    horn: { type: 'button', aliases: ['beep'], usages: ['Submit'], displayName: 'Horn (left)' },
    lights: 'button',
    gear: 'integer',
    shake: { type: 'vector3', noisy: true },
    lean: 'vector3',
  },
};
const DEVICE_PARTS = [
  ...[
    '<Gamepad>',
    '<gamepad>{one}',
    '<Keyboard>',
    '<Mouse>',
    '<Pointer>',
    '<Touchscreen>',
    '<Wheel>',
    '*',
    '*',
  ],
  ...['/Gamepad', 'Key*', '#(Mouse)', '{One}', ' < Mouse > ', '<Gampad>', 'my-pad', '<XRController>'],
];
const CONTROL_PARTS = [
  ...[
    'leftStick',
    'LEFTSTICK/x',
    'leftStick/left',
    'dpad',
    'dpad/y',
    '*stick',
    'a',
    'shift',
    'anyKey',
    'delta',
    'delta/up',
  ],
  ...[
    'position',
    'position/x',
    'press',
    'primaryTouch',
    '{Submit}',
    '{Point}',
    '<Button>',
    '<Key>',
    '<Axis>',
    '<Vector2>',
  ],
  ...[
    '<Touch>',
    '#(a)',
    '#(q)',
    '#(Left Shift)',
    '#(Horn \\(left\\))',
    'beep',
    'either',
    'lean',
    '*',
    'leftStik',
    'dpad/upp',
  ],
  ...['{Sumbit}', 'RT', 'KeyW', 'esc', 'ArrowUp', 'left<', '', 'a/b/c', 'a.', 'trigger', 'devicePosition'],
];

pinTranscripts('devices', 120, (dice, log) => {
  const { pick, chance, maybe, several } = dice;
  const scheduler = new rx.FrameScheduler();
  const inputs = [];
  const devices = [];
  const subscriptions = [];
  const recent = [];
  const anyInput = () => pick(...inputs);
  const anyDevice = () => pick(...devices);
  const anyTime = () => maybe(0.5, scheduler.now() + pick(-20, 0, 5, 10, 25));
  const anyNumber = () => pick(0, 0, 0, -0, 1, 1, -1, 0.1, 0.5, -0.6, 3);
  const anyPath = () => `${pick(...DEVICE_PARTS)}/${pick(...CONTROL_PARTS)}`;
  /** Mostly one that has been used before, so that changes meet. */
  const anyControl = () => {
    if (recent.length > 1 && chance(0.75)) return pick(...recent);
    const control = pick(...anyDevice().controls);
    recent.push(
      control,
      ...control.device.controls.filter(({ name }) => name.startsWith(`${control.name.split('/')[0]}/`)),
    );
    return control;
  };
  const valueFor = ({ value }) => {
    if (chance(0.04)) return pick(NaN, 'x', null, true, { x: 1 }, 1);
    return typeof value === 'number' ? anyNumber() : { x: anyNumber(), y: anyNumber(), z: anyNumber() };
  };

  const moves = {
    addInput() {
      if (inputs.length > 2) return;
      const input = rx.createInput({ scheduler, sources: [] });
      const label = inputs.push(input);
      log.follow(label, input.deviceChanges$);
      log.follow(label, input.errors$);
      if (chance(0.7)) subscriptions.push(log.follow(label, input.events$));
    },
    addDevice() {
      const options = {
        name: maybe(0.3, 'my-pad', 'my pad!', 'Gamepad1'),
        usages: maybe(0.3, ['One']),
        connected: maybe(0.1, false),
      };
      const device = anyInput().addDevice(pick(...LAYOUTS, 'mouse', WHEEL, xrLayouts[0]), options);
      devices.push(device);
      log(device, device.layout, device.product, device.usages, device.connected, device.hasBeenBound);
    },
    set() {
      const control = anyControl();
      if (chance(0.5)) control.device.set(control.name, valueFor(control), anyTime());
      else control.device.set({ [control.name]: valueFor(control) }, anyTime());
    },
    flip() {
      const { device, name } = anyControl();
      device[pick('toggle', 'toggle', 'press', 'release')](name, anyTime());
    },
    write() {
      const { device, name } = anyControl();
      const writer = device.writer(name);
      const value = anyNumber();
      log(writer.bound, writer.wanted, device.hasBeenBound);
      if (chance(0.3)) writer.writeLazily(() => value);
      else several(1, 2, () => writer.write(chance(0.03) ? Infinity : anyNumber()));
      if (chance(0.8)) device.commit(chance(0.03) ? NaN : anyTime(), maybe(0.15, true));
    },
    cancel: () => anyDevice().cancel(anyTime(), maybe(0.5, { dropQueued: true })),
    replug() {
      const device = anyDevice();
      device[pick('disconnect', 'reconnect', 'reconnect')](anyTime());
      log(device.connected);
    },
    setUsages: () => anyDevice().setUsages(pick([], ['ONE', 'Two'])),
    setLabels: () =>
      anyDevice().setLabels(
        new Map(
          pick(
            [['a', 'Q']],
            [
              ['q', 'A'],
              ['a', 'Q'],
            ],
            [['s/otherScript', 'a']],
          ),
        ),
      ),
    follow() {
      const { device, name } = anyControl();
      const path = pick(anyPath(), `<${device.layout}>/${name}`, `*/${name}`);
      subscriptions.push(log.follow(path, anyInput().control(path), (value) => [value, scheduler.now()]));
    },
    bind() {
      const { device, name, value } = anyControl();
      const define = typeof value === 'number' ? rx.button : rx.vector2;
      const action = rx.createAction(anyInput(), define(`<${device.layout}>/${name}`));
      subscriptions.push({ unsubscribe: () => action.dispose() });
    },
    unsubscribe: () => pick(...subscriptions)?.unsubscribe(),
    look: () => log(anyDevice().matches(anyPath()), anyDevice().control(pick(...CONTROL_PARTS)).displayName),
    timer: () => scheduler.schedule(() => log('ring', scheduler.now(), anyControl().value), pick(0, 5, 10)),
    poll: () => subscriptions.push(anyInput().onPoll((time) => log('polled', time))),
    dispose: () => chance(0.15) && anyInput().dispose(),
  };
  const move = mover(dice, log, moves, { set: 10, flip: 5, write: 5, follow: 5, replug: 2, look: 2 });
  moves.addInput();
  several(2, 3, moves.addDevice);
  for (let time = 10; time <= 250; time += 10) {
    several(0, 5, move);
    scheduler.tick(time);
    const control = anyControl();
    log(control, control.value, control.magnitude, anyInput().devices);
  }
});
