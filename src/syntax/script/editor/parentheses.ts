// Whether an expression needs parentheses, or a semicolon before it, in a given place.
import type * as t from '@babel/types';
import { isCall, isMember } from '../nodes.js';
import { isStatement } from './code.js';

/** What the code around an expression must know of it. */
export interface Shape {
  precedence: number;
  operator?: string;
  /** It has a `?.` that would also skip whatever came next. */
  isChain?: boolean;
}

/** The node that an expression stands in for, in a file or in new code. */
export interface Place {
  node: t.Node;
  parentOf: (node: t.Node) => t.Node | undefined;
  /** The text that the offsets of the nodes count in. */
  text: string;
}

const OPERATORS = [
  '?? ||',
  '&&',
  '|',
  '^',
  '&',
  '== != === !==',
  '< > <= >= in instanceof as',
  '<< >> >>>',
  '+ -',
  '* / %',
  '**',
].map((level) => level.split(' '));
const [SEQUENCE, ASSIGNMENT, CONDITIONAL, BINARY] = [0, 1, 2, 3];
const [UNARY, UPDATE, BARE_NEW, MEMBER] = [20, 21, 22, 23];

export const TIGHT: Shape = { precedence: MEMBER };
export const UNKNOWN: Shape = { precedence: ASSIGNMENT };

const levelOf = (operator: string): number =>
  BINARY + OPERATORS.findIndex((level) => level.includes(operator));

export function shapeOf(node: t.Node, text: string): Shape {
  switch (node.type) {
    case 'SequenceExpression':
      return { precedence: SEQUENCE };
    case 'AssignmentExpression':
    case 'ArrowFunctionExpression':
    case 'YieldExpression':
      return { precedence: ASSIGNMENT };
    case 'ConditionalExpression':
      return { precedence: CONDITIONAL };
    case 'BinaryExpression':
    case 'LogicalExpression':
      return { precedence: levelOf(node.operator), operator: node.operator };
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return { precedence: levelOf('as'), operator: 'as' };
    case 'UnaryExpression':
    case 'AwaitExpression':
    case 'TSTypeAssertion':
      return text.startsWith('<template', node.start ?? 0) ? TIGHT : { precedence: UNARY };
    case 'UpdateExpression':
    case 'TSInstantiationExpression':
      return { precedence: UPDATE };
    case 'NewExpression': {
      const hasList = /\([^]*\)$/.test(text.slice(node.callee.end ?? 0, node.end ?? 0));
      return hasList ? TIGHT : { precedence: BARE_NEW };
    }
    case 'OptionalMemberExpression':
    case 'OptionalCallExpression':
      return { precedence: MEMBER, isChain: true };
    case 'TSNonNullExpression':
      return isWrapped(node.expression) ? TIGHT : shapeOf(node.expression, text);
    default:
      return TIGHT;
  }
}

export const isWrapped = (node: t.Node): boolean => node.extra?.parenthesized === true;

/** The `a` of `a.b`, `a()`, a`` and `a!`. */
function headOf(node: t.Node | undefined): t.Node | undefined {
  if (isMember(node)) return node.object;
  if (isCall(node)) return node.callee;
  if (node?.type === 'TaggedTemplateExpression') return node.tag;
  return node?.type === 'TSNonNullExpression' ? node.expression : undefined;
}

/** The whole of `a.b().c` for its `a`. */
export function chainAround({ node, parentOf }: Place): t.Node {
  let top = node;
  for (let up = parentOf(top); up && !isWrapped(top) && headOf(up) === top; up = parentOf(top))
    top = up;
  return top;
}

/** Whether a `?.` in this place skips what follows it, as in the `a?.b` of `a?.b.c`. */
export function isInOpenChain(place: Place): boolean {
  const parent = place.parentOf(place.node);
  if (!parent || isWrapped(place.node) || headOf(parent) !== place.node) return false;
  return parent.type === 'TSNonNullExpression'
    ? isInOpenChain({ ...place, node: parent })
    : parent.type.startsWith('Optional');
}

