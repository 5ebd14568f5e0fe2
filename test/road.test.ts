// How far a run goes, and what `scan` says of the rest of the way.
import { expect, test } from 'vitest';
import { run, scan } from '../src/index.js';
import { emberApp, ROOT, workspace } from './support/workspace.js';

const UTIL = 'app/utils/a.js';
const FILES = {
  'package.json': emberApp('3.28.0'),
  'app/templates/index.hbs': '{{title}} {{this.model}} <a {{action "go"}}></a>\n',
  [UTIL]: `import { assign } from '@ember/polyfills';
import Ember from 'ember';

export default (a) => assign({}, a, Ember.isNone(a));
`,
};
const stepsOf = ({ road }) => road.steps.map((step) => [step.major, step.usages, step.automatic]);

test.each([
  [{}, true, true],
  [{ to: 5 }, false, true],
  [{ emberVersion: '4.12' }, false, true],
  [{ emberVersion: '7.4', to: 4 }, true, true],
  [{ emberVersion: '7.4' }, false, false],
  [{ transforms: ['ember-imports'] }, true, false],
  [{ transforms: ['ember-imports'], to: 6 }, true, true],
])('%j leaves assign: %s, and the namespace: %s', async (options, hasAssign, hasNamespace) => {
  const { cwd, read } = workspace(FILES);
  await run({ cwd, ...options });
  const has = (text) => read(UTIL).includes(text);
  expect([has('@ember/polyfills'), has('Ember.')]).toEqual([hasAssign, hasNamespace]);
});

test('what goes later never fails --check, and the config can ask for it', () => {
  const { cli, write } = workspace(FILES);
  cli('migrate');
  expect(cli('scan', '--check').status).toBe(0);
  write('undeprecate.config.json', '{ "version": 1, "to": 5 }');
  expect(cli('scan', '--check').status).toBe(1);
});

test.each([8, 1, 4.5, 'next'])('to: %s is refused', async (to) => {
  await expect(run({ cwd: workspace().cwd, to })).rejects.toThrow(/to must be a major version/);
});

test('a 2.x app gets the template fixes for 4 by default, and no script is touched', async () => {
  const { cwd } = workspace({
    'package.json': emberApp('2.18.0'),
    'app/templates/index.hbs': '{{#with a as |b|}}{{b}}{{/with}}\n',
    [UTIL]: 'export default Ember.isNone;\n',
  });
  const names = async (options) =>
    (await run({ cwd, dryRun: true, ...options })).findings.map(({ transform }) => transform);
  expect(await names({})).toContain('with-to-let');
  expect(await names({})).not.toContain('ember-imports');
  expect(await names({ to: 3 })).toEqual([]);
});

test('no transform goes further than --to', async () => {
  const report = await run({ cwd: `${ROOT}/examples/legacy-app`, dryRun: true, to: 3 });
  expect([report.findings, report.diff]).toEqual([[], '']);
});

test('a bad value is named by its flag on the command line', () => {
  expect(workspace().cli('scan', '--to', '8').stderr).toMatch(/--to must be a major version/);
});

test('the road counts what the whole migration does, less the optional rewrites', async () => {
  const { cwd } = workspace(FILES);
  const report = await scan({ cwd });
  expect(stepsOf(report).map(([major, usages]) => [major, usages])).toEqual([
    [4, 1],
    [5, 1],
    [6, 1],
    [7, 1],
  ]);
  expect(stepsOf(await scan({ cwd, emberVersion: '7.4' }))).toEqual(stepsOf(report));
  expect(report.road.steps[1].command).toBe('undeprecate migrate --ember-version 4.12');
  expect(report.findings.filter(({ file }) => file === UTIL)).toMatchObject([
    { status: 'kept', reason: 'goes-later', automatic: true },
    { status: 'kept', reason: 'goes-later', automatic: true },
  ]);
  expect(report.changedFiles).toEqual(['app/templates/index.hbs']);
});

test('a file that only a later step reads is named if it does not parse, and fails nothing', () => {
  const { cli } = workspace({ ...FILES, [UTIL]: 'list.mapBy(;' });
  const { status, stderr, stdout } = cli('scan', '--json');
  expect(JSON.parse(stdout).road.unseen.join()).toContain(UTIL);
  expect(stderr).toMatch(/^To Ember 4 +1 +1 +100%$/m);
  expect(status).toBe(0);
});

test('a package with no Ember has no road', async () => {
  const { cwd } = workspace({ 'package.json': '{}', 'src/a.js': 'list.mapBy("a");' });
  expect(await scan({ cwd })).not.toHaveProperty('road');
});

test.each([
  ['3.28.0', ['array-observers']],
  ['6.12.0', ['/^deprecate-import-.+-from-ember$/']],
])('the workflow of a %s app holds only ids that it raises', async (version, ids) => {
  const { cwd, read } = workspace({
    'package.json': emberApp(version, { 'ember-cli-deprecation-workflow': '^3.0.0' }),
    [UTIL]: "import Ember from 'ember';\nEmber.A().addArrayObserver({});\n",
  });
  await run({ cwd, transforms: ['deprecation-workflow'], to: 4 });
  const entries = read('app/deprecation-workflow.js').matchAll(/matchId: '?(.+?)'? \}/g);
  expect([...entries].map(([, id]) => id)).toEqual(ids);
});
