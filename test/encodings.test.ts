// Files as people have them: the same rewrite, and every other byte as it was.
import { execFileSync } from 'node:child_process';
import { expect, test } from 'vitest';
import { run } from '../src/index.js';
import { emberApp, workspace } from './support/workspace.js';

const SOURCES = {
  'a.hbs': (prefix) => `<p>\n\té {{${prefix}title}}\n</p>\n{{${prefix}body}}`,
  'a.js': (prefix) =>
    `import { hbs } from 'ember-cli-htmlbars';\n// é\nhbs\`é\n\t{{${prefix}title}}\`;`,
  'a.gjs': (prefix) => `class A {\n\ttitle = 'é';\n\t<template>é\n{{${prefix}title}}</template>\n}`,
};
const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
const SAVED_AS = {
  'UTF-8 with a BOM': (text) => Buffer.from(`\uFEFF${text}`),
  CRLF: (text) => Buffer.from(text.replaceAll('\n', '\r\n')),
  'lone CR': (text) => Buffer.from(text.replaceAll('\n', '\r')),
  'mixed line ends': (text) =>
    Buffer.from(text.replace('\n', '\r\n').replace(/\n(?=[^\n]*$)/, '\r')),
  emoji: (text) => Buffer.from(text.replaceAll('é', '👩‍👩‍👧')),
  'UTF-16LE': utf16,
  'UTF-16BE': (text) => utf16(text).swap16(),
  'Latin-1': (text) => Buffer.from(text, 'latin1'),
  'Windows-1252': (text) => Buffer.from(text.replaceAll('é', '\x93\x80\x85\x94'), 'latin1'),
};

test.each(Object.entries(SAVED_AS))('%s, written or through the diff', async (_name, save) => {
  const files = (prefix) =>
    Object.fromEntries(Object.entries(SOURCES).map(([name, text]) => [name, save(text(prefix))]));
  const [written, patched, expected] = ['', '', 'this.'].map((prefix) => workspace(files(prefix)));
  expect((await run({ cwd: written.cwd })).errors).toEqual([]);
  expect(written.tree()).toEqual(expected.tree());
  execFileSync('git', ['apply'], {
    cwd: patched.cwd,
    input: patched.rawOutput('migrate', '--dry-run'),
    stdio: 'pipe',
  });
  expect(patched.tree()).toEqual(expected.tree());
});

test.each(['A.HBS', 'with space.hbs', '[id]/(a).hbs', '-dash.hbs', 'größe 日本.Handlebars'])(
  'the path %s',
  (name) => {
    const { cli, read } = workspace({ [name]: '{{a}}', 'other.hbs': '{{a}}' });
    expect(cli('no-implicit-this', '--', name).status).toBe(0);
    expect([read(name), read('other.hbs')]).toEqual(['{{this.a}}', '{{a}}']);
  },
);

test('JSON config may have a BOM and comments', async () => {
  const { cwd, read } = workspace({
    'package.json': `\uFEFF${JSON.stringify(emberApp())}`,
    'undeprecate.config.json': '\uFEFF{\n  // Registered at run time.\n  "helpers": ["now"],\n}',
    'a.hbs': '{{now}} {{a}}',
  });
  await run({ cwd });
  expect(read('a.hbs')).toBe('{{now}} {{this.a}}');
});
