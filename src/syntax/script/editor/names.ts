// Which names a script declares and uses. Scopes are consulted only where a name is declared twice.
import type * as t from '@babel/types';
import { memoizeWeakly } from '../../../core/lazy.js';
import { isFunction, isMember } from '../nodes.js';
import { bindingAt, findNodes, parentOf, pathOf } from '../query.js';
import type { Script } from '../script.js';

/** Words that a new variable in a module cannot be, or must not hide. */
export const RESERVED =
  /^(arguments|await|break|case|catch|class|const|continue|debugger|default|delete|do|else|enum|eval|export|extends|false|finally|for|function|if|implements|import|in|instanceof|interface|let|new|null|package|private|protected|public|return|static|super|switch|this|throw|true|try|typeof|undefined|var|void|while|with|yield)$/;

/** The identifiers that name a variable or a type, rather than a property or a label. */
const mentionsByName = memoizeWeakly((script: Script) => {
  const mentions = new Map<string, t.Node[]>();
  for (const node of [...findNodes(script, 'Identifier'), ...findNodes(script, 'JSXIdentifier')]) {
    if (!isVariable(script, node)) continue;
    const others = mentions.get(node.name);
    if (others) others.push(node);
    else mentions.set(node.name, [node]);
  }
  return mentions;
});

export const mentionsOf = (script: Script, name: string): t.Node[] =>
  script.text.includes(name) ? (mentionsByName(script).get(name) ?? []) : [];

function isVariable(script: Script, node: t.Node): boolean {
  const parent = parentOf(script, node);
  if (!parent) return false;
  if (isMember(parent)) return parent.object === node || parent.computed;
  if ('key' in parent && parent.key === node)
    return 'computed' in parent && parent.computed === true;
  switch (parent.type) {
    case 'ImportSpecifier':
      return parent.local === node;
    case 'ExportSpecifier': {
      const statement = parentOf(script, parent);
      return parent.local === node && !(statement && 'source' in statement && statement.source);
    }
    case 'JSXMemberExpression':
      return parent.object === node;
    case 'TSQualifiedName':
      return parent.left === node;
    default:
      return !/^(JSXAttribute|PrivateName|MetaProperty|(Labeled|Break|Continue)Statement)$/.test(
        parent.type,
      );
  }
}

const isImported = (script: Script, node: t.Node): boolean =>
  /^Import\w*Specifier$/.test(parentOf(script, node)?.type ?? '');

/** Errs towards yes: the target of a destructuring assignment counts too. */
function isDeclared(script: Script, node: t.Node): boolean {
  const parent = parentOf(script, node);
  if (!parent) return false;
  if ('id' in parent && parent.id === node) return true;
  if (isFunction(parent)) return parent.params.some((param) => param === node);
  if (parent.type === 'AssignmentPattern') return parent.left === node;
  if (parent.type === 'ObjectProperty')
    return parent.value === node && parentOf(script, parent)?.type === 'ObjectPattern';
  return /^(ArrayPattern|RestElement|CatchClause|TSParameterProperty)$/.test(parent.type);
}

export function isInTemplateTag({ text, templateTags }: Script, name: string): boolean {
  if (templateTags.length === 0) return false;
  const word = new RegExp(`(?<![\\w$@.-])${name.replaceAll('$', '\\$')}(?![\\w$-])`);
  return templateTags.some(({ content }) => word.test(text.slice(content.start, content.end)));
}

/** Whether anything refers to the import called `local`. */
export function isImportUsed(script: Script, local: string): boolean {
  if (isInTemplateTag(script, local)) return true;
  const isFactory = /^(React|h)$/.test(local) || script.text.includes(`@jsx ${local}`);
  if (
    isFactory &&
    findNodes(script, 'JSXElement').length + findNodes(script, 'JSXFragment').length > 0
  )
    return true;
  const mentions = mentionsOf(script, local).filter((node) => !isImported(script, node));
  const uses = mentions.filter((node) => !isDeclared(script, node));
  if (uses.length === mentions.length) return uses.length > 0;
  return uses.some((node) => {
    // A variable does not hide a type, and a decorator stands outside its method's scope.
    const isType = /^TS(?!.*Expression$)/.test(parentOf(script, node)?.type ?? '');
    const isInDecorator = pathOf(script, node).findParent((path) => path.isDecorator()) !== null;
    return (
      isType || isInDecorator || (bindingAt(script, node, local)?.kind ?? 'module') === 'module'
    );
  });
}

/** Whether an existing import can be reached by its name at `at`, or else everywhere. */
export function isImportVisible(script: Script, local: string, at?: t.Node): boolean {
  if (!mentionsOf(script, local).some((node) => isDeclared(script, node))) return true;
  return at !== undefined && bindingAt(script, at, local)?.kind === 'module';
}

/** Whether a new top-level `name` would neither capture a use nor be hidden at `at`, or else anywhere. */
export function isNameFree(
  script: Script,
  name: string,
  at?: t.Node,
  leaving: readonly t.Node[] = [],
): boolean {
  const mentions = mentionsOf(script, name);
  const declarations = mentions.filter(
    (node) => isDeclared(script, node) || isImported(script, node),
  );
  const staying = declarations.filter((node) => !leaving.some(({ start }) => start === node.start));
  const isInherited = staying.length < declarations.length;
  if (!isInherited && isInTemplateTag(script, name)) return false;
  if (staying.length === 0) return isInherited || mentions.length === 0;
  if (
    !at ||
    staying.some(
      (node) => isImported(script, node) || parentOf(script, node)?.type.startsWith('TS'),
    )
  )
    return false;
  const { scope } = pathOf(script, script.ast.program);
  const isTaken = [scope.getBinding(name), bindingAt(script, at, name)].some(
    (binding) => binding && staying.includes(binding.identifier),
  );
  return !isTaken && !scope.hasGlobal(name);
}
