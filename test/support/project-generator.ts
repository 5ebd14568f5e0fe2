// Random projects: an owner of a template, and one way in which the value that it shows may change.
import fc from 'fast-check';
import {
  BINDINGS,
  CHILDREN,
  extend,
  OWNER_WAYS,
  script,
  SCRIPT_WAYS,
  WRITES,
} from './project-parts.js';
import { emberApp } from './workspace.js';

const INDEX = 'app/templates/index.hbs';
const MODEL = `model() { return { name: 'first' }; }`;
const ROUTE = { 'app/routes/index.js': extend('Route', MODEL) };

const members = (handler) =>
  handler === undefined ? '' : `go: action(function () { ${handler} }),`;
const classic = (base, { head, handler }, more = '') => extend(base, more + members(handler), head);
const native = (base, { head = '', handler }) =>
  script(`${head}\nexport default class extends ${base} {
    ${handler === undefined ? '' : `go = () => { ${handler} };`} }`);
const withMixin = (base, use) => ({
  mixin: script(`${use.head ?? ''}\nexport default Mixin.create({ ${members(use.handler)} });`),
  owner: script(`import Shared from '../mixins/shared';\nexport default ${base}.extend(Shared);`),
});

/** These show `model`. */
const ROUTE_OWNERS = {
  controller: (page, use) => ({
    [INDEX]: page,
    'app/controllers/index.js': classic('Controller', use),
  }),
  nativeController: (page, use) => ({
    [INDEX]: page,
    'app/controllers/index.js': native('Controller', use),
  }),
  controllerWithMixin: (page, use) => ({
    [INDEX]: page,
    'app/mixins/shared.js': withMixin('Controller', use).mixin,
    'app/controllers/index.js': withMixin('Controller', use).owner,
  }),
  pod: (page, use) => ({
    'app/index/template.hbs': page,
    'app/index/controller.js': classic('Controller', use),
  }),
  templateName: (page, use) => ({
    'app/templates/shared.hbs': page,
    'app/routes/index.js': extend('Route', `templateName: 'shared', ${MODEL}`),
    'app/controllers/index.js': classic('Controller', use),
  }),
  controllerName: (page, use) => ({
    [INDEX]: page,
    'app/routes/index.js': extend('Route', `controllerName: 'shared', ${MODEL}`),
    'app/controllers/shared.js': classic('Controller', use),
  }),
  reExport: (page, use) => ({
    'app/templates/shared.hbs': page,
    'app/templates/index.js': `export { default } from './shared';`,
    'app/controllers/index.js': classic('Controller', use),
  }),
};

const [CLASS, TEMPLATE] = ['js', 'hbs'].map((extension) => `app/components/x-owner.${extension}`);

/** These are `x-owner`, and show `item`. */
const COMPONENT_OWNERS = {
  component: (page, use) => ({ [TEMPLATE]: page, [CLASS]: classic('Component', use) }),
  tagless: (page, use) => ({
    [TEMPLATE]: page,
    [CLASS]: classic('Component', use, `tagName: '',`),
  }),
  nativeComponent: (page, use) => ({ [TEMPLATE]: page, [CLASS]: native('Component', use) }),
  componentWithMixin: (page, use) => ({
    [TEMPLATE]: page,
    'app/mixins/shared.js': withMixin('Component', use).mixin,
    [CLASS]: withMixin('Component', use).owner,
  }),
  layout: (page, use) => ({
    'app/templates/parts/owner.hbs': page,
    [CLASS]: classic(
      'Component',
      { ...use, head: `import layout from '../templates/parts/owner';\n${use.head ?? ''}` },
      'layout,',
    ),
  }),
  subclass: (page, use) => ({
    'app/components/x-base.hbs': page,
    'app/components/x-base.js': extend('Component'),
    [CLASS]: classic('Base', { ...use, head: `import Base from './x-base';\n${use.head ?? ''}` }),
  }),
  reopened: (page, use) => ({
    [TEMPLATE]: page,
    [CLASS]: extend('Component'),
    'app/initializers/more.js':
      script(`import Owner from '../components/x-owner';\n${use.head ?? ''}
      export default { initialize() { Owner.reopen({ ${members(use.handler)} }); } };`),
  }),
  partial: (page, use) => ({
    'app/templates/-part.hbs': page,
    [TEMPLATE]: '{{partial "part"}}',
    [CLASS]: classic('Component', use),
  }),
  oldPlace: (page, use) => ({
    'app/templates/components/x-owner.hbs': page,
    ...(use.handler !== undefined && { [CLASS]: classic('Component', use) }),
  }),
};

const CALLERS = {
  literal: '<XOwner @item={{hash name="first"}} />',
  bound: '{{x-owner item=this.model}} {{this.model.name}}',
  readonly: '{{x-owner item=(readonly this.model)}} {{this.model.name}}',
  absent: '<XOwner />',
  dynamic: '{{component (concat "x-" "owner") item=this.model tagName="p"}}',
};

const nameIn = (...tables) => fc.constantFrom(...tables.flatMap(Object.keys));
// Harmless uses come often, or the right answer would nearly always be to change nothing.
const mostlyHarmless = (table) =>
  fc.oneof(fc.constantFrom('nothing', 'read', 'otherKey'), nameIn(table));

/** The names of the parts of one project. */
export const recipes = fc.record({
  owner: nameIn(ROUTE_OWNERS, COMPONENT_OWNERS),
  caller: nameIn(CALLERS),
  prefix: fc.constantFrom('this.', 'this.', 'this.', ''),
  use: fc.oneof(
    fc.record({ script: nameIn(SCRIPT_WAYS), write: mostlyHarmless(WRITES) }),
    fc.record({ handOver: nameIn(OWNER_WAYS), write: mostlyHarmless(WRITES) }),
    {
      weight: 2,
      arbitrary: fc.record({ binding: nameIn(BINDINGS), write: mostlyHarmless(CHILDREN) }),
    },
  ),
});

function useOf({ script: way, handOver, binding, write }, key, path) {
  const writeTo = (object) => WRITES[write](object, key);
  if (way)
    return { markup: '<b class="go" {{on "click" this.go}}></b>', ...SCRIPT_WAYS[way](writeTo) };
  if (handOver) return OWNER_WAYS[handOver](writeTo);
  const { markup, files } = BINDINGS[binding](path);
  const child = script(`export default Component.extend({ ${CHILDREN[write]} })
    .reopenClass({ positionalParams: ['value'] });`);
  return { markup, files: { ...files, 'app/components/x-child.js': child } };
}

export const STEPS = ['/', 'click .go'];

export function compose({ owner, caller, prefix, use: parts }) {
  const isRoute = owner in ROUTE_OWNERS;
  const key = isRoute ? 'model' : 'item';
  const use = useOf(parts, key, prefix + key);
  const page = `${use.markup}[{{${prefix}${key}.name}}]`;
  return {
    'package.json': JSON.stringify(emberApp('3.28.0', { '@ember/optional-features': '2' })),
    'config/optional-features.json': '{ "jquery-integration": false }',
    ...ROUTE,
    ...(!isRoute && { [INDEX]: CALLERS[caller] }),
    ...(ROUTE_OWNERS[owner] ?? COMPONENT_OWNERS[owner])(page, use),
    ...use.files,
  };
}
