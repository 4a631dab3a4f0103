import { createProgram } from '../support/compile';

// The declarations of the built package, as the compiler sees them.
export const ENTRIES = ['index', 'unity', 'replay', 'net', 'xr', 'ui', 'testing'];
export const program = createProgram(ENTRIES.map((name) => `dist/${name}.d.ts`));
export const checker = program.getTypeChecker();
export const exported = ENTRIES.flatMap((entry) =>
  checker
    .getExportsOfModule(checker.getSymbolAtLocation(program.getSourceFile(`dist/${entry}.d.ts`)))
    .map((symbol) => ({ entry, name: symbol.name, symbol: checker.getAliasedSymbol(symbol) })),
);

export const isBuilt = ({ fileName }) => /(^|\/)dist\//.test(fileName) && !fileName.includes('node_modules');
