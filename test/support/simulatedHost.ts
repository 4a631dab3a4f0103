import { vi } from 'vitest';

/** The host that is installed. */
let current;

class Channel {
  constructor() {
    const portTo = (other) => ({
      start() {},
      close() {},
      postMessage: (data) => current.at(current.time + 0.05, () => this[other].onmessage?.({ data })),
    });
    this.port1 = portTo('port2');
    this.port2 = portTo('port1');
  }
}

/**
 * A browser's event loop on a clock of its own, over jsdom: timers, messages and animation frames, with microtasks
 * after each callback. A task may `stall`, and the others then run late, input first. `grain` is the step of the clock.
 */
export function simulateHost({ displayHz = 60, grain = 0, isWorker = false } = {}) {
  const tasks = new Map();
  const frameCallbacks = new Map();
  let [serial, frameTime] = [0, 0];
  const coarse = (time) => (grain ? Math.floor(time / grain) * grain : time);
  const host = {
    time: (current?.time ?? 0) + 1000,
    /** While false, the window has no animation frames. */
    hasFrames: true,
    timersSet: 0,
    coarse,
    at(time, work, isInput = false) {
      tasks.set(++serial, { time, work, isInput });
      return serial;
    },
    stall(ms) {
      host.time += ms;
    },
    async run(ms) {
      const end = host.time + ms;
      for (;;) {
        const late = [...tasks].filter(([, task]) => task.isInput && task.time <= host.time);
        const [id, task] = (late.length ? late : [...tasks]).reduce((a, b) =>
          b[1].time < a[1].time ? b : a,
        );
        if (task.time > end) break;
        tasks.delete(id);
        host.time = Math.max(host.time, task.time);
        await task.work();
      }
      host.time = Math.max(host.time, end);
    },
  };
  const render = async () => {
    frameTime = host.time;
    const due = host.hasFrames ? [...frameCallbacks.keys()] : [];
    for (const id of due) {
      const callback = frameCallbacks.get(id);
      frameCallbacks.delete(id);
      await callback?.(coarse(frameTime));
    }
    const period = 1000 / displayHz;
    host.at((Math.floor(host.time / period + 1e-6) + 1) * period, render);
  };
  current = host;
  host.at(host.time, render);

  const globals = {
    MessageChannel: Channel,
    setTimeout: (work, ms = 0) => (host.timersSet++, host.at(host.time + ms, work)),
    clearTimeout: (id) => tasks.delete(id),
    requestAnimationFrame: (callback) => (frameCallbacks.set(++serial, callback), serial),
    cancelAnimationFrame: (id) => frameCallbacks.delete(id),
    ...(isWorker && { WorkerGlobalScope: class {} }),
  };
  for (const [name, value] of Object.entries(globals)) vi.stubGlobal(name, value);
  const now = vi.spyOn(performance, 'now').mockImplementation(() => coarse(host.time));
  const timeline = {
    get currentTime() {
      return coarse(frameTime);
    },
  };
  Object.defineProperty(document, 'timeline', { value: isWorker ? undefined : timeline, configurable: true });

  // jsdom would queue this event on a real timer. A bound function passes for one of a browser's own.
  const toggle = vi.spyOn(HTMLDetailsElement.prototype, 'open', 'set').mockImplementation(function () {
    host.at(host.time + 0.05, () => this.dispatchEvent(new Event('toggle')));
  });
  vi.stubGlobal('HTMLDetailsElement', isWorker ? undefined : HTMLDetailsElement.bind(null));

  host.end = async () => {
    await host.run(1);
    now.mockRestore();
    toggle.mockRestore();
    vi.unstubAllGlobals();
  };
  return host;
}

/** A standard pad whose object is live, as Firefox's is. `set` stamps it with the host's clock. */
export function simulatePad(host) {
  const buttons = Array.from({ length: 17 }, () => ({ value: 0 }));
  const pad = { id: 'Pad', mapping: 'standard', timestamp: 1, axes: [0, 0, 0, 0], buttons };
  const list = [pad];
  const reads = vi.fn(() => list);
  navigator.getGamepads = reads;
  const set = (values, axes = {}, time = host.time) => {
    for (const [index, value] of Object.entries(values)) buttons[index].value = value;
    Object.assign(pad.axes, axes);
    pad.timestamp = host.coarse(time);
  };
  return { list, reads, set };
}
