import { existsSync, readFileSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

/** Stands for a host that serves the site under a sub-path, so that a link from the host's root counts as broken. */
const SITE = 'https://site.invalid/sub-path/';
const ADDRESS = /<[a-z][^<>]*?\s(?:href|src)="([^"]*)"/g;
const ID = /<[a-z][^<>]*?\sid="([^"]*)"/g;

/** Describes each link, picture, script or frame of a built site that leads to no file, or to no anchor in it. */
export function brokenLinks(folder: string): string[] {
  const pages = new Map(
    readdirSync(folder, { recursive: true, encoding: 'utf8' })
      .filter((name) => name.endsWith('.html'))
      .map((name) => [name.replaceAll('\\', '/'), readPage(join(folder, name))]),
  );

  function leadsSomewhere(address: string, from: string): boolean {
    const url = new URL(address, SITE + from);
    if (url.origin !== new URL(SITE).origin) return true;
    if (!url.href.startsWith(SITE)) return false;
    const file = decodeURIComponent(url.pathname.slice(new URL(SITE).pathname.length));
    const page = pages.get(file.replace(/(^|\/)$/, '$1index.html'));
    if (!page) return !file.endsWith('/') && existsSync(join(folder, file));
    return !url.hash || page.ids.has(decodeURIComponent(url.hash.slice(1)));
  }

  return [...pages].flatMap(([name, { addresses }]) =>
    [...addresses]
      .filter((address) => !leadsSomewhere(address, name))
      .map((address) => `${name} has a broken link: ${address}`),
  );
}

function readPage(file: string): { addresses: Set<string>; ids: Set<string> } {
  const html = readFileSync(file, 'utf8');
  const all = (pattern: RegExp): Set<string> =>
    new Set([...html.matchAll(pattern)].map(([, value]) => value));
  return { addresses: all(ADDRESS), ids: all(ID) };
}
