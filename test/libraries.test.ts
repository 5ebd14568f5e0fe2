import { createRequire } from 'node:module';
import { describe, expect, test } from 'vitest';
import { run, transformSource } from '../src/index.js';
import { Connection } from '../src/libraries/checker/connection.js';
import { askAhead, withChecker } from '../src/libraries/checker/native.js';
import { readMessage } from '../src/libraries/declaration.js';
import { workspace } from './support/workspace.js';

const LIBRARY = {
  'package.json': { name: 'kit', version: '9.8.0' },
  'src/cards.ts': `export const ContentCard = () => 1;
/**
 * @deprecated Use ContentCard instead.
 * @deprecationExpectedRemoval v10
 */
export const Card = () => 2;
/** @deprecated */
export const Tile = () => 3;
`,
  'src/page.ts': "import { Card } from './cards';\nCard();\n",
};

test.each([
  ['Use ContentCard instead. This will be removed.', 'ContentCard'],
  ['in v3.1.0, removal target v6.0.0 - Use the `expanded` property instead.', 'expanded'],
  ['use --rh-tooltip-arrow-size', '--rh-tooltip-arrow-size'],
  ['Use {@link timing}. Kept for migration.', 'timing'],
  ['Use `Text` with `font="title"` instead.', undefined],
  ['Use `A`, `B`, or `C` based on your use case.', undefined],
  ['Use `canvas="auto"` instead.', undefined],
  ['Use `z.looseObject()` or `.loose()` instead.', 'loose'],
  ['Use `.first()` or `.last()` instead.', undefined],
  ['Do not use this.', undefined],
  ['Renamed to {@link Interop }. Will be removed in v8.', 'Interop'],
  ['Replaced with {@link Notification#observe observe}.', 'Notification.observe'],
  ['Use {@linkcode Tab.close | the method} instead', 'Tab.close'],
  ['{@link fresh}', 'fresh'],
  ['Use the [`Grid2`](https://example.com/grid2/) component instead.', 'Grid2'],
  ['Use `slotProps.input` instead. This prop will be removed in v7.', 'slotProps.input'],
  ['(use the `start` slot instead) icon', 'start'],
  ['(use `start` or `end` instead) icon', undefined],
  ['Use {@link map} instead: `map(() => value)`.', undefined],
  ['Use {@link https://example.com/new} instead.', undefined],
])('"%s" names the replacement %s', (message, replacement) => {
  expect(readMessage(message).replacement).toBe(replacement);
});

test.each([
  ['It will be removed in Acme v6.0.', 'v6.0'],
  ['Will be removed in Acme UI 6', '6'],
  ['To be dropped in @acme/kit@6.1.0', '6.1.0'],
  ['It goes away in the next major version (v7).', 'v7'],
  ['Scheduled for removal in version 3.', '3'],
  ['It will be removed from Acme in v4.', 'v4'],
  ['It will be removed in March 2027.', undefined],
  ['It will be removed in 6 months.', undefined],
  ['It will be removed in favor of v2 tokens.', undefined],
  ['It will be removed in a future release. Use v2.', undefined],
])('"%s" names the removal %s', (message, removal) => {
  expect(readMessage(message).removal).toBe(removal);
});

test('removals-due passes over tests', () => {
  const due = '/** @deprecated It will be removed in Kit v9.0. */\nexport const a = 1;\n';
  const { cli } = workspace({
    'package.json': LIBRARY['package.json'],
    ...Object.fromEntries(['src/a.ts', 'src/a.test.ts', 'test/a.ts'].map((path) => [path, due])),
  });
  expect(JSON.parse(cli('removals-due', '--json').stdout).findings).toMatchObject([
    { file: 'src/a.ts', reason: 'removal-due' },
  ]);
});

