import { execFileSync } from 'node:child_process';
import { chmodSync, statSync, symlinkSync } from 'node:fs';
import { expect, test } from 'vitest';
import { transforms } from '../transforms/index.js';
import { emberApp, workspace } from './support/workspace.js';

const INDEX = 'app/templates/index.hbs';
const app = (files = {}) =>
  workspace({ 'package.json': emberApp(), [INDEX]: '<h1>\n  {{title}}\n</h1>\n', ...files });

test('a transform writes, keeps the mode, and sums up on stderr', () => {
  const { cli, read, path } = app();
  chmodSync(path(INDEX), 0o754);
  const { status, stdout, stderr } = cli('no-implicit-this');
  expect([status, stdout]).toEqual([0, '']);
  expect(stderr).toContain('Fixed 1 of 1 usage in 1 file');
  expect(read(INDEX)).toBe('<h1>\n  {{this.title}}\n</h1>\n');
  expect(statSync(path(INDEX)).mode & 0o777).toBe(0o754);
});

test.each(['--dry-run', '--dry', '-d'])('%s prints a diff that git applies', (flag) => {
  const { cli, cwd, tree } = app({ 'app/templates/é b.hbs': '{{a}}\r\n{{b}}' });
  const before = tree();
  const { stdout } = cli('no-implicit-this', flag);
  expect(tree()).toEqual(before);
  execFileSync('git', ['apply'], { cwd, input: stdout, stdio: 'pipe' });
  expect(tree()['app/templates/é b.hbs']).toBe('{{this.a}}\r\n{{this.b}}');
  expect(cli('no-implicit-this', '--check').status).toBe(0);
});

test('--check fails on a change or a manual finding, never on a kept one', () => {
  const status = (text) => app({ [INDEX]: text }).cli('attrs-to-args', '--check').status;
  expect(status('{{attrs.a}}')).toBe(1);
  expect(status('{{log attrs}}')).toBe(1);
  expect(status('{{! undeprecate-ignore }}\n{{log attrs}}')).toBe(0);
});

test('--json reports findings and errors, and a bad file stops no other', () => {
  const { cli, read } = app({ 'app/templates/bad.hbs': '<p>\n{{a}}</i>' });
  const { status, stdout } = cli('no-implicit-this', '--json');
  expect(status).toBe(2);
  expect(JSON.parse(stdout)).toMatchObject({
    version: 1,
    summary: { scanned: 2, changed: 1, fixed: 1, manual: 0, kept: 0, failed: 1 },
    findings: [{ deprecation: 'this-property-fallback', file: INDEX, line: 2, column: 5 }],
    errors: [{ file: 'app/templates/bad.hbs', line: 2, column: 6 }],
  });
  expect(read('app/templates/bad.hbs')).toBe('<p>\n{{a}}</i>');
});

test.each([
  [['has-blok'], 'Did you mean "has-block"?'],
  [['no-implicit-this', '--dryrun'], '--dry-run'],
  [['no-implicit-this', INDEX, 'app/template'], 'Did you mean "app/templates"?'],
  [['no-implicit-this', '--ember-version', 'new'], 'a version such as'],
  [['no-implicit-this', '--jobs', '0'], 'a whole number'],
  [['migrate', '--only', ''], 'no transform is left'],
])('%j is bad usage, and writes nothing', (args, hint) => {
  const { cli, tree } = app();
  const before = tree();
  const { status, stderr } = cli(...args);
  expect([status, tree()]).toEqual([2, before]);
  expect(stderr).toContain(hint);
});

test('the config file gives defaults, and its keys are checked', () => {
  const { cli, write } = app({ 'undeprecate.config.json': { version: 1, helpers: ['title'] } });
  expect(cli('no-implicit-this', '--check').status).toBe(0);
  expect(cli('no-implicit-this', '--check', '--helpers', 'other').status).toBe(1);
  write('undeprecate.config.json', { helper: [] });
  expect(cli('no-implicit-this').stderr).toContain('Did you mean "helpers"?');
});

test('the config holds in a subfolder too', () => {
  const { cli } = app({
    'undeprecate.config.json': { helpers: ['title'], ignore: ['app/templates/old/**'] },
    'app/templates/old/a.hbs': '{{a}}',
  });
  expect(cli('no-implicit-this', '--check', '--cwd', 'app').status).toBe(0);
});

test('ignored and generated folders are passed over unless named', () => {
  const names = ['dist/a.hbs', 'vendor/a.hbs', 'node_modules/x/a.hbs', 'built/a.hbs', 'old/a.hbs'];
  const { cli } = app({
    '.gitignore': 'built/\n',
    ...Object.fromEntries(names.map((name) => [name, '{{a}}'])),
  });
  const changed = (...args) =>
    JSON.parse(cli('no-implicit-this', '--check', '--json', ...args).stdout).changedFiles;
  expect(changed('--ignore', 'old')).toEqual([INDEX]);
  expect(changed('dist', 'built/*.hbs')).toEqual(['built/a.hbs', 'dist/a.hbs']);
});

test("addons are found through pnpm's links", () => {
  const store = 'node_modules/.pnpm/ember-a@1/node_modules';
  const addon = (name, dependencies) => ({ name, keywords: ['ember-addon'], dependencies });
  const { cli, path } = app({
    'package.json': emberApp('3.28.0', { 'ember-a': '1' }),
    [`${store}/ember-a/package.json`]: addon('ember-a', { 'ember-b': '1' }),
    [`${store}/ember-b/package.json`]: addon('ember-b'),
    [`${store}/ember-b/app/helpers/title.js`]: '',
  });
  symlinkSync(path(`${store}/ember-a`), path('node_modules/ember-a'));
  expect(cli('no-implicit-this', '--check').status).toBe(0);
});

test('list has one line for each transform', () => {
  const lines = workspace().cli('list').stdout.trimEnd().split('\n');
  expect(lines.map((line) => line.split(' ')[0])).toEqual(transforms.map(({ name }) => name));
});
