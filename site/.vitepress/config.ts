import { defineConfig, type MarkdownRenderer } from 'vitepress';
import { readExamples } from '../examples.ts';
import { readManual, slugify } from '../manual.ts';
import { BASE_PLACEHOLDER, OUT_FOLDER, PAGES_FOLDER } from '../paths.ts';
import { indexOptions, searchOptions } from '../search.ts';

function adaptMarkdown(md: MarkdownRenderer): void {
  const { rules } = md.renderer;
  const renderLink = rules.link_open!;
  rules.link_open = (tokens, index, ...rest) => {
    // With a target, VitePress does not take TypeDoc's pages for its own.
    if (tokens[index].attrGet('href')?.startsWith('reference/')) tokens[index].attrSet('target', '_self');
    return renderLink(tokens, index, ...rest);
  };
  // Vue would evaluate a {{ }} in inline code.
  rules.code_inline = (tokens, index) => `<code v-pre>${md.utils.escapeHtml(tokens[index].content)}</code>`;
}

/** What the search reads of a page. Of an example that is the description, and not the source. */
function searchableHtml(
  markdown: string,
  env: { relativePath: string },
  md: Pick<MarkdownRenderer, 'render'>,
): string {
  if (/^search: false$/m.test(markdown)) return '';
  return md.render(env.relativePath.startsWith('example-') ? markdown.split('\n## ')[0] : markdown, env);
}

export default defineConfig({
  title: 'rx-input',
  description: 'Game input for the web as RxJS streams',
  base: BASE_PLACEHOLDER,
  srcDir: PAGES_FOLDER,
  outDir: OUT_FOLDER,
  cacheDir: `${PAGES_FOLDER}/.cache`,
  head: [['link', { rel: 'icon', href: 'data:,' }]],
  markdown: { anchor: { slugify }, attrs: { disable: true }, config: adaptMarkdown },
  themeConfig: {
    outline: [2, 3],
    nav: [
      { text: 'Guide', link: '/guide' },
      { text: 'Examples', link: '/examples' },
      { text: 'API', link: '/api' },
    ],
    sidebar: [
      ...readManual().map(({ title, pages }) => ({
        text: title,
        items: pages.map((page) => ({ text: page.title, link: `/${page.name}` })),
      })),
      {
        text: 'Examples',
        link: '/examples',
        collapsed: true,
        items: readExamples().map(({ name, title }) => ({ text: title, link: `/example-${name}` })),
      },
      { text: 'API reference', link: '/api' },
    ],
    search: {
      provider: 'local',
      options: {
        detailedView: true,
        miniSearch: { options: indexOptions, searchOptions },
        _render: searchableHtml,
      },
    },
  },
});
