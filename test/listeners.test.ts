// What an `{{action}}` modifier needs as `{{on}}`, and the helpers that this adds to an app.
import { describe, expect, test } from 'vitest';
import { planListener } from '../src/ember/actions/events/plan.js';
import { appHelper } from '../src/ember/app-helpers.js';
import { HELPER_SOURCES } from '../src/ember/app-helper-sources.js';
import { emberOf } from '../src/ember/project/package.js';
import { sitesIn } from '../src/ember/templates/sites.js';
import { Project } from '../src/project/project.js';
import { workspace } from './support/workspace.js';

const INDEX = 'app/templates/index.hbs';
const BOX = 'app/templates/components/x-box.hbs';
const manifest = (more = {}) =>
  JSON.stringify({ name: 'shop', devDependencies: { 'ember-source': '3.28.0' }, ...more });
const classic = (body) => ({
  'app/components/x-box.js': `import Component from '@ember/component';\nexport default Component.extend({ ${body} });`,
});

function open(files, path) {
  const { cwd } = workspace({ 'package.json': manifest(), ...files });
  const file = { path: `${cwd}/${path}` };
  return { cwd, file, home: emberOf(new Project({ cwd })).packageOf(file.path) };
}

/** The plan for the action named "go", as its reason or as its event and wrappers. */
function planOf(files) {
  const path = Object.keys(files).find((each) => files[each].includes('action "go"'));
  const { home, file } = open(files, path);
  const [site] = sitesIn(home, file.path);
  const call = site.template.index.calls.find(({ node }) => node.params[0]?.value === 'go');
  const plan = planListener(call, site);
  return plan.reason ?? [plan.event, ...plan.wrappers].join(' ');
}

const PREVENTED = 'click prevent-default';
const BUTTON = '<button {{action "go"}}></button>';

describe('planListener', () => {
  test.each([
    [BUTTON, 'click'],
    [`<form>${BUTTON}</form>`, PREVENTED],
    ['<form><button type="button" {{action "go"}}></button></form>', 'click'],
    ['<a {{action "go"}}></a>', 'click'],
    ['<a href="#"><i {{action "go"}}></i></a>', PREVENTED],
    ['<a href="#" {{action "go" preventDefault=false}}></a>', 'click'],
    ['<p {{action "go"}}><input type="checkbox"></p>', PREVENTED],
    ['<p {{action "go"}}>{{{this.text}}}</p>', PREVENTED],
    ['<p {{action "go" bubbles=false}}></p>', 'click stop-propagation'],
    ['<p {{action "go" bubbles="false"}}></p>', 'click'],
    ['<p {{action "go" bubbles=this.x}}></p>', 'event-option'],
    ['<p {{action "go" allowedKeys="alt"}}></p>', 'event-option'],
    ['<p {{action "go" on="mouseEnter" bubbles=false}}></p>', 'mouseenter'],
    ['<p {{action "go" on="keyDown"}}></p>', 'keydown unless-modified prevent-default'],
    ['<p {{action "go" on="keydown"}}></p>', 'unknown-event'],
    ['<p onclick={{this.x}}><i {{action "go"}}></i></p>', 'nested-handler'],
    ['<p {{action "go"}}><i onclick={{this.x}}></i></p>', 'click'],
    ['<p {{action "go"}} {{on "click" this.x}}></p>', 'nested-handler'],
    ['<p {{action "go"}}><i {{action "x" bubbles=false}}></i></p>', 'click'],
    ['<p {{action "go"}}><i {{action "x" bubbles=this.x}}></i></p>', 'nested-handler'],
  ])('%s', (template, expected) => expect(planOf({ [INDEX]: template })).toBe(expected));

  test.each([
    ['a yield', { [INDEX]: `<XBox>${BUTTON}</XBox>`, [BOX]: '<form>{{yield}}</form>' }, PREVENTED],
    [
      'beside a yield',
      { [INDEX]: `<XBox>${BUTTON}</XBox>`, [BOX]: '<form></form>{{yield}}' },
      'click',
    ],
    ['an invocation', { [INDEX]: '<form><XBox /></form>', [BOX]: BUTTON }, PREVENTED],
    ['a wrapper', { [INDEX]: '<XBox />', [BOX]: BUTTON, ...classic("tagName: 'form'") }, PREVENTED],
    [
      'an outlet',
      { [INDEX]: BUTTON, 'app/templates/application.hbs': '<form>{{outlet}}</form>' },
      PREVENTED,
    ],
    ['click() outside', { [INDEX]: `<XBox>${BUTTON}</XBox>`, ...classic('click() {}') }, 'click'],
    [
      'click() inside',
      { [INDEX]: '<p {{action "go"}}><XBox /></p>', ...classic('click() {}') },
      'nested-handler',
    ],
    ['recursion', { [BOX]: '<p {{action "go"}}><XBox /></p>' }, 'click'],
    [
      'customEvents',
      {
        [INDEX]: '<p {{action "go" on="pasted"}}></p>',
        'app/app.js': "App.extend({ customEvents: { paste: 'pasted' } });",
      },
      'paste prevent-default',
    ],
  ])('through %s', (_, files, expected) => expect(planOf(files)).toBe(expected));
});

describe('appHelper', () => {
  const addon = (keyword) => ({
    'package.json': manifest({ name: 'ember-kit', keywords: [keyword] }),
  });
  test.each([
    ['an app', {}, INDEX, ['pick', 'app/helpers/pick.js']],
    ['a second run', { 'app/helpers/pick.js': HELPER_SOURCES.pick.js }, INDEX, ['pick']],
    [
      'a taken name',
      { 'app/helpers/pick.js': 'export default 1;' },
      INDEX,
      ['pick-value', 'app/helpers/pick-value.js'],
    ],
    ['a property', { [INDEX]: '{{pick}}' }, INDEX, ['pick-value', 'app/helpers/pick-value.js']],
    ['TypeScript', { 'app/app.ts': '' }, INDEX, ['pick', 'app/helpers/pick.ts']],
    [
      'an addon',
      addon('ember-addon'),
      'addon/templates/a.hbs',
      ['kit-pick', 'addon/helpers/kit-pick.js', 'app/helpers/kit-pick.js'],
    ],
    [
      'an engine',
      addon('ember-engine'),
      'addon/templates/a.hbs',
      ['pick', 'addon/helpers/pick.js'],
    ],
    [
      "an addon's helper",
      {
        'package.json': manifest({ dependencies: { 'ember-composable-helpers': '5' } }),
        'node_modules/ember-composable-helpers/package.json':
          '{"name":"ember-composable-helpers","keywords":["ember-addon"]}',
        'node_modules/ember-composable-helpers/app/helpers/pick.js': '',
      },
      INDEX,
      ['pick'],
    ],
  ])('with %s', (_, files, path, expected) => {
    const context = open(files, path);
    const { name, fileEdits } = appHelper(context, 'pick');
    expect([name, ...fileEdits.map((edit) => edit.path.slice(context.cwd.length + 1))]).toEqual(
      expected,
    );
  });
});
