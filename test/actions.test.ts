import { map, scan } from 'rxjs';
import * as rx from 'rx-input';
import { axis, button, chord, createActions, defineControls, hold, quickTap, vector2, wasd } from 'rx-input';
import { createTestInput, marbleTest } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect, phases, stepper, unhandledErrors, withActions } from './support';

const [SPACE, SOUTH, TRIGGER] = ['<Keyboard>/space', '<Gamepad>/buttonSouth', '<Gamepad>/rightTrigger'];

describe('definitions', () => {
  test.each([
    [button('<Keyboard>/spcae'), 'play/it: <Keyboard> has no control "spcae". Did you mean "space"?'],
    [vector2(SPACE), 'play/it: <Keyboard>/space is of type button, where vector2 is expected'],
    [axis(wasd), 'is of type vector2, where axis is expected'],
    [button('<Gamepad>/leftStick/x', { expectedControlType: 'Button' }), 'where Button is expected'],
    [vector2(rx.vector2Composite({ upp: SPACE })), 'Did you mean "up"?'],
    [button({ path: SPACE, schemes: ['dsek'] }), 'there is no scheme "dsek". Did you mean "desk"?'],
    [button(SPACE, { interactions: [hold] }), 'interactions are like hold(400)'],
    [axis({ path: SPACE, processors: [map(Number)] }), 'operators go in .pipe()'],
    [button([{}]), 'a binding is a path'],
    [SPACE, 'an action is made by button'],
  ])('mistake %# throws at once', (it, message) => {
    expect(() => defineControls({ maps: { play: { it } }, schemes: { desk: ['<Keyboard>'] } })).toThrow(
      message,
    );
  });

  test('ids are the same in every run, and a given one outlives a rename', () => {
    const { jump, hop, set } = withActions({ jump: button(SPACE), hop: button(SPACE, { id: 'old' }) });
    expect([jump.id, jump.bindings[0].id]).toMatchInlineSnapshot(`
      [
        "429d3cfa-b985-78d3-c821-3dfce239c69e",
        "9d683ecd-87f7-8b46-6b09-8b232af896dd",
      ]
    `);
    expect(withActions({ leap: button(SPACE, { id: 'old' }) }).leap.bindings[0].id).toBe(hop.bindings[0].id);
    expect(['PLAY/Jump', 'jump', `{${jump.id}}`, 'nope'].map((name) => set.find(name))).toEqual([
      jump,
      jump,
      jump,
      undefined,
    ]);
  });

  test('a copy with changes leaves the original alone and keeps its pipe', () => {
    const original = button(SPACE).pipe(map(Number));
    const { copy, pad, step } = withActions({ copy: original.with({ bindings: SOUTH, required: true }) });
    step(pad, { buttonSouth: 1 });
    expect([copy.value, original.bindings, original.options]).toEqual([1, [SPACE], {}]);
  });

  test("the records hold nothing but the user's names", () => {
    const { set } = withActions({ ['__proto__']: button(SPACE), toString: button(SPACE) });
    expect(Object.keys(set.actions.play)).toEqual(['__proto__', 'toString']);
    expect(set.actions.constructor).toBeUndefined();
  });
});

describe('values and phases', () => {
  test('opposite keys give 0, and diagonals have the length 1', () => {
    const { it, keyboard, step } = withActions({ it: vector2(wasd) });
    step(keyboard, { a: 1, d: 1 });
    expect(it).toMatchObject({ value: { x: 0, y: 0 }, phase: 'waiting' });
    step(keyboard, { a: 0, w: 1 });
    expect([it.magnitude, it.value.x]).toEqual([expect.closeTo(1), expect.closeTo(Math.SQRT1_2)]);
  });

  test('a press and release inside one frame are both seen, once', () => {
    const { it, keyboard, advance } = withActions({ it: button(SPACE) });
    keyboard.press('space', 1);
    keyboard.release('space', 4);
    advance();
    expect(it).toMatchObject({
      pressed: false,
      pressedThisFrame: true,
      releasedThisFrame: true,
      performedThisFrame: true,
    });
    expect(it.lastEvent).toMatchObject({
      phase: 'canceled',
      time: 4,
      startTime: 1,
      duration: 3,
      binding: it.bindings[0],
      control: { path: '/Keyboard/space' },
    });
    advance();
    expect(it).toMatchObject({
      pressedThisFrame: false,
      releasedThisFrame: false,
      performedThisFrame: false,
    });
  });

  test('the strongest control drives, and the next takes over without a cancel', () => {
    const { it, pad, step } = withActions({ it: axis(['<Gamepad>/leftTrigger', TRIGGER]) });
    const seen = collect(it.events$, ({ phase, value }) => `${phase} ${value}`);
    for (const values of [
      { leftTrigger: 0.5 },
      { rightTrigger: 0.5 },
      { rightTrigger: 0.3 },
      { leftTrigger: 0 },
      { rightTrigger: 0 },
    ])
      step(pad, values);
    expect(seen).toEqual(['started 0.5', 'performed 0.5', 'performed 0.3', 'canceled 0']);
  });

  test("the binding's processors come before the action's", () => {
    const { it, pad, step } = withActions({
      it: axis(
        { path: TRIGGER, processors: [rx.scale(4)] },
        { processors: [rx.clamp(0, 1), rx.invertVector2()] },
      ),
    });
    step(pad, { rightTrigger: 0.5 });
    expect(it.value).toBe(1);
  });

  test('a pipe shapes the value and not the phases, and each set has its own', () => {
    const { it, set, input, keyboard, step } = withActions({
      it: button(SPACE).pipe(scan((count, down) => count + +down, 0)),
    });
    step(keyboard, { space: 1 });
    expect([it.value, it.pressed, it.lastEvent.value]).toEqual([1, true, true]);
    expect(createActions(input, set.controls).actions.play.it.value).toBe(0);
  });

  test("disposing stops a pipe's timer and leaves the value at rest", () => {
    const { it, set, keyboard, step } = withActions({ it: button(SPACE).pipe(rx.pulse(500)) });
    const seen = collect(it);
    step(keyboard, { space: 1 });
    set.dispose();
    expect(seen).toEqual([false, true, false, 'complete']);
  });

  test('defaults can be set per input', () => {
    const { it, pad, step, advance } = withActions(
      { it: button(TRIGGER, { interactions: [hold()] }) },
      { settings: { pressPoint: 0.2, holdTime: 50 } },
    );
    step(pad, { rightTrigger: 0.25 });
    expect(it).toMatchObject({ value: true, progress: 0.2 });
    advance({ ms: 45 });
    expect(it.lastEvent).toMatchObject({ phase: 'performed', time: 50 });
  });
});

