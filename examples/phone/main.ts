import { Observable, filter, fromEvent, repeat, retry, startWith, switchMap, take } from 'rxjs';
import { webSocket } from 'rxjs/webSocket';
import { createActions, createInput, defineControls, motion } from 'rx-input';
import { sendInput } from 'rx-input/replay';
import { createControlsScreen, createTouchControls, storeTouchLayout } from 'rx-input/ui';
import { clicks, show, socketUrl } from '../shared/page';

const input = createInput({ sources: [] });
const onScreen = createTouchControls(input, {
  controls: [
    { type: 'stick', floating: true },
    { type: 'button', control: 'start', label: '☰' },
    { type: 'button', control: 'buttonSouth', label: 'A' },
  ],
});

storeTouchLayout(onScreen, 'rx-input-phone').subscribe();

// The actions are the arena's, so all that this screen offers is to arrange the controls.
const noActions = createActions(input, defineControls({ maps: {} }));
clicks('arrange').subscribe(() => createControlsScreen(noActions));

// The first press is the gesture in which iOS asks for permission. Each makes the present pose the centre.
const tilt = motion({ sensors: ['Tilt'] });
clicks('tilt').subscribe(() => tilt.recenter());
clicks('tilt')
  .pipe(take(1))
  .subscribe((button) => {
    input.addSource(tilt);
    button.textContent = 'Re-centre';
  });
input.errors$.subscribe(({ message }) => show('problem')(message));

// With this secret the arena gives the pad back to its player, also after the page has been reloaded.
const key = sessionStorage.getItem('phone-key') ?? crypto.getRandomValues(new Uint32Array(4)).join('-');
sessionStorage.setItem('phone-key', key);

/** One connection. Each subscribes to `sendInput` anew, and so begins with the present state. */
const connection$ = new Observable((subscriber) => {
  const socket = webSocket<Uint8Array<ArrayBuffer>>({
    url: socketUrl('phone'),
    serializer: (packet) => packet,
    openObserver: {
      next() {
        show('status')('Connected');
        subscriber.add(sendInput(input, { key }).subscribe((packet) => socket.next(packet)));
      },
    },
    closeObserver: { next: () => show('status')('Waiting for the arena…') },
  });
  return socket.subscribe(subscriber);
});

// While the screen is locked nothing is sent, and the arena gives the connection up. So waking begins a new one.
fromEvent(document, 'visibilitychange')
  .pipe(
    filter(() => !document.hidden),
    startWith(0),
    switchMap(() => connection$.pipe(retry({ delay: 1000 }), repeat({ delay: 1000 }))),
  )
  .subscribe();
