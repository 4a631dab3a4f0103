import { groupBy, map, takeWhile } from 'rxjs';
import { webSocket } from 'rxjs/webSocket';
import type { Input } from 'rx-input';
import { remoteInput } from 'rx-input/replay';
import { socketUrl } from '../shared/page';

/** Makes each phone a source. Its pad then joins, pairs and is lost like any other. */
export function acceptPhones(input: Input): void {
  webSocket<ArrayBuffer>({
    url: socketUrl('arena'),
    binaryType: 'arraybuffer',
    deserializer: ({ data }) => data,
  })
    .pipe(groupBy((message) => new DataView(message).getUint32(0)))
    .subscribe({
      next(messages$) {
        const packets$ = messages$.pipe(
          map((message) => message.slice(4)),
          takeWhile(({ byteLength }) => byteLength > 0),
        );
        input.addSource(remoteInput(packets$, { delay: 30, maxDevices: 1 }));
      },
      error: () => console.warn('The relay has gone, so no phone can join.'),
    });
}
