import * as rx from 'rx-input';
import { refuses } from '../support/refuses';

refuses(() => new rx.FrameScheduler().tick(NaN), 'RangeError: tick: time must be a finite number, not NaN');
refuses(() => rx.createClock({}), 'TypeError: A clock follows a FrameScheduler, such as input.scheduler');
refuses(
  () => rx.createClock(new rx.FrameScheduler()).tick(1),
  'Error: A clock cannot be ticked: tick the scheduler that it follows',
);
refuses(
  () => rx.createClock(new rx.FrameScheduler()).hitStop(-1),
  'RangeError: hitStop: ms must be a finite number from 0, not -1',
);
refuses(
  () => (rx.createClock(new rx.FrameScheduler()).speed = -1),
  'RangeError: clock: speed must be a finite number from 0, not -1',
);
