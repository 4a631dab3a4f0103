import { groupBy, map, merge, takeUntil, takeWhile } from 'rxjs';
import { webSocket } from 'rxjs/webSocket';
import type { Users } from 'rx-input';
import { remoteInput, type RemoteInput } from 'rx-input/replay';
import { socketUrl } from '../shared/page';

/** Makes each phone a source. Its pad then joins, pairs and is lost like any other. */
export function acceptPhones(users: Users): void {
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
        const phone = remoteInput(packets$, { delay: 30 });
        users.input.addSource(phone);
        keepTogether(phone, users);
      },
      error: () => console.warn('The relay has gone, so no phone can join.'),
    });
}

/** A sensor joins nobody by itself, so a phone's tilt goes to whoever holds its pad. */
function keepTogether(phone: RemoteInput, users: Users): void {
  merge(users.changes$, users.input.deviceChanges$)
    .pipe(takeUntil(phone.ended$))
    .subscribe(() => {
      const holder = phone.devices.flatMap((device) => users.byDevice(device)).at(0);
      holder?.pair(phone.devices);
    });
}
