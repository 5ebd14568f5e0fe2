// All that an expression may give, going by its code and by the type annotations in its file.
import type { Binding, NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import * as nodes from './nodes.js';
import { bindingAt, findNodes, pathOf } from './query.js';
import { spanOf, type Script } from './script.js';

export interface Possible {
  type: 'string' | 'number' | 'boolean' | 'undefined' | 'null' | 'object' | 'unknown';
  /** Absent where any value of the type is possible. */
  value?: string | number | boolean;
}

const UNKNOWN: Possible[] = [{ type: 'unknown' }];
const UNDEFINED: Possible[] = [{ type: 'undefined' }];
const FALSY = { string: '', number: 0, boolean: false };
/** How many variables are followed in a row. It also ends a cycle. */
const MAX_DEPTH = 6;

export const isNullish = ({ type }: Possible): boolean => type === 'undefined' || type === 'null';
export const isFalsy = (each: Possible): boolean =>
  isNullish(each) || (each.value !== undefined && !each.value);

/** Whether the file's top-level names are its own, rather than globals. */
export const isModule = ({ ast, path }: Script): boolean =>
  ast.program.sourceType === 'module' || /\.(jux|[cm][jt]s)$/i.test(path);

export function possibleValues(script: Script, expression: t.Node, depth = 0): Possible[] {
  const node = nodes.unwrap(expression);
  const of = (inner: t.Node): Possible[] => possibleValues(script, inner, depth);
  switch (node.type) {
    case 'StringLiteral':
    case 'TemplateLiteral':
      return [{ type: 'string', value: nodes.stringValue(node) }];
    case 'NumericLiteral':
      return [{ type: 'number', value: node.value }];
    case 'BooleanLiteral':
      return [{ type: 'boolean', value: node.value }];
    case 'NullLiteral':
      return [{ type: 'null' }];
    case 'Identifier': {
      const binding = bindingAt(script, node, node.name);
      if (!binding) return node.name === 'undefined' ? UNDEFINED : UNKNOWN;
      return depth < MAX_DEPTH ? ofVariable(script, node, binding, depth + 1) : UNKNOWN;
    }
    case 'ConditionalExpression':
      return [...of(node.consequent), ...of(node.alternate)];
    case 'LogicalExpression':
      return [...shortCircuits(node.operator, of(node.left)), ...of(node.right)];
    case 'UnaryExpression':
      if (node.operator === 'void') return UNDEFINED;
      if (node.operator === '!') return [{ type: 'boolean' }];
      if (node.operator === '-' && node.argument.type === 'NumericLiteral')
        return [{ type: 'number', value: -node.argument.value }];
      return /^[-+~]$/.test(node.operator) ? [{ type: 'number' }] : UNKNOWN;
    case 'BinaryExpression': {
      if (/^([=!]==?|[<>]=?|in|instanceof)$/.test(node.operator)) return [{ type: 'boolean' }];
      if (node.operator !== '+') return [{ type: 'number' }];
      const sides = [of(node.left), of(node.right)];
      if (sides.some((side) => side.every(({ type }) => type === 'string')))
        return [{ type: 'string' }];
      return sides.flat().every(({ type }) => type === 'number') ? [{ type: 'number' }] : UNKNOWN;
    }
    case 'CallExpression': {
      const callee = nodes.dottedName(node.callee) ?? '';
      if (bindingAt(script, node, callee.replace(/\..*/, ''))) return UNKNOWN;
      if (/^(Number|parseInt|parseFloat|Math\.\w+)$/.test(callee)) return [{ type: 'number' }];
      if (callee === 'Boolean') return [{ type: 'boolean' }];
      return callee === 'String' ? [{ type: 'string' }] : UNKNOWN;
    }
    default:
      return /^(Object|Array|\w*Function)Expression$/.test(node.type)
        ? [{ type: 'object' }]
        : UNKNOWN;
  }
}

/** The values of the left side that are the result. */
function shortCircuits(operator: t.LogicalExpression['operator'], left: Possible[]): Possible[] {
  if (operator === '??') return left.filter((each) => !isNullish(each));
  if (operator === '||') return left.filter((each) => !isFalsy(each));
  return left.flatMap(({ type, value }): Possible[] => {
    if (type === 'object' || value) return [];
    const hasFalsy = type === 'string' || type === 'number' || type === 'boolean';
    return [hasFalsy ? { type, value: FALSY[type] } : { type }];
  });
}

function ofVariable(script: Script, use: t.Node, binding: Binding, depth: number): Possible[] {
  const { path, identifier, constant, kind } = binding;
  const { node } = path;
  let given = UNKNOWN;
  if (node.type === 'VariableDeclarator' && node.id === identifier) {
    if (!node.init || !isInitialized(script, use, binding)) return UNKNOWN;
    if (constant) given = possibleValues(script, node.init, depth);
  } else if (kind === 'param' && constant) given = ofParameter(script, binding, depth);

  const { typeAnnotation, optional } = identifier;
  if (typeAnnotation?.type !== 'TSTypeAnnotation' || given.every(({ type }) => type !== 'unknown'))
    return given;
  const annotated = ofType(script, typeAnnotation.typeAnnotation, depth);
  return optional ? [...annotated, ...UNDEFINED] : annotated;
}

/** Reading a `let` or a `const` too early throws, but a `var` is then undefined. */
function isInitialized(script: Script, use: t.Node, { kind, path }: Binding): boolean {
  if (kind !== 'var') return true;
  const [at, block] = [pathOf(script, use), path.parentPath?.parentPath];
  return (
    Boolean(block?.isBlock() && block.isAncestor(at)) &&
    at.getFunctionParent() === path.getFunctionParent() &&
    spanOf(path.node).end <= spanOf(use).start
  );
}

function ofParameter(script: Script, { path, identifier }: Binding, depth: number): Possible[] {
  const { node, parentPath: fn, key } = path;
  const [target, fallback] = node.type === 'AssignmentPattern' ? [node.left, node.right] : [node];
  const calls = target === identifier && fn ? allCalls(script, fn) : undefined;
  if (!calls) return UNKNOWN;
  return calls.flatMap((call) => {
    const argument = call.arguments[Number(key)];
    const passed = argument ? possibleValues(script, argument, depth) : UNDEFINED;
    return passed.flatMap((each) =>
      fallback && each.type === 'undefined' ? possibleValues(script, fallback, depth) : each,
    );
  });
}

/** Every call of a function, if being called by name is all that happens to it. */
export function allCalls(script: Script, fn: NodePath): t.CallExpression[] | undefined {
  const { node, parent } = fn;
  const isDeclaration = node.type === 'FunctionDeclaration';
  const isStored = node.type === 'ArrowFunctionExpression' && parent.type === 'VariableDeclarator';
  const id = isDeclaration ? node.id : isStored && parent.id;
  if (!id || id.type !== 'Identifier' || !isModule(script) || /^Export/.test(parent.type))
    return undefined;
  // A `this` parameter shifts the others, and a `<template>` may call the function unseen.
  const hasThis =
    nodes.isFunction(node) && node.params.some((p) => /^this\b/.test(script.source(p)));
  if (hasThis || script.templateTags.length > 0) return undefined;
  const binding = fn.parentPath?.scope.getBinding(id.name);
  const uses = binding?.constant ? binding.referencePaths : [];
  const calls = uses.flatMap(({ parent: call, key }) =>
    key === 'callee' &&
    call.type === 'CallExpression' &&
    call.arguments.every(({ type }) => type !== 'SpreadElement')
      ? [call]
      : [],
  );
  return calls.length > 0 && calls.length === uses.length ? calls : undefined;
}

const KEYWORD_TYPES: Record<string, Possible['type']> = {
  TSStringKeyword: 'string',
  TSNumberKeyword: 'number',
  TSBooleanKeyword: 'boolean',
  TSUndefinedKeyword: 'undefined',
  TSNullKeyword: 'null',
};

function ofType(script: Script, node: t.TSType, depth: number): Possible[] {
  if (node.type === 'TSUnionType') return node.types.flatMap((each) => ofType(script, each, depth));
  if (node.type === 'TSLiteralType') return possibleValues(script, node.literal, depth);
  if (node.type !== 'TSTypeReference') return [{ type: KEYWORD_TYPES[node.type] ?? 'unknown' }];
  // An alias counts only where the file gives its name no other meaning.
  const name = nodes.dottedName(node.typeName);
  const [declared, ...others] = findNodes(script, 'Identifier')
    .filter((each) => each.name === name)
    .map((each) => pathOf(script, each).parent)
    .filter(({ type }) => type !== 'TSTypeReference');
  const isShadowed = findNodes(script, 'TSTypeParameter').some((each) => each.name === name);
  return declared?.type === 'TSTypeAliasDeclaration' &&
    others.length === 0 &&
    !isShadowed &&
    depth < MAX_DEPTH
    ? ofType(script, declared.typeAnnotation, depth + 1)
    : UNKNOWN;
}
