import {
  Observable,
  combineLatest,
  finalize,
  fromEvent,
  map,
  mergeMap,
  repeat,
  retry,
  startWith,
  tap,
  type Subscription,
} from 'rxjs';
import { FrameScheduler, createActions, createInput, fixedSteps } from 'rx-input';
import { addSpectator, createRollback, type RollbackSession } from 'rx-input/net';
import { createBadLink } from 'rx-input/testing';
import { metronome$ } from '../shared/metronome';
import { byId, show } from '../shared/page';
import { controls, wire, type Sample } from './controls';
import { drawFighters, drawStep } from './draw';
import { Duel } from './Duel';
import { meet, type Meeting } from './meet';

/** In ms, at the default rate of `fixedSteps`. */
const STEP = 1000 / 60;

const scheduler = new FrameScheduler();
const set = createActions(createInput({ scheduler }), controls);
const steps$ = fixedSteps(scheduler, { driver$: metronome$ });
const conditions$ = combineLatest([slider('lag'), slider('loss')]).pipe(
  map(([lag, loss]) => ({ delay: lag / STEP, loss: loss / 100 })),
);
// Input is ticked between matches too. No sample is taken of it, so none of it shows in the next.
steps$.subscribe();
conditions$.subscribe();

function slider(id: string): Observable<number> {
  const element = byId<HTMLInputElement>(id);
  return fromEvent(element, 'input').pipe(
    startWith(0),
    map(() => element.valueAsNumber),
    tap<number>(show(`${id}-value`)),
  );
}

/** Plays one match, and completes when the other player has gone. */
export function play({ side: player, link }: Meeting): Observable<never> {
  return new Observable((match) => {
    // What this tab sends goes through a bad link first.
    const badLink = createBadLink();
    badLink.ends[1].packets$.subscribe((packet) => link.send(new Uint8Array(packet)));
    const peer = { send: badLink.ends[0].send, packets$: link.packets$ };
    match.add(conditions$.subscribe(badLink.set));

    const game = new Duel();
    const other = 1 - player;
    const session = createRollback(wire, { player, peers: { [other]: peer }, game });
    match.add(() => session.dispose());
    if (player === 0) match.add(admitSpectators(session));

    const playing = `You are player ${player + 1}.`;
    const texts = {
      interrupted: 'The connection is poor…',
      resumed: playing,
      outOfSync: 'Out of sync!',
      disconnected: 'The other player has gone. Waiting for another…',
    };
    show('status')(playing);
    session.events$.subscribe(({ type }) => {
      show('status')(texts[type]);
      if (type === 'disconnected') match.complete();
    });

    let rollbacks = 0;
    return steps$.subscribe(() => {
      const ran = session.advance(wire.sample(set));
      badLink.step();
      if (session.rollbackDepth > 0) rollbacks++;
      drawFighters(game.fighters, player);
      drawStep(session.rollbackDepth, !ran);
      show('trip')(Math.round(session.roundTrips[other] * STEP));
      show('confirmed')(session.confirmedFrame);
      show('rollbacks')(rollbacks);
    });
  });
}

function admitSpectators(session: RollbackSession<Sample>): Subscription {
  let count = 0;
  const serve = ({ link, hangUp }: Meeting): Observable<unknown> => {
    count++;
    show('spectators')(count);
    return addSpectator(session, link).ended$.pipe(
      finalize(() => {
        count--;
        show('spectators')(count);
        hangUp();
      }),
    );
  };
  return meet('duel-host')
    .pipe(retry({ delay: 2000 }), repeat(), mergeMap(serve))
    .subscribe();
}
