import { FrameScheduler, createActions, createInput, type Input } from 'rx-input';
import { record, replay, type Recorder } from 'rx-input/replay';
import { controls } from '../platformer/controls';
import { draw } from '../platformer/draw';
import { createFeel } from '../platformer/feel';
import { Hero } from '../platformer/Hero';
import { byId, clicks, show } from '../shared/page';

interface Runner {
  readonly hero: Hero;
  stop(): void;
}

/** The player and the ghost are the same game on two inputs. */
function createRunner(input: Input): Runner {
  const set = createActions(input, controls);
  const hero = new Hero(createFeel(set.actions.play));
  let last = input.scheduler.now();
  const frames = input.scheduler.frames$.subscribe(({ time }) => {
    hero.step(time - last);
    last = time;
  });
  return {
    hero,
    stop() {
      frames.unsubscribe();
      set.dispose();
    },
  };
}

/** The ghost has a scheduler of its own, ticked at the recorded times, so it takes the very same steps. */
function createGhost(bytes: Uint8Array): { hero: Hero; catchUp(elapsed: number): void } {
  const source = replay(bytes);
  const scheduler = new FrameScheduler();
  const { hero } = createRunner(createInput({ scheduler, sources: [source] }));
  return {
    hero,
    catchUp(elapsed) {
      while (source.tickTimes[scheduler.frame] <= elapsed) scheduler.tick(source.tickTimes[scheduler.frame]);
    },
  };
}

const say = show('status');
const scheduler = new FrameScheduler();
const input = createInput({ scheduler });
let player = createRunner(input);
let ghost: ReturnType<typeof createGhost> | undefined;
let recorder: Recorder | undefined;
let kept: Uint8Array<ArrayBuffer> | undefined;
let startTime = 0;

function keep(bytes: Uint8Array<ArrayBuffer>): void {
  const { duration, truncated } = replay(bytes);
  kept = bytes;
  say(
    `Kept a run of ${(duration / 1000).toFixed(1)} s in ${bytes.length} bytes${truncated ? ', cut off' : ''}. Start a run to race it.`,
  );
}

clicks('run').subscribe(() => {
  recorder?.stop();
  player.stop();
  [recorder, player, ghost, startTime] = [
    record(input),
    createRunner(input),
    kept && createGhost(kept),
    scheduler.now(),
  ];
  say('Recording…');
});
clicks('stop').subscribe(() => {
  if (!recorder) return say('Start a run first.');
  keep(recorder.stop());
  player.stop();
});
clicks('save').subscribe(() => {
  if (!kept) return say('Keep a run first.');
  const link = Object.assign(document.createElement('a'), {
    href: URL.createObjectURL(new Blob([kept])),
    download: 'run.rxin',
  });
  link.click();
  URL.revokeObjectURL(link.href);
});
const picker = byId<HTMLInputElement>('file');
picker.onchange = () =>
  picker.files?.[0]
    ?.arrayBuffer()
    .then((buffer) => keep(new Uint8Array(buffer)))
    .catch((error: Error) => say(error.message));

requestAnimationFrame(function frame() {
  scheduler.tick(performance.now());
  ghost?.catchUp(scheduler.now() - startTime);
  draw(byId('game'), player.hero, ghost?.hero);
  requestAnimationFrame(frame);
});
