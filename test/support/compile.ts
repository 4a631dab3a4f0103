import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import ts from 'typescript';
import { onTestFinished } from 'vitest';

/** A folder inside the package, where `rx-input` resolves to the built package as it does for users. */
export function scratchFolder() {
  mkdirSync('.tmp', { recursive: true });
  const folder = resolve(mkdtempSync('.tmp/test-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  return folder;
}

export function createProgram(files) {
  const options = {
    strict: true,
    noEmit: true,
    skipLibCheck: true,
    types: [],
    target: ts.ScriptTarget.ES2022,
    module: ts.ModuleKind.ESNext,
    moduleResolution: ts.ModuleResolutionKind.Bundler,
    moduleDetection: ts.ModuleDetectionKind.Force,
  };
  return ts.createProgram(files, options);
}

/** The compiler's complaints about some modules, given by file name. */
export function compileErrors(modules, folder = scratchFolder()) {
  const files = Object.entries(modules).map(
    ([name, code]) => (writeFileSync(join(folder, name), code), join(folder, name)),
  );
  return ts.getPreEmitDiagnostics(createProgram(files)).map(({ file, start, messageText }) => {
    const line = file ? file.getLineAndCharacterOfPosition(start).line + 1 : 0;
    return `${file?.fileName.split('/').at(-1)}:${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
  });
}
