// A team's own jscodeshift and ember-template-recast modules, run by the built command.
import { execFileSync } from 'node:child_process';
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { describe, expect, test } from 'vitest';
import { emberApp, ROOT, workspace } from './support/workspace.js';

const BODY = `{
  const j = api.jscodeshift;
  const root = j(file.source);
  root.find(j.Identifier, { name: 'old' }).forEach((path) => { path.node.name = NAME; });
  return root.toSource();
}`;
const RENAME = `const NAME = 'fresh';\nmodule.exports = (file, api) => ${BODY};`;
const VISITOR = `({ PathExpression(node) {
  if (/^(rows|labels|real)/.test(node.original)) return b.path('this.' + node.original);
} })`;
const PLUGIN = `module.exports = ({ syntax: { builders: b } }) => ${VISITOR};`;
const HBS = "\nmodule.exports.type = 'hbs';";

function reportOf(folder, ...args) {
  const { stdout, status } = folder.cli(...args, '--json');
  return { ...JSON.parse(stdout), status };
}

/** What `module` makes of one file. */
function result(module, name, text, ...args) {
  const folder = workspace({ 'mod.js': module, [name]: text });
  expect(reportOf(folder, name, '-t', 'mod.js', ...args).errors).toEqual([]);
  return folder.read(name);
}

describe('loading', () => {
  test.each([
    ['mod.cjs', `const { NAME } = require('./name.cjs'); module.exports = (file, api) => ${BODY}`],
    ['mod.mjs', `import { NAME } from './name.cjs'; export default async (file, api) => ${BODY}`],
    ['mod.js', `import { NAME } from './typed'; export default (file, api) => ${BODY}`],
    ['flow.js', `const NAME: string = 'fresh'; module.exports = (file: any, api: ?any) => ${BODY}`],
    [
      'mod.ts',
      `import type { API, FileInfo } from 'jscodeshift'; import { NAME } from './typed.js';
      export default (file: FileInfo, api: API) => ${BODY}`,
    ],
    [
      'lent.js',
      `const NAME = 'fresh', api = { jscodeshift: require('jscodeshift') }; module.exports = (file) => ${BODY}`,
    ],
  ])('%s runs', (name, code) => {
    const { cli, read } = workspace({
      [`mods/${name}`]: code,
      'mods/name.cjs': "exports.NAME = 'fresh';",
      'mods/typed.ts': "export const NAME: string = 'fresh';",
      'src/a.js': 'old();\n',
    });
    expect(cli('-t', `mods/${name}`, 'src').stderr).toContain('Fixed 1 of 1');
    expect(read('src/a.js')).toBe('fresh();\n');
  });

  test.each([
    [undefined, '"./mod.js" is not a file'],
    ['module.exports = (', '"./mod.js" cannot be loaded'],
    ["require('./gone')", "Cannot find module './gone'"],
    ['exports.other = 1', 'must export a function'],
    ["module.exports = () => {}; module.exports.parser = 'swc'", 'must be one of babel'],
  ])('%s is a usage error', (code, message) => {
    const { status, stderr } = workspace(code && { 'mod.js': code }).cli('-t', './mod.js');
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });

  test.each(['transform', 'transforms', 'only', 'parser', 'transformOptions'])(
    'the key %s in a config file runs no code',
    (key) => {
      const { cli, path } = workspace({
        'undeprecate.config.json': { [key]: ['./mod.js'] },
        'mod.js': "require('fs').writeFileSync(__dirname + '/ran', ''); module.exports = () => {};",
      });
      expect(cli('migrate').status).toBe(2);
      expect(existsSync(path('ran'))).toBe(false);
    },
  );
});

