// Real Ember in jsdom, without a build: the judge of what a template does.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { JSDOM, VirtualConsole } from 'jsdom';

const require = createRequire(import.meta.url);
const PACKAGES = { '3.28': 'ember-source-3', '5.12': 'ember-source-5' };

export function loadEmber(version, { templateOnly = true } = {}) {
  const dist = join(dirname(require.resolve(`${PACKAGES[version]}/package.json`)), 'dist');
  const { window } = new JSDOM('<body></body>', {
    runScripts: 'outside-only',
    url: 'http://localhost/',
    virtualConsole: new VirtualConsole(),
  });
  window.EmberENV = {
    EXTEND_PROTOTYPES: false,
    _APPLICATION_TEMPLATE_WRAPPER: false,
    _JQUERY_INTEGRATION: false,
    _TEMPLATE_ONLY_GLIMMER_COMPONENTS: templateOnly,
  };
  window.eval(readFileSync(join(dist, 'ember.debug.js'), 'utf8'));
  const Ember = window.Ember ?? window.require('ember').default;
  const compiler = require(join(dist, 'ember-template-compiler.js'));
  let deprecations = new Set();
  Ember.Debug.registerDeprecationHandler((_message, { id }) => deprecations.add(id));

  function compile(source) {
    // The compiler is its own copy of Ember, and tells of deprecations on the console only.
    const warn = console.warn;
    console.warn = (message) => deprecations.add(/\[deprecation id: ([^\]]+)/.exec(message)?.[1]);
    try {
      const wire = compiler.precompile(source, { moduleName: 'test' });
      return Ember.HTMLBars.template(window.eval(`(${wire})`));
    } finally {
      console.warn = warn;
    }
  }

  /** Boots an app of `templates` and `registrations`, and hands its root element to `inspect`. */
  async function visit({ templates, registrations = {}, routes, url = '/' }, inspect) {
    deprecations = new Set();
    const compiled = Object.entries(templates).map(([name, text]) => [name, compile(text)]);
    const root = window.document.body.appendChild(window.document.createElement('div'));
    const app = Ember.Application.create({
      autoboot: false,
      rootElement: root,
      Resolver: { create: () => ({ resolve() {} }) },
    });
    const Router = Ember.Router.extend({ location: 'none' });
    if (routes) Router.map(routes);
    app.register('router:main', Router);
    for (const [name, value] of Object.entries(registrations)) app.register(name, value);
    for (const [name, template] of compiled) app.register(`template:${name}`, template);
    try {
      const instance = await app.visit(url);
      return { result: await inspect(root, instance), deprecations };
    } finally {
      Ember.run(app, 'destroy');
      root.remove();
    }
  }

  return { Ember, window, compile, visit };
}
