import { once } from 'node:events';
import fc from 'fast-check';
import { Subject, fromEvent, map, takeUntil } from 'rxjs';
import { button, createAction, createActions, createPlayers, defineControls } from 'rx-input';
import { remoteInput, sendInput } from 'rx-input/replay';
import { xrLayouts } from 'rx-input/xr';
import { describe, expect, onTestFinished, test } from 'vitest';
import { WebSocket, WebSocketServer } from 'ws';
import { collect, phases } from '../support';
import {
  LET_GO,
  SEEDED,
  createRoom,
  observe,
  perform,
  randomSteps,
  timedControls,
} from '../support/randomPlay';

/** A sender with a pad, whose clock is far from ours, and a host with a pad of its own. */
function connect(options) {
  const [far, near] = [createRoom(), createRoom()];
  far.scheduler.tick(7e6);
  const [pad, local] = [far, near].map(({ input }) => input.addDevice('Gamepad'));
  const wire = new Subject();
  const peer = remoteInput(wire, options);
  near.input.addSource(peer);
  const tick = (ms = 16) => [far, near].forEach(({ scheduler }) => scheduler.tick(scheduler.now() + ms));
  return {
    far,
    near,
    pad,
    local,
    wire,
    peer,
    tick,
    errors: collect(near.input.errors$, ({ message }) => message),
  };
}

test("whoever hears of a remote device finds it among the peer's devices", () => {
  const { far, near, wire, peer, tick } = connect();
  const found = collect(near.input.deviceChanges$, ({ device }) => peer.devices.includes(device));
  sendInput(far.input).subscribe(wire);
  tick();
  far.input.addDevice('Keyboard');
  tick();
  tick();
  expect(found).toEqual([true, true]);
});

test('a late subscriber gets the present state first, and a remote pad joins like any other', () => {
  const { far, near, pad, wire, peer, tick } = connect();
  const players = createPlayers(near.input, timedControls, { join: 'button' });
  far.input.addDevice('Keyboard');
  pad.press('rightTrigger');
  tick();
  sendInput(far.input, { devices: [pad] }).subscribe(wire);
  tick();
  expect([
    players.all[0].devices,
    players.all[0].actions.play.charge.pressed,
    near.input.devices.length,
  ]).toEqual([peer.devices, true, 2]);
});

test.each([
  ['ends', ({ wire }) => wire.complete(), []],
  ['is disposed', ({ far }) => far.input.dispose(), []],
  ['fails', ({ wire }) => wire.error(new Error('reset')), ['connection failed: reset']],
  ['falls silent', ({ near }) => near.scheduler.tick(9000), ['silent past the timeout']],
  ['sends rubbish', ({ wire }) => wire.next(Uint8Array.of(15)), ['no entry of kind 15']],
  ['sends text', ({ wire }) => wire.next('hello'), ['neither a Uint8Array']],
  [
    'sends too much at once',
    ({ wire }) => wire.next(new Uint8Array(70_000)),
    ['over the limit of 65536 bytes'],
  ],
  [
    'floods',
    ({ wire }) => Array.from({ length: 30_000 }, () => wire.next(Uint8Array.of(1, 0x88))),
    ['rate limit'],
  ],
  [
    'sends NaN',
    ({ wire }) => wire.next(Uint8Array.of(5, 0x88, 0, 1, 2, 0x7f, 0xc0, 0, 0)),
    ['NaN, not a finite number'],
  ],
  ['sends a huge value', ({ pad }) => pad.set('leftStick/x', 1e300), ['a value is beyond']],
  [
    "names another's device",
    ({ wire }) => wire.next(Uint8Array.of(4, 0x88, 1)),
    ['device 1 was never described'],
  ],
  ['jumps to the far future', ({ far }) => far.scheduler.tick(1e12), ['into the future']],
  [
    'brings too many devices',
    ({ far }) => Array.from({ length: 16 }, () => far.input.addDevice('Gamepad')),
    ['limit of 16 devices'],
  ],
])('when a peer %s, its pad is lost and canceled, and nobody else is disturbed', (_, spoil, reasons) => {
  const link = connect();
  const { far, near, pad, local, wire, peer, tick, errors } = link;
  const other = remoteInput(sendInput(far.input, { devices: [] }));
  near.input.addSource(other);
  sendInput(far.input).subscribe(wire);
  pad.press('a');
  local.press('a');
  tick();
  const [theirs, ours] = [peer.devices, [local]].map((devices) =>
    phases(createAction(near.input, button('<Gamepad>/a', { initialStateCheck: true }), { devices })),
  );
  const ended = collect(peer.ended$);
  tick();
  spoil(link);
  tick();
  expect([theirs, ours]).toEqual([
    ['started', 'performed', 'canceled'],
    ['started', 'performed'],
  ]);
  expect([near.input.devices, ended.length]).toEqual([[local], 2]);
  expect([...new Set(errors)]).toEqual(reasons.map((reason) => expect.stringContaining(reason)));
});

