import { Subject, filter, merge, scan } from 'rxjs';
import { webSocket } from 'rxjs/webSocket';
import { button, createAction, createInput } from 'rx-input';
import { createInspector } from 'rx-input/ui';
import { byId, clicks, hasServer, show, socketUrl } from '../shared/page';

const input = createInput();
// The server echoes each message. Without one, a Subject does.
const socket = hasServer ? webSocket<string>(socketUrl('echo')) : new Subject<string>();

// Any observable can feed a virtual device, and so an action.
const remote = input.addDevice({ name: 'Remote', controls: { fire: 'button' } });
const fire = createAction(input, button(['<Keyboard>/f', '<Remote>/fire']));
merge(clicks('fire'), socket.pipe(filter((message) => message === 'fire'))).subscribe(() => {
  remote.press('fire');
  remote.release('fire');
});

fire.performed$.pipe(scan((count) => count + 1, 0)).subscribe(show('shots'));
clicks('ask').subscribe(() => socket.next('fire'));
createInspector(input, { parent: byId('inspector'), streams: { fire } });
