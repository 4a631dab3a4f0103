/** Runs in a page or a Worker. Its own loop makes a press after every fourth frame, and gives the frames that saw one. */
export function playInLoop({ loop, ownScheduler }) {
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
      if (frame < 24) return later(() => run(frame + 1));
      input.dispose();
      resolve(seen);
    };
    later(() => run(1));
  });
}

export const LOOPS = ['every second frame', 'animation frames', 'timers', 'messages'].flatMap((loop) => [
  { loop },
  { loop, ownScheduler: true },
]);
export const EACH_ONCE = [2, 6, 10, 14, 18, 22];

/** Runs in a page, whose `/page.js` sets `rx`. Gives the result of the code's promise in a Worker. */
export function inWorker(code) {
  const imitation = `self.window = self; importScripts('${location.origin}/page.js'); delete self.window;`;
  const worker = new Worker(URL.createObjectURL(new Blob([`${imitation} ${code}.then(postMessage)`])));
  return new Promise((resolve) => (worker.onmessage = ({ data }) => resolve(data))).finally(() =>
    worker.terminate(),
  );
}
