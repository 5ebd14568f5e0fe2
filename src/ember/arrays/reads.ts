// Ember's ways to read a property: `a.b`, `a.get('b')` and `get(a, 'b')`.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { originOf } from '../../syntax/script/origins.js';
import type { Script } from '../../syntax/script/script.js';
import { emberPath } from '../namespace.js';

/** Whether `node` is this export of an Ember module, or its twin on the namespace. */
export function isEmber(script: Script, node: t.Node, module: string, name: string): boolean {
  const origin = originOf(script, node);
  if (origin?.module === module) return origin.path.join('.') === name;
  return origin !== undefined && emberPath(script, node) === name;
}

export interface Read {
  object: t.Node;
  path: string;
}

export function readOf(script: Script, wrapped: t.Node): Read | undefined {
  const node = nodes.unwrap(wrapped);
  if (nodes.isMember(node)) {
    const path = nodes.keyName(node);
    return path === undefined ? undefined : { object: node.object, path };
  }
  if (!nodes.isCall(node)) return undefined;
  const { callee, arguments: args } = node;
  const path = nodes.stringValue(args.at(-1));
  if (path === undefined) return undefined;
  if (args.length === 2 && args[0] && isEmber(script, callee, '@ember/object', 'get'))
    return { object: args[0], path };
  return args.length === 1 && nodes.isMember(callee) && nodes.keyName(callee) === 'get'
    ? { object: callee.object, path }
    : undefined;
}

/** `this.a.b` for every way to read that. */
export function placeOf(script: Script, node: t.Node): string | undefined {
  const read = readOf(script, node);
  const object = read && placeOf(script, read.object);
  return read ? object && `${object}.${read.path}` : nodes.dottedName(node);
}

/** The variable's name, or the last key that was read. */
export function lastNameOf(script: Script, node: t.Node): string {
  return (readOf(script, node)?.path ?? nodes.dottedName(node) ?? '').replace(/.*\./, '');
}

/** Whether it gives the same each time, as long as nothing else runs. */
export function isRepeatable(script: Script, wrapped: t.Node): boolean {
  const node = nodes.unwrap(wrapped);
  if (node.type === 'TemplateLiteral')
    return node.expressions.every((each) => isRepeatable(script, each));
  if (/^(String|Numeric|Boolean|Null)Literal$|^(Identifier|ThisExpression)$/.test(node.type))
    return true;
  const read = readOf(script, node);
  return read !== undefined && isRepeatable(script, read.object);
}

/** The name of a macro of Ember's, such as `alias`. */
export function macroName(script: Script, { callee }: nodes.CallNode): string | undefined {
  const origin = originOf(script, callee);
  if (origin?.module === '@ember/object/computed') return origin.path.join('.');
  const path =
    origin?.module === '@ember/object' ? origin.path.join('.') : emberPath(script, callee);
  return /^computed\.(\w+)$/.exec(path ?? '')?.[1];
}
