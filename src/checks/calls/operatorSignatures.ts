import type { Options, Signature } from './problems';
import { share } from './units';

/** The operators, interactions and processors. */
export function operatorSignatures(): Readonly<Record<string, Signature>> {
  const timing: Options = { scheduler: 'scheduler' };
  const buffer: Options = { accept$: 'stream', ...timing };
  const interaction: Options = { pressPoint: 'number', ...timing };
  const timedInteraction: Signature = {
    parameters: { 'ms?': 'ms', 'options?': interaction },
    values: 'control',
  };
  const frameBuffer: Signature = { parameters: { frames: 'frames', 'options?': buffer }, values: 'button' };
  const timeBuffer: Signature = { parameters: { ms: 'ms', 'options?': buffer }, values: 'button' };
  const deadzone = { parameters: { 'min?': 'number', 'max?': 'number' }, together: deadEverywhere } as const;
  return {
    becomes: { parameters: { side: 'string' }, values: 'axis' },
    bufferedDirection: { parameters: { seconds: 'seconds', 'options?': timing }, values: 'control' },
    bufferedPress: {
      parameters: { ready$: 'stream', span: { frames: 'frames', ms: 'ms' }, 'options?': timing },
      values: 'button',
    },
    combos: { parameters: { sequences: 'sequences', ms: 'ms', 'options?': timing }, values: 'any' },
    momentary: { parameters: {}, values: 'any' },
    pinch: {
      parameters: { other$: 'stream', 'options?': { relative: 'boolean' } },
      values: 'touch',
      others: 'touch',
    },
    pressedInBuffer: frameBuffer,
    pressedInTimeBuffer: timeBuffer,
    pressedTogether: {
      parameters: { others: 'streams', ms: 'ms', 'options?': timing },
      values: 'button',
      others: 'button',
    },
    presses: { parameters: {}, values: 'button' },
    pulse: { parameters: { ms: 'ms', 'options?': { reset$: 'stream', ...timing } }, values: 'button' },
    releasedInBuffer: frameBuffer,
    releasedInTimeBuffer: timeBuffer,
    releases: { parameters: {}, values: 'button' },
    repeatWhileHeld: {
      parameters: {
        delay: 'liveMs',
        interval: 'liveShortMs',
        'options?': { keepCharge: 'boolean', burst: 'number', ...timing },
      },
      values: 'control',
    },
    resolveOpposites: {
      parameters: { positive$: 'stream', 'policy?': 'string' },
      values: 'button',
      others: 'button',
    },
    smoothAxis: {
      parameters: { 'options?': { rise: 'number', fall: 'number', snap: 'boolean', ...timing } },
      values: 'axis',
    },
    snapDirection: {
      parameters: { ways: 'number', 'options?': { hysteresis: 'number', threshold: 'number' } },
      values: 'vector',
    },
    swipe: {
      parameters: { 'options?': { minDistance: 'number', maxDuration: 'ms', ...timing } },
      values: 'touch',
    },
    toAxis: { parameters: { 'options?': timing }, values: 'axis' },
    toButton: { parameters: { 'options?': timing }, values: 'button' },
    toTwinAxes: { parameters: { 'options?': timing }, values: 'vector' },
    trackButton: { parameters: { source$: 'stream', 'options?': timing }, others: 'button' },
    'a button tracker': { parameters: { span: { frames: 'frames', ms: 'ms' } } },

    cooldown: { parameters: { ms: 'ms', 'options?': timing }, values: 'button' },
    hold: timedInteraction,
    multiTap: {
      parameters: { 'tapCount?': 'number', 'options?': { tapTime: 'ms', tapDelay: 'ms', ...interaction } },
      values: 'control',
      together: tooManyTaps,
    },
    press: { parameters: { 'behavior?': 'string', 'options?': interaction }, values: 'control' },
    quickTap: timedInteraction,
    slowTap: timedInteraction,
    toggle: { parameters: { 'initial?': 'boolean' }, values: 'button' },
    withoutModifiers: { parameters: { 'modifiers?': 'strings' } },

    axisDeadzone: { ...deadzone, values: 'axis' },
    clamp: { parameters: { min: 'number', max: 'number' }, values: 'axis' },
    invert: { parameters: {}, values: 'axis' },
    invertVector2: { parameters: { 'invertX?': 'boolean', 'invertY?': 'boolean' }, values: 'vector' },
    invertVector3: {
      parameters: { 'invertX?': 'boolean', 'invertY?': 'boolean', 'invertZ?': 'boolean' },
      values: 'vector',
    },
    normalize: { parameters: { min: 'number', max: 'number', 'zero?': 'number' }, values: 'axis' },
    normalizeVector2: { parameters: {}, values: 'vector' },
    normalizeVector3: { parameters: {}, values: 'vector' },
    perSecond: { parameters: { rate: 'number', 'options?': timing }, values: 'control' },
    scale: { parameters: { 'factor?': 'number' }, values: 'axis' },
    scaleVector2: { parameters: { 'x?': 'number', 'y?': 'number' }, values: 'vector' },
    scaleVector3: { parameters: { 'x?': 'number', 'y?': 'number', 'z?': 'number' }, values: 'vector' },
    sensitivity: { parameters: { 'factor?': 'number' }, values: 'vector' },
    stickCurve: { parameters: { 'exponent?': 'number' }, values: 'vector' },
    stickDeadzone: { ...deadzone, values: 'vector' },
  };
}

/** With a `max` of its own, a dead zone may be in pixels. */
function deadEverywhere(min = 0, max?: number): string | undefined {
  const problem = max === undefined ? share(min) : undefined;
  return problem && `min ${problem}`;
}

function tooManyTaps(tapCount = 2): string | undefined {
  if (tapCount >= 50)
    return `it counts taps, and ${tapCount} looks like a time. Write multiTap(2, { tapDelay: ${tapCount} }).`;
}
