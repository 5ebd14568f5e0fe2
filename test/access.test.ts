import { describe, expect, test } from 'vitest';
import { run } from '../src/index.js';
import { emberApp, workspace } from './support/workspace.js';

const IMPORTS = `import Component from '@ember/component';
import Controller, { inject as controller } from '@ember/controller';
import EmberObject, { computed, get, set, setProperties } from '@ember/object';
import { alias } from '@ember/object/computed';
import Route from '@ember/routing/route';
import { later } from '@ember/runloop';
import Service, { inject as service } from '@ember/service';
`;
const classic = (parent, body, before = '') =>
  `${IMPORTS}${before}\nexport default ${parent}.extend({ ${body} });\n`;
const component = (body, before) => ({
  'app/components/x-a.js': classic('Component', body, before),
});

async function isRewritten(transform, template, files) {
  const { cwd, tree } = workspace({ 'package.json': emberApp(), ...files });
  const report = await run({ cwd, transforms: [transform] });
  expect(report.errors).toEqual([]);
  return tree()[template] !== files[template];
}

/** Each project sets the property `name`, so a rewrite is right for any property but that one. */
const COMPONENT_WRITES = {
  'an alias of this': (name) =>
    component(`click() { let self; self = this; self.set('${name}', 1); }`),
  'a renamed import': (name) =>
    component(
      `click() { put(this, '${name}', 1); }`,
      "import { set as put } from '@ember/object';",
    ),
  'a function of its own that is named get': (name) =>
    component(
      'click() { const get = (target) => target.set(KEY, 1); get(this); }',
      `const KEY = '${name}';`,
    ),
  'a destructuring assignment': (name) =>
    component(`click(event) { ({ x: this.${name} } = event); }`),
  'a list of keys': (name) =>
    component(`click() { ['a', '${name}'].forEach((key) => this.set(key, 1)); }`),
  'a run-loop target': (name) =>
    component(`click() { later(this, function () { this.${name} = 1; }, 5); }`),
  'a method named to the run loop': (name) =>
    component(`click() { later(this, 'set', '${name}', 1, 5); }`),
  'a bound setter': (name) => component(`click() { later(this.set.bind(this, '${name}', 1), 5); }`),
  'an options object': (name) =>
    component(
      'click() { fill({ owner: this }); }',
      `function fill({ owner }) { set(owner, '${name}', 1); }`,
    ),
  'forwarded arguments': (name) =>
    component(
      'click() { outer(1, this); }',
      `function outer(...all) { inner(...all); }\nfunction inner(a, b) { b.set('${name}', a); }`,
    ),
  'a returned instance': (name) =>
    component(`me() { return this; }, click() { this.me().set('${name}', 1); }`),
  'a macro': (name) =>
    component(
      `total: tracking('${name}')`,
      'function tracking(key) { return computed(function () { this.set(key, 1); }); }',
    ),
  'an alias macro': (name) => component(`other: alias('${name}')`),
  'a helper object': (name) =>
    component(
      'init() { this._super(); this.job = Job.create({ host: this }); }',
      `const Job = EmberObject.extend({ run() { this.set('host.${name}', 1); } });`,
    ),
  'a list in a service': (name) => ({
    ...component('hub: service(), init() { this._super(); this.hub.add(this); }'),
    'app/services/hub.js': classic(
      'Service',
      `items: [], add(item) { this.items.push(item); }, ping() { this.items.forEach((item) => item.set('${name}', 1)); }`,
    ),
  }),
  'a child, through parentView': (name) => ({
    'app/components/x-b.js': classic('Component', `click() { this.set('parentView.${name}', 1); }`),
  }),
  'a parent, through childViews': (name) => ({
    'app/components/x-c.js': classic(
      'Component',
      `click() { this.childViews[0].set('${name}', 1); }`,
    ),
  }),
  'a reopening in another file': (name) => ({
    'app/initializers/more.js': `import A from '../components/x-a';\nA.reopen({ ${name}: 1 });\n`,
  }),
  "a test's subclass": (name) => ({
    'tests/integration/a-test.js': `import A from '../../app/components/x-a';\nclass B extends A { ${name} = 1; }\n`,
  }),
  'a decorator': (name) => ({
    'app/components/x-a.js': `${IMPORTS}function logged(target, key, descriptor) {
      return { ...descriptor, value() { this.set('${name}', 1); } };
    }
    export default class extends Component { @logged click() {} }`,
  }),
};

