// The parts of a generated project. Its owner shows one value, and something may change that value.
// `key` is the value's name on the owner, and a click on `.go` sets the change off.

const IMPORTS = {
  Component: `import Component from '@ember/component';`,
  Controller: `import Controller from '@ember/controller';`,
  Mixin: `import Mixin from '@ember/object/mixin';`,
  Route: `import Route from '@ember/routing/route';`,
  Service: `import Service from '@ember/service';`,
  action: `import { action } from '@ember/object';`,
  getOwner: `import { getOwner } from '@ember/application';`,
  helper: `import { helper } from '@ember/component/helper';`,
  set: `import { set } from '@ember/object';`,
};

/** A script with the imports from Ember that it needs. */
export function script(text) {
  const uses = (name) =>
    new RegExp(`(?<![.\\w'])${name}(\\(|\\.(extend|create|reopen)| \\{)`).test(text);
  const lines = Object.keys(IMPORTS)
    .filter(uses)
    .map((name) => IMPORTS[name]);
  return [...lines, text].join('\n');
}

export const extend = (base, body = '', head = '') =>
  script(`${head}\nexport default ${base}.extend({ ${body} });`);

const NEXT = `{ name: 'second' }`;

/** What a script does to `object`. The first three leave the value alone. */
export const WRITES = {
  nothing: () => '',
  read: (object, key) => `LOG(${object}.get('${key}.name'));`,
  otherKey: (object) => `${object}.set('other', 1);`,
  method: (object, key) => `${object}.set('${key}', ${NEXT});`,
  function: (object, key) => `set(${object}, '${key}', ${NEXT});`,
  properties: (object, key) => `${object}.setProperties({ ${key}: ${NEXT} });`,
  spread: (object, key) => `const all = { ${key}: ${NEXT} }; ${object}.setProperties({ ...all });`,
  builtKey: (object, key) => `${object}.set('${key[0]}' + '${key.slice(1)}', ${NEXT});`,
  keysInLoop: (object, key) => `for (const name of ['${key}']) ${object}.set(name, ${NEXT});`,
  boundSetter: (object, key) =>
    `const put = ${object}.set.bind(${object}); put('${key}', ${NEXT});`,
  inside: (object, key) => `if (${object}.${key}) ${object}.set('${key}.name', 'second');`,
  notified: (object, key) =>
    `Object.assign(${object}.${key} ?? {}, ${NEXT}); ${object}.notifyPropertyChange('${key}');`,
};

/** How the owner's own handler comes to the write. `write` takes the name that `this` has there. */
export const SCRIPT_WAYS = {
  directly: (write) => ({ handler: write('this') }),
  alias: (write) => ({ handler: `const me = this; ${write('me')}` }),
  timer: (write) => ({ handler: `setTimeout(() => { ${write('this')} });` }),
  array: (write) => ({ handler: `[this].forEach((each) => { ${write('each')} });` }),
  holder: (write) => ({ handler: `const box = { it: this }; ${write('box.it')}` }),
  returned: (write) => ({ handler: `const me = (() => this)(); ${write('me')}` }),
  promise: (write) => ({ handler: `Promise.resolve(this).then((it) => { ${write('it')} });` }),
  localFunction: (write) => ({
    head: `function change(it) { ${write('it')} }`,
    handler: 'change(this);',
  }),
  call: (write) => ({
    head: `function change() { ${write('this')} }`,
    handler: 'change.call(this);',
  }),
  importedFunction: (write) => ({
    head: `import change from 'shop/utils/change';`,
    handler: 'change({ it: this });',
    files: { 'app/utils/change.js': script(`export default ({ it }) => { ${write('it')} };`) },
  }),
  service: (write) => ({
    handler: `const desk = getOwner(this).lookup('service:desk'); desk.keep(this); desk.change();`,
    files: {
      'app/services/desk.js': extend(
        'Service',
        `keep(it) { this.kept = it; }, change() { ${write('this.kept')} }`,
      ),
    },
  }),
};

const child = (body) => ({
  'app/components/x-child.js': extend('Component', `click() { ${body} }`),
});

