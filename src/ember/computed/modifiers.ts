// `.volatile()` becomes a native getter, and the keys of `.property()` move into the call.
import type * as t from '@babel/types';
import { contains, type Edit, type Span } from '../../core/edits.js';
import { editorOf } from '../../syntax/script/editor.js';
import { code, type Code, type Hole } from '../../syntax/script/editor/code.js';
import * as nodes from '../../syntax/script/nodes.js';
import { parentOf } from '../../syntax/script/query.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import { modifierOf, readsKey, type Definition, type Modifier } from './definitions.js';
import { isInSuperChain, type Property } from './property.js';
import { isTypeScript } from './setter.js';

const LOSES_COMMENT = 'a comment in it would be lost';

function losesComment(script: Script, replaced: t.Node, kept: Span[]): boolean {
  return (script.ast.comments ?? [])
    .map(spanOf)
    .some((each) => contains(spanOf(replaced), each) && !kept.some((span) => contains(span, each)));
}

/** The edits, or why there are none. */
export function toNativeGetter(property: Property): Edit[] | string {
  const { script, node, body, name, definition, overrides } = property;
  const { getter, setter } = definition;
  const editor = editorOf(script);
  if (definition.name !== 'computed' || !getter) return 'a macro holds its getter';
  if (modifierOf(definition, 'meta')) return 'it has metadata';
  const key = /^[\w$]+$/.test(name) ? name : editor.string(name);
  const isOverridden = !setter && !modifierOf(definition, 'readOnly') && overrides().length > 0;
  const keeper = code`set ${key}(${isTypeScript(property) ? 'value: unknown' : 'value'}) {
  Object.defineProperty(this, ${editor.string(name)}, {
    value,
    writable: true,
    enumerable: true,
    configurable: true${editor.style.trailingCommas ? ',' : ''}
  });
}`;
  const added = isOverridden ? [editor.addMember(body, keeper, { after: node })] : [];

  if (node.type === 'ClassMethod') {
    const [decorator, other] = node.decorators ?? [];
    if (!decorator || other) return 'it has another decorator';
    if (losesComment(script, decorator, [])) return LOSES_COMMENT;
    const { start, end } = spanOf(decorator);
    return [{ start, end: end + script.text.slice(end).search(/\S/), text: '' }, ...added];
  }
  if (isInSuperChain(property)) return 'it is part of a chain of `super` calls';
  const accessors = [getter, setter ?? []].flat();
  if (!accessors.every((each) => isMovable(each, node, script)))
    return 'its getter or setter has no native form';
  if (accessors.some(readsKey)) return 'it reads its own name';
  const [get, set] = accessors;
  const blocks = accessors.map((each) => spanOf(each.body));
  if (!get || losesComment(script, node, blocks)) return LOSES_COMMENT;
  const native = set ? nativeSetter(script, set, key) : undefined;
  if (set && !native) return 'its setter has no native form';
  return [
    editor.replace(node, code`get ${key}()${get.returnType ?? ''} ${get.body}`),
    ...(native ? [editor.addMember(body, native.member, { after: node }), ...native.edits] : added),
  ];
}

type Accessor = t.FunctionExpression | t.ObjectMethod;

function isMovable(fn: t.Node, member: t.Node, script: Script): fn is Accessor {
  if (fn.type !== 'FunctionExpression' && fn.type !== 'ObjectMethod') return false;
  const id = fn.type === 'FunctionExpression' ? fn.id?.name : undefined;
  const isRecursive = nodes.someNode(
    fn.body,
    (node) =>
      node.type === 'Identifier' && node.name === id && !nodes.isMember(parentOf(script, node)),
  );
  return contains(spanOf(member), spanOf(fn)) && !fn.async && !fn.generator && !isRecursive;
}

/** A native setter takes only the value, and returns nothing. */
function nativeSetter(
  script: Script,
  fn: Accessor,
  key: string,
): { member: Code; edits: Edit[] } | undefined {
  const editor = editorOf(script);
  const [, value, cached] = fn.params;
  const [result, other] = nodes.returnsOf(fn).filter(({ argument }) => argument);
  if (!value || value.type === 'RestElement' || cached || other) return undefined;
  const member = code`set ${key}(${spanOf(value)}) ${fn.body}`;
  if (!result?.argument) return { member, edits: [] };
  if (result !== fn.body.body.at(-1) || losesComment(script, result, [spanOf(result.argument)]))
    return undefined;
  const edit = nodes.dottedName(result.argument)
    ? editor.removeStatement(result)
    : editor.replace(result, code`${result.argument};`);
  return { member, edits: [edit] };
}

/** `.property()` replaces the keys that the call has. The edits, or why there are none. */
export function moveKeys(
  script: Script,
  call: Modifier,
  { base, name, config, modifiers }: Definition,
  takesMoreKeys: boolean,
): Edit[] | string {
  if (!nodes.isCall(base)) return 'the call that makes the property is elsewhere';
  if (modifiers.filter((each) => nodes.calleeName(each) === 'property').length > 1)
    return 'it is called twice';
  const keys = call.arguments;
  let given: Exclude<Hole, readonly unknown[]>[];
  if (name === 'computed') {
    const isOnAccessor = !config || nodes.stringValue(config) !== undefined;
    if (config?.type === 'SpreadElement') return 'the arguments are spread';
    given = isOnAccessor ? keys : [...keys, config];
  } else {
    const [list, callback, other] = base.arguments;
    const path = nodes.stringValue(list);
    if (!/^computed\.(filter|map|sort)$/.test(name ?? '') || !list || !path || other)
      return 'this macro takes no further keys';
    if (!callback || nodes.stringValue(callback) !== undefined || !takesMoreKeys)
      return 'this macro takes no further keys here';
    const own = path.includes('@each') ? path : `${path}.[]`;
    const covers = (key = ''): boolean =>
      key === own || (own !== path && key.startsWith(`${path}.@each.`));
    if (!keys.map(nodes.stringValue).some(covers))
      return `its keys leave out \`${own}\`, which the macro would watch`;
    const more = keys.filter((key) => nodes.stringValue(key) !== own);
    given = more.length > 0 ? [list, code`[${more}]`, callback] : [list, callback];
  }
  const kept = base.arguments.slice(-1).map(spanOf);
  if (losesComment(script, call, kept)) return LOSES_COMMENT;
  const editor = editorOf(script);
  const below = { start: spanOf(base).end, end: spanOf(call.callee.object).end };
  const chained = script.text.slice(below.start, below.end);
  if (!/^\s*(\.|$)/.test(chained)) return 'it has an unusual form';
  return [editor.replace(call, code`${base.callee}(${given})${chained ? below : ''}`)];
}