test('an idle peer is kept alive by its heartbeat', () => {
  const { far, wire, peer, tick } = connect({ timeout: 600 });
  sendInput(far.input).subscribe(wire);
  for (let i = 0; i < 200; i++) tick();
  expect(peer.devices).toHaveLength(1);
});

test("a delay keeps the sender's spacing under jitter", () => {
  const { far, near, pad, wire, tick } = connect({ delay: 100 });
  const inFlight = [];
  let sent = 0;
  sendInput(far.input).subscribe((packet) =>
    inFlight.push({ packet, due: near.scheduler.now() + [30, 0, 90, 10, 60][sent++ % 5] }),
  );
  const times = collect(near.input.events$, ({ time }) => time);
  const offsets = [203, 217.5, 300, 301, 480, 655];
  for (const offset of offsets) pad.toggle('a', 7e6 + offset);
  for (let i = 0; i < 70; i++) {
    tick();
    while (inFlight[0]?.due <= near.scheduler.now()) wire.next(inFlight.shift().packet);
  }
  expect(times.map((time) => time - times[0])).toEqual(offsets.map((offset) => offset - 203));
});

test('no damage to packets makes the host throw, spoils a value or leaves anything held', () => {
  const { far, pad, tick } = connect();
  far.input
    .addDevice({
      name: 'Wheel',
      extends: 'Mouse',
      controls: { both: { type: 'button', from: ['leftButton'] } },
    })
    .set('delta', { x: 0.1, y: 2 });
  const packets = collect(sendInput(far.input));
  for (const x of [0.3, 0.5, 1]) {
    pad.set({ leftStick: { x, y: -x }, a: x });
    tick();
  }
  const damage = fc.array(
    fc.tuple(fc.nat(packets.length - 1), fc.nat(), fc.option(fc.nat(255), { freq: 8 })),
    { minLength: 1, maxLength: 4 },
  );
  fc.assert(
    fc.property(damage, (edits) => {
      const { near, local, wire, tick } = connect();
      const values = collect(near.input.events$, ({ control }) => control.magnitude);
      const damaged = packets.map((packet) => packet.slice());
      for (const [index, at, byte] of edits) {
        if (byte === null) damaged[index] = damaged[index].subarray(0, at % (damaged[index].length + 1));
        else damaged[index][at % damaged[index].length] = byte;
      }
      for (const packet of damaged) wire.next(packet);
      wire.complete();
      tick();
      expect([values.every(Number.isFinite), near.input.devices, local.state.some(Boolean)]).toEqual([
        true,
        [local],
        false,
      ]);
    }),
    { ...SEEDED, numRuns: 1500 },
  );
});

async function openSocket() {
  const server = new WebSocketServer({ host: '127.0.0.1', port: 0 });
  await once(server, 'listening');
  const client = new WebSocket(`ws://127.0.0.1:${server.address().port}`);
  const [[accepted]] = await Promise.all([once(server, 'connection'), once(client, 'open')]);
  onTestFinished(() => (client.terminate(), server.close()));
  return {
    client,
    accepted,
    packets$: fromEvent(accepted, 'message').pipe(
      map(({ data }) => data),
      takeUntil(fromEvent(accepted, 'close')),
    ),
  };
}

