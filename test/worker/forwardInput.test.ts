import { button, createAction, forwardInput, forwardedInput, rumble } from 'rx-input';
import { remoteInput, sendInput } from 'rx-input/replay';
import { createTestInput } from 'rx-input/testing';
import { expect, onTestFinished, test } from 'vitest';

test("a remote device of the page plays in the worker, like the page's own", async () => {
  const [phone, page, worker] = [createTestInput(), createTestInput(), createTestInput()];
  onTestFinished(() => page.input.dispose());
  worker.input.addSource(forwardedInput(forwardInput(page.input)));
  page.input.addSource(remoteInput(sendInput(phone.input)));
  const jump = createAction(worker.input, button('<Gamepad>/buttonSouth'));
  const advanceAll = () => [phone, page, worker].forEach(({ advance }) => advance());
  const pad = phone.plug('Gamepad');
  await expect.poll(() => (advanceAll(), worker.input.devices.length)).toBe(1);
  pad.press('buttonSouth');
  await expect.poll(() => (advanceAll(), jump.pressed)).toBe(true);
});

test('forwarding an input again unplugs its devices from the first worker, and stops that rumble', async () => {
  const [page, first, second] = [createTestInput(), createTestInput(), createTestInput()];
  onTestFinished(() => page.input.dispose());
  const effects = [];
  const motor = { playEffect: () => effects.push('play'), reset: () => effects.push('stop') };
  page.plug('Gamepad', { haptics: () => motor });
  const counts = () => [first, second].map(({ input, advance }) => (advance(), input.devices.length));
  first.input.addSource(forwardedInput(forwardInput(page.input)));
  await expect.poll(counts).toEqual([1, 0]);
  rumble(first.input.devices[0], { duration: Infinity }).subscribe();
  await expect.poll(() => effects).toEqual(['play']);
  second.input.addSource(forwardedInput(forwardInput(page.input)));
  expect(effects).toEqual(['play', 'stop']);
  await expect.poll(counts).toEqual([0, 1]);
});
