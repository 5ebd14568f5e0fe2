// The module loader of one boot, in the part of loader.js.
import { posix } from 'node:path';
import { compileScript, compileTemplate } from './compile.js';

/** These are not part of a later Ember, so a project must ask for them. */
const DECLARED = ['@ember/string', 'jquery'];

export function installLoader(browser, { config, modules, dependencies }) {
  const { window, build, ember } = browser;
  const loaded = new Map();

  function precompile(text, options) {
    const { wire, deprecations } = compileTemplate(build, text, options);
    for (const id of deprecations) browser.deprecations.add(id);
    return wire;
  }

  function template(text, { scope = () => ({}), ...options } = {}) {
    const locals = Object.keys(scope());
    const wire = precompile(text, locals.length > 0 ? { ...options, locals } : options);
    const factory = window.eval(`(${locals}) => (${wire})`)(...Object.values(scope()));
    return ember('@ember/template-factory').createTemplateFactory(factory);
  }

  const hbs = (text, options) =>
    typeof text === 'string' ? template(text, options) : template(text.join(''));
  const provided = {
    [`${config.modulePrefix}/config/environment`]: {
      default: window.JSON.parse(JSON.stringify(config)),
    },
    'ember-cli-htmlbars': { hbs },
    'ember-cli-htmlbars-inline-precompile': { default: hbs },
    'htmlbars-inline-precompile': { default: hbs },
    '@ember/template-compilation': { precompileTemplate: hbs },
    require: { default: (name) => load(name), has: (name) => find(name) !== undefined },
  };

  function evaluate(name, { script, template: source, isColocated }) {
    const exports = {};
    loaded.set(name, exports);
    if (script) {
      const require = (request) =>
        load(request.startsWith('.') ? posix.join(name, '..', request) : request, script.path);
      browser.run(compileScript(script.path, script.text))(require, exports);
    }
    if (!source) return;
    const compiled = template(source.text, { moduleName: `${name}.hbs` });
    if (!isColocated) exports.default = compiled;
    else {
      if (!script) exports.default = ember('@ember/component/template-only').default();
      ember('@ember/component').setComponentTemplate(compiled, exports.default);
    }
  }

  function library(name) {
    if (name === 'jquery' && window.EmberENV._JQUERY_INTEGRATION) return { default: window.jQuery };
    if (DECLARED.includes(name) && !(name in dependencies)) return undefined;
    return browser.library(name);
  }

  function find(request) {
    if (Object.hasOwn(provided, request)) return provided[request];
    const name = [request, `${request}/index`].find((each) => modules.has(each));
    if (name === undefined) return ember(request) ?? library(request);
    if (!loaded.has(name)) evaluate(name, modules.get(name));
    return loaded.get(name);
  }

  function load(name, importer = 'the resolver') {
    const exports = find(name);
    if (!exports) throw new Error(`Could not find the module ${name}, which ${importer} imports.`);
    return exports;
  }

  // A build fails on any file that does not compile, whether or not a step reaches it.
  for (const [name, { script, template: source }] of modules) {
    if (script) compileScript(script.path, script.text);
    if (source) precompile(source.text, { moduleName: `${name}.hbs` });
  }

  const names = [...modules.keys(), `${config.modulePrefix}/config/environment`];
  const entries = Object.fromEntries(names.map((name) => [name, {}]));
  window.require = window.requirejs = Object.assign((name) => load(name), {
    entries,
    _eak_seen: entries,
    has: provided.require.has,
  });
  return load;
}
