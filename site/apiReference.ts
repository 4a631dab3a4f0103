import { Application, Converter, KindRouter, ReflectionKind, type DeclarationReflection } from 'typedoc';

/** TypeDoc takes only a fixed address for a link in its header. Each page replaces this one by a relative address. */
const MANUAL_LINK = '__manual__';
const INTRODUCTION = `# API reference

Every public name, by entry point. Each links to its signature, members and example in the
[full reference](reference/index.html).`;

export interface ApiReference {
  /** Markdown with a section for each public name, so that the manual's search finds them. */
  readonly indexPage: string;
  writeTo(folder: string): Promise<void>;
}

/** Reads the source's comments with TypeDoc. Throws if one of them links to nothing. */
export async function buildApiReference(): Promise<ApiReference> {
  const app = await Application.bootstrap({ navigationLinks: { Manual: MANUAL_LINK } });
  app.converter.on(Converter.EVENT_RESOLVE_BEGIN, ({ project }) => {
    for (const entry of project.children ?? []) entry.name = importName(entry.name);
  });
  app.renderer.on('endPage', (page) => {
    const toSiteRoot = '../'.repeat(page.url.split('/').length);
    page.contents = page.contents?.replaceAll(MANUAL_LINK, `${toSiteRoot}index.html`);
  });

  const project = await app.convert();
  if (project) app.validate(project);
  if (!project || app.logger.hasErrors() || app.logger.hasWarnings())
    throw new Error('TypeDoc found problems in the comments; see above.');

  const router = new KindRouter(app);
  router.buildPages(project);
  const sections = (project.children ?? []).flatMap((entry) => [
    `## \`${entry.name}\``,
    ...(entry.children ?? []).toSorted(valuesFirst).map((name) => describe(name, router.getFullUrl(name))),
  ]);
  return {
    indexPage: [INTRODUCTION, ...sections].join('\n\n'),
    writeTo: (folder) => app.generateDocs(project, folder),
  };
}

function importName(moduleName: string): string {
  return moduleName === 'index' ? 'rx-input' : `rx-input/${moduleName}`;
}

function valuesFirst(a: DeclarationReflection, b: DeclarationReflection): number {
  const types = ReflectionKind.Interface | ReflectionKind.TypeAlias;
  return Number(a.kindOf(types)) - Number(b.kindOf(types)) || a.name.localeCompare(b.name, 'en');
}

function describe(declaration: DeclarationReflection, url: string): string {
  const comment = declaration.comment ?? declaration.signatures?.[0].comment;
  const summary = (comment?.summary ?? []).map(({ text }) => text).join('');
  const [firstParagraph] = summary.split('\n\n');
  const kind = ReflectionKind.singularString(declaration.kind);
  return `### \`${declaration.name}\`\n\n[${kind}](reference/${url}). ${firstParagraph}`;
}
