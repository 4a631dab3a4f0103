import { format } from 'node:util';
import { afterEach, beforeEach, expect } from 'vitest';

// Right code gets no warning. A test that makes a mistake on purpose listens with `warnings()`.
const heard = [];
let original;

beforeEach(() => {
  original = console.warn;
  console.warn = (...args) => {
    const text = format(...args);
    if (text.startsWith('rx-input:')) heard.push(text);
    else original(...args);
  };
});

afterEach(() => {
  console.warn = original;
  expect(heard.splice(0), 'warnings that the test did not expect').toEqual([]);
});
