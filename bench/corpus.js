// Builds one large Ember app out of real addons from npm.
import { execFileSync } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';

const ADDONS = [
  '@centerforopenscience/ember-osf@0.23.0',
  '@fleetbase/ember-ui@0.1.0',
  'ember-bootstrap@2.4.0',
  'ember-cli-addon-docs@0.6.16',
  'ember-flexberry@3.6.0',
  'ember-flexberry-designer@1.1.2-beta.13',
  'ember-flexberry-gis@0.9.1',
  'ember-flexberry-security@3.6.3-beta.2',
  'ember-frost-bunsen@22.6.0',
  'ember-frost-core@8.0.0',
  'ember-inspector@3.12.0',
  'ember-light-table@1.13.2',
  'ember-models-table@2.5.0',
  'ember-paper@1.0.0-beta.20',
  'ilios-common@45.0.0',
  'ilios-common@25.0.0',
  'ember-table@2.2.3',
];
const FOLDERS = ['templates', 'components', 'helpers', 'controllers', 'routes', 'mixins'];

export function filesIn(folder) {
  return readdirSync(folder, { recursive: true, withFileTypes: true })
    .filter((entry) => entry.isFile())
    .map((entry) => relative(folder, join(entry.parentPath, entry.name)))
    .filter((path) => !/(^|\/)(node_modules|\.git)\//.test(path));
}

export function buildCorpus(scratch) {
  const corpus = join(scratch, 'corpus');
  if (existsSync(join(corpus, 'package.json'))) return corpus;
  for (const addon of ADDONS) {
    const unpacked = join(scratch, 'unpacked');
    rmSync(unpacked, { recursive: true, force: true });
    mkdirSync(unpacked, { recursive: true });
    const run = (command, ...args) =>
      execFileSync(command, args, { cwd: unpacked, encoding: 'utf8' });
    run('tar', 'xzf', run('npm', 'pack', '--silent', addon).trim(), '--strip-components=1');
    // An addon's `app/` mostly re-exports its `addon/`, so the real file takes the place.
    for (const source of ['addon', 'app'].flatMap((tree) => FOLDERS.map((name) => [tree, name]))) {
      const from = join(unpacked, ...source);
      if (existsSync(from))
        cpSync(from, join(corpus, 'app', source[1]), { recursive: true, force: false });
    }
  }
  const manifest = { name: 'corpus', devDependencies: { 'ember-source': '3.28.12' } };
  writeFileSync(join(corpus, 'package.json'), JSON.stringify(manifest));
  return corpus;
}

/** One app with each file `times` over, under other names. */
export function multiply(corpus, target, times) {
  cpSync(corpus, target, { recursive: true });
  for (const path of filesIn(corpus).filter((file) => /^(app|addon)\/.+\//.test(file))) {
    for (let copy = 2; copy <= times; copy++) {
      const renamed = path.replace(/^\w+\/(templates\/components|[^/]+)\//, `$&copy-${copy}/`);
      cpSync(join(corpus, path), join(target, renamed));
    }
  }
}

/** One workspace with the app `times` over, as so many packages. */
export function multiplyApps(corpus, target, times) {
  for (let copy = 1; copy <= times; copy++)
    cpSync(corpus, join(target, `apps/copy-${copy}`), { recursive: true });
  writeFileSync(join(target, 'package.json'), JSON.stringify({ workspaces: ['apps/*'] }));
}