describe('what a module is given', () => {
  test('its options, as jscodeshift reads them', () => {
    const module = `module.exports = (file, api, { dry, extensions, parser, transform, ...rest }) =>
      '// ' + JSON.stringify([file.path, rest, JSON.parse(process.env.CODEMOD_CLI_ARGS).n]);`;
    const flags = '--n=3 --list a --list b --no-x --o={"k":1} --helpers=t --flag --verbose';
    expect(result(module, 'a.js', '', ...flags.split(' '))).toBe(
      '// ["a.js",{"n":3,"list":["a","b"],"x":false,"o":{"k":1},"helpers":"t","flag":true},3]',
    );
  });

  test.each([
    ['has-block --flag', "unknown option '--flag'"],
    ['has-block --parser ts', 'goes with a transform of your own'],
    ['migrate -t mod.js', '-t cannot go with migrate'],
    ['-t mod.js --flag src', 'Put the paths first'],
    ['-t mod.js --ignore-pattern=x', 'Use --ignore'],
  ])('"%s" is refused', (line, message) => {
    const { status, stderr } = workspace({ 'mod.js': RENAME }).cli(...line.split(' '));
    expect([status, stderr]).toEqual([2, expect.stringContaining(message)]);
  });

  test.each([
    ['a.ts', 'let a = <T>old;', ''],
    ['a.js', '@tag export default class { a = old }', ''],
    ['a.js', 'let a = old as B satisfies C;', "module.exports.parser = 'ts';"],
    ['a.js', 'let a = old!;', '', '--parser', 'tsx'],
    [
      'a.es6',
      'old()',
      `module.exports.parser = require(${JSON.stringify(join(ROOT, 'node_modules/recast/parsers/babel'))});`,
    ],
  ])('a parser for %s: %s', (name, text, extra, ...args) => {
    expect(result(RENAME + extra, name, text, ...args)).toBe(text.replace('old', 'fresh'));
  });

  test('report and stats, on one thread or two, and its printing stays out of stdout', () => {
    const files = Array.from({ length: 60 }, (_, index) => [`src/${index}.js`, 'old();\n']);
    const folder = workspace({
      ...Object.fromEntries(files),
      'mod.js': `module.exports = async (file, api) => {
        console.log('thread', require('worker_threads').isMainThread ? 'main' : 'worker');
        api.stats('seen', 2);
        if (file.path.endsWith('/7.js')) return api.report('look here');
        await new Promise((done) => setTimeout(done, 1));
        return file.source.replace('old', 'fresh');
      };`,
    });
    const [one, two] = ['1', '2'].map((jobs) =>
      folder.cli('-t', 'mod.js', '--dry-run', '--json', '--jobs', jobs),
    );
    expect(two.stdout).toBe(one.stdout);
    expect(two.stderr).toContain('thread worker');
    const { summary, notices, findings } = JSON.parse(one.stdout);
    expect(summary).toMatchObject({ scanned: 60, changed: 59, manual: 1 });
    expect(notices).toEqual(['mod.js counted seen: 120']);
    expect(findings).toContainEqual(
      expect.objectContaining({ file: 'src/7.js', reason: 'reported', message: 'look here' }),
    );
  });
});

