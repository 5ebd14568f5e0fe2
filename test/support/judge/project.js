// Lays a project's files out as the modules and settings that ember-cli would build from them.
import { posix } from 'node:path';
import { runInNewContext } from 'node:vm';

const DEFAULTS = {
  'app.js': `
    import Application from '@ember/application';
    import loadInitializers from 'ember-load-initializers';
    import Resolver from 'ember-resolver';
    import config from './config/environment';

    export default class App extends Application {
      modulePrefix = config.modulePrefix;
      podModulePrefix = config.podModulePrefix;
      Resolver = Resolver;
    }
    loadInitializers(App, config.modulePrefix);`,
  'router.js': `
    import Router from '@ember/routing/router';
    import config from './config/environment';

    export default Router.extend({ location: config.locationType, rootURL: config.rootURL ?? '/' });`,
};

const isAddon = (manifest) => manifest.keywords?.includes('ember-addon');

function readJson(files, path) {
  try {
    return JSON.parse(files[path] ?? '{}');
  } catch (cause) {
    throw new Error(`${path}: ${cause.message}`, { cause });
  }
}

function readConfig(files, path) {
  const module = { exports: () => ({}) };
  runInNewContext(files[path] ?? '', { module, process: { env: {} } }, path);
  return module.exports('development');
}

/** The folders of the packages whose modules the app gets, with the project's own last. */
function packageFolders(files, manifest) {
  const installed = Object.keys(files).flatMap(
    (path) => /^(node_modules\/.+\/)package\.json$/.exec(path)?.[1] ?? [],
  );
  const inRepo = (manifest['ember-addon']?.paths ?? []).map((path) => posix.join(path, '/'));
  return [...installed, ...inRepo, ...(isAddon(manifest) ? [''] : [])];
}

/** Ember 4 made the first three features the only way. */
function emberEnv(version, config, features) {
  const isOld = version === '3.28';
  return {
    ...config.EmberENV,
    _TEMPLATE_ONLY_GLIMMER_COMPONENTS:
      !isOld || features['template-only-glimmer-components'] === true,
    _JQUERY_INTEGRATION: isOld && features['jquery-integration'] !== false,
    // Unset, 3.28 has the wrapper too. It is left out so that pages of all versions compare.
    _APPLICATION_TEMPLATE_WRAPPER: isOld && features['application-template-wrapper'] === true,
    _DEFAULT_ASYNC_OBSERVERS: features['default-async-observers'] === true,
    _NO_IMPLICIT_ROUTE_MODEL: features['no-implicit-route-model'] === true,
  };
}

/** `modules` maps a module's name to its `script`, its `template`, or both. */
export function layOut(files, version) {
  const manifest = readJson(files, 'package.json');
  const home = isAddon(manifest) ? 'tests/dummy/' : '';
  const config = {
    modulePrefix: home ? 'dummy' : (manifest.name ?? 'app'),
    environment: 'development',
    ...readConfig(files, `${home}config/environment.js`),
  };
  const modules = new Map();

  function addTree(folder, prefix, tree = files) {
    for (const [path, text] of Object.entries(tree)) {
      if (!path.startsWith(folder) || path.endsWith('.d.ts')) continue;
      const [, local, extension] = /^(.+)\.(js|ts|hbs)$/.exec(path.slice(folder.length)) ?? [];
      if (!local) continue;
      const name = `${prefix}/${local}`;
      const isColocated = local.startsWith('components/') && !local.endsWith('/template');
      // Of two trees the later wins, and only files of one tree make a component together.
      const sibling = modules.get(name)?.folder === folder ? modules.get(name) : {};
      const part = extension === 'hbs' ? 'template' : 'script';
      modules.set(name, { ...sibling, folder, isColocated, [part]: { path, text } });
    }
  }

  addTree('', config.modulePrefix, DEFAULTS);
  for (const folder of packageFolders(files, manifest)) {
    const own = readJson(files, `${folder}package.json`);
    const name = own.name ?? posix.basename(folder);
    if (isAddon(own)) {
      addTree(`${folder}addon/`, name);
      addTree(`${folder}app/`, config.modulePrefix);
    } else addTree(folder, name);
  }
  addTree(`${home}app/`, config.modulePrefix);
  addTree('tests/helpers/', `${config.modulePrefix}/tests/helpers`);

  const features = readJson(files, `${home}config/optional-features.json`);
  return {
    config,
    modules,
    env: emberEnv(version, config, features),
    dependencies: { ...manifest.dependencies, ...manifest.devDependencies },
  };
}
