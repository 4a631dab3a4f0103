import { stickDeadzone } from 'rx-input';
import { spec } from './support/spec';

// prettier-ignore
spec('stickDeadzone(0.25, 0.75)', () => stickDeadzone(0.25, 0.75), {
  'maps the length and keeps the direction': {
    source: '-a-b-c-|',
    result: '-A-B-C-|',
  },
}, { a: { x: 0.1, y: 0.1 }, A: { x: 0, y: 0 }, b: { x: 0.36, y: 0.48 }, B: { x: 0.42, y: 0.56 }, c: { x: 0, y: 0.8 }, C: { x: 0, y: 1 } });
