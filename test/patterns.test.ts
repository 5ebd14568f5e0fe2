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