describe('interactions', () => {
  const run = (definition, marbles, expected) =>
    marbleTest(
      ({ input, play, expectObservable }) => {
        for (const [path, each] of Object.entries(marbles)) play(path, each);
        const events$ = rx
          .createAction(input, definition)
          .events$.pipe(map(({ phase, interaction }) => `${phase} ${interaction}`));
        expectObservable(events$).toBe(expected, {
          s: 'started tap',
          p: 'performed tap',
          c: 'canceled tap',
          S: 'started hold',
          P: 'performed hold',
          C: 'canceled hold',
        });
      },
      { unit: 'ms' },
    );

  test('a tap that fails hands over to the hold', () =>
    run(button(SPACE, { interactions: [quickTap(2), hold(8)] }), { [SPACE]: '1---------0' }, 's-(cS)--P-C'));
  test('a tap that performs resets the hold', () =>
    run(button(SPACE, { interactions: [quickTap(2), hold(8)] }), { [SPACE]: '10' }, 'sp'));
  test("a binding's come before its action's", () =>
    run(
      button({ path: SPACE, interactions: [hold(8)] }, { interactions: [quickTap(4)] }),
      { [SPACE]: '1-0' },
      'S-(Csp)',
    ));
  test('a hold passes from one binding to another', () =>
    run(
      button([SPACE, SOUTH], { interactions: [hold(5)] }),
      { [SPACE]: '1-0', [SOUTH]: '-1-----0' },
      'S----P-C',
    ));

  test("a user's own interaction, processor and composite go through the same interfaces", () => {
    const whileHeld = rx.defineInteraction({
      name: 'beat',
      create: (context) => {
        const timeout = () => {
          context.perform('started');
          context.setTimeout(20);
        };
        return {
          timeout,
          change: () => (context.justPressed ? timeout() : context.released && context.cancel()),
        };
      },
    });
    const squared = rx.defineProcessor({
      name: 'squared',
      valueType: 'axis',
      process: (value) => value * value,
    });
    const sum = rx.composite(
      {
        name: 'Sum',
        parts: ['a', 'b'],
        valueType: 'axis',
        read: (parts) => parts.magnitude('a') + parts.magnitude('b'),
      },
      { a: SPACE, b: SOUTH },
    );
    const { it, keyboard, pad, advance } = withActions({
      it: axis(sum, { interactions: [whileHeld], processors: [squared] }),
    });
    const seen = collect(it.performed$, ({ time, value }) => [time, value]);
    keyboard.press('space');
    pad.press('a', 25);
    advance({ ms: 50 });
    expect(seen).toEqual([
      [0, 1],
      [20, 1],
      [40, 4],
    ]);
  });

  test('a processor that throws stops no other action', async () => {
    const errors = unhandledErrors();
    const broken = rx.defineProcessor({ name: 'broken', valueType: 'axis', process: () => JSON.parse('{') });
    const { other, keyboard, step } = withActions({
      it: axis(SPACE, { processors: [broken] }),
      other: button(SPACE),
    });
    step(keyboard, { space: 1 });
    expect(other.value).toBe(true);
    await expect.poll(() => errors).toHaveLength(1);
  });

  test.each([quickTap(), rx.slowTap(1), rx.press('release'), rx.multiTap(1)])(
    '$name does not perform on an interruption of any kind',
    (interaction) => {
      const interruptions = [
        ({ pad }) => pad.cancel(),
        ({ pad }) => pad.disconnect(),
        ({ set }) => set.disable(),
        ({ set }) => set.setDevices([]),
        ({ set }) => set.setScheme('pad'),
        ({ it }) => it.setOverride(0, SPACE),
      ];
      for (const interrupt of interruptions) {
        const kit = withActions(
          { it: button(SOUTH, { interactions: [interaction] }) },
          { schemes: { pad: ['<Gamepad>'] } },
        );
        const seen = collect(kit.it.events$, ({ phase }) => phase);
        kit.step(kit.pad, { buttonSouth: 1 });
        interrupt(kit);
        kit.step(kit.pad, { buttonSouth: 0 });
        expect(seen).toEqual(['started', 'canceled']);
      }
    },
  );
});

