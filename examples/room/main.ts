import { Client } from '@colyseus/sdk';
import { Observable, takeUntil } from 'rxjs';
import { FrameScheduler, createActions, createInput, fixedSteps } from 'rx-input';
import { createSampleSender } from 'rx-input/net';
import { metronome$ } from '../shared/metronome';
import { byId, show } from '../shared/page';
import { controls, run, wire, type Runner, type Snapshot } from './rules';

const address = await (await fetch('/colyseus-address')).text();
const room = await new Client(address).joinOrCreate('field');
room.reconnection.enabled = false;
let latest: Snapshot = { applied: 0, runners: {} };
room.onMessage('snapshot', (snapshot: Snapshot) => {
  latest = snapshot;
});

const sender = createSampleSender(wire, {
  send: (packet) => room.sendBytes('input', packet),
  packets$: new Observable((subscriber) => {
    room.onLeave(() => subscriber.complete());
    return room.onMessage('input', (packet: Uint8Array) => subscriber.next(packet));
  }),
});
show('status')(`In room ${room.roomId}.`);
sender.ended$.subscribe((error) => show('status')(error?.message ?? 'The server has gone.'));

const scheduler = new FrameScheduler();
const set = createActions(createInput({ scheduler }), controls);
const stage = byId<HTMLCanvasElement>('game').getContext('2d')!;

fixedSteps(scheduler, { driver$: metronome$ })
  .pipe(takeUntil(sender.ended$))
  .subscribe(() => {
    sender.send(wire.sample(set));
    const { [room.sessionId]: own, ...others } = latest.runners;
    if (!own) return;
    // From where the server has put us, run the samples that it has yet to apply.
    const pending = sender.unacknowledged(latest.applied);
    stage.reset();
    for (const runner of Object.values(others)) draw(runner, '#f9a8d4');
    draw(own, '#46527f');
    draw(pending.reduce(run, own), '#5eead4');
    show('players')(Object.keys(latest.runners).length);
    show('dashes')(
      Object.values(latest.runners)
        .map(({ dashes }) => dashes)
        .join(' : '),
    );
    show('predicted')(pending.length);
    stage.canvas.dataset.x = String(own.x);
  });

function draw({ x, y }: Runner, colour: string): void {
  stage.fillStyle = colour;
  stage.beginPath();
  stage.arc(x, y, 20, 0, 2 * Math.PI);
  stage.fill();
}
