export { marbleTest, type MarbleHelpers, type MarbleTestOptions } from './marbleTest';
export { createTestInput, type TestInput, type TestInputOptions } from './TestInput';
export { createBadLink, type BadLink, type LinkConditions } from './badLink';
