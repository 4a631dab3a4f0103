import { scan } from 'rxjs';
import { FrameScheduler, button, createAction, createInput } from 'rx-input';
import { show } from '../shared/page';

const STEP = 20;
const scheduler = new FrameScheduler();
const jump = createAction(createInput({ scheduler }), button(['<Keyboard>/space', '<Gamepad>/buttonSouth']));
let time = performance.now();
let seen = 0;

requestAnimationFrame(function frame() {
  const now = performance.now();
  // After a long pause, skip ahead rather than run every step that was missed.
  time = Math.max(time, now - 1000);
  // Each tick takes the input stamped up to its own time, and leaves the rest for the next step.
  while (time + STEP <= now) {
    scheduler.tick((time += STEP));
    if (jump.pressedThisFrame) seen++;
  }
  show('steps')(scheduler.frame);
  show('seen')(seen);
  requestAnimationFrame(frame);
});

jump.performed$.pipe(scan((count) => count + 1, 0)).subscribe(show('made'));
