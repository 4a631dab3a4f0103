import { combineLatest, fromEvent, map, repeat, share, startWith, tap, type Observable } from 'rxjs';
import { FrameScheduler, createActions, createInput } from 'rx-input';
import { createRollback } from 'rx-input/net';
import { createBadLink } from 'rx-input/testing';
import { STEP, fixedSteps } from '../shared/fixedSteps';
import { byId, show } from '../shared/page';
import { controls, wire } from './controls';
import { drawFighters, drawStep } from './draw';
import { Duel } from './Duel';
import { pairing$, type Pairing } from './relay';

const scheduler = new FrameScheduler();
const set = createActions(createInput({ scheduler }), controls);
const samples$ = fixedSteps(scheduler).pipe(
  map(() => wire.sample(set)),
  share(),
);
const conditions$ = combineLatest([slider('lag'), slider('loss')]).pipe(
  map(([lag, loss]) => ({ delay: lag / STEP, loss: loss / 100 })),
);

function slider(id: string): Observable<number> {
  const element = byId<HTMLInputElement>(id);
  return fromEvent(element, 'input').pipe(
    startWith(0),
    map(() => element.valueAsNumber),
    tap<number>(show(`${id}-value`)),
  );
}

function play({ player, link }: Pairing): void {
  // What this tab sends goes through a bad link first.
  const spoiler = createBadLink();
  spoiler.ends[1].packets$.subscribe((packet) => link.send(new Uint8Array(packet)));
  const peer = { send: spoiler.ends[0].send, packets$: link.packets$ };

  const game = new Duel();
  const other = 1 - player;
  const session = createRollback(wire, { player, peers: { [other]: peer }, game });
  let rollbacks = 0;

  const match = samples$.subscribe((sample) => {
    const ran = session.advance(sample);
    spoiler.step();
    if (session.rollbackDepth > 0) rollbacks++;
    drawFighters(game.fighters, player);
    drawStep(session.rollbackDepth, !ran);
    show('score')(game.fighters.map(({ score }) => score).join(' : '));
    show('jumps')(game.fighters.map(({ jumps }) => jumps).join(' : '));
    show('trip')(Math.round(session.roundTrips[other] * STEP));
    show('confirmed')(session.confirmedFrame);
    show('rollbacks')(rollbacks);
  });
  match.add(conditions$.subscribe(spoiler.set));

  const playing = `You are player ${player + 1}.`;
  show('status')(playing);
  session.events$.subscribe(({ type }) => {
    const texts = {
      interrupted: 'The connection is poor…',
      resumed: playing,
      outOfSync: 'Out of sync!',
      disconnected: 'The other player has gone. Waiting for another…',
    };
    show('status')(texts[type]);
    if (type === 'disconnected') match.unsubscribe();
  });
}

// Input is sampled between matches too, so that none of it is saved up for the next.
samples$.subscribe();
conditions$.subscribe();
drawFighters(new Duel().fighters, -1);
show('status')('Waiting for a second tab…');
pairing$.pipe(repeat({ delay: 500 })).subscribe(play);