describe('the engine', () => {
  test('a file fails alone, by name', () => {
    const names = ['throws', 'rejects', 'hangs', 'garbles', 'object', 'good'];
    const folder = workspace({
      ...Object.fromEntries(names.map((name) => [`${name}.js`, `${name}();\n`])),
      'broken.js': '\na = = 1;',
      'latin.js': Buffer.from('caf\xe9();\n', 'latin1'),
      'mod.js': `module.exports = ({ source }, { j }) => {
        j(source);
        if (source.startsWith('throws')) throw new Error('no luck');
        if (source.startsWith('rejects')) return Promise.reject('later');
        if (source.startsWith('hangs')) return new Promise(() => {});
        if (source.startsWith('object')) return j(source);
        return source.startsWith('garbles') ? 'a(' : source + '// →\\n';
      };`,
    });
    const { status, errors, changedFiles } = reportOf(folder, '-t', 'mod.js');
    expect([status, changedFiles]).toEqual([2, ['good.js']]);
    expect(errors.map(({ file, line, message }) => `${file}:${line} ${message}`)).toEqual([
      'broken.js:2 Unexpected token',
      'garbles.js:1 the output of mod.js does not parse (in its line 1: Unexpected token)',
      'hangs.js:1 mod.js failed: its promise never settled',
      expect.stringMatching(/^latin.js:1 the new text has a character that its encoding lacks/),
      expect.stringMatching(/^object.js:1 mod.js must return the new text/),
      'rejects.js:1 mod.js failed: later',
      'throws.js:1 mod.js failed at mod.js:3: no luck',
    ]);
  });

  test('check, the guard, and a commit for each module', () => {
    const folder = workspace({
      'mods/one.js': RENAME,
      'mods/two.js': "module.exports = ({ source }) => source.replace('fresh', 'last');",
      'src/a.js': 'old();\n',
    });
    const args = ['src', '-t', 'mods/one.js', '--transform=mods/two.js'];
    folder.commitAll();
    expect(folder.cli(...args, '--check').status).toBe(1);
    folder.write('src/a.js', 'old(1);\n');
    expect(folder.cli(...args).stderr).toContain('uncommitted changes in src/a.js');
    folder.git('checkout', '.');
    expect(reportOf(folder, ...args, '--commit').commits).toHaveLength(2);
    expect(folder.git('show', 'HEAD~:src/a.js')).toBe('fresh();\n');
    expect(folder.read('src/a.js')).toBe('last();\n');
  });

  test('UTF-16 stays UTF-16, and an ignore comment keeps the whole file', () => {
    const utf16 = (text) => Buffer.from(`\uFEFF${text}`, 'utf16le');
    const folder = workspace({
      'mod.js': RENAME,
      'a.js': utf16('old();\r\n'),
      'b.js': 'let old;\n// undeprecate-ignore\nold();\n',
    });
    expect(reportOf(folder, '-t', 'mod.js').changedFiles).toEqual(['a.js']);
    expect(readFileSync(folder.path('a.js'))).toEqual(utf16('fresh();\r\n'));
  });

  test('in run(), a module has its place among ours', () => {
    const replacing = (from, to) =>
      `module.exports = ({ source }, api, { end }) => source.replace('${from}', '${to}') + end;${HBS}`;
    const { cwd, read } = workspace({
      'package.json': emberApp(),
      'app/templates/index.hbs': '{{a}}',
      'first.js': replacing('{{a', '{{b'),
      'last.js': replacing('this.b', 'this.c'),
      'script.mjs': `import { run } from '${pathToFileURL(join(ROOT, 'dist/index.js'))}';
        await run({ transforms: ['./first.js', 'no-implicit-this', './last.js'], transformOptions: { end: '!' } });`,
    });
    execFileSync(process.execPath, ['script.mjs'], { cwd });
    expect(read('app/templates/index.hbs')).toBe('{{this.c}}!!');
  });
});

