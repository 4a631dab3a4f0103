import { numberIn, type Factories } from '../builtIns';
import { SIDES, axisComposite } from './axisComposite';
import { chordSpec } from './chord';
import type { CompositeSpec } from './types';
import { MODES_2D, MODES_3D, vector2Composite, vector3Composite, type VectorMode } from './vectorComposite';
import type { FileParameters } from '../named';

function modeIn(parameters: FileParameters, modes: readonly VectorMode[]): VectorMode {
  const names = modes.map((mode) => (mode === 'normalized' ? 'DigitalNormalized' : mode));
  const mode = numberIn(parameters, 'mode', names) ?? 0;
  return modes[mode] ?? mode;
}

function axis(parameters: FileParameters): CompositeSpec {
  const side = numberIn(parameters, 'whichSideWins', SIDES) ?? 0;
  const [minValue, maxValue] = ['minValue', 'maxValue'].map((name) => numberIn(parameters, name));
  return axisComposite({}, { minValue, maxValue, whichSideWins: SIDES[side] ?? side }).composite;
}

function vector2(parameters: FileParameters): CompositeSpec {
  const mode = modeIn(parameters, MODES_2D);
  const unnormalized = mode === 'normalized' && numberIn(parameters, 'normalize') === 0;
  return vector2Composite({}, { mode: unnormalized ? 'digital' : mode }).composite;
}

function modified(name: string, ...parts: string[]): (parameters: FileParameters) => CompositeSpec {
  return (parameters) =>
    chordSpec(name, parts, !!numberIn(parameters, 'overrideModifiersNeedToBePressedFirst'));
}

export const COMPOSITES: Factories<CompositeSpec> = {
  '1DAxis': axis,
  Axis: axis,
  '2DVector': vector2,
  Dpad: vector2,
  '3DVector': (parameters) => vector3Composite({}, { mode: modeIn(parameters, MODES_3D) }).composite,
  OneModifier: /* @__PURE__ */ modified('OneModifier', 'modifier', 'binding'),
  TwoModifiers: /* @__PURE__ */ modified('TwoModifiers', 'modifier1', 'modifier2', 'binding'),
  ButtonWithOneModifier: /* @__PURE__ */ modified('ButtonWithOneModifier', 'modifier', 'button'),
  ButtonWithTwoModifiers: /* @__PURE__ */ modified(
    'ButtonWithTwoModifiers',
    'modifier1',
    'modifier2',
    'button',
  ),
};
