// Makes the built-in composites from the parameters that a file gives them.
import { checkChoice } from '../../../checks/check';
import { numberIn } from '../factories';
import { SIDES, axisComposite } from './axisComposite';
import { ORDERS, chordSpec } from './chord';
import type { CompositeSpec } from './types';
import { MODES_2D, MODES_3D, vector2Composite, vector3Composite, type VectorMode } from './vectorComposite';
import type { FileParameters } from '../../../operators/support/named';

function modeIn(parameters: FileParameters, modes: readonly VectorMode[]): VectorMode {
  const names = modes.map((mode) => (mode === 'normalized' ? 'DigitalNormalized' : mode));
  const mode = numberIn(parameters, 'mode', names) ?? 0;
  return modes[mode] ?? mode;
}

export function readAxis(parameters: FileParameters): CompositeSpec {
  const side = numberIn(parameters, 'whichSideWins', SIDES) ?? 0;
  const [minValue, maxValue] = ['minValue', 'maxValue'].map((name) => numberIn(parameters, name));
  return axisComposite({}, { minValue, maxValue, whichSideWins: SIDES[side] ?? side }).composite;
}

export function readVector2(parameters: FileParameters): CompositeSpec {
  const mode = modeIn(parameters, MODES_2D);
  const unnormalized = mode === 'normalized' && numberIn(parameters, 'normalize') === 0;
  return vector2Composite({}, { mode: unnormalized ? 'digital' : mode }).composite;
}

export function readVector3(parameters: FileParameters): CompositeSpec {
  return vector3Composite({}, { mode: modeIn(parameters, MODES_3D) }).composite;
}

export function readChord(parameters: FileParameters, name: string, parts: readonly string[]): CompositeSpec {
  const anyOrder = !!numberIn(parameters, 'overrideModifiersNeedToBePressedFirst');
  const order = numberIn(parameters, 'modifiersOrder', ORDERS) ?? 0;
  return chordSpec(name, parts, anyOrder, checkChoice('modifiersOrder', ORDERS[order] ?? order, ORDERS));
}
