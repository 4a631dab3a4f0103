import js from '@eslint/js';
import { defineConfig } from 'eslint/config';
import ts from 'typescript-eslint';
import { noImportCycles } from './scripts/noImportCycles.mjs';
import { noInternalMembers } from './scripts/noInternalMembers.mjs';

/** A folder of `src/` may import from those before it. */
const LAYERS = [
  'math',
  'checks',
  'time',
  'formats',
  'storage',
  'operators',
  'processors',
  'interactions',
  'devices',
  'browser',
  'actions',
  'users',
];
/** These may import the layers, and of each other only what is listed below. */
const OPTIONAL = ['rebinding', 'teaching', 'worker', 'unity', 'replay', 'net', 'xr', 'ui', 'testing', 'cli'];
const MAY_ALSO_IMPORT = {
  cli: ['unity'],
  ui: ['rebinding', 'teaching', 'replay'],
  testing: ['net', 'replay'],
};
/** The same within `actions/`. */
const ACTION_LAYERS = ['defined', 'saved', 'running'];
/** The one import that may close a cycle: in the public API, a device has controls and a control names its device. */
const EXCUSED_IMPORTS = [['src/devices/state/Control.ts', 'src/devices/state/Device.ts']];
/** These sources get no more of an input than a game's own source does. */
const PUBLIC_SOURCES = [
  'src/browser/motion/**',
  'src/replay/{Peer,Playback,ReplayedDevices,remoteInput,replay,resumeTokens}.ts',
  'src/ui/touch/**',
  'src/worker/forwardedInput.ts',
];
/** These get no more of time than a game's own operator does. */
const PUBLIC_OPERATORS = {
  files: ['src/{operators,processors,interactions}/**'],
  ignores: ['src/operators/define/**', 'src/operators/{defineOperator,trackButton}.ts'],
};
const DOM = ['window', 'document', 'navigator', 'requestAnimationFrame'];
const CLOCKS = ['setTimeout', 'setInterval'];
const BEHIND_HOOKS = ['dispatcher', 'queue'].map((property) => ({
  property,
  message: 'Use devices/dispatchHooks.ts.',
}));

function layerRules(folder, part) {
  const above = LAYERS.includes(folder) ? LAYERS.slice(LAYERS.indexOf(folder) + 1) : [];
  const others = OPTIONAL.filter((other) => other !== folder && !MAY_ALSO_IMPORT[folder]?.includes(other));
  const patterns = [
    {
      regex: `^(\\.\\./)+(${[...above, ...others, 'index'].join('|')})(/|$)`,
      message: 'Imports point one way: see docs/architecture.md.',
    },
    ...ACTION_LAYERS.slice(part ? ACTION_LAYERS.indexOf(part) + 1 : Infinity).map((later) => ({
      regex: `^(\\.\\./)+${later}/`,
      message: `What is ${part} knows nothing of what is ${later}.`,
    })),
    { regex: '^rxjs/internal', message: 'Use the public API of RxJS.' },
    ...(['formats', ...OPTIONAL].includes(folder)
      ? []
      : [{ regex: '^valibot', message: 'Only the optional parts pay for Valibot.' }]),
  ];
  return {
    files: [part ? `src/${folder}/${part}/**` : `src/${folder}/**`],
    rules: {
      'no-restricted-imports': ['error', { patterns }],
      'no-restricted-properties': ['error', ...(folder === 'devices' ? [] : BEHIND_HOOKS)],
      'no-restricted-globals': [
        'error',
        ...(['browser', 'ui', 'xr'].includes(folder) ? [] : DOM),
        ...(folder === 'time' ? [] : CLOCKS),
      ],
    },
  };
}

export default defineConfig(
  { ignores: ['dist', 'docs/api', 'site/dist', '.tmp'] },
  js.configs.recommended,
  ts.configs.recommended,
  // The compiler, or for scripts Node itself, knows the globals.
  { rules: { 'no-undef': 'off' } },
  {
    files: ['src/**', 'examples/**/*.{ts,tsx}'],
    rules: {
      '@typescript-eslint/explicit-function-return-type': [
        'error',
        { allowExpressions: true, allowedNames: ['createSchema', 'record', 'list'] },
      ],
    },
  },
  {
    files: ['src/**'],
    extends: [ts.configs.recommendedTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    plugins: {
      local: { rules: { 'no-import-cycles': noImportCycles, 'no-internal-members': noInternalMembers } },
    },
    rules: {
      'local/no-import-cycles': ['error', EXCUSED_IMPORTS],
      'no-nested-ternary': 'error',
      'no-sequences': ['error', { allowInParentheses: false }],
      'no-implicit-coercion': ['error', { boolean: false }],
      'no-restricted-syntax': [
        'error',
        {
          selector:
            ':not(ExpressionStatement, ForStatement) > :matches(AssignmentExpression, UpdateExpression)',
          message: 'One effect a statement: assign on a line of its own.',
        },
      ],
      '@typescript-eslint/no-non-null-assertion': 'error',
    },
  },
  { files: PUBLIC_SOURCES, rules: { 'local/no-internal-members': 'error' } },
  {
    ...PUBLIC_OPERATORS,
    rules: {
      '@typescript-eslint/no-restricted-imports': [
        'error',
        {
          patterns: [
            { regex: '/time/|/(OperatorRun|Timekeeper)$', message: 'Use the context of defineOperator.' },
          ],
        },
      ],
    },
  },
  [...LAYERS, ...OPTIONAL].map((folder) => layerRules(folder)),
  ACTION_LAYERS.map((part) => layerRules('actions', part)),
);