describe('scripts keep their bytes', () => {
  const editing = (code) =>
    `module.exports = ({ source }, { j }) => { const root = j(source); ${code}; return root.toSource(); };`;

  test.each([
    [
      'a BOM, CRLF, tabs and parentheses',
      'root.find(j.BlockStatement).get().node.body.push(j.template.statement`if (x) { y(); }`)',
      "\uFEFFasync function f() {\r\n\tconst v = a || await b('c')\r\n\r\n\r\n\treturn (\r\n\t\t<p>{v}</p>\r\n\t);\r\n}\r\n",
      "\uFEFFasync function f() {\r\n\tconst v = a || await b('c')\r\n\r\n\r\n\treturn (\r\n\t\t<p>{v}</p>\r\n\t);\r\n\tif (x) { y(); }\r\n}\r\n",
    ],
    [
      'the layout of a list that grows',
      "root.find(j.CallExpression).forEach(({ node }) => node.arguments.push(j.identifier('z'))); root.find(j.ObjectExpression).get().node.properties.push(j.property('init', j.identifier('c'), j.literal(3)))",
      "f(\n  'a',\n  { a: 1, b: 2 },\n);\ng(\n  a,\n);\n",
      "f(\n  'a',\n  { a: 1, b: 2, c: 3 },\n  z,\n);\ng(\n  a,\n  z,\n);\n",
    ],
    [
      'a comment at the end of an item',
      "root.find(j.ObjectExpression).get().node.properties.unshift(j.property('init', j.identifier('z'), j.literal(0)))",
      'x = {\n  a: 1, // one\n\n  b: 2, // two\n};\n',
      'x = {\n  z: 0,\n  a: 1, // one\n\n  b: 2, // two\n};\n',
    ],
    [
      'all but the parentheses that new code needs',
      "root.find(j.BinaryExpression, { operator: '-' }).get().node.operator = '*'; root.find(j.Program).get().node.body.push(j.template.statement`z();`)",
      "x = a + b - c\ny = a || await b( 'c' )\n",
      "x = (a + b) * c\ny = a || await b( 'c' )\nz();\n",
    ],
    [
      'wrapped code, which moves a level in',
      "const { node } = root.find(j.BlockStatement).get(); node.body = [j.ifStatement(j.identifier('x'), j.blockStatement(node.body))]",
      'function f() {\n\ta(`\n  t`, [\n\t\t1,\n\t])\n}\n',
      'function f() {\n\tif (x) {\n\t\ta(`\n  t`, [\n\t\t\t1,\n\t\t])\n\t}\n}\n',
    ],
  ])('%s', (_name, code, before, after) => {
    expect(result(editing(code), 'a.js', before)).toBe(after);
  });

  test('a change to a comment survives, and one to layout alone is told', () => {
    const folder = workspace({
      'mod.js': `module.exports = ({ source }) => source.replace('TODO', 'DONE').replaceAll("'", '"');`,
      'a.js': "f('a'); // TODO\n",
      'b.js': "f('a');\n",
    });
    expect(reportOf(folder, '-t', 'mod.js').findings).toMatchObject([
      { file: 'a.js', status: 'fixed', line: 1, column: 12 },
      { file: 'b.js', status: 'kept', reason: 'same-tree' },
    ]);
    expect(folder.read('a.js')).toBe("f('a'); // DONE\n");
  });
});

describe('templates', () => {
  const before =
    '<p\r\n\ttitle=\'&copy;\'\r\n>\\{{real}} \\\\{{real}} &#160;{{rows.[0]}}\r\n\t{{f labels.[first name] 1.0 "rows.0"}}</p>\r\n';
  const after =
    '<p\r\n\ttitle=\'&copy;\'\r\n>\\{{real}} \\\\{{this.real}} &#160;{{this.rows.[0]}}\r\n\t{{f this.labels.[first name] 1.0 "rows.0"}}</p>\r\n';

  test.each([
    ['a plugin', PLUGIN, '--extensions', 'hbs'],
    [
      'parse and visit',
      `module.exports = ({ source }, { parse, visit }) => visit(parse(source), ({ syntax: { builders: b } }) => ${VISITOR});${HBS}`,
    ],
    [
      'a module with its own printer',
      `const { transform, builders: b } = require('ember-template-recast');
      module.exports = async (file) => transform(file.source, () => ${VISITOR}).code;${HBS}`,
    ],
  ])('%s', (_name, module, ...args) => {
    expect(result(module, 'a.hbs', before, ...args)).toBe(after);
  });

  test('inside scripts', () => {
    const script = (path) =>
      `import { hbs } from 'ember-cli-htmlbars';\r\nhbs\`\r\n\t\\\`{{${path}}}\`;\r\nhbs('\\u00e9 {{f \\'a\\' ${path}}}');\r\nhbs(rows);\r\n`;
    const folder = workspace({
      'mod.js': PLUGIN + HBS,
      'a.js': script('rows'),
      'b.gts': 'const rows: 1 = 1;\n<template>{{rows}}</template>\n',
    });
    expect(reportOf(folder, '-t', 'mod.js').findings).toContainEqual(
      expect.objectContaining({ file: 'a.js', line: 5, reason: 'dynamic-template' }),
    );
    expect(folder.read('a.js')).toBe(script('this.rows'));
    expect(folder.read('b.gts')).toBe('const rows: 1 = 1;\n<template>{{this.rows}}</template>\n');
  });

  test('output that does not parse fails the file', () => {
    const folder = workspace({ 'mod.js': `module.exports = () => '<p>';${HBS}`, 'a.hbs': 'a' });
    expect(reportOf(folder, '-t', 'mod.js').errors).toMatchObject([
      { file: 'a.hbs', message: expect.stringContaining('the output of mod.js does not parse') },
    ]);
  });
});
