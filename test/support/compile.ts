import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import ts from 'typescript';
import { scratchFolder } from './scratchFolder';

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
