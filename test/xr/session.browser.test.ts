import { existsSync, readFileSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { useBundledPage } from '../browser/support';

const TEMPLATE = '../shared/unity-files/template-unity6.inputactions';
const open = useBundledPage(
  { entryPoints: ['test/browser/support/xrPage.ts'] },
  () => '<!doctype html><body><script src="/page.js"></script>',
);

describe.each(['metaQuest3', 'oculusQuest1'])('on an emulated %s', (model) => {
  async function enterVr() {
    const page = await open();
    await page.evaluate((model) => enter(model), model);
    return page;
  }

  test('each button and stick reaches the control of its hand', async () => {
    const page = await enterVr();
    const heard = await page.evaluate(async () => {
      const log = [];
      input.events$.subscribe(({ device, control, value }) => {
        const isRest = typeof value === 'number' ? !value : !value.x && !value.y;
        if (!isRest && !/Touched/.test(control.name))
          log.push(`${device.usages} ${control.name} ${JSON.stringify(value)}`);
      });
      const { left, right } = headset.controllers;
      const moves = [
        () => right.updateButtonValue('trigger', 1),
        () => left.updateButtonValue('squeeze', 1),
        () => right.updateButtonValue('a-button', 1),
        () => left.updateButtonValue('y-button', 1),
        () => right.updateButtonValue('thumbstick', 1),
        () => left.updateAxes('thumbstick', 0, -1),
      ];
      for (const move of moves) {
        move();
        await settle();
      }
      return log;
    });
    expect(heard).toEqual([
      'RightHand trigger 1',
      'LeftHand grip 1',
      'RightHand primaryButton 1',
      'LeftHand secondaryButton 1',
      'RightHand thumbstickClicked 1',
      'LeftHand thumbstick {"x":0,"y":1}',
    ]);
  });

  test.each([
    ['is blurred', "headset.updateVisibilityState('visible-blurred')"],
    ['ends', 'session.end()'],
    ['loses the controller', 'headset.controllers.right.connected = false'],
  ])('nothing stays held when the session %s', async (_, act) => {
    const page = await enterVr();
    await page.evaluate(async () => {
      window.values = [];
      input.control('<XRController>{RightHand}/trigger').subscribe((value) => values.push(value));
      headset.controllers.right.updateButtonValue('trigger', 1);
      await settle();
    });
    await page.evaluate(act);
    await expect.poll(() => page.evaluate('values')).toEqual([0, 1, 0]);
  });

  test('the pinch of a tracked hand is its trigger', async () => {
    const page = await enterVr();
    const values = await page.evaluate(async () => {
      const values = [];
      input.control('<XRController>{LeftHand}/trigger').subscribe((value) => values.push(value));
      headset.primaryInputMode = 'hand';
      await settle();
      for (const pinch of [1, 0]) {
        headset.hands.left.updatePinchValue(pinch);
        await settle();
      }
      return values;
    });
    expect(values).toEqual([0, 1, 0]);
  });

  test('rumble reaches the one controller', async () => {
    const page = await enterVr();
    const pulses = await page.evaluate(() => {
      const right = input.devices.find((device) => device.matches('<XRController>{RightHand}'));
      rx.rumble(right, { duration: 500, strong: 0.75, weak: 0 }).subscribe();
      return [...session.inputSources].map(({ handedness, gamepad }) => [
        handedness,
        gamepad.hapticActuators[0][iwer.P_GAMEPAD].lastPulse?.value,
      ]);
    });
    expect(Object.fromEntries(pulses)).toEqual({ left: undefined, right: 0.75 });
  });

  test.skipIf(!existsSync(TEMPLATE))("Unity's template answers unchanged", async () => {
    const page = await enterVr();
    const answers = await page.evaluate(
      async (file) => {
        const set = rx.createActions(input, fromInputActions(file).controls, { scheme: 'XR' });
        const { right } = headset.controllers;
        const active = async () => {
          await settle();
          return set.allActions.filter(({ magnitude }) => magnitude > 0).map(({ name }) => name);
        };
        right.updateAxes('thumbstick', 1, 0);
        const byStick = [await active(), set.find('Move').value];
        right.updateAxes('thumbstick', 0, 0);
        right.updateButtonValue('b-button', 1);
        const byButton = await active();
        right.updateButtonValue('b-button', 0);
        right.updateButtonValue('trigger', 1);
        return [byStick, byButton, await active()];
      },
      readFileSync(TEMPLATE, 'utf8'),
    );
    expect(answers).toEqual([[['Move'], { x: 1, y: 0 }], ['Jump'], ['Attack', 'Sprint', 'Click']]);
  });
});
