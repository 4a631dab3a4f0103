import { filter, fromEvent, map, merge, scan, startWith } from 'rxjs';
import {
  button,
  createInput,
  createPlayers,
  defineControls,
  feedDevice,
  mergeButtons,
  momentary,
} from 'rx-input';
import type { Layout } from 'rx-input';
import { createInspector } from 'rx-input/ui';
import { byId, show } from '../shared/page';
import { connected$, messages$, send } from './socket';

const remote: Layout = { name: 'Remote', controls: { fire: 'button' } };
const controls = defineControls({
  layouts: [remote],
  maps: { play: { fire: button(['<Keyboard>/f', '<Remote>/fire']) } },
});
const input = createInput();
const players = createPlayers(input, controls, { autoSwitch: false });

// You have the keyboard and the page's button, which a pointer holds, and Enter or a screen reader clicks.
const element = byId('fire');
const held$ = merge(
  fromEvent(element, 'pointerdown').pipe(map(() => true)),
  ...['pointerup', 'pointerleave'].map((type) => fromEvent(element, type).pipe(map(() => false))),
);
const clicks$ = fromEvent<MouseEvent>(element, 'click').pipe(
  filter(({ detail }) => detail === 0),
  momentary(),
);
const page = input.addDevice(remote, { name: 'Page' });
feedDevice(page, { fire: mergeButtons(held$, clicks$) });
const you = players.add({
  devices: [page, ...input.devices.filter((device) => device.matches('<Keyboard>'))],
});

// Your events go through the socket as they are, and come back to play the second player.
const socket = input.addDevice(remote, { name: 'Socket' });
const echo = players.add({ devices: [socket] });
you.events$.subscribe(send);
feedDevice(socket, { fire: messages$.pipe(map(({ value }) => value === true)) }, { connected$ });

players.each$.subscribe(({ index, actions: { play } }) => {
  play.fire.subscribe((held) => show(`held${index}`)(held ? 'firing' : 'at rest'));
  play.fire.performed$
    .pipe(
      scan((count) => count + 1, 0),
      startWith(0),
    )
    .subscribe(show(`shots${index}`));
});
players.users.all$.subscribe(() => show('link')(echo.user.lostDevices.length ? 'lost' : 'connected'));
messages$.pipe(map((message) => JSON.stringify(message))).subscribe(show('message'));
createInspector(input, {
  parent: byId('inspector'),
  streams: { you: you.actions.play.fire, echo: echo.actions.play.fire },
});
