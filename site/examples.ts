import { mkdirSync, readFileSync, readdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import { Window, type Element } from 'happy-dom';
import { build } from 'vite';
import { aliases } from '../scripts/aliases.ts';

export interface Example {
  /** Its folder in `examples/`. */
  readonly name: string;
  readonly title: string;
  readonly description: string;
  /** The heading that it stands under. */
  readonly group: string;
  readonly needsServer: boolean;
  /** Its source files, from the project's root. */
  readonly files: readonly string[];
}

/** The examples as their index lists them. */
export function readExamples(): Example[] {
  const template = new Window().document.createElement('template');
  template.innerHTML = readFileSync('examples/index.html', 'utf8');
  const textOf = (element: Element | null | undefined): string =>
    element?.textContent.replace(/\s+/g, ' ').trim() ?? '';

  return [...template.content.querySelectorAll('nav a')].map((card) => {
    const name = card.getAttribute('href')!.split('/')[1];
    return {
      name,
      title: textOf(card.querySelector('strong')),
      description: textOf(card.querySelector('span')),
      group: textOf(card.closest('section')?.querySelector('h2')),
      needsServer: card.hasAttribute('data-needs-server'),
      files: sourceFiles(name),
    };
  });
}

function sourceFiles(name: string): string[] {
  const scripts = readdirSync(`examples/${name}`).filter((file) => /\.tsx?$/.test(file));
  const main = scripts.filter((file) => file.startsWith('main.'));
  return [...new Set([...main, ...scripts])].map((file) => `examples/${name}/${file}`);
}

/** Bundles the examples that need no server. Links to the others, and to the index, lead to the manual's pages. */
export async function buildExamples(examples: readonly Example[], outDir: string): Promise<void> {
  const playable = examples.filter(({ needsServer }) => !needsServer);
  await build({
    configFile: false,
    root: 'examples',
    base: './',
    logLevel: 'warn',
    resolve: { alias: aliases },
    build: {
      outDir,
      emptyOutDir: true,
      // Phaser is one large module.
      chunkSizeWarningLimit: 2000,
      rolldownOptions: { input: playable.map(({ name }) => resolve(`examples/${name}/index.html`)) },
    },
  });

  writeRedirect(join(outDir, 'index.html'), '../examples.html');
  for (const { name } of examples.filter(({ needsServer }) => needsServer))
    writeRedirect(join(outDir, name, 'index.html'), `../../example-${name}.html`);
}

function writeRedirect(file: string, url: string): void {
  mkdirSync(dirname(file), { recursive: true });
  writeFileSync(
    file,
    `<!doctype html><meta http-equiv="refresh" content="0; url=${url}"><a href="${url}">Continue</a>`,
  );
}
