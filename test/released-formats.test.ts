// What users stored with a release must open in every later one. These texts never change.
import { expect, test } from 'vitest';
import { emberApp, workspace } from './support/workspace.js';

test('undeprecate.config.json, version 1, with every key', () => {
  const { cli, read } = workspace({
    'package.json': emberApp(),
    'app/templates/index.hbs': '{{title}} {{now}} {{site-nav}} {{hasBlock}}',
    'app/templates/old.hbs': '{{title}}',
    'undeprecate.config.json': `{
      "$schema": "./schema.json", "version": 1, "paths": ["app"], "ignore": ["old.hbs"],
      "helpers": ["now"], "components": ["site-nav"], "emberVersion": "3.28",
      "only": ["no-implicit-this", "has-block"], "skip": ["has-block"],
      "dryRun": false, "check": false, "verbose": true, "format": "json",
      "allowDirty": true, "commit": false, "addons": true, "jobs": 1, "maxFileSize": "1mb",
      "package": ["kit"], "manifest": "elements.json", "accept": ["Old=New"], "release": "v2"
    }`,
  });
  const { status, stdout } = cli('migrate');
  expect([status, JSON.parse(stdout).changedFiles]).toEqual([0, ['app/templates/index.hbs']]);
  expect(read('app/templates/index.hbs')).toBe('{{this.title}} {{now}} {{site-nav}} {{hasBlock}}');
});

test('.undeprecate-unfinished.json, version 1', () => {
  const { cli, tree } = workspace({
    'done.hbs': 'b',
    'open.hbs': 'a',
    'gone.js': 'a',
    '.undeprecate-unfinished.json': `{"version":1,"files":[
      {"file":"done.hbs","before":"YQ==","after":"Yg=="},
      {"file":"open.hbs","before":"YQ==","after":"Yg=="},
      {"file":"gone.js","before":"YQ==","after":null},
      {"file":"config/new.json","before":null,"after":"e30="}]}`,
  });
  expect(cli('has-block').status).toBe(0);
  expect(tree()).toEqual({ 'done.hbs': 'b', 'open.hbs': 'b', 'config/new.json': '{}' });
});

test('a pattern file, version 1, from the config file and from a package.json', () => {
  const { cli, read } = workspace({
    'package.json': '{}',
    'undeprecate.config.json': '{ "version": 1, "package": ["kit"], "patterns": ["team.json"] }',
    'team.json': `{
      "$schema": "./schema.json", "version": 1, "package": "kit",
      "patterns": [{ "before": "all($a, ...$b)", "after": "make([$a, ...$b])", "imports": { "make": ["kit"] } }]
    }`,
    'node_modules/kit/package.json': '{ "name": "kit", "undeprecate": { "patterns": "./p.json" } }',
    'node_modules/kit/p.json': `{
      "version": 1,
      "patterns": [{ "before": "one($x)", "after": "make(() => $x)", "imports": { "make": "kit" } }]
    }`,
    'node_modules/kit/index.d.ts': `export function make(value: unknown): void;
      /** @deprecated */
      export function one(value: number): void;
      /** @deprecated */
      export function all(...values: number[]): void;`,
    'a.ts': "import { all, one } from 'kit';\none(1);\nall(1, 2, 3);\n",
  });
  expect(cli('deprecated-imports').status).toBe(0);
  expect(read('a.ts')).toBe("import { make } from 'kit';\nmake(() => 1);\nmake([1, 2, 3]);\n");
});
