// Who renders a template, who invokes a component, and where a value goes.
import { describe, expect, test } from 'vitest';
import { insert } from '../src/core/edits.js';
import { emberOf } from '../src/ember/project/package.js';
import { followValue } from '../src/ember/templates/flow.js';
import { dynamicInvocationsOf, invocationsOf } from '../src/ember/templates/invocations.js';
import { ownerOf } from '../src/ember/templates/owner.js';
import { renderersOf, templatesOf } from '../src/ember/templates/renderers.js';
import { sitesIn } from '../src/ember/templates/sites.js';
import { checkWrittenNames } from '../src/ember/templates/written-names.js';
import { Project } from '../src/project/project.js';
import { SourceFile } from '../src/syntax/source-file.js';
import { emberApp, workspace } from './support/workspace.js';

const INDEX = 'app/templates/index.hbs';
const classic = (body = '', after = '', before = '') =>
  `import Component from '@ember/component';${before}\nexport default Component.extend({${body}})${after};`;
const route = (body = '') =>
  `import Route from '@ember/routing/route';\nexport default Route.extend({${body}});`;

function open(files) {
  const { cwd, path } = workspace({ 'package.json': emberApp(), ...files });
  const project = emberOf(new Project({ cwd }));
  return { project, path, home: project.packageOf(path(INDEX)) };
}

const PARTS = {
  'app/components/x-pick.js': classic('', ".reopenClass({ positionalParams: ['chosen'] })"),
  'app/components/x-heir.js': "import Pick from './x-pick';\nexport default class extends Pick {}",
  'app/components/x-rest.js':
    "import Component from '@ember/component';\nexport default class extends Component { static positionalParams = 'all'; }",
  'app/components/x-new.js':
    "import Component from '@glimmer/component';\nexport default class extends Component {}",
  'app/components/x-new.hbs': '<Input @value={{@text}} />',
  'app/components/x-field.js': classic(),
  'app/components/x-field.hbs': '{{input value=a}}{{input value=this.b}}{{input value=attrs.c}}',
  'app/components/x-wrap.hbs':
    '{{yield @item (hash pick=(component "x-pick"))}}{{yield @item to="foot"}}',
  'app/components/x-tree.hbs': '<XTree @node={{@node}} as |n|>{{yield n}}</XTree>{{yield @node}}',
  'app/components/form/text.hbs': '{{mut @a}}',
  'app/templates/-row.hbs': '{{mut row}}',
  'app/helpers/shout.js': 'export default () => 1;',
  'app/modifiers/watch.js': 'export default () => 1;',
};

function sinks(files, from = INDEX, options?) {
  const { path, home } = open({ ...PARTS, ...files });
  const [site] = sitesIn(home, path(from));
  const start = site.template.index.references.find(({ path }) =>
    /^this(\.v)?$/.test(path.original),
  );
  return followValue(start, site, options).map((sink) =>
    [
      sink.kind,
      sink.kind === 'argument' ? `${sink.component}@${sink.key}` : sink.position,
      sink.path.length > 0 ? `.${sink.path.join('.')}` : undefined,
      sink.within.length > 0 ? `in ${sink.within.join('.')}` : undefined,
      sink.isBound ? undefined : '(value)',
    ]
      .filter((part) => part !== undefined)
      .join(' '),
  );
}

