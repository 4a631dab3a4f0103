import { readFileSync } from 'node:fs';
import ts from 'typescript';
import { defineOperator } from 'rx-input';

// Operators that use nothing but what the manual says.

const [sample] = readFileSync('docs/operators.md', 'utf8').match(/^export function keepDiagonal[^]*?^}/m);
const code = ts.transpile(sample.replace('export', 'return'), { target: ts.ScriptTarget.Latest });

/** The manual's own example. */
export const keepDiagonal = new Function('defineOperator', code)(defineOperator);
