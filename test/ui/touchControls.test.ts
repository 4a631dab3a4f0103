import { expect, test } from 'vitest';
import { useSharedPage } from './support';

const inPage = useSharedPage();

test('each kind of on-screen control performs an action as the finger lifts, and none if the touch is canceled', async () => {
  const seen = await inPage(() => {
    const cases = [
      ['stick', 'rightStick', 'rightStick/right'],
      ['dpad', 'dpad', 'dpad/right'],
      ...['buttonSouth', 'leftStickPress', 'dpad/up', 'leftStick/left', 'leftStick/down'].map((name) => [
        'button',
        name,
        name,
      ]),
    ];
    return cases.map(([type, control, bound]) => {
      const fire = rx.button(`<Gamepad>/${bound}`, { interactions: [rx.quickTap()] });
      startGame({ game: { controls: rx.defineControls({ maps: { play: { fire } } }) }, pad: false });
      const { element } = rx.createTouchControls(input, { controls: [{ type, control }] });
      const target = element.querySelector('[data-control]');
      const { right, top, height } = target.getBoundingClientRect();
      const phases = [];
      set.events$.subscribe(({ phase }) => phases.push(phase));
      for (const name of ['pointerdown', 'pointercancel', 'pointerdown', 'pointerup']) {
        const event = new PointerEvent(name, {
          bubbles: true,
          clientX: right - 1,
          clientY: top + height / 2,
        });
        Object.defineProperty(event, 'timeStamp', { value: input.scheduler.now() + 1 });
        target.dispatchEvent(event);
        wait(20);
      }
      return phases.join(' ');
    });
  });
  expect(seen).toEqual(Array(7).fill('started canceled started performed'));
});

test('the on-screen controls go with their input, or by themselves', async () => {
  const seen = await inPage(() =>
    [() => input.dispose(), () => touchControls.dispose()].map((dispose) => {
      startGame({ touch: true });
      dispose();
      return [touchControls.element.isConnected, touchControls.device.connected];
    }),
  );
  expect(seen).toEqual([
    [false, false],
    [false, false],
  ]);
});

test('a type of control that does not exist is refused with those that do', async () => {
  const make = () => {
    startGame();
    rx.createTouchControls(input, { controls: [{ type: 'joystick' }] });
  };
  await expect(inPage(make)).rejects.toThrow('type must be one of stick, dpad, button, not joystick');
});