test.each([
  ['scale', 0],
  ['Props.scale', 0],
  ['tone', 0],
  ['slots.size', 0],
  ['Scale from other-kit', 0],
  ['scael', 2],
  ['Props.scael', 2],
  ['size', 2],
])('--replacement %s for a prop exits with %i', (replacement, expected) => {
  const { cli, read } = workspace({
    'package.json': LIBRARY['package.json'],
    'base.ts': 'export type Base = { tone: string };\n',
    'a.ts': 'export interface Props extends Base {\n  size: 1;\n  scale: 1;\n  slots: {};\n}\n',
  });
  const flags = ['--symbol', 'Props.size', '--removal', 'v10', '--replacement', replacement];
  expect(cli('mark-deprecated', ...flags).status).toBe(expected);
  expect(read('a.ts').includes('@deprecated')).toBe(expected === 0);
});

test('the summary gives the message, the removal and the --accept that then works', () => {
  const { cli, read } = workspace(LIBRARY);
  const { stdout, stderr } = cli('deprecated-imports', '--json');
  expect(JSON.parse(stdout).findings[0]).toMatchObject({
    replacement: 'ContentCard',
    removal: 'v10',
    accept: 'Card',
  });
  expect(stderr).toMatch(/Use ContentCard instead\. Removal: v10[^]*--accept Card/);
  cli('deprecated-imports', '--accept', 'Card');
  expect(read('src/page.ts')).toBe("import { ContentCard } from './cards';\nContentCard();\n");
});

test('only a removal that is due fails removals-due --check', () => {
  const { cli } = workspace(LIBRARY);
  const early = cli('removals-due', '--check');
  expect([early.status, cli('removals-due', '--check', '--release', '10').status]).toEqual([0, 1]);
  expect(early.stderr).toContain('`Tile` is deprecated');
});

test.each([
  [['mark-deprecated', '--symbol', 'ContentCard'], '9.8.0', '--removal v10'],
  [['mark-deprecated', '--symbol', 'ContentCard'], '0.80.2', '--removal v0.83'],
  [
    ['mark-deprecated', '--symbol', 'Nothing', '--removal', 'v10'],
    '1.0.0',
    'no exported declaration',
  ],
  [
    ['mark-deprecated', '--symbol', 'ContentCard', '--removal', 'v10', '--replacement', 'Crad'],
    '1.0.0',
    '"Crad" does not exist',
  ],
  [['mark-deprecated'], '1.0.0', 'needs --symbol'],
  [['deprecated-imports', '--package', 'absent'], '1.0.0', 'not installed'],
  [['custom-elements', '--manifest', 'package.json'], '1.0.0', 'not a Custom Elements Manifest'],
  [['has-block', '--accept', 'Card'], '1.0.0', '--accept goes with'],
])('%j at %s stops, and writes nothing', (args, version, hint) => {
  const { cli, tree } = workspace({ ...LIBRARY, 'package.json': { version } });
  const before = tree();
  const { status, stderr } = cli(...args);
  expect([status, tree()]).toEqual([2, before]);
  expect(stderr).toContain(hint);
});

test('with no --package, a deprecated use of a dependency fails --check', () => {
  const { cli } = workspace({ 'package.json': {}, 'a.js': "'abc'.substr(1);\n" });
  const { status, stdout, stderr } = cli('deprecated-imports', '--check');
  expect(status).toBe(1);
  expect(stdout + stderr).toContain('typescript has 1 deprecated use');
});

test('transformSource and the stock module check a text that is not on disk', () => {
  const { cwd, path } = workspace({
    'tab.ts': 'export class Tab {\n  /** @deprecated Use close. */\n  shut() {}\n  close() {}\n}\n',
  });
  const source = "import { Tab } from './tab';\nnew Tab().shut();\n";
  const expected = source.replace('shut', 'close');
  const options = { cwd, path: 'new.ts', transforms: ['deprecated-imports'], acceptAll: true };
  expect(transformSource(source, options).output).toBe(expected);
  const stock = createRequire(import.meta.url)('../dist/transforms/deprecated-imports.js');
  expect(stock({ path: path('new.ts'), source }, {}, { 'accept-all': true })).toBe(expected);
});

