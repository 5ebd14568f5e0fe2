// Pointing the uses of a variable at another name.
import type { Binding, NodePath } from '@babel/traverse';
import { insert, replace, type Edit } from '../../core/edits.js';
import { memoizeWeakly } from '../../core/lazy.js';
import { spanOf } from './script.js';

const TYPE_POSITION =
  /^(TS(TypeReference|TypeQuery|ExpressionWithTypeArguments|QualifiedName)|ExportSpecifier)$/;

/** Babel's own list lacks the uses in types. A closing tag is no use of its own. */
export const usesOf = memoizeWeakly((binding: Binding): NodePath[] => {
  const uses = new Map(binding.referencePaths.map((path) => [path.node, path]));
  binding.scope.path.traverse({
    Identifier(path) {
      const { node, parent, key, scope } = path;
      const statement = path.parentPath.parent;
      const isExternal =
        key === 'right' ||
        key === 'exported' ||
        (statement.type === 'ExportNamedDeclaration' && statement.source);
      if (node.name !== binding.identifier.name || !TYPE_POSITION.test(parent.type) || isExternal)
        return;
      if (scope.getBinding(node.name) === binding) uses.set(node, path);
    },
  });
  return [...uses.values()].filter(
    (path) =>
      (path.isIdentifier() || path.isJSXIdentifier()) && path.parent.type !== 'JSXClosingElement',
  );
});

/** What `name` already means at the variable's declaration or at any of its uses. */
export function rivalsOf(binding: Binding, name: string): (Binding | 'global')[] {
  const scopes = [binding.scope, ...usesOf(binding).map(({ scope }) => scope)];
  const rivals = new Set(scopes.flatMap((scope) => scope.getBinding(name) ?? []));
  return binding.scope.hasGlobal(name) ? [...rivals, 'global'] : [...rivals];
}

/** Property keys and exported names stay as they are. */
export function renameUses(binding: Binding, text: string): Edit[] {
  const { name } = binding.identifier;
  return usesOf(binding).flatMap(({ node, parent, parentPath }) => {
    const span = spanOf(node);
    if (parent.type === 'ObjectProperty' && parent.shorthand) return insert(span.end, `: ${text}`);
    if (parent.type === 'ExportSpecifier' && parent.exported.start === span.start)
      return replace(span, `${text} as ${name}`);
    const element = parent.type === 'JSXOpeningElement' ? parentPath?.parent : undefined;
    const closing = element?.type === 'JSXElement' ? element.closingElement?.name : undefined;
    return [node, ...(closing ? [closing] : [])].map((each) => replace(spanOf(each), text));
  });
}
