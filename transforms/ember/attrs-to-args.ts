// `attrs.foo` and `this.attrs.foo` → `@foo`. Lists bare `attrs`, reserved names, and `this.attrs`
// in a component's JavaScript.
import type * as t from '@babel/types';
import type { Edit } from '../../src/core/edits.js';
import { fixed, manual, type Usage } from '../../src/core/usage.js';
import { classOf } from '../../src/ember/classes/classes.js';
import type { EmberContext } from '../../src/ember/context.js';
import { scriptTransform, together, type ScriptContext } from '../../src/ember/script-transform.js';
import { templateTransform, type TemplateContext } from '../../src/ember/template-transform.js';
import { ARGUMENT_OBSTACLES } from '../../src/ember/templates/arguments.js';
import { isReservedArgument } from '../../src/ember/templates/built-ins.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';
import {
  calleeName,
  dottedName,
  isCall,
  isMember,
  keyName,
  stringValue,
  walk,
} from '../../src/syntax/script/nodes.js';
import { spanOf } from '../../src/syntax/script/script.js';
import { replacePathPrefix, replaceTagPrefix } from '../../src/syntax/template/spans.js';

const reasons = {
  'bare-attrs': 'No syntax stands for all arguments. Pass the ones that are needed, with (hash …).',
  'reserved-name': ARGUMENT_OBSTACLES['reserved-name'],
  'attrs-in-script':
    'Read the argument as a property of the component. this.attrs may wrap a value in a cell, so check uses of .value and .update.',
  ...EMBER_TOO_OLD,
};
type Reason = keyof typeof reasons;

const ATTRS = /^(?:this\.)?attrs(?:\.([^.]+)|$)/;
const ATTRS_PREFIX = /^(this\.)?(attrs|\[attrs\])\./;

const description = {
  name: 'attrs-to-args',
  summary: '{{attrs.foo}} and {{this.attrs.foo}} → {{@foo}}',
  deprecations: ['attrs-arg-access'],
  isDefault: true,
  reasons,
  trigger: /\battrs\b/,
};

const inTemplates = templateTransform({
  ...description,
  findInTemplate(context) {
    const { template } = context;
    const { references, elements } = template.index;
    const paths = references
      .filter(({ path, call }) => ATTRS.test(path.original) && !call.scope.binds('attrs'))
      .map((reference) =>
        judge(reference.path.original, template.span(reference.path).start, context, () =>
          replacePathPrefix(template, reference, ATTRS_PREFIX, '@'),
        ),
      );
    const tags = elements
      .filter(({ node, scope }) => ATTRS_PREFIX.test(node.tag) && !scope.binds('attrs'))
      // In a tag, Ember reads the property: a class may have its own, and a Glimmer one has none.
      .filter(
        () =>
          !context
            .owner()
            .classFiles.map((path) => classOf(context.project, path))
            .some(({ base, members }) => base === 'glimmer-component' || members.has('attrs')),
      )
      .map(({ node }) =>
        judge(node.tag, template.span(node).start + 1, context, () =>
          replaceTagPrefix(template, node, ATTRS_PREFIX, '@'),
        ),
      );
    return [...paths, ...tags];
  },
});

function judge(
  path: string,
  at: number,
  { home }: TemplateContext,
  edits: () => Edit[],
): Usage<Reason> {
  const name = ATTRS.exec(path)?.[1];
  if (name === undefined) return manual(at, 'bare-attrs', `\`${path}\` has no equivalent.`);
  if (isReservedArgument(name))
    return manual(at, 'reserved-name', `\`@${name}\` would not compile.`);
  return (
    needsNewerEmber(home, '@name', at, `\`@${name}\``) ??
    fixed(at, `\`${path}\` → \`${path.replace(ATTRS_PREFIX, '@')}\``, edits())
  );
}

/** Serializers and others have an `attrs` of their own, so only component code counts. */
function isComponentScript({ file: { path, text }, home }: EmberContext): boolean {
  if (/['"]@ember\/component['"]|\bEm(ber)?\.Component\b/.test(text)) return true;
  if (path.includes('/mixins/')) return /\battrs\.\w/.test(text) && !/serializ/i.test(path + text);
  return home.moduleAt(path)?.type === 'component';
}

/** `this.attrs`, `this.get('attrs.x')`, `get(this, 'attrs')` and `const { attrs } = this`. */
function readsAttrs(node: t.Node): boolean {
  if (isMember(node)) return dottedName(node) === 'this.attrs';
  if (node.type === 'VariableDeclarator' && node.id.type === 'ObjectPattern' && node.init) {
    return (
      dottedName(node.init) === 'this' &&
      node.id.properties.some((item) => keyName(item) === 'attrs')
    );
  }
  if (!isCall(node) || calleeName(node) !== 'get') return false;
  const isMethod = isMember(node.callee) && node.arguments.length === 1;
  const [target, key] =
    isMethod && isMember(node.callee) ? [node.callee.object, ...node.arguments] : node.arguments;
  return target?.type === 'ThisExpression' && /^attrs(\.|$)/.test(stringValue(key) ?? '');
}

function findInScript({ script }: ScriptContext): Usage<Reason>[] {
  const usages: Usage<Reason>[] = [];
  walk(script.ast, (node) => {
    if (!readsAttrs(node)) return;
    usages.push(manual(spanOf(node).start, 'attrs-in-script', 'The component reads `this.attrs`.'));
  });
  return usages;
}

export default together(
  inTemplates,
  scriptTransform({ ...description, suits: isComponentScript, findInScript }),
);
