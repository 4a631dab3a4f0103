import { button, createAction, forwardInput, forwardedInput } from 'rx-input';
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
