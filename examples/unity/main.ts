import { createActions, createInput } from 'rx-input';
import { createInspector } from 'rx-input/ui';
import { fromInputActions } from 'rx-input/unity';
import { byId, clicks, show } from '../shared/page';
import hero from './hero.inputactions?raw';
import ship from './sample.inputactions?raw';

const input = createInput();
let close = (): void => {};

function open(name: string, file: string | Uint8Array): void {
  const { controls, warnings } = fromInputActions(file);
  close();
  const actions = createActions(input, controls);
  const inspector = createInspector(input, { actions, parent: byId('inspector') });
  close = () => [actions, inspector].forEach((each) => each.dispose());
  show('name')(name);
  show('error')('');
  byId('warnings').replaceChildren(
    ...warnings.map(({ message }) => Object.assign(document.createElement('li'), { textContent: message })),
  );
}

async function load(file: File | undefined): Promise<void> {
  try {
    if (file) open(file.name, new Uint8Array(await file.arrayBuffer()));
  } catch (error) {
    show('error')((error as Error).message);
  }
}

const picker = byId<HTMLInputElement>('file');
picker.onchange = () => load(picker.files?.[0]);
document.ondragover = (event) => event.preventDefault();
document.ondrop = (event) => {
  event.preventDefault();
  void load(event.dataTransfer?.files[0]);
};
clicks('ship').subscribe(() => open('A ship: WASD steers, F fires, hold Space, double-tap R', ship));
open('A hero: A and D run, Space jumps, hold E, move the mouse', hero);
