import { expect, test } from 'vitest';
import { useTestPage } from '../browser/support';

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

/** Runs in a page or a Worker. Its own loop makes a press after every fourth frame, and gives the frames that saw one. */
function playInLoop({ loop, ownScheduler }) {
  const input = rx.createInput({ sources: [], ...(ownScheduler && { scheduler: new rx.FrameScheduler() }) });
  const keyboard = input.addDevice('Keyboard');
  const jump = rx.createAction(input, rx.button('<Keyboard>/space'));
  const { port1, port2 } = new MessageChannel();
  const later = {
    'every second frame': (work) => requestAnimationFrame(() => requestAnimationFrame(work)),
    'animation frames': (work) => requestAnimationFrame(work),
    timers: (work) => setTimeout(work),
    messages: (work) => ((port1.onmessage = work), port2.postMessage(0)),
  }[loop];
  const seen = [];
  return new Promise((resolve) => {
    const run = (frame) => {
      input.update();
      input.update();
      if (jump.pressedThisFrame) seen.push(frame);
      if (frame % 4 === 1) [1, 0].forEach((value) => keyboard.set('space', value));
      if (frame < 24) later(() => run(frame + 1));
      else resolve(seen);
    };
    later(() => run(1));
  });
}

const LOOPS = ['every second frame', 'animation frames', 'timers', 'messages'].flatMap((loop) => [
  { loop },
  { loop, ownScheduler: true },
]);
const EACH_ONCE = [2, 6, 10, 14, 18, 22];

test.each(LOOPS)('on a page, the calls of update are the frames: %j', async (options) => {
  const page = await open(() => {});
  expect(await page.evaluate(playInLoop, options)).toEqual(EACH_ONCE);
});

test.each(LOOPS)('in a Worker, the calls of update are the frames: %j', async (options) => {
  const page = await open(() => {});
  const seen = await page.evaluate(
    (call) => {
      const imitation = `self.window = self; importScripts('${location.origin}/page.js'); delete self.window;`;
      const worker = new Worker(URL.createObjectURL(new Blob([`${imitation} ${call}.then(postMessage)`])));
      return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data)));
    },
    `(${playInLoop})(${JSON.stringify(options)})`,
  );
  expect(seen).toEqual(EACH_ONCE);
});
