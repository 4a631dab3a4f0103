import { filter } from 'rxjs';
import { button, createAction, createInput, createPlayers } from 'rx-input';
import { createInspector } from 'rx-input/ui';
import { byId, hasServer } from '../shared/page';
import { controls } from './controls';
import { acceptPhones } from './phones';
import { addSeat } from './seat';

const input = createInput();
const players = createPlayers(input, controls, {
  join: { action: 'join' },
  max: 4,
  camera: (index) => ({ x: index * 60 - 90, y: 0, hue: 20 + index * 85 }),
});
players.each$.subscribe((player) => addSeat(player, () => players.all));

// The keyboard serves two players, so each half joins by a key of its own.
for (const [scheme, key] of [
  ['wasd', 'space'],
  ['arrows', 'enter'],
] as const) {
  createAction(input, button(`<Keyboard>/${key}`)).performed$.subscribe(({ control }) => {
    if (players.all.length < 4 && !players.all.some((player) => player.scheme === scheme))
      players.add({ devices: [control.device], scheme });
  });
}

if (hasServer) acceptPhones(players.users);

players.users.changes$
  .pipe(filter(({ type }) => type !== 'controlsChanged'))
  .subscribe(({ type, user, device }) => {
    byId('log').prepend(
      Object.assign(document.createElement('li'), {
        textContent: `user ${user.id} ${type} ${device?.name ?? ''}`,
      }),
    );
    byId('log').children[14]?.remove();
  });
createInspector(input, { users: players.users, parent: byId('inspector') });
