// The items of parsed JSON are no proxies, so a property of theirs needs no `get`.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { END } from './members.js';

export const isPlainKey = (key: string | undefined): key is string =>
  key !== undefined && /^[a-z_$][\w$]*$/i.test(key) && !END.test(key);

/** Code that could put a proxy into the data would have to get hold of a part of it. */
function onlySearches(reference: NodePath): boolean {
  let path = reference;
  while (path.key === 'object' && path.parentPath) path = path.parentPath;
  return (
    path.key === 'callee' && /^(find|map|filter|reject)By$/.test(nodes.keyName(path.node) ?? '')
  );
}

/** `JSON.parse(text).items`, also through a variable that is only searched. */
export function isParsedJson(script: Script, wrapped: t.Node): boolean {
  const node = nodes.unwrap(wrapped);
  if (nodes.isMember(node)) return isParsedJson(script, node.object);
  if (nodes.isCall(node))
    return nodes.dottedName(node.callee) === 'JSON.parse' && node.arguments.length === 1;
  const binding = node.type === 'Identifier' ? bindingAt(script, node, node.name) : undefined;
  const declared = binding?.constant ? binding.path.node : undefined;
  if (declared?.type !== 'VariableDeclarator' || declared.id.type !== 'Identifier') return false;
  return (
    nodes.isCall(declared.init) &&
    isParsedJson(script, declared.init) &&
    !!binding?.referencePaths.every(onlySearches)
  );
}
