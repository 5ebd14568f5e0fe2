import { spawnSync } from 'node:child_process';
import { chmodSync, existsSync, rmSync, symlinkSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { Document } from '../src/engine/document.js';
import { findFiles } from '../src/engine/find-files.js';
import { commitSteps } from '../src/engine/git/commit.js';
import { BIN, emberApp, workspace } from './support/workspace.js';

const INDEX = 'app/templates/index.hbs';
const APP = { 'package.json': emberApp(), [INDEX]: '{{title}}\n' };
const COMMIT = ['migrate', '--only', 'no-implicit-this', '--commit'];

function repository(files = {}) {
  const folder = workspace({ ...APP, ...files });
  folder.commitAll();
  return folder;
}

function listed({ cwd }, ...paths) {
  const found = findFiles({ cwd, paths }, (path) => /\.(hbs|[cm]?js)$/.test(path));
  return found.paths.map((path) => path.slice(cwd.length + 1));
}

function withSubmodule() {
  const outer = repository();
  const { git } = outer;
  const inner = repository({ '.gitignore': 'made.hbs\n' });
  git('-c', 'protocol.file.allow=always', 'submodule', 'add', inner.cwd, 'sub');
  git('commit', '-m', 'Add');
  git('-C', 'sub', 'config', 'user.name', 'Test');
  git('-C', 'sub', 'config', 'user.email', 'test@example.com');
  return outer;
}

describe.each([
  ['--skip-worktree', 'S'],
  ['--assume-unchanged', 'h'],
])('a file marked %s', (flag, tag) => {
  test('with a private edit is uncommitted work', () => {
    const { git, write, cli, read } = repository();
    git('update-index', flag, INDEX);
    write(INDEX, '{{other}}\n');
    for (const args of [['migrate'], COMMIT]) {
      const { status, stderr } = cli(...args);
      expect([status, read(INDEX)]).toEqual([2, '{{other}}\n']);
      expect(stderr).toContain(`${INDEX} (marked ${flag.slice(2)})`);
    }
  });

  test('with no edit is committed, and keeps its mark', () => {
    const { git, cli } = repository({ [INDEX]: '{{title}}\r\n' });
    git('config', 'core.autocrlf', 'true');
    git('update-index', flag, INDEX);
    expect(cli(...COMMIT).status).toBe(0);
    expect(git('show', `HEAD:${INDEX}`)).toBe('{{this.title}}\r\n');
    expect(git('status', '--porcelain')).toBe('');
    expect(git('ls-files', '-v', INDEX)).toBe(`${tag} ${INDEX}\n`);
  });
});

describe('--commit is refused before anything is written', () => {
  const journal = { version: 1, files: [{ file: 'new.hbs', before: null, after: 'YQ==' }] };
  function expectRefusal({ cli, tree, write }, cause, folder = '.') {
    write(`${folder}/.undeprecate-unfinished.json`, journal);
    const before = tree();
    const { status, stderr } = cli(...COMMIT, '--cwd', folder);
    expect(stderr).toContain(cause);
    expect([status, tree()]).toEqual([2, before]);
  }

  describe.each(['.', 'linked'])('in the worktree %s', (folder) => {
    test.each([
      ['a rebase', ['rebase', 'side']],
      ['a rebase', ['rebase', '--apply', 'side']],
      ['a "git am"', ['am', 'side.patch']],
      ['a merge', ['merge', 'side']],
      ['a cherry-pick', ['cherry-pick', 'side']],
      ['a revert', ['revert', 'side']],
      ['a bisect', ['bisect', 'start']],
    ])('during %s (%j)', (operation, args) => {
      const made = repository({ notes: 'start\n' });
      const { git, write, path } = made;
      git('checkout', '-b', 'side');
      write('notes', 'side\n');
      git('commit', '-am', 'Side');
      git('checkout', '-');
      write('notes', 'ours\n');
      git('commit', '-am', 'Ours');
      if (folder !== '.') git('worktree', 'add', folder);
      write(`${folder}/side.patch`, git('format-patch', '-1', '--stdout', 'side'));
      spawnSync('git', args, { cwd: path(folder) });
      expectRefusal(made, `${operation} is under way`, folder);
    });
  });

  test.each(['index', 'HEAD', 'refs/heads/work'])('with a stale lock on %s', (name) => {
    const made = repository();
    made.git('checkout', '-b', 'work');
    made.write(`.git/${name}.lock`, '');
    expectRefusal(made, `.git/${name}.lock`);
  });

  test('before the first commit', () => {
    const made = workspace(APP);
    made.git('init');
    expectRefusal(made, 'needs a first commit');
  });
});

describe('git lists the files', () => {
  test('its excludes count, unless a path is named', () => {
    const made = repository();
    made.write('.git/info/exclude', 'mine.hbs\nprivate/\n');
    made.write('.git/global', 'global.hbs\n');
    made.git('config', 'core.excludesFile', made.path('.git/global'));
    for (const name of ['mine', 'global', 'new', 'private/a']) made.write(`${name}.hbs`, '');
    expect(listed(made)).toEqual([INDEX, 'new.hbs']);
    expect(listed(made, 'mine.hbs', 'private')).toEqual(['mine.hbs', 'private/a.hbs']);
    expect(listed(made, '**/private/*.hbs')).toEqual(['private/a.hbs']);
  });

  test('a tracked file is done although .gitignore matches it', () => {
    const made = repository();
    made.write('.gitignore', 'templates/\n');
    made.write('app/templates/made.hbs', '');
    expect(listed(made)).toEqual([INDEX]);
    expect(listed(made, 'app/templates')).toEqual([INDEX, 'app/templates/made.hbs']);
    expect(made.cli(...COMMIT).status).toBe(0);
    expect(made.git('show', `HEAD:${INDEX}`)).toBe('{{this.title}}\n');
  });

  test("a package manager's files are not source, in a repository or outside one", () => {
    const names = ['.yarn/releases/yarn-4.cjs', '.pnp.cjs', '.pnp.loader.mjs', '.pnpm-store/a.js'];
    const files = Object.fromEntries(names.map((name) => [name, '']));
    expect(listed(repository(files))).toEqual([INDEX]);
    expect(listed(workspace(files))).toEqual([]);
    expect(listed(workspace(files), '.pnp.cjs')).toEqual(['.pnp.cjs']);
  });

  test('a link is followed inside the project only', () => {
    const made = repository({ '.gitignore': 'hidden/\n', 'hidden/a.hbs': '' });
    symlinkSync(made.path('hidden'), made.path('inside'));
    symlinkSync(workspace(APP).cwd, made.path('outside'));
    expect(listed(made)).toEqual([INDEX, 'hidden/a.hbs']);
  });

  test('another worktree is passed over with a notice, unless named', () => {
    const made = repository();
    made.git('worktree', 'add', 'trees/other');
    expect(findFiles({ cwd: made.cwd }, () => false).notices).toEqual([
      expect.stringContaining('trees/other is another worktree'),
    ]);
    expect(listed(made)).toEqual([INDEX]);
    expect(made.cli(...COMMIT, 'trees/other').status).toBe(0);
    expect(made.git('show', `other:${INDEX}`, `HEAD:${INDEX}`)).toBe('{{this.title}}\n{{title}}\n');
  });

  test('a submodule and a nested repository follow their own lists', () => {
    const made = withSubmodule();
    made.git('init', 'nested');
    made.write('nested/.git/info/exclude', 'made.hbs\n');
    for (const name of ['sub/made', 'nested/made', 'nested/a']) made.write(`${name}.hbs`, '');
    expect(listed(made)).toEqual([INDEX, 'nested/a.hbs', `sub/${INDEX}`]);
  });

  test('a submodule that was copied without its .git is still read', () => {
    const made = withSubmodule();
    rmSync(made.path('sub/.git'));
    made.write('sub/made.hbs', '');
    expect(listed(made)).toEqual([INDEX, `sub/${INDEX}`]);
    expect(listed(made, 'sub')).toEqual([`sub/${INDEX}`]);
  });

  test('without git, .gitignore counts and a notice says so', () => {
    const { cwd } = repository({ '.gitignore': 'a.hbs\n', 'a.hbs': '{{a}}' });
    const options = { cwd, env: { ...process.env, PATH: cwd }, encoding: 'utf8' };
    const { stdout } = spawnSync(process.execPath, [BIN, 'scan', '--json'], options);
    expect(JSON.parse(stdout)).toMatchObject({
      changedFiles: [INDEX],
      notices: [expect.stringContaining('Git could not list')],
    });
  });
});

test('a submodule is checked first, and gets commits of its own', () => {
  const { cli, git, read } = withSubmodule();
  git('-C', 'sub', 'bisect', 'start');
  expect(cli(...COMMIT).stderr).toContain('a bisect is under way in sub');
  expect(read(INDEX)).toBe(APP[INDEX]);
  git('-C', 'sub', 'bisect', 'reset');
  expect(cli(...COMMIT).status).toBe(0);
  for (const folder of ['.', 'sub'])
    expect(git('-C', folder, 'show', `HEAD:${INDEX}`)).toBe('{{this.title}}\n');
  expect(git('-C', 'sub', 'status', '--porcelain')).toBe('');
});

test('git runs no hook and no file system monitor', () => {
  const { cli, git, write, path } = repository();
  for (const name of ['monitor', 'reference-transaction', 'post-index-change']) {
    write(`.git/hooks/${name}`, `#!/bin/sh\ntouch '${path('ran')}'\n`);
    chmodSync(path(`.git/hooks/${name}`), 0o755);
  }
  git('config', 'core.fsmonitor', path('.git/hooks/monitor'));
  expect([cli(...COMMIT).status, existsSync(path('ran'))]).toEqual([0, false]);
});

test('a move is a rename, and a step that changes nothing makes no commit', () => {
  const { git, path } = repository();
  const [from, to] = [Document.read(path(INDEX)), new Document(path('moved.hbs'), null)];
  const step = (transform, text) => ({ transform, edits: [], text });
  from.steps.push(step('idle', APP[INDEX]), step('move', null));
  to.steps.push(step('move', APP[INDEX]));
  git('mv', INDEX, 'moved.hbs');
  git('reset');
  const transforms = ['idle', 'move'].map((name) => ({ name, summary: name }));
  expect(commitSteps([from, to], transforms)).toMatchObject([{ transform: 'move' }]);
  expect(git('show', '-M', '--name-status', '--format=')).toBe(`R100\t${INDEX}\tmoved.hbs\n`);
  expect(git('status', '--porcelain')).toBe('');
});

test('a .gjs that crashes content-tag fails alone', () => {
  const tag = '<template>{{@a}}</template>;\n';
  const deep = `${tag}${'('.repeat(20_000)}1${')'.repeat(20_000)};\n`;
  const { cli } = workspace({
    ...APP,
    'app/a.gjs': deep,
    'app/b.gjs': tag.replace('@a', 'hasBlock'),
  });
  const { errors } = JSON.parse(cli('scan', '--json').stdout);
  expect(errors).toMatchObject([
    { file: 'app/a.gjs', message: expect.stringContaining('crashed') },
  ]);
});
