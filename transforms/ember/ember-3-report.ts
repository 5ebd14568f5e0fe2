// Lists what blocks Ember 4 in a template and has no mechanical fix. Changes nothing.
import type { ASTv1 } from '@glimmer/syntax';
import { classOf } from '../../src/ember/classes/classes.js';
import { registryOf } from '../../src/ember/project/registry.js';
import {
  callsOf,
  describeRows,
  listTemplateRows,
  type TemplateRow,
} from '../../src/ember/report-rows.js';
import { templateTransform, type TemplateContext } from '../../src/ember/template-transform.js';
import {
  componentOfElement,
  propertyOf,
  receiverName,
} from '../../src/ember/templates/plain-names.js';
import { findPair, hasArguments } from '../../src/syntax/template/template-index.js';

const rows: Record<string, TemplateRow> = {
  partial: {
    deprecation: 'ember.partial',
    what: '`{{partial}}`',
    advice: 'Turn the partial into a component, and pass it what it reads.',
    trigger: /partial/,
    find: callsOf('partial', ({ node }, { runs }) => hasArguments(node) && !runs('partials')),
  },
  'named-outlet': {
    deprecation: 'route-render-template',
    what: 'A named outlet',
    advice:
      'Render into this place with {{#in-element}}, or from a service, and drop renderTemplate from the routes.',
    trigger: /outlet\s/,
    find: callsOf(
      'outlet',
      ({
        node: {
          params: [name],
        },
      }) => name && !(name.type === 'StringLiteral' && name.value === 'main'),
    ),
  },
  loc: {
    deprecation: 'ember-string.loc',
    what: '`{{loc}}`',
    advice: 'Use a translation addon such as ember-intl.',
    trigger: /\bloc\s/,
    find: callsOf(
      'loc',
      ({ node }, { home }) => hasArguments(node) && !registryOf(home).resolve('helper', 'loc'),
    ),
  },
  'condition-option': {
    deprecation: 'glimmer.condition-options',
    what: 'A named argument of `if` or `unless`',
    advice: 'Remove the named arguments. They did nothing, and Ember 3.28 refuses to compile them.',
    trigger: /[{(#\s](if|unless)\s[^}]*=/,
    find: ({ template }) =>
      template.index.calls
        .filter(({ name }) => name === 'if' || name === 'unless')
        .flatMap(({ node }) => node.hash.pairs.slice(0, 1)),
  },
  'private-in-element': {
    deprecation: 'glimmer.private-in-element',
    what: '`{{-in-element}}`',
    advice:
      'From Ember 3.20, write {{#in-element target insertBefore=null}}. Without insertBefore it empties the target.',
    trigger: /-in-element/,
    find: callsOf('-in-element'),
  },
  'query-params': {
    deprecation: 'ember-glimmer.link-to.positional-arguments',
    what: '`(query-params)` outside the positional arguments of `link-to`',
    advice: 'Pass (hash …) as the @query of the link.',
    trigger: /query-params/,
    find: callsOf(
      'query-params',
      ({ outer, pair }, { home }) =>
        (outer?.name !== 'link-to' || pair) && !registryOf(home).resolve('helper', 'query-params'),
    ),
  },
  'mouse-action': {
    deprecation: 'action.mouseenter-leave-move',
    what: '`{{action}}` on a mouse enter, leave or move',
    advice:
      'Use {{on "mouseenter" …}}, or the matching mouse event. The handler then gets the event, whose default is not prevented.',
    trigger: /mouse(Enter|Leave|Move)/,
    find: callsOf('action', ({ node, place }) => {
      const event = findPair(node, 'on')?.value;
      return (
        place === 'modifier' &&
        event?.type === 'StringLiteral' &&
        /^mouse(Enter|Leave|Move)$/.test(event.value)
      );
    }),
  },
  'mouse-argument': {
    deprecation: 'component.mouseenter-leave-move',
    what: 'A mouse enter, leave or move handler as an argument of a classic component',
    advice:
      'Invoke the component as a tag, with {{on "mouseenter" …}} or the matching mouse event.',
    trigger: /mouse(Enter|Leave|Move)\s*=/,
    find: (context) => classicArguments(/^mouse(Enter|Leave|Move)$/, context),
  },
  'is-visible': {
    deprecation: 'ember-component.is-visible',
    what: '`isVisible` on a classic component',
    advice: 'Wrap the component in {{#if}}, or give it the hidden attribute.',
    trigger: /isVisible\s*=/,
    find: (context) => classicArguments(/^isVisible$/, context),
  },
  'router-property': {
    deprecation: 'application-controller.router-properties',
    what: "The application controller's `currentPath` or `currentRouteName`",
    advice: 'Inject the router service, and read its currentRouteName.',
    trigger: /current(Path|RouteName)/,
    find({ template, owner: findOwner, project }) {
      const owner = findOwner();
      if (owner.kind !== 'route' || owner.name !== 'application') return [];
      const isEmbers = (name = ''): boolean =>
        /^current(Path|RouteName)$/.test(name) &&
        !owner.classFiles.some((path) => classOf(project, path).members.has(name));
      return template.index.references
        .filter((reference) => isEmbers(propertyOf(reference)))
        .map(({ path }) => path);
    },
  },
};

/** The named arguments that match `key` and go to a classic component. */
function classicArguments(key: RegExp, { template, home, project }: TemplateContext): ASTv1.Node[] {
  const isClassic = (name: string | undefined): boolean => {
    const path = name && registryOf(home).resolve('component', name);
    return Boolean(path && classOf(project, path).base === 'classic-component');
  };
  const { calls, elements } = template.index;
  return [
    ...calls.flatMap((call) =>
      call.node.hash.pairs.filter((pair) => key.test(pair.key) && isClassic(receiverName(call))),
    ),
    ...elements.flatMap(({ node, scope }) =>
      node.attributes.filter(
        ({ name }) =>
          name.startsWith('@') &&
          key.test(name.slice(1)) &&
          isClassic(componentOfElement(node, scope)),
      ),
    ),
  ];
}

export default templateTransform({
  name: 'ember-3-report',
  summary: 'lists {{partial}}, named outlets and the rest of 3.x in templates',
  isDefault: true,
  ...describeRows(rows),
  findInTemplate: (context) => listTemplateRows(rows, context),
});
