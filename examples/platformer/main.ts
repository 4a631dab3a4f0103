import { combineLatest, endWith, exhaustMap, map, merge, startWith } from 'rxjs';
import { createActions, createClock, createInput, prompts, storeOverrides, storePadMappings } from 'rx-input';
import { createInspector, createTouchControls, showPrompt, storeTouchLayout } from 'rx-input/ui';
import { byId, checked, clicks, show } from '../shared/page';
import { STORAGE_KEY, controls } from './controls';
import { draw } from './draw';
import { createFeel } from './feel';
import { Hero } from './Hero';
import { pauseMenu } from './pauseMenu';

const input = createInput();
const clock = createClock(input.scheduler);
const set = createActions(input, controls, { clock: { play: clock } });
const { move, jump, slowMotion, pause } = set.actions.play;
set.switchMap('play');
storeOverrides(set, STORAGE_KEY).subscribe();
storePadMappings(input, `${STORAGE_KEY}/pads`).subscribe();

const paused$ = merge(pause.performed$, clicks('open-menu')).pipe(
  exhaustMap(() => pauseMenu(set).pipe(startWith(true), endWith(false))),
  startWith(false),
);
combineLatest([paused$, slowMotion]).subscribe(([paused, slow]) => {
  const speed = slow ? 0.3 : 1;
  clock.speed = paused ? 0 : speed;
});

const feel = createFeel(set.actions.play, {
  buffer$: checked('buffer'),
  grace$: checked('grace'),
  flash$: checked('flash'),
});
const hero = new Hero(feel);
clock.frames$.subscribe(({ delta }) => {
  hero.step(delta);
  draw(byId('game'), hero);
  show('jumps')(hero.jumps);
  show('stars')(hero.collected);
});

for (const action of [move, jump, slowMotion, pause]) {
  prompts(action).subscribe((prompt) => showPrompt(byId(`${action.name}-prompt`), prompt));
}

if (matchMedia('(pointer: coarse)').matches) {
  const onScreen = createTouchControls(input, {
    controls: [{ type: 'stick' }, { type: 'button', control: 'buttonSouth', label: 'A' }],
  });
  storeTouchLayout(onScreen, `${STORAGE_KEY}/touch`).subscribe();
}

createInspector(input, {
  parent: byId('inspector'),
  streams: {
    'move (raw)': move,
    'bufferedDirection(0.12), toTwinAxes()': feel.direction$.pipe(map(({ value }) => value)),
    'jump (raw)': jump,
    'pressedInBuffer(8)': feel.wantsJump$,
    'pulse(180)': feel.flash$,
  },
});
