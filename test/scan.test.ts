import { createRequire } from 'node:module';
import Ajv from 'ajv';
import { expect, test } from 'vitest';
import { toSarif } from '../src/report/sarif.js';
import { emberApp, workspace } from './support/workspace.js';

const sarifSchema = createRequire(import.meta.url)(
  '@microsoft/jest-sarif/lib/schemas/sarif-2.1.0-rtm.5.json',
);

const addon = (name) => ({ name, version: '1.2.3', keywords: ['ember-addon'] });
const FILES = {
  'package.json': emberApp('3.28.0', { 'ember-old': '1', 'ember-fine': '1', 'ember-absent': '1' }),
  'app/templates/a b.hbs': '{{title}} {{body}} {{tone}} {{who-knows}}\n{{partial "x"}}\n',
  'node_modules/ember-old/package.json': addon('ember-old'),
  'node_modules/ember-old/addon/templates/components/x-a.hbs': '{{#if hasBlock}}{{/if}}',
  'node_modules/ember-fine/package.json': addon('ember-fine'),
  'node_modules/ember-fine/addon/components/x-b.hbs': '{{@a}}',
};

test('scan writes nothing, and shows each id with its version, share and guide', () => {
  const { cli, tree } = workspace(FILES);
  const before = tree();
  const { status, stderr } = cli('scan');
  expect(stderr).toMatch(
    /^this-property-fallback +4\.0 +4 +75%\n {2}https:.*this-property-fallback$/m,
  );
  expect([status, cli('scan', '--check').status, tree()]).toEqual([0, 1, before]);
});

test('--addons names the installed addons that will break, and those it could not read', () => {
  const { stdout, stderr } = workspace(FILES).cli('scan', '--addons', '--json');
  expect(JSON.parse(stdout).addons).toMatchObject([
    {
      name: 'ember-old',
      version: '1.2.3',
      deprecations: [
        { id: 'has-block-and-has-block-params' },
        { id: 'component-template-resolving' },
      ],
    },
  ]);
  expect(stderr).toMatch(/ember-old 1\.2\.3/);
  expect(stderr).toContain('ember-absent');
});

test.each([
  ['config/deprecation-workflow.js', (config) => `window.deprecationWorkflow.config = ${config};`],
  [
    'app/deprecation-workflow.js',
    (config) => `import setup from 'ember-cli-deprecation-workflow';\nsetup(${config});`,
  ],
])('the handler of each id is read from %s', (path, wrap) => {
  const workflow =
    "[{ handler: 'log', matchId: /^this-/ }, { handler: 'silence', matchId: 'this-property-fallback' }]";
  const { cli } = workspace({
    ...FILES,
    [path]: wrap(`{ throwOnUnhandled: true, workflow: ${workflow} }`),
  });
  const { stdout, stderr } = cli('scan', '--json');
  expect(JSON.parse(stdout).deprecations).toMatchObject([
    { id: 'ember.partial', handler: 'throw' },
    { id: 'this-property-fallback', handler: 'log' },
  ]);
  expect(stderr).toContain('workflow: log');
});

test('--format sarif fits the SARIF 2.1.0 schema', () => {
  const { cli } = workspace({ ...FILES, 'app/templates/bad.hbs': '{{#if' });
  const sarif = JSON.parse(cli('scan', '--format', 'sarif').stdout);
  const validate = new Ajv({ schemaId: 'auto', validateSchema: false }).compile(sarifSchema);
  expect(validate(sarif), JSON.stringify(validate.errors)).toBe(true);
  expect(validate({ ...sarif, runs: [{}] })).toBe(false);
  expect(sarif.runs[0].results).toHaveLength(5);
  expect(sarif.runs[0].results[4].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: 'app/templates/a%20b.hbs' },
    region: { startLine: 2, startColumn: 3, endLine: 2, endColumn: 10 },
  });
});

test('SARIF from a subfolder has what code scanning requires, and paths from the root', () => {
  const { cli, commitAll, write } = workspace(FILES);
  commitAll();
  const scan = () => JSON.parse(cli('scan', '--cwd', 'app', '--format', 'sarif').stdout).runs[0];
  const { tool, results } = scan();
  const text = { text: expect.stringMatching(/\S/) };
  const rule = { shortDescription: text, fullDescription: text, help: text };
  expect(tool.driver.rules).toMatchObject([rule, rule]);
  expect(results[3].locations[0].physicalLocation).toEqual({
    artifactLocation: { uri: 'app/templates/a%20b.hbs' },
    region: { startLine: 1, startColumn: 31, endLine: 1, endColumn: 40 },
  });
  write('app/templates/a b.hbs', `<hr>\r\n  ${FILES['app/templates/a b.hbs']}`);
  const hashes = (all) => all.map((each) => each.partialFingerprints.primaryLocationLineHash);
  expect(new Set(hashes(results)).size).toBe(2);
  expect(hashes(scan().results)).toEqual(hashes(results));
});

const finding = { transform: 't', deprecation: 'd', file: 'a.hbs', column: 1, message: 'm' };
const reportOf = (findings, id = 'd') => ({
  findings,
  deprecations: [{ id }],
  errors: [],
  notices: [],
  changedFiles: [],
});

test("a fingerprint is the one that GitHub's upload action computes", () => {
  const { cwd } = workspace({ 'a.hbs': ' a\nb\n  \t\tc\n d' });
  const findings = [1, 4].map((line) => ({ ...finding, line, status: 'manual' }));
  const { results } = toSarif(reportOf(findings), false, cwd).log.runs[0];
  expect(results.map((each) => each.partialFingerprints.primaryLocationLineHash)).toEqual([
    '271789c17abda88f:1',
    'a23a3dc5e078b07b:1',
  ]);
});

test("SARIF is cut to GitHub's limits, keeps what needs a person, and says so", () => {
  const findings = Array.from({ length: 25_002 }, (_, index) => ({
    ...finding,
    line: index + 1,
    status: index > 25_000 ? 'manual' : 'fixed',
  }));
  const { log, notices } = toSarif(reportOf(findings, 'd'.repeat(2000)), false, workspace().cwd);
  const [{ results, tool, invocations }] = log.runs;
  expect([results.length, results.at(-1).level]).toEqual([25_000, 'warning']);
  expect(notices[0]).toContain('25000 of 25002');
  expect(invocations[0].toolExecutionNotifications[0].message.text).toBe(notices[0]);
  const [{ name, shortDescription, fullDescription }] = tool.driver.rules;
  const texts = [name, shortDescription.text, fullDescription.text];
  expect(texts.map(({ length }) => length)).toEqual([255, 1024, 1024]);
});
