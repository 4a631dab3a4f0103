import { FrameScheduler, createInput, gamepads } from 'rx-input';
import { onTestFinished, vi } from 'vitest';

/** An input with one hardware pad, on as much of a window as the gamepad source needs. */
export function withHardwarePad({ buttons = 4, axes = [0, 0], ...more } = {}, options = {}) {
  const pad = {
    id: '1234-5678-Odd Pad',
    mapping: '',
    timestamp: 1,
    buttons: Array(buttons).fill(0),
    axes: [...axes],
    ...more,
  };
  const list = [pad];
  const snapshot = (each) =>
    each && { ...each, axes: [...each.axes], buttons: each.buttons.map((value) => ({ value })) };
  const navigator = { getGamepads: () => list.map(snapshot) };
  vi.stubGlobal('window', Object.assign(new EventTarget(), { document: new EventTarget(), navigator }));
  const scheduler = new FrameScheduler();
  const input = createInput({ scheduler, sources: [gamepads(options)] });
  onTestFinished(() => void vi.unstubAllGlobals());
  const tick = (frames = 1) => {
    for (let i = 0; i < frames; i++) scheduler.tick(scheduler.now() + 16);
  };
  /** Sets some buttons and axes by index, and runs a frame. */
  const move = (changes = {}) => {
    Object.assign(pad.buttons, changes.buttons);
    Object.assign(pad.axes, changes.axes);
    pad.timestamp++;
    tick();
  };
  tick();
  return { input, list, move, tick };
}

export function memoryStorage(entries = {}) {
  const items = new Map(Object.entries(entries));
  return {
    items,
    getItem: (key) => items.get(key) ?? null,
    setItem: (key, text) => void items.set(key, text),
  };
}