test('over a real WebSocket, random play gives the same events in the same order', async () => {
  for (const steps of fc.sample(randomSteps, { ...SEEDED, numRuns: 8 })) {
    const { client, accepted, packets$ } = await openSocket();
    const [far, near] = [createRoom(), createRoom([remoteInput(packets$, { delay: 64 })])];
    const logs = [far, near].map(({ input }) => observe(input, timedControls, () => 0).log);
    const devices = ['Keyboard', 'Gamepad'].map((layout) => far.input.addDevice(layout));
    let inFlight = 0;
    accepted.on('message', () => inFlight--);
    sendInput(far.input).subscribe((packet) => (inFlight++, client.send(packet)));
    let time = 0;
    // Quarters of a millisecond, so that adding the offset between the clocks rounds nothing.
    for (const [wait, device, what] of [...steps, ...LET_GO])
      perform(devices[device], what, (time += Math.round(wait * 4) / 4 + 0.25));
    for (let now = 0; now < time + 1200; now += 16) {
      while (inFlight) await once(accepted, 'message');
      for (const { scheduler } of [far, near]) scheduler.tick(now);
    }
    expect(logs[1]).toEqual(logs[0]);
  }
});

test('closing the socket while a button is held cancels the action and reports the device as lost', async () => {
  const { client, accepted, packets$ } = await openSocket();
  const [far, near] = [createRoom(), createRoom([remoteInput(packets$)])];
  const players = createPlayers(near.input, timedControls, { join: 'button' });
  far.input.addDevice('Gamepad').press('rightTrigger');
  far.scheduler.tick(0);
  sendInput(far.input).subscribe((packet) => client.send(packet));
  await once(accepted, 'message');
  near.scheduler.tick(16);
  const [seen, lost] = [
    phases(players.all[0].actions.play.charge),
    collect(players.all[0].deviceLost$, ({ layout }) => layout),
  ];
  client.close();
  await once(accepted, 'close');
  near.scheduler.tick(20);
  expect([seen, lost]).toEqual([['canceled tap'], ['Gamepad']]);
});

describe('a phone that comes back', () => {
  const KEY = 'a-secret-of-this-phone';

  function host() {
    const near = createRoom();
    const players = createPlayers(near.input, timedControls, { join: 'button' });
    const rooms = [near];
    const tick = () => rooms.forEach(({ scheduler }) => scheduler.tick(scheduler.now() + 16));
    const phone = () => {
      const far = createRoom();
      rooms.unshift(far);
      const pad = far.input.addDevice('Gamepad');
      const dial = (options) => {
        const wire = new Subject();
        const peer = remoteInput(wire);
        const packets = collect(wire);
        near.input.addSource(peer);
        const sending = sendInput(far.input, options).subscribe(wire);
        pad.press('rightTrigger');
        twice(tick);
        return {
          peer,
          packets,
          hangUp: () => (sending.unsubscribe(), wire.complete(), twice(tick)),
          stall: () => sending.unsubscribe(),
        };
      };
      return { pad, dial };
    };
    const twice = (act) => [1, 2].forEach(act);
    return { near, players, phone, tick, lost: () => players.all.map(({ user }) => user.lostDevices.length) };
  }

  test('returns to the player who had it, whoever comes back first', () => {
    const { players, phone, lost } = host();
    const phones = [phone(), phone()];
    for (const call of phones.map(({ dial }) => dial())) call.hangUp();
    expect(lost()).toEqual([1, 1]);
    phones[1].dial();
    expect([lost(), players.all[1].actions.play.charge.pressed]).toEqual([[1, 0], true]);
  });

  test('cannot be claimed by another phone, or by a copy of its packets', () => {
    const { near, phone, lost, tick } = host();
    const { packets, hangUp } = phone().dial();
    const copy = [...packets];
    hangUp();
    phone().dial();
    const wire = new Subject();
    near.input.addSource(remoteInput(wire));
    for (const packet of copy) wire.next(packet);
    tick();
    expect(lost()).toEqual([1, 0, 0]);
  });

  test('ends its old connection, if that has not yet been missed', () => {
    const { phone, lost } = host();
    const { dial } = phone();
    const old = dial();
    old.stall();
    const { peer } = dial();
    expect([lost(), old.peer.devices.length, peer.devices.length]).toEqual([[0], 0, 1]);
  });

  test('is known after a reload by its key', () => {
    const { phone, lost } = host();
    phone().dial({ key: KEY }).hangUp();
    phone().dial({ key: KEY });
    expect(lost()).toEqual([0]);
    expect(() => phone().dial({ key: 'short' })).toThrow('key');
  });
});

