import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';

/** A folder of `src/` may import from those before it. */
const LAYERS = ['math', 'time', 'storage', 'operators', 'devices', 'browser', 'actions', 'users'];
/** These may import the layers, and of each other only what is listed below. */
const OPTIONAL = ['rebinding', 'teaching', 'unity', 'replay', 'net', 'xr', 'ui', 'testing', 'cli'];
const MAY_ALSO_IMPORT = { cli: ['unity'], ui: ['rebinding', 'teaching'], testing: ['net'] };
const DOM = ['window', 'document', 'navigator', 'requestAnimationFrame'];
const CLOCKS = ['setTimeout', 'setInterval'];

function layerRules(folder) {
  const above = LAYERS.includes(folder) ? LAYERS.slice(LAYERS.indexOf(folder) + 1) : [];
  const others = OPTIONAL.filter((other) => other !== folder && !MAY_ALSO_IMPORT[folder]?.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...above, ...others, 'index'].join('|')})(/|$)`,
      message: 'Imports point one way: see docs/architecture.md.',
    },
    { regex: '^rxjs/internal', message: 'Use the public API of RxJS.' },
    ...(['unity', 'replay'].includes(folder)
      ? []
      : [{ regex: '^valibot', message: 'Only the readers of files and packets pay for Valibot.' }]),
  ];
  return {
    files: [`src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-globals': [
        'error',
        ...(['browser', 'ui', 'xr'].includes(folder) ? [] : DOM),
        ...(folder === 'time' ? [] : CLOCKS),
      ],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'docs/api', '.tmp'] },
  js.configs.recommended,
  ts.configs.recommended,
  // The compiler, or for scripts Node itself, knows the globals.
  { rules: { 'no-undef': 'off' } },
  {
    files: ['src/**', 'examples/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': [
        'error',
        { allowExpressions: true, allowedNames: ['createSchema', 'some', 'record', 'list'] },
      ],
    },
  },
  [...LAYERS, ...OPTIONAL].map(layerRules),
);
