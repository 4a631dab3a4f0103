import { button, createActions, defineControls, hold, logActions, vector2, wasd } from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { collect, phases, stepper, withActions } from '../support';

const [SPACE, SOUTH, TRIGGER] = ['<Keyboard>/space', '<Gamepad>/buttonSouth', '<Gamepad>/rightTrigger'];

const KEY = '<Keyboard>/a';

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

test('logActions names the interaction, and writes to the console by default', () => {
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  onTestFinished(() => log.mockRestore());
  const { set, keyboard, step } = withActions({ use: button(KEY, { interactions: [hold()] }) });
  logActions(set);
  step(keyboard, { a: 1 });
  expect(log.mock.calls).toEqual([['%s', '0.0 play/use started (hold) true /Keyboard/a']]);
});
