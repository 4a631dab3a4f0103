import { spawnSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** Runs a body under `node:test`, on the CommonJS build. Like Jest, this Node cannot `require` an ES module. */
function runInNode(body) {
  const code = `const assert = require('node:assert/strict');
    const { test } = require('node:test');
    const rxjs = require('rxjs');
    const rx = require('rx-input');
    const { marbleTest } = require('rx-input/testing');
    test('it', (t) => { ${body} });`;
  const flags = ['--no-experimental-require-module'].filter((flag) =>
    process.allowedNodeEnvironmentFlags.has(flag),
  );
  const { status, stdout, stderr } = spawnSync(process.execPath, [...flags, '-e', code], {
    encoding: 'utf8',
    timeout: 60_000,
  });
  return status === 0 ? 'passed' : stdout + stderr;
}

const MOCKS = ['', 't.mock.timers.enable();'];

test.each(MOCKS)('a right marble test passes, and a wrong one fails: %s', (mock) => {
  const run = (expected) =>
    runInNode(`${mock} marbleTest(({ hot, expectObservable }) =>
      expectObservable(hot('t').pipe(rx.pulse(48), rxjs.delay(16))).toBe('${expected}'));`);
  expect(run('-t--f')).toBe('passed');
  expect(run('-t-f')).toContain('frame 3: expected false, got nothing');
});

const PULSE = `const input = rx.createInput();
  const seen = [];
  rx.createAction(input, rx.button('<Keyboard>/space')).pipe(rx.pulse(LENGTH)).subscribe((value) => seen.push(value));
  input.addDevice('Keyboard').press('space');`;

test('with mock.timers, a pulse, a buffer and a cooldown take their time', () =>
  expect(
    runInNode(`t.mock.timers.enable();
      ${PULSE.replace('LENGTH', 100)}
      t.mock.timers.tick(96);
      assert.deepEqual(seen, [false, true]);
      t.mock.timers.tick(16);
      assert.deepEqual(seen, [false, true, false]);

      const buffered = [];
      rxjs.of(true).pipe(rx.pressedInBuffer(5)).subscribe((value) => buffered.push(value));
      t.mock.timers.tick(100);
      assert.deepEqual(buffered, [true, false]);

      const key$ = new rxjs.Subject();
      const dashes = [];
      key$.pipe(rx.cooldown(500)).subscribe((isDash) => isDash && dashes.push(Date.now()));
      for (let i = 0; i < 3; i++) {
        for (const value of [true, false]) key$.next(value);
        t.mock.timers.tick(300);
      }
      assert.deepEqual(dashes, [212, 812]);`),
  ).toBe('passed'));

test.each(["{ apis: ['setTimeout', 'setInterval'] }", '{ now: Date.now() }'])(
  'a pulse also ends with mock.timers.enable(%s)',
  (options) =>
    expect(
      runInNode(`t.mock.timers.enable(${options});
        ${PULSE.replace('LENGTH', 90_000)}
        t.mock.timers.tick(89_000);
        assert.deepEqual(seen, [false, true]);
        t.mock.timers.tick(1100);
        assert.deepEqual(seen, [false, true, false]);`),
    ).toBe('passed'),
);
