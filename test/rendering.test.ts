// Ember is the judge: each rewrite must render as before, on 3.28 and on 5.12.
import { describe, expect, test } from 'vitest';
import { BASE_FILES, looseSpace, migrate, render } from './support/render.js';

const classic = (body = '') =>
  `import Component from '@ember/component';\nexport default Component.extend({${body}});`;
const INDEX = 'app/templates/index.hbs';
const CARD = 'app/templates/components/x-card.hbs';
const APP = {
  ...BASE_FILES,
  'app/helpers/now.js': 'export default helper(() => "helper");',
  'app/routes/index.js': `import Route from '@ember/routing/route';
    export default Route.extend({ model: () => ({ title: 'T' }) });`,
  'app/controllers/index.js': `import Controller from '@ember/controller';
    export default Controller.extend({
      name: 'Ann', now: 'property', isOn: true, isOff: false, none: [], rows: [1, 2],
      queryParams: ['page'], page: 1,
      actions: { save(value) { this.set('name', 'saved ' + value); } },
    });`,
  'app/components/x-card.js': classic('tone: "plain"'),
  [CARD]: '{{yield}}',
};

const pressEnter = (root) => {
  const { KeyboardEvent } = root.ownerDocument.defaultView;
  root
    .querySelector('input')
    .dispatchEvent(new KeyboardEvent('keyup', { key: 'Enter', bubbles: true }));
};

const SCENARIOS = [
  {
    transform: 'no-implicit-this',
    gone: ['this-property-fallback', 'argument-less-helper-paren-less-invocation'],
    files: {
      [INDEX]: '{{name}} {{now}} {{concat now}} <i title={{name}}></i><XCard @a={{now}} />',
      [CARD]: '{{tone}} {{a}}',
    },
  },
  {
    transform: 'attrs-to-args',
    gone: ['attrs-arg-access'],
    files: { [INDEX]: '{{x-card a=(hash b="B")}}', [CARD]: '{{attrs.a.b}} {{this.attrs.a.b}}' },
  },
  {
    transform: 'has-block',
    gone: ['has-block-and-has-block-params'],
    files: {
      [INDEX]: '<XCard /><XCard as |a|>{{a}}</XCard>{{#x-card}}a{{else}}b{{/x-card}}',
      [CARD]:
        '{{hasBlock}} {{if hasBlockParams 1 0}} {{if (hasBlock "inverse") 1 0}} <XEcho @a={{hasBlock}} @b={{hasBlockParams}} />',
      'app/templates/components/x-echo.hbs': '{{@a}} {{@b}}',
    },
  },
  {
    transform: 'class-bindings',
    gone: ['class-binding-and-class-name-bindings-in-templates'],
    files: {
      [INDEX]: `{{x-card classBinding="isOn:on:off isOff:on:off2 :wide isOff::calm isOn isOff"}}
        {{#x-card class=this.name classNameBindings="this.none:some:empty"}}a{{/x-card}}
        {{#let this as |page|}}{{x-card classBinding="page.isOn" class="k"}}{{/let}}`,
    },
  },
  {
    transform: 'with-to-let',
    gone: ['ember-glimmer.with-syntax'],
    files: {
      [INDEX]: `<p>
  {{#with this.name as |n|}}
    {{n}}
  {{/with}}
  {{#with this.none as |n|}}
    some
  {{else}}
    none
  {{/with}}
  a {{~#with this.name as |n|~}} {{n}} {{~/with~}} b
  {{#with this.isOff as |n|}}1{{else with this.name as |m|}}{{m}}{{else}}3{{/with}}
  {{#if this.isOff}}1{{else with this.none as |m|}}2{{else if this.isOn}}3{{/if}}
  {{#with this.isOff as |name|}}1{{else}}[{{name}}]{{/with}}
  {{#with this.isOn}}{{this.name}}{{/with}} {{#with (hash a=1) as |h|}}{{h.a}}{{/with}}
</p>`,
    },
  },
  {
    transform: 'model-to-arg',
    files: { [INDEX]: '{{this.model.title}} <XCard @a={{this.model}} />', [CARD]: '{{@a.title}}' },
  },
  {
    transform: 'built-in-components',
    gone: [
      'ember-glimmer.link-to.positional-arguments',
      'ember.built-in-components.legacy-attribute-arguments',
    ],
    files: {
      [INDEX]: `{{#link-to "index" class="k" title=this.name}}a{{/link-to}} {{link-to "a <b> &amp;" "post" 1}}
        {{link-to this.name "post.comment" 1 2 elementId="c" target="_blank" disabled=true}}
        {{{link-to (concat "<b>" this.name "</b>") "index" (query-params page=2) classNames="x y"}}}
        a {{~#link-to (query-params page=3) activeClass="on"~}} b {{~/link-to~}} c
        {{input value=this.name class="k" placeholder="a &amp; {{b}}" disabled=true title=now}}
        {{input type="checkbox" checked=this.isOn required=true}}{{textarea value=this.name rows=3}}.
        <Input @value="v" @placeholder="p" @ariaRole="search" /><LinkTo @route="index" @class="z">a</LinkTo>`,
    },
  },
  {
    transform: 'built-in-components',
    gone: ['ember-component.send-action'],
    files: { [INDEX]: '{{input value="v" enter="save"}} {{this.name}}' },
    act: pressEnter,
    shows: 'saved v',
  },
  {
    transform: 'built-in-components',
    files: { [INDEX]: '<p>\n  {{#link-to "index"}}\n    Home\n  {{/link-to}}\n</p>' },
    normalize: looseSpace,
  },
  {
    transform: 'named-args',
    files: {
      [INDEX]: '<XCard @title="a" /><XCard @tone="loud" />',
      [CARD]: '{{this.title}} {{this.tone}}',
    },
  },
  {
    transform: 'template-only-components',
    files: {
      'config/optional-features.json': '{}',
      [INDEX]: '{{x-plain class="k" a=1}}<XCard @a={{2}} />',
      'app/templates/components/x-plain.hbs': '{{this.a}}',
      'app/components/x-card.js': classic('tagName: ""'),
      [CARD]: '{{@a}}',
    },
  },
];

