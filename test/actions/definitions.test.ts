import { map } from 'rxjs';
import * as rx from 'rx-input';
import { axis, button, defineControls, hold, vector2, wasd } from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { describe, expect, test } from 'vitest';
import { withActions } from '../support';

const [SPACE, SOUTH] = ['<Keyboard>/space', '<Gamepad>/buttonSouth'];

describe('definitions', () => {
  test.each([
    [button('<Keyboard>/spcae'), 'play/it: <Keyboard> has no control "spcae". Did you mean "space"?'],
    [vector2(SPACE), 'play/it: <Keyboard>/space is of type button, where vector2 is expected'],
    [axis(wasd), 'is of type vector2, where axis is expected'],
    [button('<Gamepad>/leftStick/x', { expectedControlType: 'Button' }), 'where Button is expected'],
    [vector2(rx.vector2Composite({ upp: SPACE })), 'Did you mean "up"?'],
    [button({ path: SPACE, schemes: ['dsek'] }), 'there is no scheme "dsek". Did you mean "desk"?'],
    [button(SPACE, { interactions: [hold] }), 'interactions are like hold(400)'],
    [axis({ path: SPACE, processors: [map(Number)] }), 'operators go in .pipe()'],
    [button([{}]), 'a binding is a path'],
    [SPACE, 'an action is made by button'],
  ])('mistake %# throws at once', (it, message) => {
    expect(() => defineControls({ maps: { play: { it } }, schemes: { desk: ['<Keyboard>'] } })).toThrow(
      message,
    );
  });

  test('ids are the same in every run, and a given one outlives a rename', () => {
    const { jump, hop, set } = withActions({ jump: button(SPACE), hop: button(SPACE, { id: 'old' }) });
    expect([jump.id, jump.bindings[0].id]).toMatchInlineSnapshot(`
      [
        "429d3cfa-b985-78d3-c821-3dfce239c69e",
        "9d683ecd-87f7-8b46-6b09-8b232af896dd",
      ]
    `);
    expect(withActions({ leap: button(SPACE, { id: 'old' }) }).leap.bindings[0].id).toBe(hop.bindings[0].id);
    expect(['PLAY/Jump', 'jump', `{${jump.id}}`, 'nope'].map((name) => set.find(name))).toEqual([
      jump,
      jump,
      jump,
      undefined,
    ]);
  });

  test('a copy with changes leaves the original alone and keeps its pipe', () => {
    const original = button(SPACE).pipe(map(Number));
    const { copy, pad, step } = withActions({ copy: original.with({ bindings: SOUTH, required: true }) });
    step(pad, { buttonSouth: 1 });
    expect([copy.value, original.bindings, original.options]).toEqual([1, [SPACE], {}]);
  });

  test("the records hold nothing but the user's names", () => {
    const { set } = withActions({ ['__proto__']: button(SPACE), toString: button(SPACE) });
    expect(Object.keys(set.actions.play)).toEqual(['__proto__', 'toString']);
    expect(set.actions.constructor).toBeUndefined();
  });
});

test('with onWarning, what is no binding leaves its action unbound', () => {
  const controls = rx.defineControls({ maps: { play: { jump: rx.button([null]) } }, onWarning() {} });
  expect(rx.createActions(createTestInput().input, controls).actions.play.jump.bindings).toEqual([]);
});
