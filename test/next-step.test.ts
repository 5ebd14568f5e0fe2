// The last lines of a run say what to do next, and that advice must fit the run.
import { expect, test } from 'vitest';
import { emberApp, workspace } from './support/workspace.js';

function advice(template: string, ...args: string[]): string {
  const { cli } = workspace({ 'package.json': emberApp(), 'app/templates/index.hbs': template });
  return cli(...args).stderr.replaceAll('\n', ' ');
}

test.each([
  ['migrate --ember-version 7.4 --dry-run', 'the same command with --commit in place of --dry-run'],
  ['migrate --check', 'the same command with --commit in place of --check'],
  ['scan app/templates', 'Give it the paths and options of this scan.'],
  ['scan', 'run "undeprecate migrate --commit" to make these fixes'],
  ['no-implicit-this --check', 'Add --dry-run to see the changes.'],
])('%s says how to go on', (command, expected) => {
  expect(advice('{{title}}', ...command.split(' '))).toContain(expected);
});

test('a check that passes says so, and does not ask for a check', () => {
  const text = advice('{{this.title}}', 'scan', '--check');
  expect(text).toMatch(/There is nothing to fix \(\d+ files? scanned\)\. The check passed\./);
  expect(text).not.toContain('Next,');
});
