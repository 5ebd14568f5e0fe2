// Every import that the transforms write is held against Ember's own source.
import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { parse } from '@babel/parser';
import { expect, test } from 'vitest';
import { ACCESSORS, homes, outdatedExports, SERVICE } from '../src/ember/imports/homes.js';
import { Version } from '../src/ember/project/version.js';
import { ROOT } from './support/workspace.js';

function exportsOf(folders, module) {
  const file = folders
    .flatMap((folder) => [`${module}.js`, `${module}/index.js`].map((name) => join(folder, name)))
    .find(existsSync);
  if (!file) return [];
  return parse(readFileSync(file, 'utf8'), { sourceType: 'module' }).program.body.flatMap(
    (node) => {
      if (node.type === 'ExportDefaultDeclaration') return 'default';
      if (node.type !== 'ExportNamedDeclaration') return [];
      const declared = node.declaration?.declarations ?? [node.declaration ?? []].flat();
      return [
        ...node.specifiers.map(({ exported }) => exported.name),
        ...declared.map(({ id }) => id.name),
      ];
    },
  );
}

const accessors = [...ACCESSORS.values()].flatMap(({ get, set }) => (set ? [get, set] : [get]));
const rows = [...homes().values(), ...accessors, SERVICE].filter(
  ({ module }) => module !== 'jquery',
);

test.each(['3.28', '4.12', '5.12', '6.12', '7.4'])(
  'Ember %s exports what the table says',
  (release) => {
    const version = Version.lowestOf(release);
    const folders = ['packages', 'dependencies', 'dev/packages'].map((folder) =>
      join(ROOT, `node_modules/ember-source-${version.major}/dist`, folder),
    );
    const wrong = rows.filter(({ module, name, since, until }) => {
      if (!version.atLeast(since)) return false;
      const isPackage = module === '@ember/string' && version.atLeast('5.0') && !until;
      const found = isPackage
        ? exportsOf([join(ROOT, 'node_modules/@ember/string')], 'addon')
        : exportsOf(folders, module);
      return found.includes(name) === Boolean(until && version.atLeast(until));
    });
    expect(wrong).toEqual([]);
  },
);

test('only the shims of removed members have no new home', () => {
  const paths = [...outdatedExports().values()].flatMap((exports) => [...exports.values()]);
  expect(paths.filter((path) => !homes().has(path)).sort()).toEqual([
    'Map',
    'MapWithDefault',
    'OrderedSet',
    'SortableMixin',
    'String.fmt',
    'Test',
    'Test.QUnitAdapter',
    'computed.filterProperty',
    'computed.mapProperty',
    'create',
    'keys',
  ]);
});
