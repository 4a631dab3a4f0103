import { readFileSync } from 'node:fs';
import * as rx from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { fromInputActions, toInputActions } from 'rx-input/unity';
import { describe, expect, test } from 'vitest';
import { phases } from '../support';

const sample = readFileSync('examples/unity/sample.inputactions', 'utf8');
const fileOf = (actions, bindings, more = {}) =>
  JSON.stringify({ maps: [{ name: 'm', actions, bindings }], ...more });

function run(file, options) {
  const kit = createTestInput();
  const { controls, warnings } = fromInputActions(file, options);
  for (const layout of ['Keyboard', 'Gamepad']) kit.plug(layout);
  return {
    ...kit,
    controls,
    warnings: warnings.map(({ message }) => message),
    set: rx.createActions(kit.input, controls),
  };
}

describe('a file reads as the clean one', () => {
  test.each(
    Object.entries({
      'with a byte-order mark': Buffer.from(`\uFEFF${sample}`),
      'as text with a byte-order mark': `\uFEFF${sample}`,
      'with CRLF': sample.replace(/\n/g, '\r\n'),
      'in upper case': sample.replace(/(?<="(path|type|interactions|processors|action)": ")[^"]*/g, (text) =>
        text.toUpperCase(),
      ),
      'with stray spaces': sample.replace(/"<(\w+)>\/([^"]+)"/g, '" < $1 > / $2 "'),
    }),
  )('%s', (_, file) => {
    const outline = ({ set, warnings }) => [
      warnings.length,
      set.allActions.map((action) => [String(action), action.id, action.type, action.value]),
    ];
    expect(outline(run(file))).toEqual(outline(run(sample)));
  });
});

test.each([
  ['', 'it is not valid JSON'],
  ['{\n "maps": [1,]}', 'it is not valid JSON'],
  ['{} x', 'it is not valid JSON'],
  ['[]', 'the top level'],
  ['{"maps":[{"actions":[{},{"name":5}]}]}', 'maps[0].actions[1].name'],
  [
    fileOf([{ type: 'Buton' }]),
    'maps[0].actions[0].type: expected Value, Button or PassThrough, not "Buton"',
  ],
  ['['.repeat(1e6), 'the limit is 64 levels'],
  [' '.repeat(9e6), 'the limit is 8 MB'],
])('broken file %# gets an error that says where and why', (file, message) => {
  expect(() => fromInputActions(file)).toThrow(message);
});

test.each([
  ['Latin-1', Buffer.from('{"name":"caf\xe9"}', 'latin1')],
  ['UTF-16', Buffer.from(`\uFEFF${sample}`, 'utf16le')],
  ['UTF-16 without a mark', Buffer.from(sample, 'utf16le')],
  ['big-endian UTF-16', Buffer.from(`\uFEFF${sample}`, 'utf16le').swap16()],
  ['UTF-16, which the game has decoded as UTF-8', Buffer.from(`\uFEFF${sample}`, 'utf16le').toString()],
])('a file in %s is refused as not UTF-8', (_, file) => {
  expect(() => fromInputActions(file)).toThrow('the file is not UTF-8');
});

test('64 levels of nesting load and 65 do not, and brackets in a string are no nesting', () => {
  const nested = (levels) => `{"maps":[],"own":${'['.repeat(levels - 1)}${']'.repeat(levels - 1)}}`;
  const name = `\\"${'[{'.repeat(100)}\\`;
  expect(run(nested(64)).warnings).toEqual(['the field own has no effect: it is not known']);
  expect(() => fromInputActions(nested(65))).toThrow('the limit is 64 levels');
  expect(fromInputActions(JSON.stringify({ name, maps: [], also: name })).controls.name).toBe(name);
});

test('the older formats are lifted', () => {
  const { set, controls } = run(
    JSON.stringify({
      actions: [
        { name: 'old/fire', expectedControlLayout: 'Button', bindings: [{ path: '<Keyboard>/f' }] },
        { name: 'old/look', passThrough: true, bindings: [{ path: '<Gamepad>/rightStick' }] },
      ],
    }),
  );
  expect(set.allActions.map((action) => [String(action), action.type, action.value])).toEqual([
    ['old/fire[/Keyboard/f]', 'button', false],
    ['old/look[/Gamepad/rightStick]', 'passThrough', { x: 0, y: 0 }],
  ]);
  expect(JSON.parse(toInputActions(controls)).maps[0].bindings[1]).toMatchObject({ action: 'look' });
});

