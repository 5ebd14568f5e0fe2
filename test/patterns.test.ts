import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { run } from '../src/index.js';
import { ROOT, workspace } from './support/workspace.js';

const file = (pattern) => ({ version: 1, patterns: [pattern] });
const USE = "import { old } from 'kit';\nold(1);\n";

test.each([
  ['{\n"version": }', 'line 2: invalid JSON'],
  [{ patterns: [] }, 'needs "version": 1'],
  [{ version: 2 }, 'needs a newer undeprecate'],
  [{ version: 1, pattern: [] }, 'unknown key "pattern"'],
  [file({ before: 'old($x)' }), 'pattern 1: it needs "before" and "after"'],
  [file({ before: 'old($x', after: '$x' }), '"before" is not a JavaScript expression'],
  [file({ before: 'old($x)', after: '$x); ($x' }), '"after" must be one JavaScript expression'],
  [file({ before: '$f($x)', after: '$x' }), 'must end in the deprecated name'],
  [file({ before: 'old($x, $x)', after: '$x' }), 'holds $x twice'],
  [file({ before: 'old(...$x, 1)', after: '1' }), 'at the end of its list'],
  [file({ before: 'old(...$x)', after: '$x' }), 'write ...$x'],
  [file({ before: 'old($x)', after: '$y' }), '"after" holds $y, and "before" does not'],
  [file({ before: 'old($x)', after: 'fresh($x)' }), '"imports" does not list'],
  [undefined, 'no such pattern file'],
])('the pattern file %j is refused', async (content, words) => {
  const { cwd } = workspace({ 'a.ts': USE, ...(content && { 'p.json': content }) });
  const result = run({ cwd, transforms: ['deprecated-imports'], patterns: ['p.json'] });
  await expect(result).rejects.toThrow(/^p\.json: /);
  await expect(result).rejects.toThrow(words);
});

test("a library's broken pattern file is named, and its uses are still listed", async () => {
  const { cwd } = workspace({
    'package.json': {},
    'a.ts': USE,
    'node_modules/kit/package.json': { name: 'kit', undeprecate: { patterns: 'p.json' } },
    'node_modules/kit/p.json': { version: 2 },
    'node_modules/kit/index.d.ts': '/** @deprecated */\nexport function old(a: 1): void;',
  });
  const report = await run({ cwd, transforms: ['deprecated-imports'], package: ['kit'] });
  expect(report.notices.join()).toMatch(/patterns of kit were not used.*version 2/);
  expect(report.findings.map(({ reason }) => reason)).toEqual(['no-replacement', 'no-replacement']);
});

test('the example for RxJS takes the new name from the module that gave the old one', async () => {
  const { cwd, read } = workspace({
    'package.json': {},
    'p.json': readFileSync(join(ROOT, 'examples/patterns/rxjs.json')),
    'a.ts': "import { mapTo } from 'rxjs/operators';\nmapTo(1);\n",
    'node_modules/rxjs/package.json': { name: 'rxjs' },
    'node_modules/rxjs/operators.d.ts':
      '/** @deprecated */\nexport function mapTo(a: 1): void;\nexport function map(a: () => 1): void;',
  });
  await run({ cwd, transforms: ['deprecated-imports'], package: ['rxjs'], patterns: ['p.json'] });
  expect(read('a.ts')).toBe("import { map } from 'rxjs/operators';\nmap(() => 1);\n");
});

const RXJS = `export interface Observer<T> { next(value: T): void; error(error: unknown): void; complete(): void }
export class Observable<T> {
  subscribe(observer?: Partial<Observer<T>> | ((value: T) => void)): void;
  /** @deprecated */
  subscribe(next?: ((value: T) => void) | null, error?: ((error: unknown) => void) | null, complete?: () => void): void;
  /** @deprecated */
  toPromise(): Promise<T | undefined>;
}
export const EMPTY: Observable<never>, NEVER: Observable<never>;
export function lastValueFrom<T, D>(source: Observable<T>, config: { defaultValue: D }): Promise<T | D>;
${['map', 'concatMap', 'mergeMap', 'switchMap']
  .map(
    (name) => `export function ${name}<R>(project: () => R, concurrent?: number): R;
/** @deprecated */
export function ${name}To<R>(value: R): R;`,
  )
  .join('\n')}
/** @deprecated */
export const flatMap: typeof mergeMap;
/** @deprecated */
export function empty(): Observable<never>;
/** @deprecated */
export function never(): Observable<never>;
`;

/** One row for each pattern of the example, in its order: code and imports, before and after. */
const REWRITES = [
  ['mapTo(1)', 'map(() => 1)', 'mapTo', 'map'],
  ['concatMapTo(s)', 'concatMap(() => s)', 'concatMapTo', 'concatMap'],
  ['mergeMapTo(s)', 'mergeMap(() => s)', 'mergeMapTo', 'mergeMap'],
  ['switchMapTo(s)', 'switchMap(() => s)', 'switchMapTo', 'switchMap'],
  ['empty()', 'EMPTY', 'empty', 'EMPTY'],
  ['never()', 'NEVER', 'never', 'NEVER'],
  ['flatMap(a, 2)', 'mergeMap(a, 2)', 'flatMap', 'mergeMap'],
  ['s.subscribe(null, b)', 's.subscribe({ error: b })'],
  ['s.subscribe(undefined, b)', 's.subscribe({ error: b })'],
  ['s.subscribe(null, null, c)', 's.subscribe({ complete: c })'],
  ['s.subscribe(a, null, c)', 's.subscribe({ next: a, complete: c })'],
  ['s.subscribe(a, b)', 's.subscribe({ next: a, error: b })'],
  ['s.subscribe(a, b, c)', 's.subscribe({ next: a, error: b, complete: c })'],
  ['s.toPromise()', 'lastValueFrom(s, { defaultValue: undefined })', undefined, 'lastValueFrom'],
];

test('every pattern of the example for RxJS applies', async () => {
  const example = readFileSync(join(ROOT, 'examples/patterns/rxjs.json'), 'utf8');
  expect(JSON.parse(example).patterns).toHaveLength(REWRITES.length);
  const names = (name) =>
    ['Observable', ...(name ? [name] : [])].sort((a, b) => a.localeCompare(b)).join(', ');
  const source = (code, name) =>
    `import { ${names(name)} } from 'rxjs';
const s = new Observable<number>(), a = () => 1, b = () => 2, c = () => 3;
export const result = ${code};
`;
  const { cwd, read } = workspace({
    'package.json': {},
    'tsconfig.json': { compilerOptions: { strict: true } },
    'p.json': example,
    'node_modules/rxjs/package.json': { name: 'rxjs' },
    'node_modules/rxjs/index.d.ts': RXJS,
    ...Object.fromEntries(REWRITES.map(([code, , name], i) => [`${i}.ts`, source(code, name)])),
  });
  const request = { cwd, transforms: ['deprecated-imports'], package: ['rxjs'] };
  const { findings } = await run({ ...request, patterns: ['p.json'] });
  expect(findings.filter(({ status }) => status !== 'fixed')).toEqual([]);
  expect(REWRITES.map((_, i) => read(`${i}.ts`))).toEqual(
    REWRITES.map(([, code, , name]) => source(code, name)),
  );
});