describe('chords', () => {
  const [CTRL, SHIFT, S] = ['ctrl', 'shift', 's'].map((key) => `<Keyboard>/${key}`);
  test.each([
    [false, 'leftCtrl s', 'back save'],
    [false, 's leftCtrl', 'back save'],
    [true, 'leftCtrl s', 'save'],
    [true, 's leftCtrl', 'back'],
    [true, 'rightCtrl leftShift s', 'saveAs'],
    [true, 'leftCtrl s leftCtrl s s', 'save back'],
    [true, 'leftCtrl s s s', 'save save'],
  ])('with shortcuts %s, toggling %s fires %s', (shortcuts, keys, expected) => {
    const { set, keyboard, advance } = withActions(
      { back: vector2(wasd), save: button(chord([CTRL, S])), saveAs: button(chord([CTRL, SHIFT, S])) },
      { settings: { shortcuts } },
    );
    const fired = [];
    set.events$.subscribe(({ phase, action }) => phase === 'performed' && fired.push(action.name));
    for (const key of keys.split(' ')) {
      keyboard.toggle(key);
      advance();
    }
    expect(fired.join(' ')).toBe(expected);
  });
});

describe('maps, schemes and devices', () => {
  const controls = defineControls({
    maps: { play: { pause: button(SPACE), jump: button(SPACE) }, menu: { resume: button(SPACE) } },
  });

  test('a switch from inside a subscriber reaches everyone in order, and the new map waits for a new press', () => {
    const kit = createTestInput();
    const keyboard = kit.plug('Keyboard');
    const set = createActions(kit.input, controls, { enabled: false });
    set.enable('play');
    set.actions.play.pause.performed$.subscribe(() => set.switchMap('menu'));
    const seen = collect(set.events$, ({ action, phase }) => `${action.name} ${phase}`);
    for (const space of [1, 0, 1]) stepper(kit)(keyboard, { space });
    expect(seen).toEqual([
      'pause started',
      'pause performed',
      'pause canceled',
      'resume started',
      'resume performed',
    ]);
    expect(() => set.enable('mneu')).toThrow('Did you mean "menu"?');
  });

  test('an action disabled from started$ does not go on to perform', () => {
    const { it, keyboard, step } = withActions({ it: button(SPACE) });
    it.started$.subscribe(() => it.disable());
    const [seen, values] = [phases(it), collect(it)];
    step(keyboard, { space: 1 });
    expect([seen, values, it.phase]).toEqual([['started', 'canceled'], [false, true, false], 'disabled']);
  });

  test('a trigger held while enabling has to be pressed anew, though it wavers', () => {
    const { it, set, pad, step } = withActions({ it: button(TRIGGER) }, { enabled: false });
    const seen = phases(it);
    step(pad, { rightTrigger: 0.8 });
    set.enable();
    for (const rightTrigger of [0.9, 0.2]) step(pad, { rightTrigger });
    expect(seen).toEqual([]);
    step(pad, { rightTrigger: 0.9 });
    expect(seen).toEqual(['started', 'performed']);
  });

  test('another device coming and going disturbs nothing', () => {
    const { it, keyboard, step, plug, unplug } = withActions({ it: vector2([wasd, '<Gamepad>/leftStick']) });
    step(keyboard, { w: 1 });
    const seen = phases(it);
    for (const layout of ['Keyboard', 'Gamepad']) unplug(plug(layout));
    step(keyboard, { w: 0 });
    expect(seen).toEqual(['canceled']);
  });

  test('schemes and masks choose the bindings, and required actions without a control are listed', () => {
    const it = button(
      [{ path: SPACE, schemes: ['desk'] }, { path: SOUTH, schemes: ['pad'] }, '<Keyboard>/j'],
      { required: true },
    );
    const kit = withActions({ it }, { schemes: { desk: ['<Keyboard>'], pad: ['<Gamepad>'] }, scheme: 'pad' });
    expect(String(kit.it)).toBe('play/it[/Gamepad/buttonSouth,/Keyboard/j]');
    kit.it.setBindingMask(({ schemes }) => schemes.length > 0);
    expect(kit.set.missingActions).toEqual([]);
    kit.unplug(kit.pad);
    expect(kit.set.missingActions).toEqual([kit.it]);
  });
});