/** How something in the template gets hold of the owner. */
export const OWNER_WAYS = {
  argument: (write) => ({
    markup: '<XChild @it={{this}} class="go" />',
    files: child(write('this.it')),
  }),
  inHash: (write) => ({
    markup: '{{x-child box=(hash it=this) class="go"}}',
    files: child(write('this.box.it')),
  }),
  blockParam: (write) => ({
    markup: '{{#let this as |me|}}<XChild @it={{me}} class="go" />{{/let}}',
    files: child(write('this.it')),
  }),
  helper: (write) => ({
    markup: '<b class="go" {{on "click" (changer this)}}></b>',
    files: {
      'app/helpers/changer.js': script(
        `export default helper(([it]) => () => { ${write('it')} });`,
      ),
    },
  }),
  parentView: (write) => ({
    markup: '<XChild class="go" />',
    files: child(`const it = this.parentView; if (it) { ${write('it')} }`),
  }),
  target: (write) => ({
    markup: '{{x-child target=this class="go"}}',
    files: child(write('this.target')),
  }),
  yielded: (write) => ({
    markup: '<XRelay @it={{this}} as |me|><XChild @it={{me}} class="go" /></XRelay>',
    files: { ...child(write('this.it')), 'app/components/x-relay.hbs': '{{yield @it}}' },
  }),
  controllerFor: (write) => ({
    markup: '<XChild class="go" />',
    files: {
      ...child(`getOwner(this).lookup('route:application').send('change');`),
      'app/routes/application.js': extend(
        'Route',
        `actions: { change() { const it = this.controllerFor('index', true); if (it) { ${write('it')} } } }`,
      ),
    },
  }),
  lookup: (write) => ({
    markup: '<XChild class="go" />',
    files: child(
      `const it = getOwner(this).lookup('controller:index'); if (it) { ${write('it')} }`,
    ),
  }),
};

/** What the child that was handed the value does with it. */
export const CHILDREN = {
  ...Object.fromEntries(
    Object.entries(WRITES).map(([name, write]) => [name, `click() { ${write('this', 'value')} }`]),
  ),
  attrs: `click() { this.attrs.value?.update?.(${NEXT}); }`,
};

const relay = (template, body) => ({
  'app/components/x-relay.hbs': template,
  ...(body !== undefined && { 'app/components/x-relay.js': extend('Component', body) }),
});

/** How the value at `path` is bound to the child. */
export const BINDINGS = {
  named: (path) => ({ markup: `<XChild @value={{${path}}} class="go" />` }),
  curly: (path) => ({ markup: `{{x-child value=${path} class="go"}}` }),
  positional: (path) => ({ markup: `{{x-child ${path} class="go"}}` }),
  mut: (path) => ({ markup: `{{x-child value=(mut ${path}) class="go"}}` }),
  readonly: (path) => ({ markup: `{{x-child value=(readonly ${path}) class="go"}}` }),
  conditional: (path) => ({ markup: `{{x-child value=(if true ${path}) class="go"}}` }),
  dynamic: (path) => ({ markup: `{{component (concat "x-" "child") value=${path} class="go"}}` }),
  contextual: (path) => ({
    markup: `{{#let (component "x-child" value=${path}) as |Child|}}<Child class="go" />{{/let}}`,
  }),
  blockParam: (path) => ({
    markup: `{{#let ${path} as |it|}}<XChild @value={{it}} class="go" />{{/let}}`,
  }),
  hash: (path) => ({
    markup: `{{#let (hash it=${path}) as |box|}}<XChild @value={{box.it}} class="go" />{{/let}}`,
  }),
  yielded: (path) => ({
    markup: `<XRelay @it={{${path}}} as |it|><XChild @value={{it}} class="go" /></XRelay>`,
    files: relay('{{yield @it}}'),
  }),
  yieldedComponent: (path) => ({
    markup: `<XRelay as |parts|><parts.child @value={{${path}}} class="go" /></XRelay>`,
    files: relay('{{yield (hash child=(component "x-child"))}}'),
  }),
  relayed: (path) => ({
    markup: `<XRelay @it={{${path}}} />`,
    files: relay('<XChild @value={{this.it}} class="go" />', ''),
  }),
  setter: (path) => ({
    markup: `<b class="go" {{on "click" (fn (mut ${path}) (hash name="second"))}}></b>`,
  }),
};
