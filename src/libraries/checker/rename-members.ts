// Renames a member, a prop or a key to another of the same type.
import type * as t from '@babel/types';
import type { Symbol as TypeSymbol } from 'typescript-7/sync';
import { insert, replace, type Edit } from '../../core/edits.js';
import { dottedName, keyName } from '../../syntax/script/nodes.js';
import { parentOf } from '../../syntax/script/query.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import { prove, suggestedBy } from '../equivalence.js';
import { symbolsOf } from '../symbols.js';
import { isMocked } from './mocks.js';
import { typescript } from './native.js';
import { aliasChain, isMember } from './tags.js';
import type { Proposal, Proposer, ProposerContext, Types, Use } from './use.js';

const IDENTIFIER = /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u;

export const renameMembers: Proposer = (uses, context) => {
  const { script, types, project } = context;
  const given = new Map<t.Node, string[]>();
  return uses.flatMap((use): Proposal[] => {
    const parent = parentOf(script, use.node);
    if (!types || !parent || use.site || use.kind === 'import' || use.kind === 'reference')
      return [];
    const owner = ownerIn(parent);
    const name = wantedName(use, owner, context);
    if (name === undefined || name === use.name) return [];
    const successor =
      types.propertyOf(use.owner ?? types.ownerOf(use.node), name) ??
      (owner && types.exportOf(owner, name));
    // A prop that the user names may be one that the types leave open, such as `data-size`.
    if (successor ? types.isDeprecated(successor) : !use.accepted?.replacement) return [];
    const edits = rename(script, use, parent, name);
    if (!edits) return [];
    const holder = owner ? undefined : parentOf(script, parent);
    if (holder && holder.type !== 'ObjectPattern') {
      if (maySet(holder, name, context) || given.get(holder)?.includes(name))
        return [{ uses: [use], refusal: 'already-set' }];
      if (use.accepted) given.set(holder, [...(given.get(holder) ?? []), name]);
    }
    // The rest would gain the old key and lose the new one.
    if (holder?.type === 'ObjectPattern' && holder.properties.at(-1)?.type === 'RestElement')
      return [{ uses: [use], refusal: 'already-set' }];
    const isProven =
      isSameConstant(types, use.symbol, successor) || isSameExport(use, owner, name, context);
    if (use.kind === 'member' && (isProven || use.accepted) && isMocked(project, [use.name]))
      return [{ uses: [use], refusal: 'mocked' }];
    return [{ uses: [use], replacement: name, edits, isProven }];
  });
};

function ownerIn(parent: t.Node): t.Node | undefined {
  return parent.type === 'TSQualifiedName'
    ? parent.left
    : 'object' in parent
      ? parent.object
      : undefined;
}

/** "Use `Tab.close`" names a member of this type, but "use `z.email`" on a schema does not. */
function wantedName(
  use: Use,
  owner: t.Node | undefined,
  context: ProposerContext,
): string | undefined {
  const { script } = context;
  const wanted =
    use.accepted?.replacement ??
    use.declaration.replacement ??
    (owner && standInName(use, owner, context));
  const [, prefix, name] =
    /^(?:(.*?)(?:\.prototype)?[.#])?([\w$-]+)(?:\(\))?$/.exec(wanted ?? '') ?? [];
  const owners = [
    'this',
    owner && script.source(owner),
    ...use.names.map((each) => each.split('.').at(-2)),
  ];
  return !prefix || owners.includes(prefix) ? name : undefined;
}

/** What an export of a namespace only stands for, where its authors name nothing. */
function standInName(
  { name, symbol }: Use,
  owner: t.Node,
  { script, project, types }: ProposerContext,
): string | undefined {
  const path = dottedName(owner);
  if (!path || (symbol && isMember(symbol))) return undefined;
  // As in `export { New as Old }`.
  const original = symbol && symbol.name !== name ? types?.exportOf(owner, symbol.name) : undefined;
  if (types && original && aliasChain(types.checker, original).at(-1) === symbol)
    return original.name;
  const exported = symbolsOf(project).types.local(script, `${path}.${name}`);
  return exported && suggestedBy(exported);
}

function rename(
  script: Script,
  { node, name: old, kind }: Use,
  parent: t.Node,
  name: string,
): Edit[] | undefined {
  if (node.type !== 'Identifier' && node.type !== 'JSXIdentifier')
    return [
      replace(
        spanOf(node),
        script.source(node).replace(old, () => name),
      ),
    ];
  if (kind === 'member' && !IDENTIFIER.test(name)) return undefined;
  const text = kind === 'key' && !IDENTIFIER.test(name) ? `'${name}'` : name;
  if (parent.type === 'ObjectProperty' && parent.shorthand)
    return [insert(spanOf(node).start, `${text}: `)];
  const opening = parent.type === 'JSXMemberExpression' ? parentOf(script, parent) : undefined;
  const element = opening && parentOf(script, opening);
  const closing = element?.type === 'JSXElement' ? element.closingElement?.name : undefined;
  return [node, ...(closing?.type === 'JSXMemberExpression' ? [closing.property] : [])].map(
    (each) => replace(spanOf(each), text),
  );
}

/** A spread may hold more than its type says, so only one of a literal is trusted. */
function maySet(holder: t.Node, name: string, context: ProposerContext): boolean {
  const members: t.Node[] =
    holder.type === 'JSXOpeningElement'
      ? holder.attributes
      : holder.type === 'ObjectExpression'
        ? holder.properties
        : [];
  return members.some((member) => {
    if (member.type === 'JSXAttribute') return context.script.source(member.name) === name;
    if (member.type === 'JSXSpreadAttribute' || member.type === 'SpreadElement')
      return member.argument.type !== 'ObjectExpression' || maySet(member.argument, name, context);
    return (keyName(member) ?? name) === name;
  });
}

function isSameConstant({ checker }: Types, ...symbols: (TypeSymbol | undefined)[]): boolean {
  const [old, successor] = symbols.map((symbol) => {
    const node =
      symbol && symbol.flags & typescript().SymbolFlags.EnumMember
        ? symbol.valueDeclaration?.resolve()
        : undefined;
    return node && checker.getConstantValue(node);
  });
  return old !== undefined && old === successor;
}

/** `z.Old`, where `z` is a namespace that a module exports. */
function isSameExport(
  use: Use,
  owner: t.Node | undefined,
  name: string,
  { script, project }: ProposerContext,
): boolean {
  const path = owner && (owner.type === 'JSXIdentifier' ? owner.name : dottedName(owner));
  if (!path || !script.imports.has(path) || (use.symbol && isMember(use.symbol))) return false;
  const { code, types } = symbolsOf(project);
  for (const symbols of [code, types]) {
    const [old, successor] = [use.name, name].map((each) =>
      symbols.local(script, `${path}.${each}`),
    );
    if (old && successor) return prove(symbols, old, successor) === 'same';
  }
  return false;
}
