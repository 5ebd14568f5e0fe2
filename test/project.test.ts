// Packages, versions and module resolution.
import { expect, test } from 'vitest';
import { emberOf } from '../src/ember/project/package.js';
import { run } from '../src/index.js';
import { resolveModule } from '../src/libraries/resolver.js';
import { Files } from '../src/project/files.js';
import { Project } from '../src/project/project.js';
import { emberApp, workspace } from './support/workspace.js';

async function migrated(files, path) {
  const { cwd, read } = workspace(files);
  expect((await run({ cwd })).errors).toEqual([]);
  return read(path);
}

test.each([
  ['catalog:', 'pnpm-workspace.yaml', 'catalog:\n  ember-source: 3.8\n', '{{this.model}}'],
  ['catalog:', 'pnpm-workspace.yaml', 'catalog:\n  ember-source: 3.20\n', '{{@model}}'],
  ['catalog:old', '.yarnrc.yml', 'catalogs:\n  old: { ember-source: ~3.8.0 }', '{{this.model}}'],
  [
    'catalog:',
    'package.json',
    { workspaces: { catalog: { 'ember-source': '3.8.0' } } },
    '{{this.model}}',
  ],
])('"%s" is read from %s', async (range, name, catalog, expected) => {
  const path = 'web/app/templates/index.hbs';
  const files = { [name]: catalog, 'web/package.json': emberApp(range), [path]: '{{model}}' };
  expect(await migrated(files, path)).toBe(expected);
});

test('a broken catalog is named, and nothing is guessed', async () => {
  const { cwd } = workspace({
    'pnpm-workspace.yaml': 'catalog:\n  a: [',
    'package.json': emberApp('catalog:'),
    'app/templates/index.hbs': '{{model}}',
  });
  const { errors, changedFiles } = await run({ cwd });
  expect([errors[0].file, changedFiles]).toEqual(['pnpm-workspace.yaml', []]);
});

test.each([
  ['>=3.4', '{{link-to "A" "a"}}'],
  ['^3.28.0 || ^3.4.0', '{{link-to "A" "a"}}'],
  ['>=3.12', '<LinkTo @route="a">A</LinkTo>'],
  ['*', '<LinkTo @route="a">A</LinkTo>'],
])('an addon that promises Ember %s', async (range, expected) => {
  const path = 'addon/components/a-b.hbs';
  const manifest = {
    ...emberApp(),
    keywords: ['ember-addon'],
    peerDependencies: { 'ember-source': range },
  };
  expect(await migrated({ 'package.json': manifest, [path]: '{{link-to "A" "a"}}' }, path)).toBe(
    expected,
  );
});

test.each([
  ['^3.8.0', '3.28.1', '{{@model}}'],
  ['^3.8.0', '3.28.0-beta.1', '{{@model}}'],
  ['latest', '3.28.1', '{{@model}}'],
  ['~3.8.0', '3.28.1', '{{this.model}}'],
])('with "%s" declared and Ember %s installed', async (range, version, expected) => {
  const path = 'web/app/templates/index.hbs';
  const files = {
    'node_modules/ember-source/package.json': { name: 'ember-source', version },
    'web/package.json': emberApp(range),
    [path]: '{{model}}',
  };
  expect(await migrated(files, path)).toBe(expected);
});

test('a v2 app is an app', async () => {
  const path = 'app/components/a-b.hbs';
  const manifest = { ...emberApp(), 'ember-addon': { type: 'app', version: 2 } };
  expect(await migrated({ 'package.json': manifest, [path]: '{{label}}' }, path)).toBe(
    '{{@label}}',
  );
});

