import { readFileSync } from 'node:fs';
import fc from 'fast-check';
import { fromInputActions, toInputActions } from 'rx-input/unity';
import { expect, test } from 'vitest';
import { seeded } from '../support/seeded';

const sample = readFileSync('examples/unity/sample.inputactions', 'utf8');
const messagesOf = (file, options) =>
  fromInputActions(JSON.stringify(file), options).warnings.map(({ message }) => message);
const fileOf = (bindings, action = {}) => ({
  maps: [
    {
      name: 'm',
      actions: [{ name: 'a', ...action }, { name: 'b' }],
      bindings: bindings.map((each) => ({ path: '', action: 'a', ...each })),
    },
  ],
});

/** Each object in some JSON, after the start of its fields' places. */
function objectsIn(json, place = '') {
  const inside = Object.entries(json).flatMap(([field, list]) =>
    Array.isArray(list) ? list.flatMap((each, i) => objectsIn(each, `${place}${field}[${i}].`)) : [],
  );
  return [[place, json], ...inside];
}

test('an unknown field anywhere gets one warning with its place, and is written back', () => {
  const before = messagesOf(JSON.parse(sample));
  const name = fc.constantFrom('future', 'Name', 'constructor', 'm_Priority');
  const property = fc.property(
    fc.nat(),
    name,
    fc.constantFrom(0, false, '', 'x', { a: 1 }),
    (index, field, value) => {
      const file = JSON.parse(sample);
      const objects = objectsIn(file);
      const [place, object] = objects[index % objects.length];
      object[field] = value;
      const added = messagesOf(file).filter((message) => !before.includes(message));
      expect(added).toEqual([expect.stringContaining(`the field ${place}${field} has no effect`)]);
      const written = JSON.parse(toInputActions(fromInputActions(JSON.stringify(file)).controls));
      expect(new Map(objectsIn(written)).get(place)[field]).toEqual(value);
    },
  );
  fc.assert(property, seeded(60));
});

const BUILT_INS = {
  interactions: 'Press Hold Tap SlowTap MultiTap',
  processors:
    'Invert InvertVector2 InvertVector3 Scale ScaleVector2 ScaleVector3 Clamp Normalize NormalizeVector2 ' +
    'NormalizeVector3 AxisDeadzone StickDeadzone',
  path: '1DAxis Axis 2DVector Dpad 3DVector OneModifier TwoModifiers ButtonWithOneModifier ButtonWithTwoModifiers',
};
const PARAMETERS =
  'behavior=1 pressPoint=0.3 duration=2 tapCount=3 tapTime=1 tapDelay=1 invertX=false invertY=false invertZ=false ' +
  'factor=2 x=2 y=2 z=2 min=0.2 max=0.8 zero=0.5 minValue=0 maxValue=2 whichSideWins=1 mode=2 normalize=false ' +
  'modifiersOrder=1 modifiersOrder=2 overrideModifiersNeedToBePressedFirst future=1';

test.each(
  Object.entries(BUILT_INS).flatMap(([field, names]) => names.split(' ').map((name) => [name, field])),
)('any parameter of %s either changes it or gets a warning', (name, field) => {
  const read = (text) => {
    const file = fileOf([{ [field]: text, isComposite: field === 'path' }]);
    const { controls, warnings } = fromInputActions(JSON.stringify(file));
    const [{ composite, interactions, processors }] = controls.maps.m.a.bindings;
    const made = JSON.stringify([composite, ...interactions, ...processors].map((each) => each?.parameters));
    expect(toInputActions(controls)).toContain(text);
    return { made, isReported: warnings.some(({ message }) => message.startsWith('m/a: the parameter')) };
  };
  for (const parameter of PARAMETERS.split(' ')) {
    const { made, isReported } = read(`${name}(${parameter})`);
    expect(isReported, parameter).toBe(made === read(name).made);
  }
});

