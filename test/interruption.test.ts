import { spawnSync } from 'node:child_process';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { BIN, workspace } from './support/workspace.js';

const JOURNAL = '.undeprecate-unfinished.json';
const FILES = {
  'package.json': { devDependencies: { 'ember-cli': '1.13.8' } },
  'bower.json': { dependencies: { ember: '1.13.13' } },
  'app/controllers/post.js': "export default Ember.Controller.extend({ needs: 'blog' });\n",
  'app/templates/post.hbs': '{{controllers.blog.title}}\n',
  'app/templates/z.hbs': '{{#each a in b}}{{/each}}',
};

function migrate(cwd, at, action) {
  const env = { ...process.env, INTERRUPT_AT: String(at), INTERRUPT_WITH: action };
  const preload = join(import.meta.dirname, 'support/interrupt.cjs');
  return spawnSync(process.execPath, ['--require', preload, BIN, 'migrate'], {
    cwd,
    env,
    encoding: 'utf8',
  });
}

test.each([1, 2, 3, 4, 5].map((at) => [at === 3 ? 'SIGINT' : 'SIGKILL', at]))(
  'after %s at write %i every file is whole, and a second run finishes',
  (signal, at) => {
    const [undisturbed, { cwd, cli, tree }] = [workspace(FILES), workspace(FILES)];
    const before = tree();
    undisturbed.cli('migrate');
    const after = undisturbed.tree();
    expect(after['app/templates/post.hbs']).toBe('{{blog.title}}\n');

    expect(migrate(cwd, at, signal).signal).toBe(signal);
    for (const name of Object.keys(before))
      expect([before[name], after[name]]).toContain(tree()[name]);
    expect(cli('migrate').status).toBe(0);
    expect(tree()).toEqual(after);
  },
);

test('a file that changed after it was read is not overwritten', () => {
  const { cwd, read } = workspace(FILES);
  const { status, stderr } = migrate(cwd, 1, 'app/templates/z.hbs');
  expect([status, read('app/templates/z.hbs')]).toEqual([2, '{{#each a in b}}{{/each}} edited']);
  expect(stderr).toContain('changed on disk');
});

test('a journal overwrites no later work', () => {
  const { cwd, cli, write, read } = workspace(FILES);
  migrate(cwd, 2, 'SIGKILL');
  write('app/templates/post.hbs', 'mine');
  expect([cli('migrate').status, read('app/templates/post.hbs')]).toEqual([2, 'mine']);
});

test('a journal cannot write outside its folder', () => {
  const files = [{ file: '../outside.js', before: null, after: '' }];
  const { cli, tree } = workspace({ [`project/${JOURNAL}`]: { version: 1, files } });
  expect(cli('migrate', '--cwd', 'project').status).toBe(2);
  expect(Object.keys(tree())).toEqual([`project/${JOURNAL}`]);
});
