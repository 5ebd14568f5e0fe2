// The judge itself: it builds what ember-cli builds, and sees what goes wrong.
import { describe, expect, test } from 'vitest';
import { EMBERS, judge } from './support/judge/index.js';
import { behaviour, errorOf } from './support/render.js';

const INDEX = 'app/templates/index.hbs';
const controller = (body, imports = '') => ({
  'app/controllers/index.js': `import Controller from '@ember/controller'; ${imports}
    export default class extends Controller { ${body} }`,
});
const classic = (body = '', imports = '') =>
  `import Component from '@ember/component'; ${imports}
  export default Component.extend({ tagName: '', ${body} });`;
const addon = (name) => JSON.stringify({ name, keywords: ['ember-addon'] });
const environment = (config) => ({
  'config/environment.js': `module.exports = () => (${JSON.stringify(config)});`,
});
const lastStep = async (files, version, ...steps) =>
  (await judge(files, version, ['/', ...steps])).steps.at(-1);

describe.each(EMBERS)('on Ember %s', (version) => {
  test('it builds every kind of module', async () => {
    const files = {
      'package.json': JSON.stringify({
        dependencies: { '@ember/string': '3', jquery: '3' },
        'ember-addon': { paths: ['lib/ui'] },
      }),
      ...environment({
        modulePrefix: 'shop',
        podModulePrefix: 'shop/pods',
        locationType: 'history',
      }),
      'app/pods/index/template.hbs': '<Count /> <Inline /> <Badge /> <Kit /> <Deep::Nest />',
      'app/components/count.hbs': '<b {{on "click" this.add}}>{{this.count}}</b>',
      'app/components/count.ts': `import Component from '@glimmer/component';
        import { tracked } from '@glimmer/tracking';
        import { action } from '@ember/object';
        export default class extends Component<object> {
          @tracked count: number = 1;
          @action add(): void { this.count++; }
        }`,
      'app/components/inline.js': classic(
        'layout: hbs`{{this.text}}`, text: dasherize("aB") + $("<i>").length',
        `import { hbs } from 'ember-cli-htmlbars';
        import { dasherize } from '@ember/string';
        import $ from 'jquery';`,
      ),
      'app/components/deep/nest/index.hbs': 'nest',
      'app/initializers/a.js': 'export default { initialize() { LOG("app"); } };',
      'app/instance-initializers/b.js': 'export default { initialize() { LOG({ a: 1 }); } };',
      'lib/ui/package.json': addon('ui'),
      'lib/ui/addon/components/badge.js': classic('layout', `import layout from '../templates/b';`),
      'lib/ui/addon/templates/b.hbs': 'badge',
      'lib/ui/app/components/badge.js': `export { default } from 'ui/components/badge';`,
      'node_modules/@a/kit/package.json': addon('@a/kit'),
      'node_modules/@a/kit/addon/components/kit.hbs': 'kit',
      'node_modules/@a/kit/app/components/kit.js': `export { default } from '@a/kit/components/kit';`,
    };
    expect((await judge(files, version, ['/', 'click b'])).steps).toMatchObject([
      { error: undefined, logs: ['app', '{"a":1}'], url: '/' },
      { error: undefined, page: '<b>2</b> a-b1 badge kit nest' },
    ]);
  });

  test.each([
    ['a handler', 'go() { throw new Error("boom"); }'],
    ['a timer', 'go() { setTimeout(() => { throw new Error("boom"); }, 5); }'],
    ['a promise', 'async go() { await null; throw new Error("boom"); }'],
    ['a later render', 'go = () => this.set("on", true); get bad() { throw new Error("boom"); }'],
  ])('it sees an error in %s', async (_place, body) => {
    const page = '<b {{on "click" this.go}}></b>{{if this.on this.bad}}';
    const { error } = await lastStep({ ...controller(body), [INDEX]: page }, version, 'click b');
    expect(error).toContain('boom');
  });

  test('it fires events, and tells which defaults were prevented', async () => {
    const files = {
      ...controller('stop(event) { LOG(event.type, event.key ?? "-"); event.preventDefault(); }'),
      [INDEX]: `<form {{on "submit" this.stop}}><button></button></form>
        <a href="/away" {{on "click" this.stop}}></a> <b {{on "click" this.stop}}></b>
        <input {{on "keydown" this.stop}} {{on "dblclick" this.stop}} {{on "paste" this.stop}}>`,
    };
    const steps = ['click button', 'submit form', 'click a', 'click b', 'key input Escape'];
    const verdict = await judge(files, version, [
      '/',
      ...steps,
      'dblclick input',
      'trigger input paste',
    ]);
    expect(verdict.steps.slice(1).map(({ logs, prevented }) => `${logs}|${prevented}`)).toEqual([
      'submit -|submit',
      'submit -|submit',
      'click -|click',
      'click -|',
      'keydown Escape|keydown',
      'dblclick -|',
      'paste -|paste',
    ]);
  });
});

