import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';

/** Runs a program on the built package, in a Node that has to exit by itself. */
function run(code) {
  const start = `import * as rx from 'rx-input';
    const input = rx.createInput();
    const jump = rx.createAction(input, rx.button('<Keyboard>/space'));`;
  return execFileSync(process.execPath, ['--input-type=module', '-e', `${start}\n${code}`], {
    encoding: 'utf8',
    timeout: 60_000,
  }).trim();
}

test('React renders on a server with an input that is never disposed, and Node exits', () => {
  const code = `import { createElement } from 'react';
    import { renderToString } from 'react-dom/server';
    console.log(renderToString(createElement('p', null, String(jump.value))));`;
  expect(run(code)).toBe('<p>false</p>');
});

test.each([
  [
    'a change',
    `jump.performed$.subscribe(() => console.log('done')); input.addDevice('Keyboard').press('space');`,
  ],
  ['a timer', `input.scheduler.schedule(() => console.log('done'), 100);`],
  [
    'a subscriber to frames$',
    `import { take } from 'rxjs'; input.scheduler.frames$.pipe(take(5)).subscribe({ complete: () => console.log('done') });`,
  ],
])('Node waits for %s', (_, code) => expect(run(code)).toBe('done'));
