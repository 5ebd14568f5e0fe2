// Pointing the uses of a variable at another name.
import type { Binding, NodePath } from '@babel/traverse';
import type { Edit } from '../types.js';
import { insert, replace } from './edits.js';
import { spanOf } from './script.js';

function usesOf({ referencePaths }: Binding): NodePath[] {
  return referencePaths.filter((path) => path.isIdentifier() || path.isJSXIdentifier());
}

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
    // Babel counts the name in an opening tag as a use, but not the one in its closing tag.
    const element = parent.type === 'JSXOpeningElement' ? parentPath?.parent : undefined;
    const closing = element?.type === 'JSXElement' ? element.closingElement?.name : undefined;
    return [node, ...(closing ? [closing] : [])].map((each) => replace(spanOf(each), text));
  });
}
