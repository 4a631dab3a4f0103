export { marbleTest, type MarbleTestOptions } from './marbleTest';
export type { MarbleHelpers, PlayOptions } from './MarbleHelpers';
export { createTestInput, type TestInput, type TestInputOptions } from './TestInput';
export { createBadLink, type BadLink, type LinkConditions } from './badLink';
export { toMarbles, type ToMarblesOptions } from '../replay/marbles/toMarbles';
