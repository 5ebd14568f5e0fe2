// The example app behaves on Ember 7.4 after the demo's migration as it does on 3.28 before.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { asBytes, asText } from './support/fixtures.js';
import { judge } from './support/judge/index.js';
import { behaviour, errorOf } from './support/render.js';
import { readTree, ROOT, workspace } from './support/workspace.js';

const EXAMPLE = 'examples/legacy-app';
const STEPS = ['/', 'click li:last-child .buy', 'click .buy', 'click .pay', 'click .back'];
const { scripts } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const flags = scripts.demo.replace(` --cwd ${EXAMPLE}`, '').split(' ').slice(2);

test('the demo takes the example from Ember 3.28 to 7.4, and the README quotes it', async () => {
  const { cwd, cli, tree } = workspace(asBytes(readTree(join(ROOT, EXAMPLE))));
  const before = await judge(asText(tree()), '3.28', STEPS);
  expect(errorOf(before)).toBeUndefined();
  expect(before.steps[3].page).toContain('You paid €5. Enjoy the bread!');

  const { stdout: diff } = cli(...flags);
  execFileSync('git', ['apply'], { cwd, input: diff });
  const after = await judge(asText(tree()), '7.4', STEPS);
  expect(behaviour(after, true)).toEqual(behaviour(before, true));
  expect(cli(...flags).stdout).toBe('');

  const [, excerpt] = /```diff\n([^]*?)```/.exec(readFileSync(join(ROOT, 'README.md'), 'utf8'));
  for (const file of excerpt.split(/^(?=--- )/m)) expect(diff).toContain(file);
});