test('what the web lacks does nothing, is named in a warning, and is written back', () => {
  const bindings = [
    { id: 'b1', path: '<StepCounter>/stepCounter', action: '{A1}', future: [1] },
    { id: 'b2', path: '<Keyboard>/f', action: 'a', processors: 'Wobble(by=2)', interactions: 'Sector' },
    { id: 'b3', path: 'Fallback', action: 'a', isComposite: true },
    { id: 'b4', name: 'first', path: '<Keyboard>/g', action: 'a', isPartOfComposite: true },
    { id: 'b5', path: '<Keyboard/', action: 'a' },
  ];
  const { set, controls, warnings, press, advance } = run(
    fileOf([{ name: 'a', id: 'a1', type: 'Button' }], bindings, { version: 1, note: { deep: true } }),
  );
  const seen = phases(set);
  press('<Keyboard>/g');
  press('<Keyboard>/f');
  advance();
  expect(seen).toEqual(['started', 'performed']);
  expect(warnings.splice(-2)).toEqual([
    'the field note has no effect: it is not known',
    'm/a: the field maps[0].bindings[0].future has no effect: it is not known',
  ]);
  expect(warnings.map((message) => /^m\/a: .*?"(.+?)"/.exec(message)[1]).sort()).toEqual([
    '<Keyboard/',
    'Fallback',
    'Sector',
    'StepCounter',
    'Wobble',
  ]);
  expect(JSON.parse(toInputActions(controls))).toMatchObject({
    version: 1,
    note: { deep: true },
    maps: [{ bindings }],
  });
});

test("a game's own extensions are found by name", () => {
  const { set, warnings, input, advance } = run(
    fileOf(
      [{ name: 'a', type: 'Value', processors: 'times(By=3)', interactions: 'Long' }],
      [
        { path: 'Twice', action: 'a', isComposite: true },
        { name: 'Part', path: '<Wheel>/pedal', isPartOfComposite: true },
      ],
    ),
    {
      layouts: [{ name: 'Wheel', controls: { pedal: 'axis' } }],
      processors: { Times: ({ By }) => rx.scale(By) },
      interactions: { Long: () => rx.hold(5) },
      composites: {
        Twice: () => ({
          name: 'Twice',
          parts: ['part'],
          valueType: 'axis',
          read: (parts) => parts.magnitude('part') * 2,
        }),
      },
    },
  );
  input.addDevice({ name: 'Wheel', controls: { pedal: 'axis' } }).set('pedal', 0.5);
  advance();
  expect([warnings, set.find('a').lastEvent]).toMatchObject([
    [],
    { value: 3, phase: 'performed', interaction: 'hold' },
  ]);
});

test('bindings name the group of a scheme, and isOR makes an alternative', () => {
  const devices = [
    { devicePath: '<Keyboard>' },
    { devicePath: '<Gamepad>', isOR: true },
    { devicePath: '<Mouse>', isOptional: true },
  ];
  const bindings = [
    { path: '<Keyboard>/a', action: 'a', groups: ';kb' },
    { path: '<Keyboard>/b', action: 'a', groups: 'Desk' },
  ];
  const { set, controls } = run(
    fileOf([{ name: 'a' }], bindings, { controlSchemes: [{ name: 'Desk', bindingGroup: 'KB', devices }] }),
  );
  set.setScheme('Desk');
  expect(String(set.find('a'))).toBe('m/a[/Keyboard/a]');
  expect(controls.schemes[0].requirements).toEqual([
    { paths: ['<Keyboard>', '<Gamepad>'], optional: false },
    { paths: ['<Mouse>'], optional: true },
  ]);
});

test('__proto__ is just a name', () => {
  const { set, controls } = run(
    '{"__proto__":{"x":1},"maps":[{"name":"__proto__","actions":[{"name":"__proto__","interactions":"constructor(__proto__=1)"}]}]}',
  );
  expect([set.actions.__proto__.__proto__.name, {}.x]).toEqual(['__proto__', undefined]);
  expect(toInputActions(controls)).toContain('"x": 1');
});

