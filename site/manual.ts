import { readFileSync } from 'node:fs';
import { basename } from 'node:path';

export interface Chapter {
  readonly title: string;
  readonly pages: readonly { readonly title: string; readonly file: string; readonly name: string }[];
}

/** The manual's contents, from the tables under Docs in the README. A table's first heading names its chapter. */
export function readManual(): Chapter[] {
  const [, docs] = readFileSync('README.md', 'utf8').split(/^## Docs$/m);
  const tables = docs.split('\n\n').filter((block) => block.startsWith('|'));
  return tables.map((table) => ({
    title: table.split('|')[1].trim(),
    pages: [...table.matchAll(/^\| \[(.+?)\]\((.+?\.md)\)/gm)].map(([, title, file]) => ({
      title,
      file,
      name: pageNameOf(file),
    })),
  }));
}

export function pageNameOf(file: string): string {
  return basename(file, '.md').toLowerCase();
}

/** A heading's anchor as GitHub makes it, so that one link works in the Markdown and on the site. */
export function slugify(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\w -]/g, '')
    .replaceAll(' ', '-');
}
