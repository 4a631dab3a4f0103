import { expect, test } from 'vitest';
import { useTestPage } from './support';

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
    'buttonSouth, buttonEast, buttonWest, buttonNorth, leftShoulder, rightShoulder, leftTrigger, rightTrigger, select, start, leftStickPress, rightStickPress, dpad/up, dpad/down, dpad/left, dpad/right, home, touchpadButton, leftStick 0 1, rightStick -1 0',
  );
});

test('an unchanged timestamp means nothing to read', async () => {
  expect(
    await inPage(
      () => (
        plugPad(0),
        start({ a: '<Gamepad>/a' }),
        (pads[0].buttons[0] = 1),
        [tick(), (pads[0].timestamp++, tick())]
      ),
    ),
  ).toEqual(['', 'a+']);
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

/** The id, the mapping, the counts, the axes at rest; then for buttons (b) and pushed axes (a), what they are. */
const FACE = 'b0 buttonSouth, b1 buttonEast';
const LINUX = 'a0+ leftStick/right, a1+ leftStick/down, a6- dpad/left, a7- dpad/up';
test.each([
  [
    '054c-09cc-Wireless Controller',
    '',
    13,
    [0, 0, -1, 0, 0, -1, 0, 0],
    'DualShockGamepad',
    `${FACE}, b2 buttonNorth, b3 buttonWest, b10 home, b12 rightStickPress, a2+ leftTrigger, a4- rightStick/up, ${LINUX}`,
  ],
  [
    '54c-ce6-DualSense',
    '',
    14,
    [0, 0, 0, -1, -1, 0, 0, 0],
    'DualShockGamepad',
    `b0 buttonWest, b1 buttonSouth, b13 touchpadButton, a4+ rightTrigger, a5+ rightStick/down, ${LINUX}`,
  ],
  [
    '054c-0268-Sony PLAYSTATION(R)3',
    '',
    17,
    [0, 0, -1, 0, 0, -1],
    'DualShockGamepad',
    `${FACE}, b13 dpad/up, b16 dpad/right, a5+ rightTrigger, a3- rightStick/left`,
  ],
  [
    '045e-028e-Microsoft X-Box 360 pad',
    '',
    11,
    [0, 0, -1, 0, 0, -1, 0, 0],
    'XInputController',
    `${FACE}, b2 buttonWest, b7 start, b8 home, b9 leftStickPress, a5+ rightTrigger, ${LINUX}`,
  ],
  [
    '045e-0b13-Xbox Wireless Controller',
    '',
    16,
    [0, 0, 0, 0, -1, -1, 0, 0],
    'XInputController',
    `${FACE}, b3 buttonWest, b11 start, b15 share, a4+ rightTrigger, a2+ rightStick/right, ${LINUX}`,
  ],
  [
    '057e-2009-Pro Controller',
    '',
    14,
    [0, 0, 0, 0, 0, 0],
    'SwitchProControllerHID',
    `${FACE}, b2 buttonNorth, b4 capture, b7 leftTrigger, b10 start, a5+ dpad/down, a3- rightStick/up`,
  ],
  [
    '054c-0ce6-DualSense',
    'standard',
    17,
    [0, 0, 0, 0, -1, -1],
    'DualShockGamepad',
    `${FACE}, b2 buttonWest, b12 dpad/up, a4+ leftTrigger, a5+ rightTrigger, a2+ rightStick/right`,
  ],
  [
    '045e-02ea-Xbox One S pad',
    'standard',
    17,
    [0, 0, 0, 0, 0, 0],
    'XInputController',
    `${FACE}, b2 buttonNorth, b3 buttonWest, a4+ leftTrigger`,
  ],
  [
    '045e-0b13-Xbox Wireless Controller',
    'standard',
    20,
    [0, 0, 0, 0, 0, 0, -1, -1],
    'XInputController',
    `${FACE}, b17 share, a4+ rightStick/right, a7+ leftTrigger`,
  ],
  [
    'Pad (STANDARD GAMEPAD Vendor: 045e Product: 0b13)',
    'standard',
    18,
    [0, 0, 0, 0],
    'XInputController',
    'b2 buttonWest, b17 share',
  ],
  [
    'Pad (STANDARD GAMEPAD Vendor: 057e Product: 2009)',
    'standard',
    18,
    [0, 0, 0, 0],
    'SwitchProControllerHID',
    'b17 capture',
  ],
  ['054c-09cc-Wireless Controller', '', 18, [0, 0, 0, 0, 0, 0], 'Joystick', 'b0 trigger'],
  ['1234-09cc-Other', '', 13, [0, 0, -1, 0, 0, -1, 0, 0], 'Joystick', 'b0 trigger'],
])('%s, with the mapping "%s" and %i buttons', async (id, mapping, count, rest, layout, expected) => {
  const page = await open(() => {});
  const result = await page.evaluate(
    ([id, mapping, count, rest, inputs]) => {
      plugPad(0, { id, mapping, buttons: Array(count).fill(0), axes: [...rest] });
      start({}, [rx.gamepads()]);
      const [device] = input.devices;
      const pushed = () => device.controls.filter(({ type, magnitude }) => type === 'button' && magnitude);
      const found = inputs.map((name) => {
        const index = parseInt(name.slice(1));
        if (name[0] === 'b') movePad(0, { [index]: 1 });
        else movePad(0, [], { [index]: name.endsWith('+') ? 1 : -1 });
        const names = (tick(), pushed().map((control) => control.name));
        movePad(
          0,
          Array(count).fill(0),
          rest.map((value, i) =>
            i === index && names[0]?.endsWith('Trigger') && name[0] === 'a' ? -1 : value,
          ),
        );
        return `${name} ${names}`;
      });
      return [device.layout, found.join(', '), (tick(), pushed().length)];
    },
    [id, mapping, count, rest, expected.split(', ').map((each) => each.split(' ')[0])],
  );
  expect(result).toEqual([layout, expected, 0]);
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
