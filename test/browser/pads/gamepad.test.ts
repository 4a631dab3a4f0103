import { expect, test } from 'vitest';
import { useTestPage } from '../support';

const open = useTestPage();
const inPage = async (script) => (await open(() => {})).evaluate(script);

test('the standard mapping, with the press that reveals the pad, holes in the list, and +y up', async () => {
  const names = await inPage(() => {
    start({});
    const names = [];
    input.events$.subscribe(
      ({ control, value }) =>
        value &&
        names.push(typeof value === 'number' ? control.name : `${control.name} ${value.x} ${value.y}`),
    );
    plugPad(2, { buttons: Array(19).fill(1), axes: [0, -1, -1, 0] });
    tick();
    return names.join(', ');
  });
  expect(names).toBe(
    'leftStick 0 1, rightStick -1 0, dpad/up, dpad/down, dpad/left, dpad/right, buttonSouth, buttonEast, buttonWest, buttonNorth, leftShoulder, rightShoulder, leftTrigger, rightTrigger, select, start, leftStickPress, rightStickPress, home, touchpadButton',
  );
});

test('a second change with the timestamp of the first is read, as Firefox gives within one ms', async () => {
  expect(
    await inPage(() => (plugPad(0), start({ a: '<Gamepad>/a' }), (pads[0].buttons[0] = 1), [tick(), tick()])),
  ).toEqual(['a+', '']);
});

test("the family is read from Chromium's and Firefox's ids", async () => {
  const layouts = await inPage(() => {
    [
      '54c-9cc-Wireless',
      'Pro (STANDARD GAMEPAD Vendor: 057e Product: 2009)',
      '045e-028e-Pad',
      'Other',
    ].forEach((id, index) => plugPad(index, { id }));
    start({}, [rx.gamepads()]);
    return input.devices.map(({ layout }) => layout);
  });
  expect(layouts).toEqual(['DualShockGamepad', 'SwitchProControllerHID', 'XInputController', 'Gamepad']);
});

test.each(['missing', 'SecurityError'])(
  'when getGamepads is %s, the cause is told once and the rest works',
  async (cause) => {
    const page = await open(() => {});
    const result = await page.evaluate((cause) => {
      const refuse = () => {
        throw new DOMException('not allowed', cause);
      };
      navigator.getGamepads = cause === 'missing' ? undefined : refuse;
      start({ w: '<Keyboard>/w' });
      const errors = [];
      input.errors$.subscribe(({ message }) => errors.push(message));
      return [errors, (key('keydown', 'KeyW'), tick(), tick(), play.w.value)];
    }, cause);
    expect(result).toEqual([[expect.stringContaining(cause)], true]);
  },
);

test('of two identical pads, one that returns at any index goes to the player who lost one', async () => {
  const steps = await inPage(() => {
    [0, 1, 2].forEach((index) => plugPad(index));
    start({ a: '<Gamepad>/a' }, [rx.gamepads()]);
    const players = rx.createPlayers(input, set.controls, { join: 'button' });
    const state = (change) => (
      change(),
      tick(),
      players.all.map(({ devices, actions }) => (devices.length ? +actions.play.a.value : 'lost')).join()
    );
    return [
      () => [1, 2].forEach((index) => movePad(index, [1])),
      () => (pads[0] = pads[1] = null),
      () => plugPad(0),
      () => movePad(0, [1]),
      () => ((pads[2] = null), plugPad(1)),
      () => movePad(1, [1]),
    ].map(state);
  });
  expect(steps).toEqual(['1,1', 'lost,1', '0,1', '1,1', '1,0', '1,1']);
});

test('an unknown pad is a joystick, whose resting triggers and hat join nobody and end no rebind', async () => {
  const result = await inPage(() => {
    start({ gas: rx.axis('') }, [rx.gamepads()]);
    const seen = [];
    rx.createUsers(input).unpairedUse$.subscribe(({ control }) => seen.push(control.name));
    const rebinding = rx.rebind(play.gas).subscribe(({ type }) => seen.push(type));
    plugPad(0, { mapping: '', axes: [0.02, 0, -1, 0, 9 / 7] });
    for (const axes of [{}, { 3: -1 }, { 3: -0.99 }]) [movePad(0, [], axes), tick()].join();
    rebinding.unsubscribe();
    const resting = [...seen];
    movePad(0, [1], { 1: -1, 2: 1, 3: 1, 4: -1 + 4 / 7 });
    tick();
    const [device] = input.devices;
    return [
      device.layout,
      resting,
      ...['trigger', 'stick/up', 'axis3', 'axis4', 'hat'].map((name) => device.control(name).value),
    ];
  });
  expect(result).toEqual(['Joystick', ['listening'], 1, 1, 1, 1, { x: 1, y: 0 }]);
});

test('a mapping makes a gamepad of it', async () => {
  const result = await inPage(() => {
    const controls = {
      buttonSouth: { button: 2 },
      'leftStick/y': { axis: 0, invert: true },
      leftTrigger: { trigger: 1 },
      'dpad/x': { axis: 2 },
    };
    plugPad(0, { mapping: '', id: '79-6-Generic' });
    start({}, [rx.gamepads({ mappings: [{ match: '0079-0006', controls }] })]);
    const read = () => (tick(), Object.keys(controls).map((name) => input.devices[0].control(name).value));
    return [read(), (movePad(0, { 2: 1 }, [-1, 0.5, -1]), read())];
  });
  expect(result).toEqual([
    [0, 0, 0, 0],
    [1, 1, 0.75, -1],
  ]);
});

