import { readFileSync } from 'node:fs';
import { basename, extname } from 'node:path';
import type { Example } from './examples.ts';

/** The page of all examples, with a picture for each. */
export function galleryPage(examples: readonly Example[]): string {
  const groups = [...new Set(examples.map(({ group }) => group))];
  const sections = groups.map((group) => {
    const cards = examples.filter((example) => example.group === group).map(card);
    return `## ${group}\n\n<div class="example-cards">\n${cards.join('\n')}\n</div>`;
  });
  const lead =
    'New here? Play [the platformer](example-platformer.md) first. Each example has its source below it.';
  return ['---\naside: false\nsearch: false\n---', '# Examples', lead, ...sections].join('\n\n');
}

function card({ name, title, description, needsServer }: Example): string {
  const note = needsServer ? '<small>Runs from a clone, with its server</small>' : '';
  const picture = `<img src="./pictures/${name}.webp" alt="" width="480" height="270">`;
  return `<a href="./example-${name}.html">${picture}<strong>${title}</strong><span>${description}</span>${note}</a>`;
}

/** An example, playable unless it needs a server, and then its source. */
export function examplePage(example: Example): string {
  const { name, title, description, needsServer, files } = example;
  const howToRun = `This example needs its server. Run \`npm start\` in a clone, and open \`/${name}/\`.`;
  return [
    '---\naside: false\n---',
    `# ${title} example`,
    description,
    needsServer ? `![The ${title} example](pictures/${name}.webp)\n\n${howToRun}` : playInPlace(example),
    ...files.map((file) => `## ${basename(file)}\n\n${codeBlock(file)}`),
  ].join('\n\n');
}

export function playInPlace({ name, title }: Example): string {
  return `<ExampleFrame name="${name}" title="${title}" />`;
}

export function codeBlock(file: string): string {
  const language = extname(file).slice(1) || 'text';
  const fence = '`'.repeat(4);
  return `${fence}${language}\n${readFileSync(file, 'utf8')}${fence}`;
}
