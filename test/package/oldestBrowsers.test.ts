import { readFileSync, readdirSync } from 'node:fs';
import { createRequire } from 'node:module';
import { transformSync } from 'esbuild';
import ts from 'typescript';
import { expect, test } from 'vitest';
import { createProgram } from '../support/compile';

const { api, javascript } = createRequire(import.meta.url)('@mdn/browser-compat-data');

/** As docs/hosts.md states them. */
const OLDEST = { safari: 15.4, chrome: 99, firefox: 98 };

/** What is newer than those, or is missing on a desktop. Each is used only where it is there, or does no harm. */
const OPTIONAL =
  /^(DeviceMotion|GamepadHapticActuator|UserActivation|TouchEvent)|\.(adoptedStyleSheets|replaceSync|fullscreenElement|popover|togglePopover|checkVisibility|inert|ariaLabel|ariaDisabled|userActivation|vibrate|vibrationActuator|touched|getCoalescedEvents)$/;

const files = readdirSync('src', { recursive: true })
  .filter((name) => name.endsWith('.ts') && !name.startsWith('cli'))
  .map((name) => `src/${name}`);
const program = createProgram(files);
const checker = program.getTypeChecker();

function nodesOf(node) {
  const nodes = [node];
  for (const each of nodes) ts.forEachChild(each, (child) => void nodes.push(child));
  return nodes;
}
const nodes = files.flatMap((file) => nodesOf(program.getSourceFile(file)));

/** The names under which MDN may list what a piece of code uses of the platform, as `[owner, member]`. */
function namesOf(node) {
  if (!ts.isIdentifier(node) || ts.isPartOfTypeNode(node)) return [];
  const { parent, text } = node;
  const symbol =
    ts.isBindingElement(parent) && ts.isObjectBindingPattern(parent.parent)
      ? checker.getTypeAtLocation(parent.parent).getProperty(text)
      : checker.getSymbolAtLocation(node);
  const declaration = symbol?.declarations?.find((each) =>
    program.isSourceFileDefaultLibrary(each.getSourceFile()),
  );
  if (!declaration) return [];
  if (!(symbol.flags & ts.SymbolFlags.ClassMember))
    return ts.isNewExpression(parent) ? [[text, text], [text]] : [[text], ['Window', text]];
  const owner = (declaration.parent.name ?? declaration.parent.parent.name)?.text ?? '';
  // MDN lists the members of a mixin under each interface that has it.
  const hosts = owner.startsWith('Canvas')
    ? ['CanvasRenderingContext2D']
    : ['Document', 'Element', 'HTMLElement', 'Navigator', 'Window'];
  const plain = owner.replace(/^Readonly|Constructor$/, '').replace(/^\w+\dArray$/, 'TypedArray');
  const owners = plain in api || plain in javascript.builtins ? [plain] : hosts;
  return owners.flatMap((each) => [
    [each, text],
    [each, `${text}_static`],
  ]);
}

function isTooNew({ support }) {
  return Object.entries(OLDEST).some(([browser, oldest]) =>
    [support[browser]]
      .flat()
      .every(
        ({ version_added: added, prefix, alternative_name: other, flags }) =>
          !added || prefix || other || flags || !(parseFloat(added.replace('≤', '')) <= oldest),
      ),
  );
}

function newFeaturesIn(node) {
  for (const names of namesOf(node)) {
    const entry = [javascript.builtins, api]
      .map((root) => names.reduce((at, name) => at?.[name], root))
      .find((each) => each?.__compat);
    if (entry) return isTooNew(entry.__compat) ? [names.join('.')] : [];
  }
  return [];
}

test("by MDN's data, the oldest browsers have all that the source needs of the platform", () => {
  const newer = [...new Set(nodes.flatMap(newFeaturesIn))];
  expect(newer).toContain('Document.adoptedStyleSheets');
  expect(newer.filter((name) => !OPTIONAL.test(name))).toEqual([]);
});

test('they can parse the built package, its regular expressions included', () => {
  const built = readdirSync('dist').filter((name) => name.endsWith('.js') && name !== 'cli.js');
  const target = Object.entries(OLDEST).map(([browser, version]) => browser + version);
  // esbuild rewrites what its target cannot parse.
  const isRewritten = (name) => {
    const code = readFileSync(`dist/${name}`, 'utf8');
    return transformSync(code, { target }).code !== transformSync(code).code;
  };
  expect(built).toContain('rx-input.global.js');
  expect(built.filter(isRewritten)).toEqual([]);
});