test.each([
  ['array extensions', '[].mapBy', {}, ['function', 'function', 'undefined']],
  ['string extensions', '"".dasherize', {}, ['function', 'undefined', 'undefined']],
  ['no extensions', '[].mapBy', { EXTEND_PROTOTYPES: false }, Array(3).fill('undefined')],
  ['the global', 'Ember', {}, ['object', 'undefined', 'undefined']],
])('each Ember has its own ways: %s', async (_way, value, EmberENV, expected) => {
  const files = {
    ...environment({ EmberENV }),
    ...controller(`kind = typeof ${value};`),
    [INDEX]: '{{this.kind}}',
  };
  const pages = [];
  for (const version of EMBERS) pages.push((await lastStep(files, version)).page);
  expect(pages).toEqual(expected);
});

test('Ember 7 does not find a template in its old place', async () => {
  const files = {
    [INDEX]: '<XCard />',
    'app/components/x-card.js': classic(),
    'app/templates/components/x-card.hbs': 'card',
  };
  expect((await lastStep(files, '5.12')).page).toBe('card');
  expect((await lastStep(files, '7.4')).page).toBe('');
});

test('a package that Ember no longer brings must be a dependency', async () => {
  const files = { ...controller('', `import '@ember/string';`), [INDEX]: 'a' };
  expect(errorOf(await judge(files, '3.28', ['/']))).toBeUndefined();
  expect(errorOf(await judge(files, '5.12', ['/']))).toContain('@ember/string');
});

test('a project leaves nothing behind for the next', async () => {
  const reopens = controller('', 'Controller.reopen({ mark: "left" });');
  expect((await lastStep({ ...reopens, [INDEX]: '{{this.mark}}' }, '3.28')).page).toBe('left');
  expect((await lastStep({ [INDEX]: '{{this.mark}}' }, '3.28')).page).toBe('');
});

test.each([
  ['a helper taken for a property', '3.28', '{{now}}', '{{this.now}}'],
  ['let without its test', '3.28', '{{#with this.none}}a{{/with}}', '{{#let this.none}}a{{/let}}'],
  [
    'a class left as an argument',
    '5.12',
    '{{#link-to "index" class="k"}}a{{/link-to}}',
    '<LinkTo @route="index" @class="k">a</LinkTo>',
  ],
  ['a fallback left in place', '5.12', '{{name}}', '{{name}}'],
  [
    'a link that is now followed',
    '3.28',
    '<a href="/b" {{action this.go}}></a>',
    '<a href="/b"></a>',
  ],
])('the judge catches %s', async (_fault, version, right, wrong) => {
  const app = {
    ...controller('name = "Ann"; now = "property"; none = []; go() {}'),
    'app/helpers/now.js': `import { helper } from '@ember/component/helper';
      export default helper(() => 'helper');`,
  };
  const steps = ['/', 'click :first-child'];
  const before = await judge({ ...app, [INDEX]: `${right}<i></i>` }, '3.28', steps);
  expect(errorOf(before)).toBeUndefined();
  const after = await judge({ ...app, [INDEX]: `${wrong}<i></i>` }, version, steps);
  expect(behaviour(after)).not.toEqual(behaviour(before));
});