describe.skipIf(process.platform === 'win32')('the connection to the checker', () => {
  test('answers questions that were asked ahead, in any order and between others', () => {
    const long = `export const text: number = '${'é'.repeat(200_000)}';`;
    const { cwd, path } = workspace({ 'tsconfig.json': '{}', 'a.ts': long, 'b.ts': 'missing();' });
    withChecker(cwd, (api) => {
      const { program } = api
        .createSnapshot({ openProjects: [path('tsconfig.json')] })
        .getConfiguredProject(path('tsconfig.json'));
      const codesIn = (name) => program.getSemanticDiagnostics(path(name)).map(({ code }) => code);
      askAhead(api, () => expect(['a.ts', 'b.ts'].flatMap(codesIn)).toEqual([]));
      expect(program.getSourceFile(path('a.ts')).text).toBe(long);
      expect(['b.ts', 'a.ts', 'a.ts'].flatMap(codesIn)).toEqual([2304, 2322, 2322]);
    });
  });

  test("raises the checker's error, and goes on answering", () => {
    const { cwd, path } = workspace({ 'tsconfig.json': '{}', 'a.ts': '' });
    withChecker(cwd, (api) => {
      expect(() => api.parseConfigFile(path('none.json'))).toThrow('none.json');
      expect(api.parseConfigFile(path('tsconfig.json')).fileNames).toEqual([path('a.ts')]);
    });
  });

  test('does not hang on a checker that stops or cannot start', () => {
    const { cwd, path } = workspace({});
    expect(Connection.open(path('none'), cwd)).toBeUndefined();
    const connection = Connection.open('true', cwd);
    expect(() => connection.requestSync('initialize', 'null')).toThrow(/stopped|EPIPE|ECONNRESET/);
    connection.close();
  });
});

test('finds the deprecated keys that TypeScript passes over, however a signature states them', async () => {
  const declarations = `
    interface Options { /** @deprecated */ old?: 1; fresh?: 1 }
    interface Plain { old?: 1 }
    type Maybe = Options | undefined;
    declare function optional(options?: Options): void;
    declare function nested(all: { list?: Maybe[]; [key: \`x\${string}\`]: Maybe }): void;
    declare function either(options: Options | string): void;
    declare function rest(first: 1, ...others: Maybe[]): void;
    declare function overloaded(size: number, options: Plain): void;
    declare function overloaded(name: string, options?: Options): void;
    declare function keyed<K extends string>(all: Record<K, Maybe>): void;
    declare function chosen<K extends 'a' | 'b'>(key: K, options: K extends 'a' ? Maybe : Plain): void;
    declare function inferred<T>(first: T, second?: T): void;
    declare function bounded<T extends Options>(options: T): void;
    declare class Built<T extends Options> { constructor(options: T) }
    declare function plain(options?: Plain): void;
    declare const options: Options;`;
  const deprecated = [
    'optional({ old: 1 })',
    'nested({ list: [{ old: 1 }] })',
    'nested({ xa: { old: 1 } })',
    'either({ old: 1 })',
    'rest(1, undefined, { old: 1 })',
    "overloaded('a', { old: 1 })",
    'keyed({ a: { old: 1 } })',
    "chosen('a', { old: 1 })",
    'bounded({ old: 1 })',
    'new Built({ old: 1 })',
    'inferred<Options>(options, { old: 1 })',
  ];
  const others = ['plain({ old: 1 })', 'overloaded(1, { old: 1 })', "chosen('b', { old: 1 })"];
  const calls = [...deprecated, ...others];
  const { cwd } = workspace({
    'tsconfig.json': '{ "compilerOptions": { "strict": true } }',
    'kit.d.ts': declarations,
    'use.ts': `\uFEFF${calls.join(';\n')};\n`,
  });
  const { findings } = await run({ cwd, transforms: ['deprecated-imports'], dryRun: true });
  expect(findings.map(({ line }) => calls[line - 1])).toEqual(deprecated);
});
