import { takeUntil, tap, type Observable } from 'rxjs';
import { FrameScheduler, fixedSteps } from 'rx-input';
import { createSpectator } from 'rx-input/net';
import { metronome$ } from '../shared/metronome';
import { show } from '../shared/page';
import { wire } from './controls';
import { drawFighters } from './draw';
import { Duel } from './Duel';
import type { Meeting } from './meet';

/** Watches one match from where it is now, and completes at its end. */
export function watch({ link }: Meeting): Observable<unknown> {
  const game = new Duel();
  const spectator = createSpectator(wire, { link, game });
  show('status')('You are watching.');
  spectator.ended$.subscribe((error) =>
    show('status')(error?.message ?? 'The match is over. Waiting for another…'),
  );

  return fixedSteps(new FrameScheduler(), { driver$: metronome$ }).pipe(
    tap(() => {
      if (!spectator.advance()) return;
      drawFighters(game.fighters, -1);
      show('frame')(spectator.frame);
      show('behind')(spectator.behind);
    }),
    takeUntil(spectator.ended$),
  );
}
