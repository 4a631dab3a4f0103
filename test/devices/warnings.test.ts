import {
  button,
  createActions,
  defineControls,
  gamepads,
  keyboard,
  mouse,
  motionLayouts,
  touch,
  vector2,
  wasd,
} from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { warnings } from '../support';

describe('a binding that no source can feed', () => {
  /** The warnings in the first two seconds of a game with these sources. `meanwhile` runs after half a second. */
  function warningsOf(sources, play, meanwhile) {
    const heard = warnings();
    const kit = createTestInput({ frameTime: 100 });
    for (const source of sources) kit.input.addSource(source);
    const set = createActions(kit.input, defineControls({ maps: { play }, layouts: motionLayouts }));
    kit.advance({ ms: 500 });
    meanwhile?.({ ...kit, set });
    kit.advance({ ms: 1500 });
    return heard;
  }
  const jump = button('<Keyboard>/space');

  test.each([
    ['<Keyboard>/space', 'keyboard'],
    ['<Mouse>/leftButton', 'mouse'],
    ['<Pen>/tip', 'mouse'],
    ['<Touchscreen>/press', 'touch'],
    ['<DualShockGamepad>/start', 'gamepads'],
    ['<Joystick>/trigger', 'gamepads'],
  ])('for %s, the warning names %s(), and that source ends it', (path, name) => {
    const makers = { keyboard, mouse, touch, gamepads };
    const others = Object.values(makers).filter((make) => make !== makers[name]);
    const play = { fine: button(''), act: button(['', path]) };
    expect(
      warningsOf(
        others.map((make) => make()),
        play,
      ),
    ).toEqual([
      `rx-input: "play/act" can never fire, because no source gives a device for ${path}. Add ${name}() to the sources.`,
    ]);
    expect(warningsOf([makers[name]()], play)).toEqual([]);
  });

  test('an input is warned once, also for the parts of a composite', () => {
    const twice = ({ input, set }) => createActions(input, set.controls);
    expect(warningsOf([touch()], { move: vector2(wasd) }, twice)).toEqual([
      expect.stringContaining('<Keyboard>/w'),
    ]);
  });

  test('input.control() is warned of too', () => {
    const listen = ({ input }) => input.control('<Gamepad>/start').subscribe();
    expect(warningsOf([keyboard()], { jump }, listen)).toEqual([
      expect.stringContaining('input.control() can never fire'),
    ]);
  });

  test.each([
    [
      'another of its paths can be fed',
      [touch()],
      { act: button(['<Keyboard>/space', '<Touchscreen>/press']) },
    ],
    ['any one source gives its kind of device', [touch()], { act: button('<Pointer>/press') }],
    ['no browser source gives its device', [touch()], { act: button('<Gyroscope>/angularVelocity/x') }],
    ['the program feeds the input itself', [], { jump }],
    ['a source of the game may bring any device', [touch(), { connect() {} }], { jump }],
    ['the source comes a little later', [touch()], { jump }, ({ input }) => input.addSource(keyboard())],
    [
      'an unknown source comes a little later',
      [touch()],
      { jump },
      ({ input }) => input.addSource({ connect() {} }),
    ],
    [
      'a virtual device has the control',
      [touch()],
      { jump },
      ({ plug }) => ['Mouse', 'Keyboard'].map((name) => plug(name)),
    ],
    ['its set has been disposed of', [touch()], { jump }, ({ set }) => set.dispose()],
  ])('gets no warning if %s', (_, sources, play, meanwhile) => {
    expect(warningsOf(sources, play, meanwhile)).toEqual([]);
  });

  test('a virtual device that lacks the control is no cure', () => {
    expect(warningsOf([touch()], { jump }, ({ plug }) => plug('Mouse')).length).toBe(1);
  });
});