test('controls defined in code export, with a word on what a file cannot hold', () => {
  const controls = rx.defineControls({
    maps: {
      play: {
        move: rx
          .vector2([
            { ...rx.wasd, schemes: ['desk'] },
            { path: '<Gamepad>/leftStick', processors: [rx.stickDeadzone(0, 0.9)] },
          ])
          .pipe(rx.bufferedDirection(0.1)),
        save: rx.button(rx.chord(['<Keyboard>/ctrl', '<Keyboard>/s']), {
          interactions: [rx.hold(250), rx.press('release')],
        }),
      },
    },
    schemes: { desk: ['<Keyboard>', { path: ['<Mouse>', '<Pen>'], optional: true }] },
  });
  const losses = [];
  const text = toInputActions(controls, { onWarning: ({ message }) => losses.push(message) });
  const back = run(text);
  expect(losses).toEqual(['play/move: a file cannot hold a .pipe(), so that is left out']);
  expect([back.warnings, back.controls.schemes, toInputActions(back.controls)]).toEqual([
    [],
    controls.schemes,
    text,
  ]);
  expect(JSON.parse(text).maps[0].actions[1].interactions).toBe('hold(duration=0.25),press(behavior=1)');
  back.set.setScheme('desk');
  expect(back.set.allActions.map(({ controls }) => controls.length)).toEqual([5, 2]);
});

describe.each([
  ['OneModifier', ['modifier', 'binding']],
  ['TwoModifiers', ['modifier1', 'modifier2', 'binding']],
  ['ButtonWithOneModifier', ['modifier', 'button']],
  ['ButtonWithTwoModifiers', ['modifier1', 'modifier2', 'button']],
])('the modifiers of %s', (composite, parts) => {
  const chordOf = (parameters, last = '<Keyboard>/b') => [
    { path: `${composite}(${parameters})`, action: 'a', isComposite: true },
    ...parts.map((name) => ({
      name,
      path: name === parts.at(-1) ? last : '<Keyboard>/shift',
      isPartOfComposite: true,
    })),
  ];
  const fileWith = (bindings) => fileOf([{ name: 'a', type: 'Button' }], bindings);

  test.each([
    ['modifiersOrder=0', true],
    ['modifiersOrder=1', false],
    ['ModifiersOrder=ordered', false],
    ['modifiersOrder=2', true],
    ['overrideModifiersNeedToBePressedFirst,modifiersOrder=1', false],
  ])('with %s may come last: %s', (parameters, expected) => {
    const { controls } = fromInputActions(fileWith(chordOf(parameters)));
    const { set, warnings, press, advance } = run(toInputActions(rx.defineControls({ maps: controls.maps })));
    press('<Keyboard>/b');
    advance();
    press('<Keyboard>/leftShift');
    advance();
    expect([set.find('a').pressed, warnings]).toEqual([expected, []]);
  });

  test('leave the ids as they are without an order', () => {
    const ids = (...orders) =>
      run(fileWith(orders.flatMap((order) => chordOf(order))))
        .set.find('a')
        .bindings.map(({ id }) => id);
    expect(ids('modifiersOrder=1', 'modifiersOrder=2')).toEqual(ids('', ''));
  });

  test('get a warning for an order that cannot work', () => {
    expect(run(fileWith(chordOf('modifiersOrder=1', '<Gamepad>/leftStick'))).warnings).toEqual([
      expect.stringMatching(/^m\/a: the order of .* has no effect/),
    ]);
    expect(run(fileWith(chordOf('modifiersOrder=3'))).warnings[0]).toBe(
      'm/a: modifiersOrder must be one of Default, Ordered, Unordered, not 3',
    );
  });
});

describe('priorities', () => {
  const fileWith = (...priorities) =>
    fileOf(
      priorities.map((priority, i) => ({ name: `a${i}`, type: 'Button', priority })),
      priorities.map((_, i) => ({ path: '<Keyboard>/x', action: `a${i}` })),
    );

  test('let the higher action alone fire, also after an export from code', () => {
    const { controls } = fromInputActions(fileWith(0, 400, 300));
    const { set, warnings, press, advance } = run(toInputActions(rx.defineControls({ maps: controls.maps })));
    press('<Keyboard>/x');
    advance();
    expect([set.allActions.map(({ pressed }) => pressed), warnings]).toEqual([[false, true, false], []]);
  });

  test('are clamped as in Unity, with a warning', () => {
    const { set, warnings } = run(fileWith(-1, 70000, 1.5));
    expect(set.allActions.map(({ definition }) => definition.options.priority)).toEqual([
      undefined,
      65535,
      1,
    ]);
    expect(warnings).toHaveLength(3);
    expect(warnings[1]).toBe('m/a1: a priority is a whole number from 0 to 65535, so 70000 counts as 65535');
  });
});