describe.each(SCENARIOS)(
  '$transform',
  ({ transform, gone = [], files, act, shows = '', normalize = String }) => {
    test('renders the same on 3.28 and, fully migrated, on 5.12', async () => {
      const original = { ...APP, ...files };
      const before = await render('3.28', original, act);
      expect(before.deprecations).toEqual(expect.arrayContaining(gone));
      expect(before.dom).toContain(shows);

      const step = await migrate(original, [transform]);
      expect(step.report.summary).toMatchObject({ manual: 0, kept: 0 });
      expect(step.report.summary.changed).toBeGreaterThan(0);
      const after = await render('3.28', step.files, act);
      expect(normalize(after.dom)).toBe(normalize(before.dom));
      expect(after.deprecations.filter((id) => gone.includes(id))).toEqual([]);

      const all = await migrate(step.files);
      expect(normalize((await render('5.12', all.files, act)).dom)).toBe(normalize(before.dom));
    });
  },
);

test.each([
  ['a helper taken for a property', '3.28', '{{now}}', '{{this.now}}'],
  [
    'let without its test',
    '3.28',
    '{{#with this.none as |n|}}a{{/with}}',
    '{{#let this.none as |n|}}a{{/let}}',
  ],
  [
    'a class left as an argument',
    '5.12',
    '{{#link-to "index" class="k"}}a{{/link-to}}',
    '<LinkTo @route="index" @class="k">a</LinkTo>',
  ],
  ['a fallback left in place', '5.12', '{{name}}', '{{name}}'],
])('the judge catches %s', async (_fault, version, before, wrong) => {
  const expected = await render('3.28', { ...APP, [INDEX]: before });
  expect((await render(version, { ...APP, [INDEX]: wrong })).dom).not.toBe(expected.dom);
});