const MODULES = {
  'package.json': { name: 'site', imports: { '#lib/*': './src/lib/*.js' } },
  'tsconfig.json': { extends: './config/shared.json' },
  'config/shared.json': {
    compilerOptions: { paths: { '~/*': ['../src/*'], '~/lib/*': ['../other/*'] } },
  },
  'src/both.js': '',
  'src/both.mjs': '',
  'src/odd#name.ts': '',
  'src/lib/a.ts': '',
  'other/a.ts': '',
  'node_modules/old/package.json': {
    name: 'old',
    types: 'index.d.ts',
    typesVersions: { '<4': { '*': ['ts3/*'] }, '*': { '*': ['types/*'] } },
  },
  'node_modules/old/index.js': '',
  'node_modules/old/types/index.d.ts': '',
  'node_modules/old/types/sub.d.ts': '',
  'node_modules/new/package.json': {
    name: 'new',
    exports: { './*': { types: './t/*.d.mts', import: './m/*.mjs' } },
  },
  'node_modules/new/t/x.d.mts': '',
  'node_modules/new/m/x.mjs': '',
};

test.each([
  ['./both.mjs', 'code', 'src/both.mjs'],
  ['./both', 'code', 'src/both.js'],
  ['./odd#name', 'code', 'src/odd#name.ts'],
  ['#lib/a', 'code', 'src/lib/a.ts'],
  ['~/both', 'code', 'src/both.js'],
  ['~/lib/a', 'code', 'other/a.ts'],
  ['old', 'types', 'node_modules/old/types/index.d.ts'],
  ['old/sub', 'types', 'node_modules/old/types/sub.d.ts'],
  ['old', 'code', 'node_modules/old/index.js'],
  ['new/x', 'types', 'node_modules/new/t/x.d.mts'],
  ['new/x', 'code', 'node_modules/new/m/x.mjs'],
  ['./made/here', 'code', 'src/made/here.ts'],
  ['./missing', 'code', undefined],
] as const)('%s resolves by its %s to %s', (specifier, side, expected) => {
  const { cwd, path } = workspace(MODULES);
  const project = new Project({ cwd }, new Files(new Map([[path('src/made/here.ts'), '']])));
  expect(resolveModule(project, path('src/main.ts'), specifier, side)).toBe(
    expected && path(expected),
  );
});

test.each([
  ["module.exports = { name: require('./package').name };", 'kit'],
  ["const other = { name: 'no' };\nmodule.exports = { name: 'built' };", 'built'],
  ["module.exports = Addon.extend({ name: 'a', moduleName: () => 'built' });", 'built'],
])("an addon's modules are named by %s", (index, name) => {
  const { cwd } = workspace({
    'package.json': { name: 'kit', keywords: ['ember-addon'] },
    'index.js': index,
    'config/environment.js': "module.exports = () => ({ modulePrefix: 'dummy' });",
  });
  expect(emberOf(new Project({ cwd })).packageAt(cwd).config().moduleName).toBe(name);
});

test.each([
  ['templates/detail/route.js', 'route', 'templates/detail'],
  ['templates/detail/template.hbs', 'template', 'templates/detail'],
  ['templates/mail/template.hbs', 'template', 'mail/template'],
])('a route that is called templates may have pods: %s', (name, type, resolved) => {
  const { cwd, path } = workspace({
    'package.json': emberApp(),
    'app/templates/detail/route.js': '',
    [`app/${name}`]: '',
  });
  const home = emberOf(new Project({ cwd })).packageAt(cwd);
  expect(home.moduleAt(path(`app/${name}`))).toEqual({ type, name: resolved });
});

test('a transition stays where a test stubs it and has a router service of its own', async () => {
  const { cwd } = workspace({
    'package.json': emberApp(),
    'app/routes/a.js': `import Route from '@ember/routing/route';
      export default Route.extend({ leave() { this.transitionTo('b'); } });`,
    'tests/unit/a-test.js': `test('a', function () {
      this.owner.register('service:router', Mock);
      this.stub(this.owner.lookup('route:a'), 'transitionTo');
    });`,
  });
  const { findings, changedFiles } = await run({ cwd, transforms: ['router-service'] });
  expect([findings.map(({ reason }) => reason), changedFiles]).toEqual([['stubbed'], []]);
});
