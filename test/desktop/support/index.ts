import { afterAll, afterEach, beforeAll, describe, expect } from 'vitest';
import { ENGINES } from './browsers';
import { Desktop } from './Desktop';

export { until } from './Desktop';
export { REMOTE_SCRIPT } from './remote';

/** Declares the tests once for each engine, whose desktop they share. An error in the page fails the test. */
export function onEachDesktop(declare) {
  describe.each(ENGINES)('%s', (engine) => {
    const desktop = new Desktop(engine);
    beforeAll(() => desktop.start().then(() => {}));
    afterEach(async () => {
      await desktop.releaseAll();
      expect(await desktop.evaluate('pageErrors.splice(0)')).toEqual([]);
    });
    afterAll(() => desktop.stop());
    declare(desktop);
  });
}
