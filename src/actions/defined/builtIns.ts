import { secondsToMs } from '../../math/units';
import { readAxis, readChord, readVector2, readVector3 } from './composites/fromParameters';
import type { CompositeSpec } from './composites/types';
import { numberIn, type Factories } from './factories';
import { cooldown } from '../../interactions/cooldown';
import { hold } from '../../interactions/hold';
import { multiTap } from '../../interactions/multiTap';
import { BEHAVIORS, press } from '../../interactions/press';
import { quickTap } from '../../interactions/quickTap';
import { slowTap } from '../../interactions/slowTap';
import { toggle } from '../../interactions/toggle';
import type { InteractionOptions, InteractionSpec } from '../../interactions/support/types';
import { MODIFIERS, withoutModifiers } from '../../interactions/withoutModifiers';
import type { FileParameters } from '../../operators/support/named';
import { axisDeadzone } from '../../processors/axisDeadzone';
import { clamp } from '../../processors/clamp';
import { invert } from '../../processors/invert';
import { invertVector2 } from '../../processors/invertVector2';
import { invertVector3 } from '../../processors/invertVector3';
import { normalize } from '../../processors/normalize';
import { normalizeVector2 } from '../../processors/normalizeVector2';
import { normalizeVector3 } from '../../processors/normalizeVector3';
import { perSecond } from '../../processors/perSecond';
import type { ProcessorSpec } from '../../processors/processor';
import { scale } from '../../processors/scale';
import { scaleVector2 } from '../../processors/scaleVector2';
import { scaleVector3 } from '../../processors/scaleVector3';
import { sensitivity } from '../../processors/sensitivity';
import { stickCurve } from '../../processors/stickCurve';
import { stickDeadzone } from '../../processors/stickDeadzone';

/** In a file, 0 means the default. */
const setting = (p: FileParameters, name: string): number | undefined => numberIn(p, name) || undefined;
const ms = (p: FileParameters, name = 'duration'): number | undefined =>
  secondsToMs(setting(p, name) ?? 0) || undefined;
const point = (p: FileParameters): InteractionOptions => ({ pressPoint: setting(p, 'pressPoint') });
const factors = (p: FileParameters, axes: string): (number | undefined)[] =>
  [...axes].map((axis) => numberIn(p, axis));
const flips = (p: FileParameters, axes: string): boolean[] =>
  [...axes].map((axis) => numberIn(p, `invert${axis}`) !== 0);
const range = (p: FileParameters): [number, number] => [numberIn(p, 'min') ?? 0, numberIn(p, 'max') ?? 0];

interface BuiltIns {
  readonly interactions: Factories<InteractionSpec>;
  readonly processors: Factories<ProcessorSpec>;
  readonly composites: Factories<CompositeSpec>;
}

/** All that saved overrides and options can name. Every set of actions has it, whatever else the game imports. */
export const BUILT_INS: BuiltIns = {
  interactions: {
    press: (p) => {
      const behavior = numberIn(p, 'behavior', ['PressOnly', 'ReleaseOnly', 'PressAndRelease']) ?? 0;
      return press(BEHAVIORS[behavior] ?? behavior, point(p));
    },
    hold: (p) => hold(ms(p), point(p)),
    tap: (p) => quickTap(ms(p), point(p)),
    slowTap: (p) => slowTap(ms(p), point(p)),
    multiTap: (p) =>
      multiTap(setting(p, 'tapCount'), {
        ...point(p),
        tapTime: ms(p, 'tapTime'),
        tapDelay: ms(p, 'tapDelay'),
      }),
    cooldown: (p) => cooldown(ms(p) ?? 0),
    toggle: () => toggle(),
    withoutModifiers: (p) => withoutModifiers(MODIFIERS.filter((name) => numberIn(p, name) !== 0)),
  },
  processors: {
    invert,
    invertVector2: (p) => invertVector2(...flips(p, 'XY')),
    invertVector3: (p) => invertVector3(...flips(p, 'XYZ')),
    scale: (p) => scale(numberIn(p, 'factor')),
    scaleVector2: (p) => scaleVector2(...factors(p, 'xy')),
    scaleVector3: (p) => scaleVector3(...factors(p, 'xyz')),
    clamp: (p) => clamp(...range(p)),
    normalize: (p) => normalize(...range(p), numberIn(p, 'zero')),
    normalizeVector2,
    normalizeVector3,
    axisDeadzone: (p) => axisDeadzone(setting(p, 'min'), setting(p, 'max')),
    stickDeadzone: (p) => stickDeadzone(setting(p, 'min'), setting(p, 'max')),
    stickCurve: (p) => stickCurve(numberIn(p, 'exponent')),
    sensitivity: (p) => sensitivity(numberIn(p, 'factor')),
    perSecond: (p) => perSecond(numberIn(p, 'rate') ?? 1),
  },
  composites: {
    '1DAxis': readAxis,
    Axis: readAxis,
    '2DVector': readVector2,
    Dpad: readVector2,
    '3DVector': readVector3,
    OneModifier: (p) => readChord(p, 'OneModifier', ['modifier', 'binding']),
    TwoModifiers: (p) => readChord(p, 'TwoModifiers', ['modifier1', 'modifier2', 'binding']),
    ButtonWithOneModifier: (p) => readChord(p, 'ButtonWithOneModifier', ['modifier', 'button']),
    ButtonWithTwoModifiers: (p) =>
      readChord(p, 'ButtonWithTwoModifiers', ['modifier1', 'modifier2', 'button']),
  },
};
