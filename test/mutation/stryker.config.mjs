// Mutation testing: `npm run test:mutation`. SHARE=0.1 takes a tenth of the code, and SEED chooses which.
import { createHash } from 'node:crypto';
import { readFileSync, readdirSync } from 'node:fs';

const {
  SHARE = '1',
  SEED = '1',
  FOLDERS = 'time,devices,operators,processors,interactions,actions,users,rebinding,net',
} = process.env;

/** A number from 0 to 1 that follows from the text and the seed. */
function lotOf(text) {
  return createHash('sha256').update(`${SEED} ${text}`).digest().readUInt32BE() / 2 ** 32;
}

/** The sample is made of paragraphs, each drawn by its own text, so that an edit elsewhere leaves it in. */
function sampleOf(file) {
  const ranges = [];
  let line = 1;
  for (const paragraph of readFileSync(file, 'utf8').split('\n\n')) {
    const length = paragraph.split('\n').length;
    if (lotOf(paragraph) < Number(SHARE)) ranges.push(`${file}:${line}-${line + length - 1}`);
    line += length + 1;
  }
  return ranges;
}

const files = FOLDERS.split(',').flatMap((folder) =>
  readdirSync(`src/${folder}`, { recursive: true })
    .filter((name) => name.endsWith('.ts'))
    .map((name) => `src/${folder}/${name}`),
);

export default {
  mutate: Number(SHARE) < 1 ? files.flatMap(sampleOf) : files,
  testRunner: 'vitest',
  vitest: { configFile: 'test/mutation/vitest.config.ts', related: false },
  buildCommand: 'node test/mutation/bundle.mjs',
  tempDirName: '.tmp/stryker',
  ignorePatterns: ['dist', '.tmp'],
  concurrency: '100%',
  timeoutMS: 3000,
  reporters: ['progress-append-only', 'clear-text', 'json'],
  clearTextReporter: { reportTests: false, logTests: false },
  jsonReporter: { fileName: '.tmp/mutation.json' },
  thresholds: { break: 90 },
};
