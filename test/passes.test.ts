// What the engine does with transforms that span files, and the diffs that it prints.
import { execFileSync } from 'node:child_process';
import { chmodSync, existsSync, statSync } from 'node:fs';
import { expect, test } from 'vitest';
import { insert } from '../src/core/edits.js';
import { fixed } from '../src/core/usage.js';
import { resolveOptions } from '../src/engine/resolve-options.js';
import { execute } from '../src/engine/run.js';
import { emberApp, workspace } from './support/workspace.js';

const transform = (name, kind, find) => ({
  ...{ name, kind, summary: name, deprecations: [], reasons: {}, isDefault: true },
  ...{ fileKinds: ['template'], mayApply: () => true, find },
});
const spanning = (name, fileEdits) =>
  transform(name, 'spanning', ({ path }) => [
    { ...fixed(0, name, []), fileEdits: fileEdits(path) },
  ]);
const mover = spanning('move', (path) => [
  { kind: 'move', path, to: path.replace('/old/', '/new/') },
]);
const signer = transform('sign', 'file', ({ text }) =>
  text.includes('!') ? [fixed(text.indexOf('!'), 'sign', [insert(text.indexOf('!'), '?')])] : [],
);

function runWith(transforms, options) {
  const collection = { families: [], transforms };
  return execute(resolveOptions(options, collection), collection);
}

const LINES = 'one\r\ntwo\r\nthree\r\nfour\r\n';
const BEFORE = { 'web/old/a.hbs': `\uFEFF${LINES}!`, 'web/old/é b.hbs': 'unchanged' };
const AFTER = { 'web/new/a.hbs': `\xef\xbb\xbf${LINES}?!`, 'web/new/é b.hbs': 'unchanged' };

test('a moved file is seen by later passes, keeps its bytes and mode, and is a rename in git', async () => {
  const { cwd, path, tree, git, commitAll } = workspace(BEFORE);
  chmodSync(path('web/old/a.hbs'), 0o755);
  commitAll();
  const { report } = await runWith([mover, signer], { cwd, commit: true });
  expect(tree()).toEqual(AFTER);
  expect(statSync(path('web/new/a.hbs')).mode & 0o777).toBe(0o755);
  expect(existsSync(path('web/old'))).toBe(false);
  expect(report.findings.find((each) => each.transform === 'sign')).toMatchObject({
    file: 'web/old/a.hbs',
    line: 5,
  });
  expect(git('show', '--format=', '--name-status', 'HEAD~').match(/^\w+/gm)).toEqual([
    'R100',
    'R100',
  ]);
  expect(git('status', '--porcelain')).toBe('');
});

test('a move is a rename in a diff that applies', async () => {
  const { cwd, path, tree, commitAll } = workspace(BEFORE);
  commitAll();
  const { diff } = await runWith([mover, signer], { cwd: path('web'), dryRun: true });
  expect(diff.toString()).toContain('rename from web/old/a.hbs\nrename to web/new/a.hbs\n');
  execFileSync('git', ['apply', '--whitespace=nowarn'], { cwd, input: diff });
  expect(tree()).toEqual(AFTER);
});

test('a move onto a file that exists fails, and loses neither', async () => {
  const files = { 'old/a.hbs': 'old', 'new/a.hbs': 'new' };
  const { cwd, tree } = workspace(files);
  const { report } = await runWith([mover], { cwd, paths: ['old'] });
  expect(report.errors[0].message).toContain('exists already');
  expect(tree()).toEqual(files);
});

test('edits that several visits make to one file all land, and the same edit lands once', async () => {
  const { cwd, path, read } = workspace({ 'a.hbs': '', 'b.hbs': '', 'shared.js': 'x;y;' });
  const edits = (visited) => [insert(0, 'both;'), insert(visited.endsWith('a.hbs') ? 2 : 4, 'z;')];
  const editor = spanning('edit', (visited) => [
    { kind: 'edit', path: path('shared.js'), edits: edits(visited) },
  ]);
  await runWith([editor], { cwd });
  expect(read('shared.js')).toBe('both;x;z;y;z;');
});

test.each([true, false])(
  'a diff that reaches above the working folder applies (git: %s)',
  (inGit) => {
    const { cwd, cli, read, commitAll } = workspace({
      'package.json': emberApp(),
      'config/targets.js': '',
      'app/templates/index.hbs': '{{title}}\n',
    });
    if (inGit) commitAll();
    const { stdout, stderr } = cli('no-implicit-this', '--cwd', 'config', '../app', '-d');
    expect(stderr).toContain('start at ../');
    execFileSync('git', ['apply'], { cwd, input: stdout });
    expect(read('app/templates/index.hbs')).toBe('{{this.title}}\n');
  },
);
