import { scan } from 'rxjs';
import { FrameScheduler, button, createAction, createInput, fixedSteps } from 'rx-input';
import { byId, show } from '../shared/page';

const scheduler = new FrameScheduler();
const jump = createAction(createInput({ scheduler }), button(['<Keyboard>/space', '<Gamepad>/buttonSouth']));
let seen = 0;

/** Shows a step as a bar, which is tall if the step saw a press. */
function addBar(pressed: boolean): void {
  const history = byId('history');
  history.appendChild(document.createElement('div')).classList.toggle('pressed', pressed);
  if (history.children.length > 100) history.firstElementChild?.remove();
}
for (let i = 0; i < 100; i++) addBar(false);

fixedSteps(scheduler, { hz: 50 }).subscribe(({ frame }) => {
  if (jump.pressedThisFrame) seen++;
  show('steps')(frame);
  show('seen')(seen);
  addBar(jump.pressedThisFrame);
});

jump.performed$.pipe(scan((count) => count + 1, 0)).subscribe(show('made'));
