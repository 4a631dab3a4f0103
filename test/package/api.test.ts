import { execFileSync } from 'node:child_process';
import * as rxjs from 'rxjs';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { ENTRIES, checker, exported, isBuilt } from './built';

/** Our own types that a declaration names. */
function typesIn(node) {
  const name = node.typeName ?? node.exprName ?? (ts.isExpressionWithTypeArguments(node) && node.expression);
  const named = name && checker.getSymbolAtLocation(name);
  const symbol = named && named.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(named) : named;
  const isOurs = symbol?.declarations?.some(
    (each) => isBuilt(each.getSourceFile()) && !ts.isTypeParameterDeclaration(each),
  );
  return [...(isOurs ? [symbol] : []), ...node.getChildren().flatMap(typesIn)];
}

test('the public API is as in the snapshot (npm run api)', async () => {
  const printer = ts.createPrinter({ removeComments: true });
  const symbols = new Set(exported.map(({ symbol }) => symbol));
  for (const symbol of symbols) for (const type of symbol.declarations.flatMap(typesIn)) symbols.add(type);
  const declarations = [...symbols]
    .flatMap((symbol) => symbol.declarations)
    .map((each) =>
      printer.printNode(ts.EmitHint.Unspecified, each, each.getSourceFile()).replace(/^export /, ''),
    );
  const names = ENTRIES.map(
    (entry) =>
      `// ${entry}: ${exported
        .filter((each) => each.entry === entry)
        .map(({ name }) => name)
        .sort()
        .join(', ')}`,
  );
  await expect([...names, ...declarations.sort(), ''].join('\n')).toMatchFileSnapshot('api.txt');
});

test("every export has TSDoc, and none has one of RxJS's names", () => {
  expect(
    exported.filter(({ symbol }) => !symbol.getDocumentationComment(checker).length).map(({ name }) => name),
  ).toEqual([]);
  expect(exported.filter(({ name }) => name in rxjs)).toEqual([]);
});

test('every type that a public signature names can be imported', () => {
  const importable = new Set(exported.map(({ symbol }) => symbol));
  // What an alias is made of is no signature: its own name serves.
  const signatures = exported.flatMap(({ symbol }) =>
    symbol.declarations.filter((each) => !ts.isTypeAliasDeclaration(each)),
  );
  const missing = signatures.flatMap(typesIn).filter((symbol) => !importable.has(symbol));
  expect(missing.map(({ name }) => name)).toEqual([]);
});

test.each([
  ['module', 'await import'],
  ['commonjs', 'require'],
])(
  'as %s, all entry points load in Node, leave nothing running, and share one copy of the classes',
  (type, load) => {
    const code = `const [rx, testing, replay, unity] = [${['', '/testing', '/replay', '/unity', '/ui', '/net', '/xr'].map((entry) => `${load}('rx-input${entry}')`)}];
    const { input, scheduler, press, advance } = testing.createTestInput();
    const { controls } = unity.fromInputActions('{"actions":[{"name":"m/a","type":"Button","bindings":[{"path":"<Keyboard>/a"}]}]}');
    const seen = [];
    rx.createActions(input, controls).find('a').pipe(rx.pulse(9000)).subscribe((value) => seen.push(value));
    const recorder = replay.record(input);
    press('<Keyboard>/a');
    advance({ ms: 9000 });
    console.log(scheduler instanceof rx.FrameScheduler, seen.join(), replay.replay(recorder.stop()).duration);`;
    expect(
      execFileSync(process.execPath, [`--input-type=${type}`, '-e', code], {
        encoding: 'utf8',
        timeout: 60_000,
        env: {},
      }),
    ).toBe('true false,true,false 9000\n');
  },
);
