import { Observable, repeat, retry } from 'rxjs';
import { webSocket } from 'rxjs/webSocket';
import { createInput } from 'rx-input';
import { sendInput } from 'rx-input/replay';
import { createTouchControls } from 'rx-input/ui';
import { show, socketUrl } from '../shared/page';

const input = createInput({ sources: [] });
createTouchControls(input, {
  controls: [
    { type: 'stick', floating: true },
    { type: 'button', control: 'start', label: '☰' },
    { type: 'button', control: 'buttonSouth', label: 'A' },
  ],
});

/** One connection. Each subscribes to `sendInput` anew, and so begins with the present state. */
const connection$ = new Observable((subscriber) => {
  const socket = webSocket<Uint8Array<ArrayBuffer>>({
    url: socketUrl('phone'),
    serializer: (packet) => packet,
    openObserver: {
      next() {
        show('status')('Connected');
        subscriber.add(sendInput(input).subscribe((packet) => socket.next(packet)));
      },
    },
    closeObserver: { next: () => show('status')('Waiting for the arena…') },
  });
  return socket.subscribe(subscriber);
});

connection$.pipe(retry({ delay: 1000 }), repeat({ delay: 1000 })).subscribe();
