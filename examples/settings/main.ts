import { Subject, defer, finalize, switchMap } from 'rxjs';
import {
  arrows,
  button,
  createActions,
  createInput,
  defineControls,
  prompts,
  rebind,
  storeOverrides,
  vector2,
  type Action,
  type RebindEvent,
} from 'rx-input';
import { createMenu } from 'rx-input/ui';
import { STORAGE_KEY, controls } from '../platformer/controls';
import { byId, clicks, show } from '../shared/page';

const menuControls = defineControls({
  maps: {
    menu: {
      navigate: vector2([arrows, '<Gamepad>/dpad', '<Gamepad>/leftStick']),
      submit: button('*/{Submit}'),
    },
  },
});

const input = createInput();
const game = createActions(input, controls);
const say = show('status');
const requests = new Subject<{ action: Action; binding: string }>();

storeOverrides(game, STORAGE_KEY).subscribe((event) => {
  if ('error' in event) say(`Your bindings are not being kept: ${String(event.error)}`);
  else if (event.type === 'loaded' && event.unmatched.length)
    say('Some saved bindings no longer fit the game.');
});

for (const action of game.allActions) {
  const row = byId<HTMLTableSectionElement>('rows').insertRow();
  row.appendChild(document.createElement('th')).textContent = action.name;
  for (const scheme of ['keyboard', 'pad']) {
    const binding = action.bindings.find(({ schemes }) => schemes.includes(scheme))!.id;
    const cell = row.insertCell().appendChild(document.createElement('button'));
    cell.id = `${action.name}-${scheme}`;
    cell.onclick = () => requests.next({ action, binding });
    prompts(action, { binding }).subscribe(({ text }) => (cell.textContent = text || 'None'));
  }
}

function describe(event: RebindEvent): string {
  if (event.type === 'listening')
    return `Press a control${event.binding.name && ` for ${event.binding.name}`}…`;
  if (event.type === 'canceled') return 'Nothing changed.';
  return event.conflicts.length
    ? `Swapped with ${event.conflicts.map(({ action }) => action.name).join(', ')}.`
    : 'Done.';
}

requests
  .pipe(
    switchMap(({ action, binding }) =>
      defer(() => {
        // Otherwise the browser would click the focused button when Space or Enter is chosen.
        const focused = document.activeElement as HTMLElement;
        focused.blur();
        const cancel = ['<Keyboard>/escape', '<Gamepad>/start'];
        return rebind(action, { binding, cancel, timeout: 8000, conflicts: 'swap' }).pipe(
          finalize(() => focused.focus()),
        );
      }),
    ),
  )
  .subscribe((event) => say(describe(event)));

clicks('reset').subscribe(() => game.resetOverrides());
createMenu(byId('menu'), createActions(input, menuControls).actions.menu);
