// Gathers the project's Markdown in one flat folder for VitePress, and points its links at the site's pages.
import { cpSync, existsSync, mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { join, posix } from 'node:path';
import { codeBlock, examplePage, galleryPage, playInPlace } from './examplePages.ts';
import type { Example } from './examples.ts';
import { pageNameOf, readManual, slugify } from './manual.ts';
import { PAGES_FOLDER } from './paths.ts';

/** Code is matched too, so that what looks like a link inside it is left alone. */
const CODE_OR_LINK = /^```[^]*?^```|`[^`\n]*`|\]\((?![a-z]+:|#)([^)#]+)(#[^)]*)?\)/gm;
const PLATFORMER_PICTURE = /^!\[.*\]\(docs\/platformer\.png\)$/m;

export function writePages(examples: readonly Example[], apiPage: string): void {
  mkdirSync(PAGES_FOLDER, { recursive: true });
  const manual = readdirSync('docs')
    .filter((name) => name.endsWith('.md'))
    .map((name) => `docs/${name}`)
    .concat('CHANGELOG.md');
  checkAllAreListed(manual);

  const platformer = examples.find(({ name }) => name === 'platformer')!;
  const readme = readFileSync('README.md', 'utf8').replace(PLATFORMER_PICTURE, playInPlace(platformer));
  write('index.md', withSiteLinks(readme, 'README.md', examples));
  for (const file of manual)
    write(`${pageNameOf(file)}.md`, withSiteLinks(readFileSync(file, 'utf8'), file, examples));

  write('api.md', apiPage);
  write('examples.md', galleryPage(examples));
  for (const example of examples) {
    write(`example-${example.name}.md`, examplePage(example));
    cpSync(`examples/${example.name}/picture.webp`, join(PAGES_FOLDER, `pictures/${example.name}.webp`));
  }
}

function checkAllAreListed(files: readonly string[]): void {
  const listed = readManual().flatMap(({ pages }) => pages.map(({ file }) => file));
  const missing = files.filter((file) => !listed.includes(file));
  if (missing.length > 0) throw new Error(`The tables under Docs in README.md lack ${missing.join(', ')}`);
}

function withSiteLinks(markdown: string, file: string, examples: readonly Example[]): string {
  return markdown.replace(CODE_OR_LINK, (match, path: string | undefined, hash = '') => {
    if (!path) return match;
    const target = posix.join(posix.dirname(file), path);
    if (!existsSync(target)) throw new Error(`${file} links to ${path}, which does not exist`);
    return `](${publish(target, examples)}${hash})`;
  });
}

/** Makes sure that a file of the project is on the site, and returns its address there. */
function publish(file: string, examples: readonly Example[]): string {
  if (file === 'README.md') return 'index.md';
  if (/^(docs\/.*|CHANGELOG)\.md$/.test(file)) return `${pageNameOf(file)}.md`;

  if (/\.(svg|png|webp)$/.test(file)) {
    cpSync(file, join(PAGES_FOLDER, file));
    return file;
  }

  const example = examples.find(({ files }) => files.includes(file));
  if (example) {
    const isMain = file === example.files[0];
    return `example-${example.name}.md${isMain ? '' : `#${slugify(posix.basename(file))}`}`;
  }

  const page = `source-${file.toLowerCase().replace(/\W+/g, '-')}.md`;
  const text = file.endsWith('.md')
    ? withSiteLinks(readFileSync(file, 'utf8'), file, examples)
    : `# ${file}\n\n${codeBlock(file)}`;
  write(page, `---\naside: false\nsearch: false\nprev: false\nnext: false\n---\n\n${text}`);
  return page;
}

function write(name: string, markdown: string): void {
  writeFileSync(join(PAGES_FOLDER, name), markdown);
}
