import { expect, test } from 'vitest';
import { frames, useBundledPage } from '../browser/support';

const contents = `
  import 'zone.js';
  import '@angular/compiler';
  import { AsyncPipe } from '@angular/common';
  import { Component } from '@angular/core';
  import { bootstrapApplication } from '@angular/platform-browser';
  import { button, createAction, createInput, hold, pulse } from 'rx-input';

  window.checks = 0;
  class Game {
    input = createInput();
    jump = createAction(this.input, button('<Keyboard>/space'));
    charge = createAction(this.input, button('<Keyboard>/c', { interactions: [hold(50)] }));
    flash$ = this.jump.pipe(pulse(50));
    shots = 0;
    constructor() {
      this.charge.performed$.subscribe(() => this.shots++);
    }
    ngDoCheck() {
      window.checks++;
    }
  }
  const template = 'jump {{ jump.value }}, flash {{ flash$ | async }}, shots {{ shots }}';
  bootstrapApplication(Component({ selector: 'main', imports: [AsyncPipe], template })(Game));`;

const open = useBundledPage(
  { stdin: { contents, resolveDir: '.' } },
  () => '<!doctype html><main></main><script src="/page.js"></script>',
);

test('Angular checks nothing while idle or while the mouse moves, and shows presses and timers', async () => {
  const page = await open();
  const text = () => expect.poll(() => page.textContent('main'));
  await text().toBe('jump false, flash false, shots 0');
  await page.waitForTimeout(100);
  const before = await page.evaluate('checks');
  await page.mouse.move(200, 200, { steps: 10 });
  await page.waitForTimeout(300);
  expect(await page.evaluate('checks')).toBe(before);

  await page.keyboard.down('Space');
  await frames(page);
  await text().toBe('jump true, flash false, shots 0');
  await page.keyboard.down('c');
  await text().toBe('jump true, flash false, shots 1');
});