describe('a remote device cannot widen a control', () => {
  const wheel = { name: 'Wheel', controls: { steer: 'stick', force: 'axis' } };
  const pad = (controls) => ({ name: 'Phone', extends: 'Gamepad', controls });

  /** The host's value for a path, after a peer has set a control of its layout. */
  function hostValue(layout, values, path) {
    const { far, near, wire, tick, errors } = connect();
    createActions(near.input, defineControls({ maps: {}, layouts: [wheel, ...xrLayouts] }));
    const device = far.input.addDevice(layout);
    sendInput(far.input, { devices: [device] }).subscribe(wire);
    const seen = collect(near.input.control(path));
    device.set(values);
    tick();
    tick();
    return [seen.at(-1), ...errors];
  }
  const FAR = { x: 1000, y: 0 };

  test.each([
    ['its type', pad({ leftStick: 'vector2' }), 'leftStick', '<Gamepad>/leftStick/x'],
    ['a name in other letters', pad({ LEFTSTICK: 'vector2' }), 'LEFTSTICK', '<Gamepad>/leftStick/x'],
    ['an alias', pad({ big: { type: 'delta', aliases: ['dpad'] } }), 'big', '<Gamepad>/dpad/x'],
    [
      'a usage',
      { name: 'Own', controls: { big: { type: 'vector2', usages: ['Primary2DMotion'] } } },
      'big',
      '*/{Primary2DMotion}/x',
    ],
    [
      "a built-in layout's name",
      { name: 'gamepad', controls: { leftStick: 'vector2' } },
      'leftStick',
      '<Gamepad>/leftStick/x',
    ],
    [
      "the name of the host's own layout",
      { name: 'Wheel', controls: { steer: 'vector2' } },
      'steer',
      '<Wheel>/steer/x',
    ],
  ])('by %s', (_, layout, control, path) => {
    expect(hostValue(layout, { [control]: FAR }, path)).toEqual([0, expect.stringContaining('would widen')]);
  });

  test('by making a button an axis, or an axis a mirror of its own', () => {
    const mirror = {
      name: 'Own',
      extends: 'Joystick',
      controls: { big: 'axis', axis3: { type: 'axis', from: ['big'] } },
    };
    expect([
      hostValue(pad({ rightTrigger: 'axis' }), { rightTrigger: 1000 }, '<Gamepad>/rightTrigger'),
      hostValue(mirror, { big: 1000 }, '<Joystick>/axis3'),
    ]).toEqual(Array(2).fill([0, expect.stringContaining('would widen')]));
  });

  test.each([
    ['Gamepad', { leftStick: FAR }, '<Gamepad>/leftStick/x', 1],
    ['Joystick', { axis3: -1000 }, '<Joystick>/axis3', -1],
    ['Pen', { tilt: FAR }, '<Pen>/tilt/x', 1],
    ['Touchscreen', { 'primaryTouch/pressure': 1000 }, '<Pointer>/pressure', 1],
  ])('by the values that it sends for a %s', (layout, values, path, most) => {
    expect(hostValue(layout, values, path)).toEqual([most]);
  });

  test.each([
    ['a control of its own', { ...wheel }, { force: 1000 }, '<Wheel>/force', 1000],
    [
      'a new name for an inherited one',
      pad({ leftTrigger: { type: 'button', displayName: 'Brake' }, x2: 'axis' }),
      { leftTrigger: 1 },
      '<Gamepad>/leftTrigger',
      1,
    ],
    ["the mouse's position", 'Mouse', { position: FAR }, '<Mouse>/position/x', 1000],
    ['an XR controller', xrLayouts[0], { trigger: 1 }, '<XRController>/trigger', 1],
  ])('but %s travels whole', (_, layout, values, path, value) => {
    expect(hostValue(layout, values, path)).toEqual([value]);
  });
});
