import { scan } from 'rxjs';
import { FrameScheduler, button, createAction, createInput, fixedSteps } from 'rx-input';
import { show } from '../shared/page';

const scheduler = new FrameScheduler();
const jump = createAction(createInput({ scheduler }), button(['<Keyboard>/space', '<Gamepad>/buttonSouth']));
let seen = 0;

fixedSteps(scheduler, { hz: 50 }).subscribe(({ frame }) => {
  if (jump.pressedThisFrame) seen++;
  show('steps')(frame);
  show('seen')(seen);
});

jump.performed$.pipe(scan((count) => count + 1, 0)).subscribe(show('made'));