describe('followValue', () => {
  test.each([
    ['<p title={{this.v}}></p>', []],
    ['{{if this.v "a" "b"}}', []],
    ['{{input value=this.v}}', ['write']],
    ['{{input value=(readonly this.v)}}', []],
    ['{{input value=(if @a this.v)}}', ['write']],
    ['{{#let (readonly this.v) as |v|}}{{mut v.a}}{{/let}}', ['write .a']],
    ['{{#let (hash a=this.v) as |h|}}{{mut h.a}}{{mut h.b}}{{/let}}', ['write']],
    ['{{#let this.v as |v|}}{{#let 1 as |v|}}{{mut v}}{{/let}}{{/let}}', []],
    ['{{#each this.v as |item|}}{{mut item.a}}{{/each}}', ['write .*.a']],
    ['{{mut (get this @key)}}', ['write .*']],
    ['<p onclick={{set this "model" 1}}></p>', ['write .model']],
    ['{{#let this.v as |row|}}{{partial "row"}}{{/let}}', ['write']],
    ['{{#let this.v as |row|}}{{partial @name}}{{/let}}', ['escape']],
    ['{{x-pick this.v}}', ['argument x-pick@chosen']],
    ['{{x_heir this.v}}', ['argument x-heir@chosen']],
    ['{{x-rest 1 this.v}}', ['argument x-rest@all in * (value)']],
    ['<XPick @owner={{this}} />', ['argument x-pick@owner']],
    ['<XNew @text={{this.v}} />', ['argument x-new@text (value)', 'write']],
    ['{{x-field a=this.v}}', ['argument x-field@a', 'write']],
    ['{{x-field b=this.v}}', ['argument x-field@b', 'write']],
    ['{{x-field c=this.v}}', ['argument x-field@c', 'write']],
    ['<XWrap @item={{this.v}} as |i|>{{mut i}}</XWrap>', ['argument x-wrap@item', 'write']],
    ['<XWrap @item={{this.v}} /><XWrap as |i|>{{mut i}}</XWrap>', ['argument x-wrap@item']],
    [
      '<XWrap @item={{this.v}}><:foot as |i|>{{mut i}}</:foot></XWrap>',
      ['argument x-wrap@item', 'write'],
    ],
    ['<XWrap as |_ w|><w.pick @a={{this.v}} /></XWrap>', ['argument x-pick@a']],
    [
      '{{#let (component "x-wrap" item=this.v) as |W|}}<W as |i|>{{mut i}}</W>{{/let}}',
      ['argument x-wrap@item', 'write'],
    ],
    [
      '{{component (if @a "x-pick" "x-heir") a=this.v}}',
      ['argument x-pick@a', 'argument x-heir@a'],
    ],
    ['{{component (concat "form/" @kind) a=this.v}}', ['argument form/text@a', 'write']],
    ['{{component @kind a=this.v}}', ['escape']],
    ['<@kind @a={{this.v}} />', ['escape']],
    ['{{not-there this.v}}', ['escape']],
    ['{{shout 1 this.v}}', ['helper 1 (value)']],
    ['<p {{watch a=this.v}}></p>', ['modifier a (value)']],
    ['<p {{action "save" this.v}}></p>', ['escape 1 (value)']],
  ])('%s', (template, expected) => {
    expect(sinks({ [INDEX]: template })).toEqual(expected);
  });

  test('a yield reaches every caller, in tests too', () => {
    const files = {
      'app/components/x-own.hbs': '{{yield this.v}}',
      [INDEX]: '<XOwn as |v|>{{shout v}}</XOwn>',
      'tests/integration/a-test.js':
        "import { hbs } from 'ember-cli-htmlbars';\nhbs`{{#x-own as |v|}}{{mut v}}{{/x-own}}`;",
    };
    expect(sinks(files, 'app/components/x-own.hbs')).toEqual(['helper 0 (value)', 'write']);
  });

  test('a recursive component is followed to its end', () => {
    const found = sinks({ [INDEX]: '<XTree @node={{this.v}} as |n|>{{mut n}}</XTree>' });
    expect(new Set(found)).toEqual(new Set(['argument x-tree@node', 'write']));
  });

  test('what is computed from a value is followed on request', () => {
    const files = { [INDEX]: '<XPick @a={{concat this.v "!"}} />' };
    expect(sinks(files)).toEqual([]);
    expect(sinks(files, INDEX, { withDerived: true })).toEqual(['argument x-pick@a (value)']);
  });
});

test('invocations are direct, curried, contextual or dynamic', () => {
  const { home } = open({
    ...PARTS,
    [INDEX]:
      '{{x-pick 1 a=2}}<XWrap as |_ w|><w.pick @b="" /></XWrap>{{component @any c=1}}{{component (concat "form/" @x) d=1}}',
  });
  const keys = (found) =>
    found.map(({ named, positional }) => `${[...named.keys()]}/${positional.length}`);
  expect(keys(invocationsOf(home, 'x-pick'))).toEqual(['/0', 'a/1', 'b/0']);
  expect(keys(dynamicInvocationsOf(home, 'x-pick'))).toEqual(['c/0']);
  expect(keys(dynamicInvocationsOf(home, 'form/text'))).toEqual(['c/0', 'd/0']);
});

