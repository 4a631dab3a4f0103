import { expect, test } from 'vitest';
import { useTestPage } from '../browser/support';
import { EACH_ONCE, LOOPS, inWorker, playInLoop } from '../support/ownLoops';

const open = useTestPage();

/** Runs in the page. A key goes down between frames; gives the frames that saw it, and the ticks of each frame. */
async function play({ gameFirst, callsAFrame, ownScheduler }) {
  const seen = [];
  const ticks = [];
  let frame = 0;
  let finish;
  const loop = () => {
    frame++;
    for (let i = 0; i < callsAFrame[frame % callsAFrame.length]; i++) input.update();
    if (jump.pressedThisFrame) seen.push(frame);
    afterFrame(frame);
    if (frame < 12) requestAnimationFrame(loop);
  };
  // A ResizeObserver runs after all callbacks of the frame, and before any of the next.
  const afterFrame = (frame) => {
    const observer = new ResizeObserver(() => {
      observer.disconnect();
      ticks.push(input.scheduler.frame);
      if (frame % 4 === 1) ['keydown', 'keyup'].forEach((type) => key(type, 'Space'));
      if (frame === 12) finish();
    });
    observer.observe(document.body);
  };
  if (gameFirst) requestAnimationFrame(loop);
  const input = rx.createInput(ownScheduler ? { scheduler: new rx.FrameScheduler() } : {});
  const jump = rx.createAction(input, rx.button('<Keyboard>/space'));
  if (!gameFirst) requestAnimationFrame(loop);
  await new Promise((resolve) => (finish = resolve));
  return { seen, ticks };
}

test.each([
  { gameFirst: true, callsAFrame: [1] },
  { gameFirst: false, callsAFrame: [1] },
  { gameFirst: true, callsAFrame: [3] },
  { gameFirst: true, callsAFrame: [2], ownScheduler: true },
])('update gives each press in the next frame, with one tick a frame: %j', async (options) => {
  const page = await open(() => {});
  const { seen, ticks } = await page.evaluate(play, options);
  expect([seen, ticks.join()]).toEqual([[2, 6, 10], '1,2,3,4,5,6,7,8,9,10,11,12']);
});

test.each(LOOPS)('the calls of update are the frames, on a page and in a Worker: %j', async (options) => {
  const page = await open(() => {});
  const code = `(${playInLoop})(${JSON.stringify(options)})`;
  expect(await page.evaluate(code)).toEqual(EACH_ONCE);
  expect(await page.evaluate(inWorker, code)).toEqual(EACH_ONCE);
});