test('rumble stops on unsubscription, time, leaving and blur, and does nothing where it is unsupported', async () => {
  const result = await inPage(() => {
    plugPad(0);
    plugPad(1, { vibrationActuator: undefined });
    plugPad(2, { vibrationActuator: { playEffect: () => Promise.reject(new Error('no')) } });
    start({}, [rx.gamepads()]);
    const player = rx.createPlayers(input, set.controls).add({ devices: input.devices });
    const ends = [
      (subscription) => subscription.unsubscribe(),
      () => input.scheduler.tick(input.scheduler.now() + 300),
      () => dispatchEvent(new Event('blur')),
      () => player.leave(),
    ];
    const stops = ends.map((end) => {
      const subscription = rx.rumble(player, { strong: 0.5 }).subscribe();
      end(subscription);
      return [effects.splice(0), subscription.closed];
    });
    rx.rumble(input.devices[0], { strong: 0.2 }).subscribe();
    rx.rumble(input.devices[0]).subscribe().unsubscribe();
    return [stops, effects, rx.rumble(input.devices[1]).subscribe().closed];
  });
  expect(result).toEqual([Array(4).fill([[0.5, 'stop'], true]), [0.2, 1, 0.2], true]);
});

test("a game's mapping wins on a standard pad, and changes only what it names", async () => {
  const result = await inPage(() => {
    const controls = {
      a: { button: 20 },
      'dpad/x': { axis: 6 },
      rightTrigger: { trigger: 4, invert: true },
      touchpadButton: { button: 21 },
    };
    plugPad(0, { id: '1209-4f54-Radio', buttons: Array(28).fill(0), axes: [0, 0, 0, 0, 1, 0, 0] });
    start({}, [
      rx.gamepads({
        mappings: [
          { match: '1209-4F54', buttons: 24, controls: {} },
          { match: '1209-4f54', controls },
        ],
      }),
    ]);
    const names = ['buttonSouth', 'buttonEast', 'dpad', 'rightTrigger', 'touchpadButton'];
    const read = () => (tick(), names.map((name) => input.devices[0].control(name).value));
    return [
      (movePad(0, { 0: 1, 1: 1, 7: 1, 12: 1, 14: 1 }), read()),
      (movePad(0, { 12: 0, 20: 1, 21: 1 }, { 4: -1, 6: 1 }), read()),
    ];
  });
  expect(result).toEqual([
    [0, 1, { x: 0, y: 1 }, 0, 0],
    [1, 1, { x: 1, y: 0 }, 1, 1],
  ]);
});

test('on a Switch Pro pad the button marked A submits, and B cancels', async () => {
  const logs = await inPage(() => {
    plugPad(0, { id: 'Pro Controller (STANDARD GAMEPAD Vendor: 057e Product: 2009)' });
    start({ submit: '*/{Submit}', cancel: '*/{Cancel}' });
    return [(movePad(0, [0, 1]), tick()), (movePad(0, [1, 1]), tick())];
  });
  expect(logs).toEqual(['submit+', 'cancel+']);
});

test('a pad that the game ignores joins nobody, also if its twin comes later', async () => {
  const result = await inPage(() => {
    const ignore = ({ id }) => id.includes('054c') && pads.some((pad) => pad?.id.includes('XInput'));
    plugPad(0);
    start({ a: '<Gamepad>/a' }, [rx.gamepads({ ignore })]);
    const players = rx.createPlayers(input, set.controls, { join: 'button' });
    plugPad(1, { id: 'Xbox 360 Controller (XInput STANDARD GAMEPAD)' });
    [0, 1].forEach((index) => movePad(index, [1]));
    return [(tick(), players.all.length), input.devices.map(({ layout }) => layout)];
  });
  expect(result).toEqual([1, ['XInputController']]);
});

test.each([
  ['<Gamepad>/a', ['UnknownPadError Joystick']],
  ['<Joystick>/trigger', []],
])('when an unknown pad is used in a game that binds %s, it is told %j', async (path, expected) => {
  const page = await open(() => {});
  const errors = await page.evaluate((path) => {
    plugPad(0, { mapping: '', id: '1234-5678-Odd', axes: [0, 0, -1] });
    start({ a: path }, [rx.gamepads()]);
    const errors = [];
    input.errors$.subscribe((error) => errors.push(`${error.name} ${error.device.layout}`));
    const before = (tick(), tick(), errors.length);
    for (const value of [1, 0, 1, 0]) [movePad(0, [0, value]), tick()].join();
    return [before, errors];
  }, path);
  expect(errors).toEqual([0, expected]);
});

test('a pad from gamecontrollerdb.txt rests while the window lacks the focus, but not when a field loses it', async () => {
  const result = await inPage(() => {
    const rows = ['Linux', 'Windows'].map(
      (platform) => `0300000034120000cdab000010010000,Odd Pad,a:b2,b:b1,platform:${platform},`,
    );
    plugPad(0, { id: 'Odd Pad (Vendor: 1234 Product: abcd)', mapping: '', buttons: [0, 0, 0], axes: [] });
    start({ a: '<Gamepad>/a' }, [
      rx.gamepads({ mappings: rx.sdlMappings(rows.join('\n')), background: false }),
    ]);
    const [device] = input.devices;
    const pressAfter = (target, type) => {
      target.dispatchEvent(new FocusEvent(type, { bubbles: true }));
      movePad(0, [0, 0, 1]);
      tick();
      const { value } = device.control('buttonSouth');
      movePad(0, [0, 0, 0]);
      tick();
      return value;
    };
    return [pressAfter(document.body, 'blur'), pressAfter(window, 'blur'), pressAfter(window, 'focus')];
  });
  expect(result).toEqual([1, 0, 1]);
});
