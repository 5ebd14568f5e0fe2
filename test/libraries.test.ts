import { expect, test } from 'vitest';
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
  ['Do not use this.', undefined],
])('"%s" names the replacement %s', (message, replacement) => {
  expect(readMessage(message).replacement).toBe(replacement);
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
