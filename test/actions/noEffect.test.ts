import { asyncScheduler } from 'rxjs';
import {
  axis,
  button,
  chord,
  defineControls,
  hold,
  invert,
  invertVector2,
  perSecond,
  axisDeadzone,
  normalize,
  normalizeVector2,
  sensitivity,
  stickDeadzone,
  vector3,
  scale,
  stickCurve,
  toggle,
  vector2,
  vector2Composite,
  wasd,
} from 'rx-input';
import { expect, onTestFinished, test, vi } from 'vitest';

const [STICK, TRIGGER] = ['<Gamepad>/leftStick', '<Gamepad>/leftTrigger'];

function warningsFor(act) {
  const warn = vi.spyOn(console, 'warn').mockImplementation(() => {});
  onTestFinished(() => warn.mockRestore());
  defineControls({ maps: { play: { act } } });
  return warn.mock.calls.map((call) => call.at(-1));
}

const KEY = '<Keyboard>/a';

test.each([
  [vector2(STICK, { processors: [scale(2)] }), 'Use scaleVector2'],
  [vector2({ ...wasd, processors: [invert()] }), 'Use invertVector2'],
  [axis({ path: TRIGGER, processors: [invertVector2()] }), 'Use invert.'],
  [vector2(STICK, { processors: [normalize(0, 1)] }), 'Use normalizeVector2.'],
  [axis(TRIGGER, { processors: [normalizeVector2()] }), 'Use normalize.'],
  [vector2(STICK, { processors: [axisDeadzone()] }), 'Use stickDeadzone.'],
  [axis(TRIGGER, { processors: [stickDeadzone()] }), 'Use axisDeadzone.'],
  [axis(TRIGGER, { processors: [sensitivity(2)] }), 'Use scale.'],
  [vector3('', { processors: [scale(2)] }), 'Use scaleVector3.'],
  [vector3('', { processors: [invert()] }), 'Use invertVector3.'],
  [vector3('', { processors: [normalize(0, 1)] }), 'Use normalizeVector3.'],
  [vector3('', { processors: [sensitivity(2)] }), 'Use scaleVector3.'],
  [vector2(vector2Composite({ up: { path: TRIGGER, processors: [invertVector2()] } })), 'Use invert.'],
  [axis(TRIGGER, { processors: [stickCurve()] }), 'Use a processor for axis values'],
  [vector2(chord([TRIGGER, STICK]), { processors: [scale(2)] }), 'Use scaleVector2'],
  [button(TRIGGER, { processors: [scale(2)] }), 'Give press() a pressPoint'],
  [button(TRIGGER, { interactions: [hold(400, { scheduler: asyncScheduler })] }), 'a clock'],
  [button(TRIGGER, { interactions: [toggle(true)] }), '.pipe()'],
  [button(TRIGGER, { interactions: [hold(400, { pressPoint: 50 })] }), 'its controls reach 1'],
  [vector2(wasd, { interactions: [hold(400, { pressPoint: 50 })] }), 'its controls reach 1'],
  [vector2(vector2Composite({ up: { path: TRIGGER, interactions: [hold()] } })), 'Give it to the composite'],
  [button(TRIGGER, { interaction: [hold()] }), 'Did you mean "interactions"'],
  [button({ path: TRIGGER, scheme: 'pad' }), 'Did you mean "schemes"'],
])('what can have no effect gets a warning that says what would work (%#)', (action, remedy) => {
  expect(warningsFor(action)).toEqual([expect.stringMatching(/^play\/act: /)]);
  expect(warningsFor(action).at(-1)).toContain(remedy);
});

test.each([
  vector2(vector2Composite({ up: { path: TRIGGER, processors: [scale(2)] } })),
  axis(TRIGGER, { processors: [perSecond(3), scale(2)] }),
  vector2(chord([TRIGGER, STICK]), { processors: [invertVector2()] }),
  vector2('<Mouse>/delta', { interactions: [hold(400, { pressPoint: 50 })] }),
  vector2('', { processors: [invertVector2()] }),
  button(TRIGGER, { interactions: [hold(400, { pressPoint: 1 })] }),
  button('', { interactions: [hold(400, { pressPoint: 50 })] }),
  vector2([STICK, '<Mouse>/delta'], { interactions: [hold(400, { pressPoint: 50 })] }),
])('what works gets none (%#)', (action) => expect(warningsFor(action)).toEqual([]));

test('an unknown option that is near no known one gets the list', () => {
  const onWarning = vi.fn();
  defineControls({ maps: { play: { jump: button({ path: KEY, whatever: 1 }) } }, onWarning });
  expect(onWarning.mock.calls[0][0].message).toBe(
    'play/jump: a binding has no option "whatever". It has id, name, path, schemes, interactions, processors, composite, parts.',
  );
});
