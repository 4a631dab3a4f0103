import { fileURLToPath } from 'node:url';

const source = fileURLToPath(new URL('../src', import.meta.url));

/** Lets examples and tests import the package by its name, and get the source. */
export const aliases = [{ find: /^rx-input(\/\w+)?$/, replacement: `${source}$1/index.ts` }];
