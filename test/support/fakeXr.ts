import { createTestInput } from 'rx-input/testing';
import { xrControllers } from 'rx-input/xr';

/** A controller in the "xr-standard" mapping; with `gamepad: null`, a tracked hand. */
export function xrSource(handedness, { axes = 4, ...more } = {}) {
  const pulses = [];
  const gamepad = {
    mapping: 'xr-standard',
    buttons: Array.from({ length: 7 }, () => ({ value: 0, pressed: false, touched: false })),
    axes: Array(axes).fill(0),
    hapticActuators: [{ pulse: async (strength, ms) => pulses.push([strength, ms]) }],
  };
  return { handedness, profiles: ['oculus-touch'], gamepad, pulses, ...more };
}

export function xrSession(...sources) {
  const session = Object.assign(new EventTarget(), {
    inputSources: sources,
    visibilityState: 'visible',
    fire: (type, more) => session.dispatchEvent(Object.assign(new Event(type), more)),
    change: (added, removed = []) => session.fire('inputsourceschange', { added, removed }),
    show(state) {
      session.visibilityState = state;
      session.fire('visibilitychange');
    },
  });
  return session;
}

/** A test input that hears a session with these input sources. */
export function withSession(...sources) {
  const kit = createTestInput({ frameTime: 10 });
  const session = xrSession(...sources);
  const connection = kit.input.addSource(xrControllers(session));
  return { ...kit, session, connection };
}
