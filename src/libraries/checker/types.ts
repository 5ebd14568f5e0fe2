// Answers questions about a place in a file, by way of the checker's own tree.
import type * as t from '@babel/types';
import type { Node, SourceFile } from 'typescript-7/ast';
import type { Checker, Symbol as TypeSymbol, Type } from 'typescript-7/sync';
import { once } from '../../core/lazy.js';
import { dottedName } from '../../syntax/script/nodes.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import { loadedModules } from '../import-sites.js';
import {
  contextualTypes,
  exportIn,
  properties,
  propertyKey,
  propsOfComponent,
  symbolsAt,
  type Property,
} from './answers.js';
import { syntax, typescript } from './native.js';
import { mayTakeConstrained } from './stated-types.js';
import { aliasChain, tagOf } from './tags.js';
import type { Types } from './use.js';

/** The innermost node that holds the span. */
export function nodeAt(file: SourceFile, start: number, end: number): Node {
  let node: Node = file;
  for (;;) {
    const inner = node.forEachChild((child) =>
      child.pos <= start && end <= child.end ? child : undefined,
    );
    if (!inner) return node;
    node = inner;
  }
}

/** The types that may have the member, prop or key of this name. */
export function ownersOf(checker: Checker, name: Node): Type[] {
  const is = syntax();
  const { parent } = name;
  const found = (...types: (Type | undefined)[]): Type[] => types.flatMap((type) => type ?? []);
  if (is.isPropertyAccessExpression(parent) || is.isElementAccessExpression(parent))
    return found(checker.getTypeAtLocation(parent.expression));
  if (is.isQualifiedName(parent)) return found(checker.getTypeAtLocation(parent.left));
  if (is.isLiteralTypeNode(parent) && is.isIndexedAccessTypeNode(parent.parent))
    return found(checker.getTypeFromTypeNode(parent.parent.objectType));
  if (is.isBindingElement(parent)) return found(checker.getTypeAtLocation(parent.parent));
  const holder = parent.parent as Node | undefined;
  if (!holder || !(is.isObjectLiteralExpression(holder) || is.isJsxAttributes(holder))) return [];
  return found(declaredFor(checker, holder), contextualTypes.of(checker, holder));
}

/** Under `<T extends Options>(options: T)`, a literal's contextual type is only its own. */
function declaredFor(checker: Checker, literal: Node): Type | undefined {
  const is = syntax();
  const call = literal.parent;
  if (!is.isCallExpression(call) && !is.isNewExpression(call)) return undefined;
  const index = call.arguments?.findIndex((each) => each === literal) ?? -1;
  if (index < 0 || !mayTakeConstrained(checker, call, index)) return undefined;
  const generic = checker.getResolvedSignature(call).getTarget();
  const type = generic && checker.getParameterType(generic, index);
  return type && typescript().isTypeParameter(type)
    ? checker.getBaseConstraintOfType(type)
    : undefined;
}

export const textOf = (name: Node): string => (name as { text?: string }).text ?? '';

const inEachPart = ({ type, name }: Property): Property[] =>
  (type.isUnionType() ? type.getTypes() : [type]).map((part) => propertyKey(part)(name));

export function fetchProperties(checker: Checker, wanted: Property[]): void {
  properties.fetch(checker, wanted.flatMap(inEachPart));
}

/** The property in each part of a union that has it. */
export function propertiesOf(checker: Checker, type: Type, name: string): TypeSymbol[] {
  fetchProperties(checker, [{ type, name }]);
  return inEachPart({ type, name }).flatMap((each) => properties.of(checker, each) ?? []);
}

export function typesOf(
  checker: Checker,
  file: SourceFile,
  script: Script,
  seesAllForms: boolean,
): Types {
  const at = (node: t.Node): Node => nodeAt(file, spanOf(node).start, spanOf(node).end);
  const { Value, Type, Namespace, Alias } = typescript().SymbolFlags;
  const modules = once(
    () => new Map(loadedModules(script).map(({ specifier, node }) => [specifier, node])),
  );
  return {
    checker,
    seesAllForms,
    moduleOf(specifier) {
      const node = modules().get(specifier);
      return node && symbolsAt.of(checker, at(node));
    },
    typeOf: (node) => checker.getTypeAtLocation(at(node)),
    ownerOf: (node) => ownersOf(checker, at(node))[0],
    propsOf(tag) {
      const component = aliasChain(checker, symbolsAt.of(checker, at(tag))).at(-1);
      return component ? propsOfComponent(checker)(component) : [];
    },
    propertyOf: (type, name) => type && propertiesOf(checker, type, name)[0],
    exportOf(module, name) {
      const symbol = symbolsAt.of(checker, at(module));
      const target = symbol && symbol.flags & Alias ? checker.getAliasedSymbol(symbol) : symbol;
      return target && exportIn(checker)(target)(name);
    },
    isConstant(node) {
      const symbol = dottedName(node) ? symbolsAt.of(checker, at(node)) : undefined;
      const target = symbol && symbol.flags & Alias ? checker.getAliasedSymbol(symbol) : symbol;
      const declaration = target?.valueDeclaration?.resolve();
      const is = syntax();
      if (!declaration || is.isEnumMember(declaration)) return declaration !== undefined;
      const isVariable = is.isVariableDeclaration(declaration);
      return isVariable && (declaration.parent.flags & is.NodeFlags.Const) !== 0;
    },
    isDeprecated: (symbol) => tagOf(checker, symbol) !== undefined,
    isTaken: (name, node) =>
      checker.resolveName(name, Value | Type | Namespace | Alias, at(node)) !== undefined,
  };
}
