// Each fault gives one clear line, and loses nothing.
import { spawnSync } from 'node:child_process';
import * as fs from 'node:fs';
import { expect, test } from 'vitest';
import { BIN, emberApp, workspace } from './support/workspace.js';

function expectOneError({ status, stderr }, pattern) {
  expect(status).toBe(2);
  expect(stderr.split('\n').filter((line) => line.startsWith('error'))).toEqual([
    expect.stringMatching(pattern),
  ]);
  expect(stderr).not.toMatch(/^\s+at /m);
}

const inShell = (cwd, script) =>
  spawnSync('bash', ['-c', script, process.execPath, BIN], { cwd, encoding: 'utf8' });

test.each([
  ['a binary file', Buffer.from('\x89PNG\0\0{{a}}', 'latin1'), /binary/],
  ['a file over the size limit', `{{a}}${' '.repeat(600_000)}`, /over the limit.*--max-file-size/],
  ['very deep nesting', `{{a ${'(b '.repeat(20_000)}${')'.repeat(20_000)}}}`, /nested too deeply/],
  ['half a UTF-16 character', Buffer.from([0xff, 0xfe, 0x7b]), /UTF-16/],
])('%s', (_name, content, cause) => {
  const { cli, tree } = workspace({ 'bad.hbs': content, 'good.hbs': '{{a}}' });
  const before = tree();
  expectOneError(cli('migrate'), new RegExp(`bad\\.hbs.*${cause.source}`));
  expect(tree()).toEqual({ ...before, 'good.hbs': '{{this.a}}' });
});

test('a read-only file', () => {
  const { cli, path, tree } = workspace({ 'locked.hbs': '{{a}}', 'good.hbs': '{{a}}' });
  fs.chmodSync(path('locked.hbs'), 0o444);
  expectOneError(cli('migrate'), /locked\.hbs.*read-only/);
  expect(tree()).toEqual({ 'locked.hbs': '{{a}}', 'good.hbs': '{{this.a}}' });
});

test('a disk that fills up in the middle of a file', () => {
  const large = '{{a}}\n'.repeat(1000);
  const { cwd, tree } = workspace({ 'large.hbs': large, 'small.hbs': '{{a}}' });
  expectOneError(inShell(cwd, 'ulimit -f 2; "$0" "$1" migrate'), /large\.hbs.*cannot be written/);
  expect(tree()).toEqual({ 'large.hbs': large, 'small.hbs': '{{this.a}}' });
});

test('a broken package.json stops its own package only', () => {
  const { cli, tree } = workspace({
    'a/package.json': '{\n  "name": }',
    'a/one.hbs': '{{a}}',
    'a/two.hbs': '{{a}}',
    'b/package.json': emberApp(),
    'b/one.hbs': '{{a}}',
  });
  const before = tree();
  expectOneError(cli('migrate'), /a\/package\.json:2:11: invalid JSON/);
  expect(tree()).toEqual({ ...before, 'b/one.hbs': '{{this.a}}' });
});

test('links stay links, and lead neither out of the project nor in a circle', () => {
  const outside = workspace({ 'a.hbs': '{{a}}' });
  const { cli, path, read } = workspace({ 'real/a.hbs': '{{a}}' });
  const links = {
    'inside.hbs': 'real/a.hbs',
    'out.hbs': outside.path('a.hbs'),
    out: outside.cwd,
    'real/up': '..',
    'self.hbs': 'self.hbs',
  };
  for (const [name, target] of Object.entries(links)) fs.symlinkSync(target, path(name));
  const { status, stderr } = cli('migrate');
  expect([status, read('real/a.hbs'), outside.read('a.hbs')]).toEqual([0, '{{this.a}}', '{{a}}']);
  expect(Object.keys(links).filter((name) => !fs.lstatSync(path(name)).isSymbolicLink())).toEqual(
    [],
  );
  expect(stderr).toContain('out.hbs is a link that leads out of the project');
});

test('a closed pipe ends quietly', () => {
  const files = Array.from({ length: 40 }, (_, index) => [
    `${index}.hbs`,
    `{{a}} ${'x'.repeat(5000)}`,
  ]);
  const { cwd } = workspace(Object.fromEntries(files));
  const { status, stderr } = inShell(cwd, 'set -o pipefail; "$0" "$1" migrate --dry-run | head -1');
  expect(status).toBe(0);
  expect(stderr).not.toMatch(/EPIPE|error/i);
});

test('control characters never reach the terminal raw', () => {
  const { cli } = workspace({
    'a\x1b[2J.hbs': '{{x classBinding="\x1b[31m\x07\x9b"}}',
    'b.hbs': '<i\x1b[2J></b>',
  });
  for (const format of ['text', 'json', 'sarif']) {
    const { stdout, stderr } = cli('scan', '--verbose', '--format', format);
    expect(stderr).toContain('\\u001b');
    expect((stdout + stderr).replaceAll('\n', '')).not.toMatch(/\p{Cc}/u);
  }
});

test('the report is the same whatever --jobs is', () => {
  const files = Array.from({ length: 150 }, (_, index) => [
    `${index}.hbs`,
    index % 50 ? '{{#each a in b}}{{c}}{{/each}} {{partial "d"}}' : '{{#if',
  ]);
  const { cli } = workspace(Object.fromEntries(files));
  const [one, three] = ['1', '3'].map(
    (jobs) => cli('migrate', '--dry-run', '--json', '--jobs', jobs).stdout,
  );
  expect(JSON.parse(one).summary).toMatchObject({ changed: 147, failed: 3 });
  expect(three).toBe(one);
});