describe('renderersOf', () => {
  const layout = (from) => classic('layout', '', `import layout from '${from}';`);
  const heir = "import A from './x-a';\nexport default A.extend({});";
  const OWN = 'route own index';
  test.each([
    ['alone', INDEX, {}, 'route', [OWN]],
    [
      'a layout too',
      INDEX,
      { 'app/components/x-a.js': layout('../templates/index') },
      'unknown',
      [OWN, 'component layout x-a'],
    ],
    [
      'only a layout',
      'app/templates/big.hbs',
      { 'app/components/x-a.js': layout('../templates/big'), 'app/components/x-b.js': heir },
      'component',
      ['component layout x-a', 'component inherited x-b'],
    ],
    [
      're-exported',
      INDEX,
      { 'app/templates/b.js': "export { default } from './index';" },
      'unknown',
      [OWN, 'route re-export b'],
    ],
    [
      'templateName',
      INDEX,
      { 'app/routes/b.js': route("templateName: 'index'") },
      'route',
      [OWN, 'route templateName b'],
    ],
    [
      'render',
      INDEX,
      { 'app/routes/b.js': route("renderTemplate() { this.render('index'); }") },
      'route',
      [OWN, 'route render b'],
    ],
    [
      'a computed name',
      INDEX,
      { 'app/routes/b.js': route('renderTemplate() { this.render(this.name); }') },
      'route',
      [OWN, 'unknown render'],
    ],
    [
      'another prefix',
      INDEX,
      { 'app/routes/b.js': route('renderTemplate() { this.render(`a/${this.name}`); }') },
      'route',
      [OWN],
    ],
    [
      'layoutName',
      'app/templates/big.hbs',
      { 'app/components/x-a.js': classic("layoutName: 'big'") },
      'route',
      ['route own big', 'component layoutName x-a'],
    ],
    [
      'a partial',
      'app/templates/_row.hbs',
      { [INDEX]: '{{partial "row"}}' },
      'partial',
      ['partial'],
    ],
    [
      'co-located',
      'app/components/x-a.hbs',
      { 'app/components/x-a.js': classic(), 'app/components/x-b.js': heir },
      'component',
      ['component own x-a', 'component inherited x-b'],
    ],
    [
      'found by name',
      'app/templates/components/x-a.hbs',
      { 'app/components/x-a.js': classic(), 'app/components/x-b.js': heir },
      'component',
      ['component own x-a'],
    ],
  ])('%s', (_name, template, files, owner, expected) => {
    const { project, path } = open({ [template]: '', ...files });
    const found = renderersOf(project, path(template));
    expect(found.map(({ kind, via, name }) => [kind, via, name].join(' ').trim())).toEqual(
      expected,
    );
    expect(ownerOf(project, path(template)).kind).toBe(owner);
    for (const { classFile } of found.filter((each) => each.classFile)) {
      expect(templatesOf(project, classFile)).toContain(path(template));
    }
  });
});

describe('checkWrittenNames', () => {
  const helper = "import { hash } from '@ember/helper';";
  test.each([
    ['a.hbs', '{{#let 1 as |hash|}}HERE{{/let}}', '{{log (hash)}}', 'a block param'],
    ['a.hbs', '{{#let 1 as |hash|}}{{/let}}HERE', '{{log (hash)}}', undefined],
    ['a.hbs', '{{#let 1 as |hash|}}HERE{{/let}}', '{{log hash}}', undefined],
    ['a.hbs', '<X as |a|>HERE</X>', '<a></a>', 'a block param'],
    ['a.hbs', '{{#each @a HERE}}{{fn @b}}{{/each}}', 'as |fn| ', 'a block param'],
    ['a.gjs', '<template>HERE</template>', '{{log (hash)}}', 'not imported'],
    ['a.gjs', '<template>HERE</template>', '{{if @a 1}}', undefined],
    ['a.gjs', `${helper}<template>HERE</template>`, '{{log (hash)}}', undefined],
    [
      'a.gjs',
      'const hash = 1;\n<template>HERE</template>',
      '{{log (hash)}}',
      'surrounding JavaScript',
    ],
  ])('%s: %s with %s', (name, marked, written, cause) => {
    const { project, path } = open({ [`app/components/${name}`]: marked.replace('HERE', '') });
    const edits = [insert(marked.indexOf('HERE'), written)];
    const group = {};
    const usages = [[{ kind: 'edit', path: path(`app/components/${name}`), edits }], []].map(
      (fileEdits) => ({ status: 'fixed', at: 0, message: '', group, fileEdits }),
    );
    const checked = checkWrittenNames(usages, new SourceFile(path('app/b.js'), ''), project);
    const listed = {
      status: 'manual',
      at: 0,
      reason: 'name-shadowed',
      message: expect.stringContaining(cause ?? ''),
    };
    expect(checked).toEqual(cause ? [listed, listed] : usages);
  });
});