const COMMENTS = /^(?:\s|\/\/.*|\/\*[^]*?\*\/)*/;
const DOTTED = /^[\p{ID_Continue}$.#]+$/u;

export function needsParentheses(place: Place, shape: Shape, written: string): boolean {
  const { node, parentOf } = place;
  const parent = parentOf(node);
  if (!parent || isWrapped(node)) return false;
  const comments = COMMENTS.exec(written)?.[0] ?? '';
  const text = written.slice(comments.length);
  if (shape.precedence < leastPrecedence(node, parent) || clashes(node, parent, shape)) return true;
  if (misleadsAtStart(place, text, /[\r\n]/.test(comments))) return true;
  if (/^[+-]/.test(text) && place.text[(node.start ?? 0) - 1] === text[0]) return true;
  if (headOf(parent) === node) {
    if (/^\d[\d_]*$/.test(text)) return true;
    if (shape.isChain && !isInOpenChain(place)) return true;
  }
  if (shape.precedence <= levelOf('in') && /\bin\b/.test(text) && isInForHead(place)) return true;

  const top = chainAround(place);
  const holder = isWrapped(top) ? undefined : parentOf(top);
  if (holder?.type === 'NewExpression' && holder.callee === top)
    return shape.isChain === true || /[(]/.test(text);
  if (holder?.type !== 'Decorator' || DOTTED.test(text)) return false;
  const isPlainCall =
    /^[\w$.]+\([^]*\)$/.test(text) && !shape.isChain && shape.precedence === MEMBER;
  return !isPlainCall || (top !== node && !isCall(node));
}

function leastPrecedence(node: t.Node, parent: t.Node): number {
  if (headOf(parent) === node) return MEMBER;
  switch (parent.type) {
    case 'NewExpression':
      return parent.callee === node ? MEMBER : ASSIGNMENT;
    case 'ClassDeclaration':
    case 'ClassExpression':
    case 'TSInstantiationExpression':
    case 'UpdateExpression':
      return BARE_NEW;
    case 'UnaryExpression':
    case 'AwaitExpression':
    case 'TSTypeAssertion':
      return UNARY;
    case 'BinaryExpression':
    case 'LogicalExpression':
      if (parent.operator === '**') return parent.left === node ? UPDATE : levelOf('**');
      return levelOf(parent.operator) + (parent.left === node ? 0 : 1);
    case 'TSAsExpression':
    case 'TSSatisfiesExpression':
      return levelOf('as');
    case 'ConditionalExpression':
      return parent.test === node ? BINARY : ASSIGNMENT;
    case 'AssignmentExpression':
      return parent.left === node ? BARE_NEW : ASSIGNMENT;
    case 'ExpressionStatement':
    case 'ReturnStatement':
      return SEQUENCE;
    default:
      return ASSIGNMENT;
  }
}

/** `??` may not meet `||` or `&&`, and a type would swallow a `<`, `|`, `&` or `?` after it. */
function clashes(node: t.Node, parent: t.Node, { operator }: Shape): boolean {
  if (operator === 'as')
    return (
      /^(Binary|Logical)/.test(parent.type) ||
      (parent.type === 'ConditionalExpression' && parent.test === node)
    );
  if (parent.type !== 'LogicalExpression' || !/^(\?\?|\|\||&&)$/.test(operator ?? '')) return false;
  return (operator === '??') !== (parent.operator === '??');
}

/** The parser takes some first tokens for a block or a declaration, and a line break for an end. */
function misleadsAtStart({ node, parentOf }: Place, text: string, breaksLine: boolean): boolean {
  const isDeclaration = /^(function|class|async\s+function)(?![\w$])/.test(text);
  let top = node;
  for (let up = parentOf(top); up && !isWrapped(top); top = up, up = parentOf(up)) {
    if (up.type === 'ExpressionStatement') return isDeclaration || text.startsWith('{');
    if (up.type === 'ArrowFunctionExpression')
      return up.body === top && (breaksLine || text.startsWith('{'));
    if (up.type === 'ExportDefaultDeclaration') return isDeclaration;
    if (/^(ReturnStatement|ThrowStatement|YieldExpression)$/.test(up.type)) return breaksLine;
    if (up.start !== node.start) break;
  }
  return false;
}

function isInForHead({ node, parentOf }: Place): boolean {
  let top = node;
  for (let up = parentOf(top); up && !isWrapped(top); top = up, up = parentOf(up)) {
    if (up.type === 'ForStatement') return up.init === top;
    if (isStatement(up) && up.type !== 'VariableDeclaration') break;
  }
  return false;
}

/** Whether code at the start of a line would carry on an unfinished line above it. */
export const continuesLine = (text: string): boolean =>
  /^([([`/]|\+(?!\+)|-(?!-)|<(?!template))/.test(text.replace(COMMENTS, ''));

export function needsSemicolon({ node, parentOf, text }: Place, written: string): boolean {
  if (!continuesLine(written)) return false;
  let statement: t.Node | undefined = node;
  while (statement && statement.start === node.start && !isStatement(statement))
    statement = parentOf(statement);
  const block = statement && statement.start === node.start ? parentOf(statement) : undefined;
  if (!block || !statement) return false;
  const siblings = [
    'directives' in block && block.directives,
    'body' in block && block.body,
    block.type === 'SwitchCase' && block.consequent,
  ].flatMap((list) => (Array.isArray(list) ? (list as t.Node[]) : []));
  const previous = siblings[siblings.indexOf(statement) - 1];
  if (!previous || text[(previous.end ?? 0) - 1] === ';') return false;
  return (
    !/^((Function|Class)Declaration|(Block|Try|Switch)Statement)$/.test(previous.type) &&
    !endsInBlock(previous)
  );
}

function endsInBlock(node: t.Node): boolean {
  if (node.type === 'IfStatement') return endsInBlock(node.alternate ?? node.consequent);
  return (
    node.type === 'BlockStatement' ||
    ('body' in node && (node.body as t.Node).type === 'BlockStatement')
  );
}