const ESCAPES = {
  'an unknown function': 'click() { window.keep(this); }',
  'a global': 'click() { window.current = this; }',
  'a thrown instance': 'click() { throw this; }',
  'a tagged template': 'click() { window.tag`${this}`; }',
  'a setter that is taken off': "click() { const { set } = this; set.call(this, 'size', 1); }",
  'a computed key': 'change(key) { this.set(key, 1); }',
  'an unknown hash': 'change(values) { setProperties(this, values); }',
  'a callback': 'click() { this.onReady(this); }',
  'a promise': 'click() { new Promise((resolve) => resolve(this)); }',
  'a closure that is handed on': 'click() { window.keep(() => this); }',
};

describe('a component', () => {
  const template = 'app/components/x-a.hbs';
  const isArgument = (files) =>
    isRewritten('named-args', template, {
      ...component(''),
      'app/components/x-b.hbs': '',
      [template]: '{{this.size}}<XB />',
      ...files,
    });

  test.each(Object.entries(COMPONENT_WRITES))('is followed through %s', async (_, project) => {
    expect(await isArgument(project('size'))).toBe(false);
    expect(await isArgument(project('color'))).toBe(true);
  });

  test.each(Object.entries(ESCAPES))('escapes through %s', async (_, body) => {
    expect(await isArgument(component(body))).toBe(false);
  });
});

const CONTROLLER_WRITES = {
  "its route's controller": (name) => ({
    'app/routes/post.js': classic(
      'Route',
      `actions: { go() { this.set('controller.${name}', 1); } }`,
    ),
  }),
  resetController: (name) => ({
    'app/routes/post.js': classic('Route', `resetController(it) { it.${name} = null; }`),
  }),
  controllerFor: (name) => ({
    'app/routes/other.js': classic(
      'Route',
      `activate() { const it = this.controllerFor('post'); setProperties(it, { ${name}: 1 }); }`,
    ),
  }),
  'an injection': (name) => ({
    'app/controllers/other.js': classic(
      'Controller',
      `post: controller(), go() { get(this, 'post').set('${name}', 1); }`,
    ),
  }),
  'an alias of an injection': (name) => ({
    'app/controllers/other.js': classic(
      'Controller',
      `it: controller('post'), current: alias('it.${name}')`,
    ),
  }),
  "an injection in another's template": (name) => ({
    'app/controllers/other.js': classic('Controller', 'post: controller()'),
    'app/templates/other.hbs': `<Input @value={{this.post.${name}}} />`,
  }),
  lookup: (name) => ({
    'app/instance-initializers/a.js': `export function initialize(owner) { owner.lookup('controller:post').set('${name}', 1); }`,
  }),
  'a reopening of all controllers': (name) => ({
    'app/app.js': `${IMPORTS}Controller.reopen({ clear() { this.set('${name}', null); } });`,
  }),
  'a helper': (name) => ({
    'app/helpers/clear.js': `import { helper } from '@ember/component/helper';\nexport default helper(([it]) => it.set('${name}', null));`,
    'app/templates/post.hbs': '{{this.model.title}}{{clear this}}',
  }),
};

describe('a controller', () => {
  const template = 'app/templates/post.hbs';
  const isModel = (files) =>
    isRewritten('model-to-arg', template, { [template]: '{{this.model.title}}', ...files });

  test.each(Object.entries(CONTROLLER_WRITES))('is followed through %s', async (_, project) => {
    expect(await isModel(project('model'))).toBe(false);
    expect(await isModel(project('draft'))).toBe(true);
  });
});
