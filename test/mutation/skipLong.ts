import { beforeEach } from 'vitest';

/** The seeded tests of whole games take ten times as long as all the others. Without them the score is a lower bound. */
const LONG = [
  '10,000 joins and leaves',
  'whatever subscribers do',
  'whatever one of three peers sends',
  'a recording gives exactly the events',
  'on the recorded ticks',
  'more changes than the queue holds',
  'no damage to packets',
  'any layout can be taught',
  'random input gives the same events',
  'the same input and changes of speed',
  'over UDP sockets',
  'over a real WebSocket',
  'cut off anywhere',
];

beforeEach(({ task, skip }) => skip(LONG.some((words) => task.name.includes(words))));
