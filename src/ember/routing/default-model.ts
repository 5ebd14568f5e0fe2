// A `model` hook that hands on to Ember's own, which loaded a record until Ember 6.
import type * as t from '@babel/types';
import type { Edit } from '../../core/edits.js';
import { editorOf } from '../../syntax/script/editor.js';
import { code, type Hole } from '../../syntax/script/editor/code.js';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt } from '../../syntax/script/query.js';
import type { Located } from '../classes/modules.js';
import type { WholeClass } from '../classes/whole-class.js';

const SUPER = /^(?:this\._super|super\.model)(?:\.(apply|call))?$/;
const CALLS_SUPER = /\b_super\b|\bsuper\.model\b/;
const LOADS_BY_ID = /\.endsWith\(['"]_id['"]\)/;

/** Whether the route may reach Ember's own hook with a segment that ends in `_id`. */
export function usesDefaultModel({ members }: WholeClass): boolean {
  return (members.get('model') ?? [])
    .map(({ script, node }) => script.source(node))
    .every((text) => CALLS_SUPER.test(text) && !LOADS_BY_ID.test(text));
}

function passesParams({ callee, arguments: given }: nodes.CallNode, params: string): boolean {
  const form = SUPER.exec(nodes.dottedName(callee) ?? '')?.[1];
  const first = given[form ? 1 : 0];
  if (first?.type === 'SpreadElement') return nodes.dottedName(first.argument) === 'arguments';
  return !!first && nodes.dottedName(first) === (form === 'apply' ? 'arguments' : params);
}

/** Makes a hook load the record itself where it asked Ember to, for whichever segment a route has. */
export function loadInHook(
  { script, node: member }: Located,
  load: (type: string, id: string) => Hole,
): Edit[] | undefined {
  const hook = nodes.memberValue(member);
  if (!nodes.isFunction(hook) || hook.params[0]?.type !== 'Identifier') return undefined;
  const params = hook.params[0].name;
  const calls: nodes.CallNode[] = [];
  nodes.walk(hook, (node) => {
    if (nodes.isCall(node) && SUPER.test(nodes.dottedName(node.callee) ?? '')) calls.push(node);
  });
  const isChanged = (node: t.Node): boolean =>
    (node.type === 'AssignmentExpression' && script.source(node.left).startsWith(params)) ||
    (node.type === 'UnaryExpression' && node.operator === 'delete');
  const isPlain =
    calls.length === script.source(hook).split(CALLS_SUPER).length - 1 &&
    calls.every(
      (call) =>
        passesParams(call, params) &&
        bindingAt(script, call, params)?.identifier === hook.params[0],
    );
  if (!isPlain || nodes.someNode(hook, isChanged)) return undefined;
  const editor = editorOf(script);
  const key = editor.freeName('idKey');
  const record = load(`${key}.slice(0, -3)`, `${params}[${key}]`);
  return [
    editor.prepend(
      hook,
      code`const ${key} = Object.keys(${params}).filter((key) => key.endsWith('_id')).pop();`,
    ),
    ...calls.map((call) => editor.replace(call, code`${key} ? ${record} : ${call}`)),
  ];
}
