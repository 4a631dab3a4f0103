import { map } from 'rxjs';
import { createActions, createInput, prompts, storeOverrides } from 'rx-input';
import { createInspector, createTouchControls } from 'rx-input/ui';
import { byId, checked, show } from '../shared/page';
import { STORAGE_KEY, controls } from './controls';
import { draw } from './draw';
import { createFeel } from './feel';
import { Hero } from './Hero';

const input = createInput();
const set = createActions(input, controls);
const { move, jump } = set.actions.play;
storeOverrides(set, STORAGE_KEY).subscribe();

const feel = createFeel(set.actions.play, {
  buffer$: checked('buffer'),
  grace$: checked('grace'),
  flash$: checked('flash'),
});
const hero = new Hero(feel);
input.scheduler.frames$.subscribe(({ delta }) => {
  hero.step(delta);
  draw(byId('game'), hero);
  show('jumps')(hero.jumps);
  show('stars')(hero.collected);
});

prompts(move).subscribe(({ text }) => show('move-prompt')(text));
prompts(jump).subscribe(({ text }) => show('jump-prompt')(text));

if (matchMedia('(pointer: coarse)').matches) {
  createTouchControls(input, {
    controls: [{ type: 'stick' }, { type: 'button', control: 'buttonSouth', label: 'A' }],
  });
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
