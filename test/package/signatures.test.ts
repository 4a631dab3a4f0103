import ts from 'typescript';
import { expect, test } from 'vitest';
import { allSignatures } from '../../src/checks/calls/signatures';
import { ENTRIES, checker, exported } from './built';

/** These pure functions of vectors lie in `math`, below the checks, and run in every frame. */
const UNCHECKED = ['changedVelocity', 'directionName', 'hasDirection'];

const functions = exported.filter(
  ({ name, symbol }) => symbol.flags & ts.SymbolFlags.Function && !UNCHECKED.includes(name),
);

test('every public function has a signature, and checks its calls against it', async () => {
  const modules = await Promise.all(ENTRIES.map((entry) => import(`../../dist/${entry}.js`)));
  const all = Object.assign({}, ...modules);
  const isChecked = (name) =>
    new RegExp(`(checkedCall|checkArguments)\\)?\\("${name}"`).test(String(all[name]));
  const names = functions.map(({ name }) => name);
  expect(names.length).toBeGreaterThan(100);
  expect(names.filter((name) => !allSignatures()[name] || !isChecked(name))).toEqual([]);
});

/** The options that a type has and a signature lacks. Each would be a warning about right code. */
function differences(where, expected, symbol) {
  if (typeof expected === 'string' || Array.isArray(expected)) return [];
  const type = checker.getNonNullableType(checker.getTypeOfSymbol(symbol));
  return checker
    .getPropertiesOfType(type)
    .flatMap((option) =>
      option.name in expected
        ? differences(`${where}.${option.name}`, expected[option.name], option)
        : `${where}.${option.name}`,
    );
}

test('a signature knows every parameter and option that the types allow', () => {
  const unknown = functions.flatMap(({ name, symbol }) => {
    const expected = Object.values(allSignatures()[name]?.parameters ?? {});
    // The longest overload; `signatureOf` has the other one of `toTwinAxes`.
    const overloads = checker
      .getTypeOfSymbol(symbol)
      .getCallSignatures()
      .map((each) => each.parameters);
    const parameters =
      name === 'toTwinAxes' ? overloads[0] : overloads.sort((a, b) => b.length - a.length)[0];
    return parameters.flatMap((parameter, i) =>
      i < expected.length ? differences(`${name}(${i})`, expected[i], parameter) : `${name}(${i})`,
    );
  });
  expect(unknown).toEqual([]);
});
