import { execFileSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { describe, expect, test } from 'vitest';
import { run, transforms } from '../src/index.js';
import { emberApp, workspace } from './support/workspace.js';

const INDEX = 'app/templates/index.hbs';
const ODD = 'app/templates/-$(touch pwned) *é.hbs';
const FILES = {
  'package.json': emberApp(),
  [INDEX]: '{{title}} {{link-to name "a"}} {{partial "x"}}\n{{#with model as |m|}}{{m}}{{/with}}\n',
  'app/templates/components/a-b.hbs': '{{if hasBlock attrs.a b}}\n',
  [ODD]: '{{a}}\n',
  'page.jux': "jux.container('a').gap(1);\n",
};

test('migrate equals the default transforms one by one, and its dry run applies', async () => {
  const [all, oneByOne, patched] = [workspace(FILES), workspace(FILES), workspace(FILES)];
  expect(all.cli('migrate').status).toBe(0);
  for (const { name } of transforms.filter(({ isDefault }) => isDefault)) {
    await run({ cwd: oneByOne.cwd, transforms: [name], to: 4 });
  }
  execFileSync('git', ['apply'], { cwd: patched.cwd, input: patched.cli('migrate', '-d').stdout });
  expect(all.read('app/templates/components/a-b.hbs')).toBe('{{if (has-block) @a @b}}\n');
  expect(oneByOne.tree()).toEqual(all.tree());
  expect(patched.tree()).toEqual(all.tree());
});

test('findings keep the positions of the file as it was read', async () => {
  const { findings } = await run({ cwd: workspace(FILES).cwd, paths: [INDEX] });
  expect(findings.map(({ transform, line, column }) => `${line}:${column} ${transform}`)).toEqual([
    '1:3 no-implicit-this',
    '1:13 built-in-components',
    '1:21 no-implicit-this',
    '1:34 partials',
    '2:4 with-to-let',
    '2:9 no-implicit-this',
    '2:9 model-to-arg',
  ]);
});

test('--only and --skip choose the transforms', () => {
  const ran = (...args) => {
    const { findings } = JSON.parse(workspace(FILES).cli('migrate', '--json', ...args).stdout);
    return [...new Set(findings.map(({ transform }) => transform))].sort();
  };
  expect(ran('--only', 'has-block,with-to-let')).toEqual(['has-block', 'with-to-let']);
  expect(ran('--only', 'has-block,with-to-let', '--skip', 'has-block')).toEqual(['with-to-let']);
  expect(workspace(FILES).cli('migrate', '--skip', 'has-blok').status).toBe(2);
});

test('each package has its own Ember, and one with none is passed over', async () => {
  const template = 'app/templates/components/a-b.hbs';
  const { cwd, read } = workspace({
    'new/package.json': emberApp(),
    'old/package.json': emberApp('2.18.0'),
    'mail/package.json': { name: 'mail' },
    [`new/${template}`]: '{{a}}',
    [`old/${template}`]: '{{a}}',
    'mail/welcome.hbs': '{{a}}',
  });
  const texts = () => [`new/${template}`, `old/${template}`, 'mail/welcome.hbs'].map(read);
  const { notices } = await run({ cwd });
  expect(texts()).toEqual(['{{@a}}', '{{a}}', '{{a}}']);
  expect(notices).toEqual([expect.stringContaining('mail/package.json has no Ember dependency')]);
  await run({ cwd, emberVersion: '3.28' });
  expect(texts()).toEqual(['{{@a}}', '{{@a}}', '{{this.a}}']);
});

test('before Ember 2.0, migrate leaves no-implicit-this out and says why', async () => {
  const { cwd, read } = workspace({
    'package.json': { devDependencies: { 'ember-cli': '1.13.8' } },
    'bower.json': { dependencies: { ember: '1.13.13' } },
    [INDEX]: '{{#each a in b}}{{title}}{{/each}}',
  });
  expect((await run({ cwd })).notices).toEqual([expect.stringContaining('may proxy a bare name')]);
  expect(read(INDEX)).toBe('{{#each b as |a|}}{{title}}{{/each}}');
});

test('a finding in code that an earlier transform moved keeps its own line', async () => {
  const { cwd } = workspace({
    'package.json': '{ "name": "shop", "devDependencies": { "ember-source": "~3.28.0" } }',
    'app/controllers/index.js': [
      "import Controller from '@ember/controller';",
      'export default Controller.extend({',
      '  reset: function () {',
      '    this.model.index.clear();',
      "  }.observes('model'),",
      '});',
    ].join('\n'),
  });
  const { findings } = await run({ cwd, emberVersion: '7.4' });
  expect(findings.map(({ transform, line }) => `${line} ${transform}`)).toEqual([
    '4 array-extensions',
    '5 prototype-extensions',
  ]);
});

test('a long list is cut, and no line of prose passes 80 columns', () => {
  const { cli } = workspace({ ...FILES, [INDEX]: '{{partial "x"}}\n'.repeat(12) });
  const { stderr } = cli('migrate', '--dry-run');
  expect(stderr).toContain('There are 9 more places. Add --verbose to see them.');
  expect(stderr).toMatch(/^partials +0 +12$/m);
  expect(stderr.split('\n').filter((line) => line.length > 80)).toEqual([]);
  expect(cli('migrate', '--dry-run', '--verbose').stderr).toContain(`${INDEX}:12:3`);
});

describe('in a git repository', () => {
  function repository() {
    const folder = workspace({ ...FILES, 'notes.txt': 'a\n' });
    folder.commitAll();
    return folder;
  }

  test('uncommitted changes stop the whole run, unless allowed', () => {
    const { cli, write, tree, read } = repository();
    write(INDEX, '{{mine}}\n');
    const before = tree();
    for (const args of [[], ['--commit', '--allow-dirty']]) {
      const { status, stderr } = cli('migrate', ...args);
      expect([status, tree()]).toEqual([2, before]);
      expect(stderr).toContain(INDEX);
    }
    expect(cli('migrate', '--allow-dirty').status).toBe(0);
    expect(read(INDEX)).toBe('{{this.mine}}\n');
  });

  test('--commit makes a commit for each transform, and leaves other work as it was', () => {
    const { cli, git, write, path } = repository();
    write('notes.txt', 'staged\n');
    git('add', 'notes.txt');
    expect(cli('migrate', '--commit').status).toBe(0);
    const subjects = git('log', '--reverse', '--format=%s').trim().split('\n').slice(1);
    expect(subjects.map((subject) => subject.split(' ').at(-1))).toEqual([
      'attrs-to-args',
      'has-block',
      'no-implicit-this',
      'with-to-let',
      'model-to-arg',
      'built-in-components',
      'jux-container-style',
    ]);
    expect(git('show', 'HEAD~6:app/templates/components/a-b.hbs')).toBe('{{if hasBlock @a b}}\n');
    expect(git('show', '--name-only', '--format=', 'HEAD')).toBe('page.jux\n');
    expect(git('status', '--porcelain')).toBe('M  notes.txt\n');
    expect(existsSync(path('pwned'))).toBe(false);
  });

  test('--commit outside git writes nothing', () => {
    const { cli, read } = workspace(FILES);
    expect(cli('migrate', '--commit').status).toBe(2);
    expect(read(INDEX)).toBe(FILES[INDEX]);
  });
});

test('an invocation with two deprecations says which arguments raise each', async () => {
  const files = {
    'package.json': emberApp(),
    [INDEX]: '{{#link-to "a" title="A" rel="b"}}A{{/link-to}}\n',
  };
  const { findings } = await run({
    cwd: workspace(files).cwd,
    transforms: ['built-in-components'],
  });
  expect(findings.map(({ message }) => message).sort()).toEqual([
    '`link-to` → `<LinkTo>`, for `title`, `rel`',
    '`link-to` → `<LinkTo>`, for its positional arguments',
  ]);
});
