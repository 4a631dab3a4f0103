import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

// A build for production leaves out only the warnings and the hints. What throws in development throws there too.
const { outputFiles } = buildSync({
  stdin: {
    contents: ['', '/unity', '/replay'].map((entry) => `export * from 'rx-input${entry}';`).join('\n'),
    resolveDir: process.cwd(),
  },
  bundle: true,
  minify: true,
  globalName: 'rx',
  write: false,
});
const rx = new Function(`${outputFiles[0].text}; return rx;`)();
const newInput = () => rx.createInput({ scheduler: new rx.FrameScheduler(), sources: [] });
const define = (it) => rx.defineControls({ maps: { play: { it } } });

test('a misspelt path throws, and names what is wrong', () => {
  expect(() => define(rx.button('<Keyboard>/spcae'))).toThrow('<Keyboard> has no control "spcae".');
});

test('a binding without a path, or of the wrong type, throws', () => {
  expect(() => define(rx.button({ key: 'w' }))).toThrow('a binding is a path, { path } or a composite');
  expect(() => define(rx.vector2('<Keyboard>/w'))).toThrow('is of type button');
});

test('so do an unknown setting, an interaction that is not called, and a device of another input', () => {
  expect(() => rx.createInput({ settings: { deadzone: 0.2 } })).toThrow('There is no setting "deadzone".');
  expect(() => define(rx.button('<Keyboard>/e', { interactions: [rx.hold] }))).toThrow('like hold(400)');
  const devices = [newInput().addDevice('Gamepad')];
  expect(() => rx.createAction(newInput(), rx.button(''), { devices })).toThrow('not a device of this input');
});

test('a clock is refused as the scheduler of an input', () => {
  const scheduler = rx.createClock(new rx.FrameScheduler());
  expect(() => rx.createInput({ scheduler })).toThrow('An input runs on real time');
});

test('a Unity file gets its warnings of unknown parts, of processors without effect and of poses', () => {
  const bindings = [
    { action: 'Move', path: '2DVector', isComposite: true, processors: 'Invert' },
    { action: 'Move', name: 'sideways', path: '<Keyboard>/w', isPartOfComposite: true },
    { action: 'Head', path: '<XRHMD>/centerEyePosition' },
  ];
  const file = { maps: [{ name: 'Play', actions: [{ name: 'Move' }, { name: 'Head' }], bindings }] };
  const messages = rx.fromInputActions(JSON.stringify(file)).warnings.map(({ message }) => message);
  expect(messages).toEqual([
    expect.stringContaining('sideways'),
    expect.stringContaining('invert has no effect'),
    expect.stringContaining('gives nothing'),
  ]);
});

test('a recording is refused if it has a layout with a wrong name', () => {
  const input = newInput();
  const recorder = rx.record(input);
  input.addDevice({ name: 'OwnPad', controls: { horn: 'button' } }).press('horn');
  input.scheduler.tick(10);
  // As version 1, whose lack of checksums lets the name get as far as its check.
  const bytes = Buffer.from([...Buffer.from('RXIN'), 1, ...recorder.stop().subarray(13, -4)]);
  bytes.write('<b>', bytes.indexOf('OwnPad'));
  expect(() => rx.replay(bytes)).toThrow('is no name for a layout');
});
