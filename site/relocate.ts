// VitePress builds a site for one fixed address. This makes its output work at any: all its pages are in one folder,
// so their HTML can use relative addresses, and their scripts can take the folder from the page's own address.
import { readFileSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { BASE_PLACEHOLDER } from './paths.ts';

const SET_BASE = `<script>window.siteBase = __VP_SITE_DATA__.base = decodeURI(new URL('.', location).pathname)</script>`;

export function relocate(folder: string): void {
  // A host would serve it in any folder, from where its relative addresses lead nowhere.
  rmSync(join(folder, '404.html'));

  for (const name of readdirSync(folder, { recursive: true, encoding: 'utf8' })) {
    const file = join(folder, name);
    if (name.endsWith('.html')) writeFileSync(file, relocatePage(readFileSync(file, 'utf8')));
    if (name.endsWith('.js')) writeFileSync(file, relocateScript(readFileSync(file, 'utf8')));
  }
}

function relocatePage(html: string): string {
  return html.replaceAll(BASE_PLACEHOLDER, './').replace('</body>', `${SET_BASE}</body>`);
}

/** Has each string that holds the placeholder replace it when it is evaluated. */
function relocateScript(code: string): string {
  if (!code.includes(BASE_PLACEHOLDER)) return code;
  const source = ts.createSourceFile('script.js', code, ts.ScriptTarget.Latest);
  const ends: number[] = [];
  const visit = (node: ts.Node): void => {
    const isString = ts.isStringLiteralLike(node) || ts.isTemplateExpression(node);
    if (isString && node.getText(source).includes(BASE_PLACEHOLDER)) ends.push(node.end);
    else ts.forEachChild(node, visit);
  };
  visit(source);

  const pieces = [0, ...ends].map((start, i) => code.slice(start, ends[i]));
  return pieces.join(`.replaceAll("${BASE_PLACEHOLDER}", siteBase)`);
}
