import { format } from 'node:util';
import { config } from 'rxjs';
import { createActions, defineControls } from 'rx-input';
import { createTestInput } from 'rx-input/testing';
import { onTestFinished } from 'vitest';

/** A list that fills with what a stream emits, and then with `'complete'`. */
export function collect(stream$, pick = (value) => value) {
  const seen = [];
  stream$.subscribe({ next: (value) => seen.push(pick(value)), complete: () => seen.push('complete') });
  return seen;
}

export const phases = (source) =>
  collect(source.events$, ({ phase, interaction }) => (interaction ? `${phase} ${interaction}` : phase));

/** A test input with a keyboard, a pad, and one map `play` of these actions. */
export function withActions(play, { settings, schemes, ...options } = {}) {
  const kit = createTestInput({ settings, frameTime: 10 });
  const [keyboard, pad] = [kit.plug('Keyboard'), kit.plug('Gamepad')];
  const set = createActions(kit.input, defineControls({ maps: { play }, schemes }), options);
  return { ...kit, ...set.actions.play, keyboard, pad, set, step: stepper(kit) };
}

/** Sets controls of a device, and runs a frame. */
export const stepper =
  ({ advance }) =>
  (device, values) => {
    device.set(values);
    advance();
  };

/** The errors that RxJS reports as unhandled during this test. */
export function unhandledErrors() {
  const errors = [];
  config.onUnhandledError = (error) => errors.push(error.message);
  onTestFinished(() => void (config.onUnhandledError = null));
  return errors;
}

/** A list that fills with the console's warnings, for a test that makes mistakes on purpose. */
export function warnings() {
  const heard = [];
  // `noWarnings.ts` puts the console back.
  console.warn = (...args) => heard.push(format(...args));
  return heard;
}

/** The paths of an action's bindings, with those of its parts in place of a composite. */
export const pathsOf = (action) =>
  action.bindings.flatMap(({ path, parts }) => (parts.length ? parts.map((part) => part.path) : path));
