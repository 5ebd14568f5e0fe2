// Each Ember, its template compiler and the libraries around it, as scripts for a window.
import { createHash } from 'node:crypto';
import * as fs from 'node:fs';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { Script } from 'node:vm';
import { build } from 'esbuild';

const require = createRequire(import.meta.url);
const PACKAGES = join(import.meta.dirname, '../../../node_modules');
const CACHE = join(PACKAGES, '.cache/undeprecate-judge');
const EMBER_7 = join(PACKAGES, 'ember-source-7/dist/dev/packages');

export const EMBERS = ['3.28', '5.12', '7.4'];

const read = (path) => fs.readFileSync(join(PACKAGES, path), 'utf8');

/** A bundle is kept on disk until this file, or the version of the package, changes. */
async function bundle(owner, options) {
  const key = createHash('sha1')
    .update(fs.readFileSync(import.meta.filename) + read(`${owner}/package.json`))
    .update(JSON.stringify(options.entryPoints ?? options.stdin))
    .digest('hex');
  const path = join(CACHE, `${key}.js`);
  if (!fs.existsSync(path)) {
    const outfile = `${path}.${process.pid}`;
    await build({ bundle: true, format: 'cjs', tsconfigRaw: {}, outfile, ...options });
    fs.renameSync(outfile, path);
  }
  return fs.readFileSync(path, 'utf8');
}

/** The script gives a function of `require` that returns the bundle's exports. */
const asFactory = (filename, text) =>
  new Script(
    `(require) => { const module = { exports: {} }, exports = module.exports;\n${text}\nreturn module.exports; }`,
    { filename },
  );

function ember7Modules() {
  const renamed = require('ember-source-7/package.json')['ember-addon']['renamed-modules'];
  return Object.keys(renamed).map((file) => [file.replace(/(\/index)?\.js$/, ''), file]);
}

function bundleEmber7(contents) {
  const alias = Object.fromEntries(
    ember7Modules().map(([name, file]) => [name, join(EMBER_7, file)]),
  );
  return bundle('ember-source-7', {
    stdin: { contents, resolveDir: EMBER_7 },
    alias,
    logLevel: 'error',
  });
}

async function ember7() {
  const modules = ember7Modules().filter(([name]) => !/template-compiler|test|\/lib\//.test(name));
  const entry = `
    ${modules.map(([, file], i) => `import * as m${i} from './${file}';`).join('\n')}
    const modules = { ${modules.map(([name], i) => `'${name}': m${i}`)} };
    export const find = (name) => modules[name];`;
  return {
    runtime: asFactory('ember-7.js', await bundleEmber7(entry)),
    compiler: await bundleEmber7(`export * from './ember-template-compiler/index.js';`),
  };
}

function classicEmber(name) {
  // Ember's own loader is private to its file, so a way in is added where that loader is made.
  const source = read(`${name}/dist/ember.debug.js`).replace(
    'require._eak_seen = require.entries = registry;',
    '$& exports.find = (name) => (require.has(name) ? require(name) : undefined);',
  );
  return {
    runtime: asFactory(`${name}.js`, `(function (module) {${source}\n})();`),
    compiler: read(`${name}/dist/ember-template-compiler.js`),
  };
}

/** What @glimmer/component's own build puts in place of these imports on a recent Ember. */
const GLIMMER_SHIMS = {
  './owner': `export { setOwner } from '@ember/application';`,
  './destroyables': `export { isDestroying, isDestroyed } from '@ember/destroyable';`,
  'ember-compatibility-helpers': 'export const gte = () => true;',
  ember: `import { destroy, registerDestructor } from '@ember/destroyable';
    export default { destroy, _registerDestructor: registerDestructor };`,
};
const glimmerShims = {
  name: 'shims',
  setup({ onResolve, onLoad }) {
    onResolve({ filter: /./ }, ({ path }) =>
      path in GLIMMER_SHIMS ? { path, namespace: 'shim' } : undefined,
    );
    onLoad({ filter: /./, namespace: 'shim' }, ({ path }) => ({
      contents: GLIMMER_SHIMS[path],
      resolveDir: PACKAGES,
    }));
  },
};

async function libraries() {
  const entries = {
    'ember-resolver': 'addon/index.js',
    'ember-load-initializers': 'dist/index.js',
    '@ember/string': 'addon/index.js',
    '@glimmer/component': 'addon/index.ts',
  };
  const scripts = { jquery: new Script(read('jquery/dist/jquery.js'), { filename: 'jquery.js' }) };
  for (const [name, entry] of Object.entries(entries)) {
    const text = await bundle(name, {
      entryPoints: [join(PACKAGES, name, entry)],
      packages: 'external',
      tsconfigRaw: { compilerOptions: { useDefineForClassFields: false } },
      plugins: name === '@glimmer/component' ? [glimmerShims] : [],
      logLevel: 'error',
    });
    scripts[name] = asFactory(name, text);
  }
  return scripts;
}

const builds = new Map();
let sharedLibraries;

/** Read and parsed once for each process. */
export async function buildOf(version) {
  if (!EMBERS.includes(version))
    throw new Error(`The judge has no Ember ${version}. It has ${EMBERS.join(', ')}.`);
  if (!builds.has(version))
    builds.set(version, version === '7.4' ? ember7() : classicEmber(`ember-source-${version[0]}`));
  sharedLibraries ??= libraries();
  return { version, ...(await builds.get(version)), libraries: await sharedLibraries };
}
