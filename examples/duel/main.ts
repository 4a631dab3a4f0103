import { concatMap, finalize, repeat, retry, timer, type Observable } from 'rxjs';
import { byId, show } from '../shared/page';
import { drawFighters } from './draw';
import { Duel } from './Duel';
import { meet, type Meeting } from './meet';
import { play } from './play';
import { watch } from './watch';

/** Takes part in one match after another. */
function join(route: string, run: (meeting: Meeting) => Observable<unknown>): void {
  const tryAgain = (error: Error): Observable<unknown> => {
    show('status')(`${error.message} Trying again…`);
    return timer(2000);
  };
  meet(route)
    .pipe(
      concatMap((meeting) => run(meeting).pipe(finalize(meeting.hangUp))),
      retry({ delay: tryAgain }),
      repeat({ delay: 500 }),
    )
    .subscribe();
}

const isSpectator = new URLSearchParams(location.search).has('watch');
byId('playing').hidden = isSpectator;
byId('watching').hidden = !isSpectator;
drawFighters(new Duel().fighters, -1);
show('status')(isSpectator ? 'Waiting for a match…' : 'Waiting for a second tab…');
if (isSpectator) join('duel-spectator', watch);
else join('duel', play);
