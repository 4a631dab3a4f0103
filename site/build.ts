// `npm run site`: builds the manual, the API reference and the examples into one static site, and checks it.
import { rmSync } from 'node:fs';
import { join, relative } from 'node:path';
import { build as buildPages } from 'vitepress';
import { buildApiReference } from './apiReference.ts';
import { brokenLinks } from './brokenLinks.ts';
import { buildExamples, readExamples } from './examples.ts';
import { writePages } from './pages.ts';
import { OUT_FOLDER, PAGES_FOLDER } from './paths.ts';
import { unansweredQuestions } from './questions.ts';
import { relocate } from './relocate.ts';

for (const folder of [PAGES_FOLDER, OUT_FOLDER]) rmSync(folder, { recursive: true, force: true });

const examples = readExamples();
const api = await buildApiReference();
writePages(examples, api.indexPage);

// VitePress empties the folder, so it goes first.
await buildPages('site');
relocate(OUT_FOLDER);
await api.writeTo(join(OUT_FOLDER, 'reference'));
await buildExamples(examples, join(OUT_FOLDER, 'play'));

const problems = [...brokenLinks(OUT_FOLDER), ...(await unansweredQuestions())];
for (const problem of problems) console.error(problem);
if (problems.length > 0) process.exit(1);
console.log(`The site is in ${relative('.', OUT_FOLDER)}. Copy it to any host, or run: npm run site:preview`);
