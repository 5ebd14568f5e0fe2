// A name can reach `send` without standing in a string: as a key, or from the page or the URL.
import { memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt } from '../../syntax/script/query.js';
import { constantValue } from '../../syntax/script/values.js';
import { binderOf, isElement, type Call } from '../../syntax/template/template-index.js';
import { directAccessesOf } from '../access/accesses.js';
import { sitesOf } from '../access/template-uses.js';
import { placeOf } from '../arrays/reads.js';
import type { Located } from '../classes/modules.js';
import type { WholeClass } from '../classes/whole-class.js';
import { DISPATCH_ACTION } from '../send-action/dispatcher.js';
import { declares } from './declarations.js';
import { paramsSetOn } from './route-params.js';

function isQueryParam(whole: WholeClass, key: string): boolean {
  const own = (whole.members.get('queryParams') ?? []).flatMap(
    ({ script, node }) => script.source(node).match(/\w+/g) ?? [],
  );
  return [...own, ...paramsSetOn(whole)].includes(key);
}

/** What the class's calls of a method give for one of its parameters. Undefined for other names. */
function givenFor(whole: WholeClass, { script, node }: Located): Located[] | undefined {
  const binding = node.type === 'Identifier' ? bindingAt(script, node, node.name) : undefined;
  if (!binding?.constant || binding.kind !== 'param' || !binding.path.isIdentifier())
    return undefined;
  const { parent, key } = binding.path;
  const name = nodes.keyName(parent) ?? '';
  if (!whole.members.get(name)?.some((each) => each.node === parent) || declares(whole, name))
    return undefined;
  const uses = directAccessesOf(whole, name).filter((each) => each.name === name);
  const calls = uses.flatMap(({ kind, node: place }) =>
    kind === 'call' && place && nodes.isCall(place.node) ? { ...place, node: place.node } : [],
  );
  if (calls.length < uses.length) return undefined;
  return calls.flatMap((call) => {
    const given = call.node.arguments[Number(key)];
    return given ? { script: call.script, node: given } : [];
  });
}

/** Text, or a property or parameter that code sets from text. */
function isWritten(whole: WholeClass, { script, node }: Located, isGiven = false): boolean {
  const value = constantValue(script, node);
  const all = (...parts: Located['node'][]): boolean =>
    parts.every((part) => isWritten(whole, { script, node: part }, isGiven));
  if (value.type === 'ConditionalExpression') return all(value.consequent, value.alternate);
  if (value.type === 'LogicalExpression') return all(value.left, value.right);
  // `hasStraySender` matches what the text in these can make.
  if (value.type === 'TemplateLiteral')
    return value.quasis.some((each) => /\w/.test(each.value.raw));
  if (value.type === 'BinaryExpression')
    return [value.left, value.right].some((each) => /\w/.test(nodes.stringValue(each) ?? ''));
  if (value.type === 'StringLiteral') return true;
  const given = isGiven ? undefined : givenFor(whole, { script, node: value });
  if (given) return given.every((each) => isWritten(whole, each, true));
  const [root, key] = placeOf(script, value)?.split('.') ?? [];
  return root === 'this' && key !== undefined && key !== 'element' && !isQueryParam(whole, key);
}

function sendsKey({ name, node, scope }: Call): boolean {
  const [first] = node.params;
  if (name !== 'action' || first?.type !== 'PathExpression') return false;
  const binder = binderOf(scope, first.original);
  if (binder?.names[0] !== first.original) return false;
  return !isElement(binder.by) && binder.by.name === 'each-in';
}

export const mayGetUnwrittenName = memoizeWeakly(
  (whole: WholeClass): boolean =>
    directAccessesOf(whole).some(({ kind, name, node: place }) => {
      if (kind !== 'send' || name !== undefined || !place || !nodes.isCall(place.node))
        return false;
      // It stands for `sendAction`, whose names come from arguments and defaults.
      if (place.script.path.includes(`/utils/${DISPATCH_ACTION.name}.`)) return false;
      const [node] = place.node.arguments;
      return node !== undefined && !isWritten(whole, { script: place.script, node });
    }) || sitesOf(whole).some(({ template }) => template.index.calls.some(sendsKey)),
);
