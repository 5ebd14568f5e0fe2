import { spawnSync } from 'node:child_process';
import picocolors from 'picocolors';
import { expect, test } from 'vitest';
import { codeFrame } from '../src/report/code-frame.js';
import { BIN, emberApp, workspace } from './support/workspace.js';

const INDEX = 'app/templates/index.hbs';
const app = (files) => workspace({ 'package.json': emberApp(), ...files });
const frame = (text) =>
  codeFrame(text, { line: 7, column: text.indexOf('here') + 1 }, picocolors.createColors(false));

test.each([
  ['tabs', '\t\ta\there', 'a  here', 3],
  ['wide characters', '日本 here', '日本 here', 5],
  ['emoji', '👩‍👩‍👧❤️ here', '👩‍👩‍👧❤️ here', 5],
  ['combining marks', 'e\u0301\u200b here', 'e\u0301\u200b here', 2],
  ['control characters', '\x1b\u202e here', '\\u001b\\u202e here', 13],
])('the marker stands under the usage after %s', (_name, text, shown, indent) => {
  expect(frame(text)).toEqual([`    7 | ${shown}`, `      | ${' '.repeat(indent)}^^^^`]);
});

test('a long line is cut around the usage', () => {
  expect(frame(`${'a'.repeat(50_000)} here ${'b'.repeat(50_000)}`)).toEqual([
    `    7 | …${'a'.repeat(18)} here ${'b'.repeat(45)}…`,
    `      | ${' '.repeat(20)}^^^^`,
  ]);
  expect(frame(`${'語'.repeat(500)} here`)).toEqual([
    `    7 | …${'語'.repeat(32)} here`,
    `      | ${' '.repeat(66)}^^^^`,
  ]);
});

test('the line is the one that was read, though the run has rewritten and moved its file', () => {
  const { cli, read } = app({
    'app/components/x-a.js':
      "import Component from '@ember/component';\nexport default Component.extend({ title: 1 });\n",
    'app/templates/components/x-a.hbs': '\ufeff<p>\r\n\t{{title}} {{log attrs}}\r\n</p>\r\n',
  });
  const { stderr } = cli('migrate', '--ember-version', '7.4');
  expect(read('app/components/x-a.hbs')).toContain('{{this.title}}');
  expect(stderr).toContain('  app/templates/components/x-a.hbs:2:18\n');
  expect(stderr).toContain('    2 | {{title}} {{log attrs}}\n      |                 ^^^^^\n');
});

test('a scan with many reasons fits 50 lines of 80 columns, and --verbose gives all', () => {
  const template = '{{partial "x"}} {{log attrs}} {{who-knows}} {{partial name}} {{action "a"}}\n';
  const script = `import Component from '@ember/component';
import { copy } from '@ember/object/internals';
import LinkTo from '@ember/routing/link-component';
export default Component.extend({ isVisible: copy(LinkTo), mouseEnter() { this.attrs.a; } });`;
  const { cli } = app({ [INDEX]: template.repeat(20), 'app/components/x-a.js': script });
  const { stderr, stdout } = cli('scan', '--json');
  const lines = stderr.trimEnd().split('\n');
  expect(lines.length).toBeLessThanOrEqual(50);
  expect(lines.filter((line) => line.length > 80)).toEqual([]);
  expect(stderr).toMatch(/^Other usages that need a person +Uses$/m);
  expect(stderr).toMatch(/^To Ember 4 +105 +40 +38% +undeprecate migrate$/m);

  const all = cli('scan', '--verbose').stderr;
  expect(all).not.toContain('--verbose');
  for (const { file, line, column } of JSON.parse(stdout).findings)
    expect(all).toContain(`  ${file}:${line}:${column}\n`);
});

function inTerminal(cwd, args, env = {}) {
  const pretend = 'data:text/javascript,process.stdout.isTTY = true';
  return spawnSync(process.execPath, ['--import', pretend, BIN, ...args], {
    cwd,
    encoding: 'utf8',
    env: { ...process.env, TERM: 'xterm', NO_COLOR: '', ...env },
  });
}

test('a diff is coloured in a terminal, and nowhere else', () => {
  const { cwd, cli } = app({ [INDEX]: '{{title}}\n{{partial "x"}}\n' });
  const args = ['migrate', '--dry-run'];
  expect(inTerminal(cwd, args).stdout).toContain(
    '\x1b[31m-{{title}}\x1b[39m\n\x1b[32m+{{this.title}}\x1b[39m\n',
  );
  const piped = cli(...args);
  expect(piped.stdout + piped.stderr).not.toContain('\x1b');
  expect(inTerminal(cwd, args, { NO_COLOR: '1' }).stdout).toBe(piped.stdout);
});

test('the HTML page is not printed to a terminal', () => {
  const { status, stdout, stderr } = inTerminal(app({}).cwd, ['scan', '--format', 'html']);
  expect([status, stdout]).toEqual([2, '']);
  expect(stderr).toContain('> report.html');
});