const PART = { name: 'up', isPartOfComposite: true };
const schemeOf = (...devices) => ({
  maps: [],
  controlSchemes: [{ name: 's', devices: devices.map((each) => ({ devicePath: '<Mouse>', ...each })) }],
});

test.each([
  [fileOf([], { interactions: 'Hold(time=2)' }), 'm/a: the parameter "time" of Hold has no effect'],
  [
    fileOf([{ path: '<Mouse>/press', processors: 'Scale(factor=0,5)' }]),
    'm/a: the parameter "5" of Scale has no effect (in the binding "<Mouse>/press")',
  ],
  [fileOf([], { processors: 'Scale(factor=1,factor=2)' }), 'm/a: the parameter "factor" is given twice'],
  [
    fileOf([], { processors: 'Scale(factor=1,Factor=2)' }),
    'm/a: the parameter "Factor" of Scale has no effect',
  ],
  [fileOf([{ path: 'Dpad,Axis', isComposite: true }]), 'm/a: "Axis" has no effect'],
  [
    fileOf([
      { path: 'Dpad', isComposite: true },
      { ...PART, action: 'b' },
    ]),
    'm/a: the part "up" names the action "b"',
  ],
  [
    fileOf([{ path: 'Dpad', isComposite: true, ...PART }]),
    'm/a: the field maps[0].bindings[0].isPartOfComposite',
  ],
  [
    fileOf([{ chainWithPrevious: true }]),
    'm/a: the field maps[0].bindings[0].chainWithPrevious has no effect',
  ],
  [fileOf([{ id: 'x' }, { id: 'x' }]), 'm/a: the id "x" is taken'],
  [fileOf([], { type: 'Button', passThrough: true }), 'm/a: the field maps[0].actions[0].passThrough'],
  [
    fileOf([], { expectedControlType: 'Axis', expectedControlLayout: 'Stick' }),
    'm/a: the field maps[0].actions[0].expectedControlLayout',
  ],
  [fileOf([], { bindings: [{ action: 'b' }] }), 'm/a: the field maps[0].actions[0].bindings[0].action'],
  [
    { actions: [{ name: 'm/a', bindings: [{ modifiers: 'hold' }] }] },
    'm/a: the field actions[0].bindings[0].modifiers',
  ],
  [
    {
      maps: [
        { name: 'm', id: 'x' },
        { name: 'M', id: 'y' },
      ],
    },
    'M: maps[1].id has no effect',
  ],
  [{ maps: [], version: 2 }, 'the file has version 2'],
  [
    { maps: [], controlSchemes: [{ name: 's' }, { name: 's' }] },
    'scheme s: controlSchemes[1] cannot be chosen',
  ],
  [schemeOf({ isOR: true }), 'scheme s: the field controlSchemes[0].devices[0].isOR'],
  [
    schemeOf({ isOptional: true }, { isOR: true }),
    'scheme s: the field controlSchemes[0].devices[0].isOptional',
  ],
])('what a file says in vain gets one warning: %#', (file, message) => {
  expect(messagesOf(file)).toEqual([expect.stringContaining(message)]);
});

test("empty fields of Unity's previews, and the parameters of a game's own class, get no warning", () => {
  const file = fileOf([{ chainWithPrevious: false, modifiers: '', processors: 'Own(a=1)' }], {
    continuous: false,
  });
  const Own = (parameters) => ({ name: 'Own', valueType: 'axis', process: (value) => value * parameters.a });
  expect(messagesOf({ ...file, version: 1 }, { processors: { Own } })).toEqual([]);
});

test('the unknown fields of a map that is merged into another are written back', () => {
  const { controls } = fromInputActions(
    JSON.stringify({
      maps: [
        { name: 'm', a: 1 },
        { name: 'm', b: 2 },
      ],
    }),
  );
  expect(JSON.parse(toInputActions(controls)).maps).toMatchObject([{ a: 1, b: 2 }]);
});
