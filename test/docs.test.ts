// The manual's lists and examples are run, so they stay true.
import { execFileSync, spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { COMMON_REASONS } from '../src/ember/templates/written-names.js';
import { makeContext } from '../src/engine/context.js';
import { Document } from '../src/engine/document.js';
import { transformFile } from '../src/engine/transform-file.js';
import { Project } from '../src/project/project.js';
import { transforms } from '../transforms/index.js';
import { BIN, emberApp, ROOT, workspace } from './support/workspace.js';

const read = (path) => readFileSync(join(ROOT, path), 'utf8');
const pages = readdirSync(join(ROOT, 'docs'))
  .filter((name) => name.endsWith('.md'))
  .map((name) => read(`docs/${name}`));
const blocks = (text, language) =>
  [...text.matchAll(new RegExp(`\`\`\`${language}\n([^]*?)\`\`\``, 'g'))].map(([, code]) => code);

/** The files of a `diff` block, without the lines that start with `dropped`. */
function side(diff, dropped) {
  const files = diff
    .split(/^--- /m)
    .slice(1)
    .map((part) => {
      const [name, ...lines] = part.replace(/\n$/, '').split('\n');
      return [
        name,
        lines
          .filter((line) => !line.startsWith(dropped))
          .map((line) => `${line.slice(1)}\n`)
          .join(''),
      ];
    });
  return Object.fromEntries(files.filter(([, text]) => text !== ''));
}

test.each(transforms)('the section on $name is true', ({ name, reasons }) => {
  const section = pages
    .flatMap((page) => page.split(/^## /m))
    .find((text) => text.startsWith(`${name}\n`));
  const tables = section.match(/^\| Reason \|.*(\n\|.*)+/gm)?.join('\n') ?? '';
  const rows = [...tables.matchAll(/^\| `([\w-]+)` \| (.*) \|$/gm)].map(([, code, advice]) => [
    code,
    advice.replace(/\\(?=[|<])/g, ''),
  ]);
  expect({ ...COMMON_REASONS, ...Object.fromEntries(rows) }).toEqual({
    ...COMMON_REASONS,
    ...reasons,
  });

  const [diff] = blocks(section, 'diff');
  const base = {
    'package.json': JSON.stringify({ devDependencies: { '@ember/optional-features': '2' } }),
  };
  const { cli, tree } = workspace({ ...base, ...side(diff, '+') });
  const { stdout } = cli(...blocks(section, 'sh')[0].trim().split(' ').slice(2), '--json');
  expect(JSON.parse(stdout).findings).not.toEqual([]);
  expect(tree()).toEqual({ ...base, ...side(diff, '-') });
});

test.each(Object.entries(COMMON_REASONS))('the common reason %s has its row', (code, advice) => {
  expect(read('docs/ember.md')).toContain(`| \`${code}\` | ${advice} |`);
});

test('the README lists each transform', () => {
  const readme = read('README.md');
  const listed = [...readme.matchAll(/^\| \[([\w-]+)\]\(docs\/[\w-]+\.md#\1\) \| (yes|no) \|/gm)];
  expect(listed.map(([, name, isDefault]) => [name, isDefault === 'yes']).sort()).toEqual(
    transforms.map(({ name, isDefault }) => [name, isDefault]).sort(),
  );
});

test('each flag is on the page of the command line', () => {
  const flags = workspace()
    .cli('--help')
    .stdout.match(/--[a-z-]+/g);
  expect(flags.filter((flag) => !read('docs/cli.md').includes(`\`${flag}`))).toEqual([]);
});

test('each 1.x id has its row among the 48 entries', () => {
  const entries = [...read('docs/ember-1.md').matchAll(/^\| .*\/id\/([\w-]+)\)/gm)].map(
    ([, id]) => `ember-1.${id}`,
  );
  const ids = transforms
    .flatMap(({ deprecations }) => deprecations)
    .filter((id) => id.startsWith('ember-1.'));
  expect(entries).toHaveLength(48);
  expect(entries).toEqual(expect.arrayContaining(ids));
});

function appWithPackage(files) {
  const folder = workspace({
    'package.json': emberApp(),
    'app/templates/index.hbs': '{{a}} {{partial "b"}}',
    ...files,
  });
  mkdirSync(folder.path('node_modules/.bin'), { recursive: true });
  symlinkSync(ROOT, folder.path('node_modules/undeprecate'));
  symlinkSync(BIN, folder.path('node_modules/.bin/undeprecate'));
  return folder;
}

test('the migration script runs', () => {
  const { cwd, read: readResult } = appWithPackage({
    'script.mjs': blocks(read('docs/api.md'), 'js')[0],
  });
  expect(execFileSync(process.execPath, ['script.mjs'], { cwd, encoding: 'utf8' })).toBe(
    '{{this.title}}\nno-implicit-this: 1 fixed\n',
  );
  expect(readResult('app/templates/index.hbs')).toBe('{{this.a}} {{partial "b"}}');
});

test('the CI recipe writes SARIF and fails the job, under the sample config', () => {
  const page = read('docs/cli.md');
  const { cwd, read: readResult } = appWithPackage({
    'undeprecate.config.json': blocks(page, 'json')[0],
  });
  const [recipe] = blocks(page.slice(page.indexOf('### In CI')), 'sh');
  expect(spawnSync('sh', ['-ec', recipe], { cwd }).status).toBe(1);
  expect(JSON.parse(readResult('undeprecate.sarif')).runs[0].results).toHaveLength(2);
});

test('the sample transform works', async () => {
  const code = blocks(read('docs/writing-a-transform.md'), 'ts')[0]
    .replaceAll("'../../src/", `'${ROOT}/src/`)
    .replaceAll(".js'", ".ts'");
  const { cwd, path } = workspace({ 'sample.ts': code });
  const document = new Document(
    path('a.js'),
    Buffer.from('import Ember from "ember"\n\nexport default (isNone) => Ember.isNone(isNone)\n'),
  );
  const { findings } = transformFile(
    document,
    [(await import(path('sample.ts'))).default],
    makeContext(new Project({ cwd }), { cwd }),
  );
  expect(findings.map(({ status }) => status)).toEqual(['fixed']);
  expect(document.text).toBe(
    'import { isNone as emberIsNone } from "@ember/utils"\n\nexport default (isNone) => emberIsNone(isNone)\n',
  );
});
