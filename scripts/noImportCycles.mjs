import { existsSync, readFileSync } from 'node:fs';
import { dirname, join, relative } from 'node:path';
import ts from 'typescript';

/**
 * An ESLint rule against cycles of relative imports, type imports included, which the usual plugin lets pass.
 * Its option lists the imports that do not count, as `[importer, imported]` from the root of the project.
 */
export const noImportCycles = {
  meta: { type: 'problem', schema: [{ type: 'array' }] },
  create(context) {
    const { cwd, filename, options } = context;
    const [excused = []] = options;
    const isExcused = (from, to) => excused.some(([a, b]) => join(cwd, a) === from && join(cwd, b) === to);

    /** The files that lead from `file` back to the one that is being linted. */
    const wayBack = (file, seen) => {
      if (file === filename) return [file];
      if (seen.has(file)) return undefined;
      seen.add(file);
      for (const next of importsOf(file)) {
        const rest = isExcused(file, next) ? undefined : wayBack(next, seen);
        if (rest) return [file, ...rest];
      }
      return undefined;
    };

    const check = ({ source }) => {
      const target = source && resolve(filename, source.value);
      const way = target && !isExcused(filename, target) && wayBack(target, new Set());
      if (!way) return;
      const names = way.map((file) => relative(cwd, file));
      context.report({ node: source, message: `This import leads back here: ${names.join(' → ')}` });
    };
    return { ImportDeclaration: check, ExportNamedDeclaration: check, ExportAllDeclaration: check };
  },
};

/** By the text of a file, so that an editor's long-running linter never gets an old answer. */
const specifiersByText = new Map();

function importsOf(file) {
  const text = readFileSync(file, 'utf8');
  if (!specifiersByText.has(text)) specifiersByText.set(text, ts.preProcessFile(text).importedFiles);
  return specifiersByText.get(text).flatMap(({ fileName }) => resolve(file, fileName) ?? []);
}

function resolve(from, specifier) {
  if (!specifier.startsWith('.')) return undefined;
  const base = join(dirname(from), specifier);
  return [`${base}.ts`, join(base, 'index.ts')].find((file) => existsSync(file));
}
