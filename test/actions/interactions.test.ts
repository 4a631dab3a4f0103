import { map, of } from 'rxjs';
import * as rx from 'rx-input';
import { axis, button, cooldown, hold, quickTap, toggle } from 'rx-input';
import { marbleTest } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { collect, phases, unhandledErrors, withActions } from '../support';

const [SPACE, SOUTH] = ['<Keyboard>/space', '<Gamepad>/buttonSouth'];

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

describe('cooldown and toggle', () => {
  test('as an interaction, a cooldown keeps quick presses from the phases and the value', () => {
    const { dash, keyboard, step, advance } = withActions({
      dash: button(SPACE, { interactions: [cooldown(1000)] }),
    });
    const [heard, values] = [phases(dash), collect(dash)];
    for (const space of [1, 0, 1, 0, 1, 0]) step(keyboard, { space });
    expect([heard, values]).toEqual([
      ['started cooldown', 'performed cooldown', 'canceled cooldown'],
      [false, true, false],
    ]);
    advance({ ms: 940 });
    step(keyboard, { space: 1 });
    expect(dash.performedThisFrame).toBe(true);
  });

  test('a cooldown runs on while its action is disabled', () => {
    const { dash, keyboard, step } = withActions({ dash: button(SPACE, { interactions: [cooldown(1000)] }) });
    for (const space of [1, 0]) step(keyboard, { space });
    dash.disable();
    dash.enable();
    step(keyboard, { space: 1 });
    expect(dash.value).toBe(false);
  });

  test('as an interaction, a toggle performs when it goes on and cancels when it goes off', () => {
    const { crouch, keyboard, step } = withActions({ crouch: button(SPACE, { interactions: [toggle()] }) });
    const seen = [1, 0, 1, 0].map((space) => (step(keyboard, { space }), `${crouch.value} ${crouch.phase}`));
    expect(seen).toEqual(['true performed', 'true performed', 'false waiting', 'false waiting']);
  });

  test('a toggle can stand before a hold', () => {
    const { aim, keyboard, step, advance } = withActions({
      aim: button(SPACE, { interactions: [toggle(), hold(100)] }),
    });
    for (const space of [1, 0]) step(keyboard, { space });
    advance({ ms: 100 });
    expect(aim.phase).toBe('performed');
  });
});

describe('the times and points of interactions', () => {
  const onTrigger = (interaction, settings) =>
    withActions({ it: button('<Gamepad>/rightTrigger', { interactions: [interaction] }) }, { settings });

  test('a hold that has begun outlasts a slip of the trigger, but one that has performed ends with the press', () => {
    const { it, pad, step, advance } = onTrigger(hold(100));
    const seen = phases(it);
    for (const rightTrigger of [1, 0.2, 1]) step(pad, { rightTrigger });
    advance({ ms: 100 });
    expect(seen).toEqual(['started hold', 'performed hold']);
    step(pad, { rightTrigger: 0.2 });
    expect(seen.at(-1)).toBe('canceled hold');
  });

  test("an interaction's own press point leaves the other settings as they are", () => {
    const { it, pad, step, advance } = onTrigger(hold(undefined, { pressPoint: 0.9 }), { holdTime: 50 });
    const seen = phases(it);
    step(pad, { rightTrigger: 0.8 });
    expect(seen).toEqual([]);
    step(pad, { rightTrigger: 1 });
    advance({ ms: 50 });
    expect(seen).toEqual(['started hold', 'performed hold']);
  });

  test('the progress of a multiTap counts each tap and each gap as its longest time', () => {
    const { it, pad, advance } = onTrigger(rx.multiTap(3, { tapTime: 100, tapDelay: 50 }), { tapScale: 2 });
    const progressAfter = (rightTrigger) => {
      pad.set({ rightTrigger });
      advance({ ms: 40 });
      return Math.round(it.progress * 800);
    };
    expect([1, 0, 1, 0].map(progressAfter)).toEqual([40, 240, 340, 540]);
  });

  test('tapScale stretches the gap between taps', () => {
    const { it, pad, step, advance } = onTrigger(rx.multiTap(2, { tapDelay: 50 }), { tapScale: 2 });
    const seen = phases(it);
    for (const rightTrigger of [1, 0]) step(pad, { rightTrigger });
    advance({ ms: 70 });
    for (const rightTrigger of [1, 0]) step(pad, { rightTrigger });
    expect(seen).toEqual(['started multiTap', 'performed multiTap']);
  });

  test('holdScale stretches a slowTap', () => {
    const { it, pad, step, advance } = onTrigger(rx.slowTap(100), { holdScale: 2 });
    const seen = phases(it);
    step(pad, { rightTrigger: 1 });
    advance({ ms: 150 });
    step(pad, { rightTrigger: 0 });
    expect(seen).toEqual(['started slowTap', 'canceled slowTap']);
  });

  test('a toggle is off again after its action was disabled', () => {
    const { it, pad, step } = onTrigger(toggle());
    for (const rightTrigger of [1, 0]) step(pad, { rightTrigger });
    it.disable();
    it.enable();
    step(pad, { rightTrigger: 1 });
    expect(it.value).toBe(true);
  });
});

describe('an interaction of your own that only performs', () => {
  const instant = rx.defineInteraction({
    name: 'instant',
    create: (context) => ({ change: () => context.justPressed && context.perform() }),
  });
  const ROUND = ['started instant', 'performed instant', 'canceled instant'];

  test('starts, performs and cancels at each press', () => {
    const { it, keyboard, step } = withActions({ it: button(SPACE, { interactions: [instant] }) });
    const seen = phases(it);
    step(keyboard, { space: 1 });
    expect([seen, it.phase, it.pressed, it.performedThisFrame]).toEqual([ROUND, 'waiting', true, true]);
    for (const space of [0, 1]) step(keyboard, { space });
    expect(seen).toEqual([...ROUND, ...ROUND]);
  });

  test('cancels once if its subscriber disables the action', () => {
    const { it, keyboard, step } = withActions({ it: button(SPACE, { interactions: [instant] }) });
    const seen = phases(it);
    it.performed$.subscribe(() => it.disable());
    step(keyboard, { space: 1 });
    expect([seen, it.phase]).toEqual([ROUND, 'disabled']);
  });

  test('does not cancel when it takes over from another', () => {
    const { it, keyboard, step, advance } = withActions({
      it: button(SPACE, { interactions: [quickTap(20), instant] }),
    });
    const seen = phases(it);
    step(keyboard, { space: 1 });
    advance({ ms: 50 });
    expect(seen).toEqual(['started tap', 'canceled tap', 'started instant', 'performed instant']);
  });

  test('does the same as an operator', () => {
    expect(collect(of(true).pipe(instant), ({ phase }) => phase)).toEqual([
      'started',
      'performed',
      'canceled',
      'complete',
    ]);
  });
});
