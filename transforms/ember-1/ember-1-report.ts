// Lists what Ember 1.x deprecated and has no mechanical fix. Changes nothing.
import type { ASTv1 } from '@glimmer/syntax';
import { EMBER_1 } from '../../src/ember/deprecations.js';
import { registryOf } from '../../src/ember/project/registry.js';
import {
  callsOf,
  describeRows,
  listRows,
  listTemplateRows,
  type TemplateRow,
} from '../../src/ember/report-rows.js';
import { scriptTransform, together } from '../../src/ember/script-transform.js';
import { templateTransform } from '../../src/ember/template-transform.js';
import { isEmber1, mayBeEmber1, maySwitchContext } from '../../src/ember/v1/detection.js';
import { MENTIONS_EMBER } from '../../src/ember/namespace.js';
import { SCRIPT_ROWS } from '../../src/ember/v1/script-rows.js';
import { spanOf } from '../../src/syntax/script/script.js';
import { hasArguments, type Call } from '../../src/syntax/template/template-index.js';

const optionsOf =
  (helper: RegExp, key: RegExp): TemplateRow['find'] =>
  ({ template }) =>
    template.index.calls
      .filter(({ name }) => helper.test(name ?? ''))
      .flatMap(({ node }) => node.hash.pairs.filter((pair) => key.test(pair.key)));
const isSelect = ({
  node: {
    params: [view],
  },
}: Call): boolean =>
  view !== undefined &&
  'original' in view &&
  /^(select|Em(ber)?\.Select)$/.test(String(view.original));
const isGlobal = (node: ASTv1.Expression | undefined): boolean =>
  node?.type === 'PathExpression' && /^[A-Z]/.test(node.original);

const KEYWORD = /^(view|controller)(\.|$)/;

const TEMPLATE_ROWS: Record<string, TemplateRow> = {
  'context-switch': {
    deprecation: `${EMBER_1}more-consistent-handlebars-scope`,
    advice: 'Give the block a block param, and put it before each name that belongs to the item.',
    trigger: /each|with/,
    find: ({ template, home }) =>
      template.index.calls
        .filter(({ node }) => maySwitchContext(node, home))
        .map(({ node }) => node.path),
  },
  'view-helper': {
    deprecation: `${EMBER_1}ember-view`,
    advice: 'Turn the view into a component.',
    trigger: /view\s/,
    find: callsOf(
      'view',
      (call, { home }) =>
        (hasArguments(call.node) || call.place === 'block') &&
        !isSelect(call) &&
        !registryOf(home).isHelper('view'),
    ),
  },
  'collection-helper': {
    deprecation: `${EMBER_1}ember-collectionview`,
    advice: 'Use {{#each}} with a component for each item.',
    trigger: /collection\s/,
    find: callsOf('collection', ({ node }, { home }) => hasArguments(node) && isEmber1(home)),
  },
  'select-view': {
    deprecation: `${EMBER_1}ember-select`,
    advice: 'Use a <select> element in a component, or an addon.',
    trigger: /view\s/,
    find: callsOf('view', isSelect),
  },
  'global-view': {
    deprecation: `${EMBER_1}global-lookup-of-views`,
    advice: 'Name the view with a string, or better, turn it into a component.',
    trigger: /view/i,
    find: ({ template }) =>
      template.index.calls
        .flatMap(({ name, node }) => [
          ...(name === 'view' ? node.params.slice(0, 1) : []),
          ...node.hash.pairs
            .filter(({ key }) => /^(item|empty)?[vV]iewClass$/.test(key))
            .map(({ value }) => value),
        ])
        .filter(isGlobal),
  },
  'view-keyword': {
    deprecation: `${EMBER_1}ember-view`,
    advice: 'Read the property directly, pass it in as an argument, or yield it as a block param.',
    trigger: /view|controller/,
    find({ template: { index }, home }) {
      const inPaths = index.references
        .filter(({ head, isFree, role }) => isFree && role !== 'callee' && KEYWORD.test(head))
        .map(({ path }) => path);
      const inStrings = index.calls
        .flatMap(({ node }) => node.hash.pairs)
        .filter(
          ({ key, value }) =>
            /^target$|Binding$/.test(key) &&
            value.type === 'StringLiteral' &&
            KEYWORD.test(value.value),
        );
      return isEmber1(home) ? [...inPaths, ...inStrings] : [];
    },
  },
  'each-options': {
    deprecation: `${EMBER_1}view-and-controller-options-on-the-code-each-code-helper`,
    advice:
      'Use a component for each item, {{else}} for the empty case, and an element around the block.',
    trigger: /each\s/,
    find: optionsOf(/^each$/, /^(itemController|(item|empty)View(Class)?|tagName)$/),
  },
  'with-controller': {
    deprecation: `${EMBER_1}using-the-code-with-code-helper-with-the-code-controller-code-option`,
    advice: 'Use a component.',
    trigger: /controller\s*=/,
    find: optionsOf(/^with$/, /^controller$/),
  },
  'outlet-view': {
    deprecation: `${EMBER_1}ember-view`,
    advice: 'Put the outlet inside a component or an element.',
    trigger: /outlet\s/,
    find: optionsOf(/^outlet$/, /^view(Class)?$/),
  },
};

const description = {
  name: 'ember-1-report',
  summary: 'lists views, proxying controllers and the rest of Ember 1.x',
  isDefault: true,
};

export default together(
  templateTransform({
    ...description,
    ...describeRows(TEMPLATE_ROWS),
    suits: (_path, home) => mayBeEmber1(home),
    findInTemplate: (context) => listTemplateRows(TEMPLATE_ROWS, context),
  }),
  scriptTransform({
    ...description,
    ...describeRows(SCRIPT_ROWS),
    // With no version to go by, only a script that names the namespace is taken for Ember 1.x's.
    suits: ({ home, file: { path, text } }) =>
      mayBeEmber1(home) &&
      (isEmber1(home) || MENTIONS_EMBER.test(text) || path.includes('/initializers/')),
    findInScript: ({ script }) =>
      listRows(SCRIPT_ROWS, script.text, (find) => find(script).map(spanOf)),
  }),
);
