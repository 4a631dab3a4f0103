import { buildSync } from 'esbuild';
import { expect, test } from 'vitest';

// A build for production leaves out the checks of the game's own code. These are the ones that it must keep.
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
  expect(() => define(rx.button({ key: 'w' }))).toThrow('a path is a string');
  expect(() => define(rx.vector2('<Keyboard>/w'))).toThrow('is of type button');
});

test('a clock is refused as the scheduler of an input', () => {
  const scheduler = rx.createClock(new rx.FrameScheduler());
  expect(() => rx.createInput({ scheduler })).toThrow('scheduler must be a FrameScheduler');
});

test('a Unity file gets its warnings of unknown parts and of poses', () => {
  const bindings = [
    { action: 'Move', path: '2DVector', isComposite: true },
    { action: 'Move', name: 'sideways', path: '<Keyboard>/w', isPartOfComposite: true },
    { action: 'Head', path: '<XRHMD>/centerEyePosition' },
  ];
  const file = { maps: [{ name: 'Play', actions: [{ name: 'Move' }, { name: 'Head' }], bindings }] };
  const messages = rx.fromInputActions(JSON.stringify(file)).warnings.map(({ message }) => message);
  expect(messages).toEqual([expect.stringContaining('sideways'), expect.stringContaining('gives nothing')]);
});

test('a recording is refused if it has a layout with a wrong name', () => {
  const input = newInput();
  const recorder = rx.record(input);
  input.addDevice({ name: 'OwnPad', controls: { horn: 'button' } }).press('horn');
  input.scheduler.tick(10);
  const bytes = Buffer.from(recorder.stop());
  bytes.write('<b>', bytes.indexOf('OwnPad'));
  expect(() => rx.replay(bytes)).toThrow('is no name for a layout');
});
