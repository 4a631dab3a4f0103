import { expect, test } from 'vitest';
import { useTestPage } from './support';

const open = useTestPage();

/** Longer than the library waits before it warns. */
const PATIENCE = 1500;

/** Sets a page up and presses a real key. Gives the list that fills with its warnings. */
async function warningsOf(setUp) {
  const warnings = [];
  const page = await open(setUp, { warnings });
  await page.keyboard.press('Space');
  return { page, warnings };
}

test.each([
  [
    'a scheduler that nobody ticks',
    () => void rx.createInput({ scheduler: new rx.FrameScheduler() }),
    /nothing ticks this input's scheduler\. Call input\.update\(\)/,
  ],
  [
    'a scheduler that is ticked with the delta',
    () => {
      const scheduler = new rx.FrameScheduler();
      rx.createInput({ scheduler });
      setInterval(() => scheduler.tick(16), 16);
    },
    /ticked with a time of 16\. Give tick\(\) performance\.now\(\)/,
  ],
  [
    'key bindings with only touch()',
    () => {
      const play = { jump: rx.button('<Keyboard>/space'), move: rx.vector2(rx.wasd) };
      const input = rx.createInput({ sources: [rx.touch()] });
      for (let i = 0; i < 2; i++) rx.createActions(input, rx.defineControls({ maps: { play } }));
    },
    /"play\/jump" can never fire, because no source gives a device for <Keyboard>\/space\. Add keyboard\(\) to/,
  ],
  [
    "a gamepad's control with only keyboard()",
    () =>
      void rx
        .createBareInput({ sources: [rx.keyboard()] })
        .control('<Gamepad>/start')
        .subscribe(),
    /input\.control\(\) can never fire.*Add gamepads\(\) to the sources/,
  ],
  [
    'a target that was not found',
    () => void rx.createInput({ sources: [rx.mouse({ target: $('gmae') })] }),
    /mouse: target must be an element, not null\. Is the element in the page yet/,
  ],
  [
    'a canvas in place of the options',
    () => void rx.createInput($('game')),
    /createInput: options must be an object such as \{ sources: … \}, not an HTMLCanvasElement/,
  ],
  [
    'whole seconds for a hold',
    () => void rx.hold(2),
    /hold: ms is in milliseconds, and 2 looks like seconds/,
  ],
  [
    'a misspelt option of a widget',
    () => {
      start({ jump: '<Keyboard>/space' });
      rx.createControlsScreen(set, { closeable: false });
    },
    /createControlsScreen: there is no option "closeable"\. Did you mean "closable"\?/,
  ],
  [
    "a misspelt key of a screen's option",
    () => {
      start({ jump: '<Keyboard>/space' });
      rx.createControlsScreen(set, { options: [{ label: 'Dead zone', option: 'deadzoneMin', steps: 0.1 }] });
    },
    /Dead zone: there is no option "steps"\. Did you mean "step"\?/,
  ],
  [
    'a path in place of a glyph',
    () => void rx.createIcon('<Keyboard>/space'),
    /An icon is for one of a prompt's glyphs/,
  ],
])('%s gets one warning', async (_, setUp, message) => {
  const { page, warnings } = await warningsOf(setUp);
  await expect.poll(() => warnings).not.toEqual([]);
  await page.keyboard.press('Space');
  expect(warnings).toEqual([expect.stringMatching(message)]);
});

test('right code that looks like those mistakes gets none', async () => {
  const { page, warnings } = await warningsOf(() => {
    const jump = rx.button('<Keyboard>/space');
    const touchOnly = () => rx.createInput({ sources: [rx.touch()] });

    // Controls that are shared with another build.
    rx.createAction(touchOnly(), rx.button(['<Keyboard>/space', '<Pointer>/press']));
    // A source, a virtual device or a source of the game's own that comes after the actions.
    const [late, virtual, custom] = [touchOnly(), touchOnly(), touchOnly()];
    for (const input of [late, virtual, custom]) rx.createAction(input, jump);
    late.addSource(rx.keyboard());
    virtual.addDevice('Keyboard');
    custom.addSource({ connect() {} });
    // No pad is plugged in yet.
    rx.createAction(rx.createInput({ sources: [rx.gamepads()] }), rx.button('<Gamepad>/start'));
    rx.createAction(touchOnly(), jump).dispose();

    // A loop that starts late, and a simulation on its own time.
    const own = rx.createInput({ scheduler: new rx.FrameScheduler() });
    addEventListener('keyup', () => setInterval(() => own.update(), 16));
    const simulated = new rx.FrameScheduler();
    rx.createInput({ scheduler: simulated, sources: [] });
    setInterval(() => simulated.tick(simulated.now() + 0.1), 16);
  });
  await page.waitForTimeout(PATIENCE);
  expect(warnings).toEqual([]);
});
