// Deprecated members of custom elements that a script reaches through the DOM.
import type * as t from '@babel/types';
import type { Piece } from '../../syntax/markup/model.js';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt, parentOf } from '../../syntax/script/query.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import type { LibraryContext } from '../family.js';
import { judgeMember, listUnsure, type Catalog, type ElementUsage, type Role } from './catalog.js';
import type { CustomElement, MemberKind } from './manifest.js';
import { subjectOfSelector } from './styles.js';

const METHODS: [RegExp, MemberKind, Role][] = [
  [/^(get|has)Attribute$/, 'attribute', 'reads'],
  [/^(set|remove|toggle)Attribute$/, 'attribute', 'both'],
  [/^addEventListener$/, 'event', 'reads'],
  [/^removeEventListener$/, 'event', 'both'],
];
/** A component's own data, which often shares its names with the element that it renders. */
export const OWN_DATA = /(^|\.)(this|\$?props|args|state)$/;

interface Use {
  kinds: MemberKind[];
  name: Piece;
  role: Role;
  /** The element that it is sure to be about. */
  tag?: string;
}

/** The tag that a call of one of `methods` finds by its selector. */
function foundBy(call: t.Node, methods: RegExp): string | undefined {
  const isQuery = nodes.isCall(call) && methods.test(nodes.calleeName(call) ?? '');
  const selector = isQuery ? nodes.stringValue(call.arguments[0]) : undefined;
  return selector && subjectOfSelector(selector);
}

/** Looks through constants. */
function valueOf(script: Script, wrapped: t.Node, seen: t.Node[] = []): t.Node {
  const node = nodes.unwrap(wrapped);
  const binding = node.type === 'Identifier' ? bindingAt(script, node, node.name) : undefined;
  const declared = binding?.constant ? binding.path.node : undefined;
  return declared?.type === 'VariableDeclarator' &&
    declared.id.type === 'Identifier' &&
    declared.init &&
    !seen.includes(node)
    ? valueOf(script, declared.init, [...seen, node])
    : node;
}

/** The list whose items a name takes, in `for…of` or `forEach`. */
function listBehind(script: Script, name: t.Identifier): t.Node | undefined {
  const binding = bindingAt(script, name, name.name);
  if (!binding?.constant) return undefined;
  const { node, parent, parentPath } = binding.path;
  const outer = parentPath?.parent;
  if (node.type === 'VariableDeclarator')
    return node.id.type === 'Identifier' &&
      outer?.type === 'ForOfStatement' &&
      outer.left === parent
      ? outer.right
      : undefined;
  const isItem =
    node.type === 'Identifier' && nodes.isFunction(parent) && parent.params[0] === node;
  return isItem &&
    nodes.isCall(outer) &&
    outer.arguments[0] === parent &&
    nodes.isMember(outer.callee) &&
    nodes.calleeName(outer) === 'forEach'
    ? outer.callee.object
    : undefined;
}

function tagOf(script: Script, receiver: t.Node): string | undefined {
  const value = valueOf(script, receiver);
  if (value.type === 'Identifier') {
    const list = listBehind(script, value);
    return list && foundBy(valueOf(script, list), /^(querySelectorAll|getElementsByTagName)$/);
  }
  return nodes.isCall(value) &&
    /(^|\.)(ownerD|d)ocument\.createElement$/.test(nodes.dottedName(value.callee) ?? '')
    ? nodes.stringValue(value.arguments[0])?.toLowerCase()
    : foundBy(value, /^(querySelector|closest)$/);
}

function useAt(script: Script, node: t.Node, text: string, hasSpread: boolean): Use | undefined {
  const parent = parentOf(script, node);
  if (!parent) return undefined;
  const outer = parentOf(script, parent);
  const isString = node.type !== 'Identifier';
  const name = { text, start: spanOf(node).start + Number(isString) };
  if (nodes.isMember(parent) && parent.property === node && nodes.keyName(parent) === text) {
    const tag = tagOf(script, parent.object);
    const isCalled = nodes.isCall(outer) && outer.callee === parent;
    const isOther =
      isCalled ||
      OWN_DATA.test(nodes.dottedName(parent.object) ?? '') ||
      valueOf(script, parent.object).type === 'ObjectExpression';
    return tag || !isOther ? { kinds: ['property'], name, role: 'both', tag } : undefined;
  }
  if (
    nodes.isCall(parent) &&
    parent.arguments[0] === node &&
    isString &&
    nodes.isMember(parent.callee)
  ) {
    const [, kind, role] =
      METHODS.find(([each]) => each.test(nodes.calleeName(parent) ?? '')) ?? [];
    if (kind && role)
      return { kinds: [kind], name, role, tag: tagOf(script, parent.callee.object) };
  }
  if (parent.type === 'ObjectProperty' && parent.key === node && !parent.computed && outer) {
    const holder = parentOf(script, outer);
    const isFromElement =
      holder?.type === 'VariableDeclarator' &&
      holder.id === outer &&
      holder.init &&
      !OWN_DATA.test(nodes.dottedName(holder.init) ?? '') &&
      !nodes.isCall(holder.init);
    const beside =
      holder?.type === 'VariableDeclarator'
        ? [holder.init]
        : nodes.isCall(holder)
          ? holder.arguments
          : [];
    const meetsElement = beside.some(
      (each) => each && (nodes.stringValue(each) ?? tagOf(script, each))?.includes('-'),
    );
    return isFromElement || meetsElement || (hasSpread && outer.type === 'ObjectExpression')
      ? { kinds: ['attribute', 'property'], name, role: 'both' }
      : undefined;
  }
  const isInert =
    /^(BinaryExpression|SwitchCase|JSXAttribute|TSLiteralType|Import.*|Export.*)$/.test(
      parent.type,
    );
  return isString && !isInert
    ? { kinds: ['attribute', 'property', 'event'], name, role: 'both' }
    : undefined;
}

/** `named` are the elements that the file names, and `hasSpread` says that one of them takes a spread. */
export function judgeScript(
  script: Script,
  { catalog, named, hasSpread }: { catalog: Catalog; named: CustomElement[]; hasSpread: boolean },
  context: LibraryContext,
): ElementUsage[] {
  // An event with a name of its own making, or an attribute method, points at an element anywhere.
  const everywhere = [...catalog.values()].flatMap(({ members }) =>
    members.filter(
      ({ kind, name, deprecation }) =>
        deprecation && (kind === 'attribute' || (kind === 'event' && /[-:A-Z]/.test(name))),
    ),
  );
  const nearby = named.flatMap(({ members }) => members);
  const names = new Set([...nearby, ...everywhere].map(({ name }) => name));
  const uses: Use[] = [];
  nodes.walk(script.ast, (node) => {
    const text = node.type === 'Identifier' ? node.name : nodes.stringValue(node);
    const use = text && names.has(text) && useAt(script, node, text, hasSpread);
    // A shorthand property is visited twice, and a name with an escape cannot be edited in place.
    if (use && use.name.start !== uses.at(-1)?.name.start)
      uses.push(script.text.startsWith(text, use.name.start) ? use : { ...use, tag: undefined });
  });
  return uses.flatMap(({ kinds, name, role, tag }) => {
    const element = catalog.get(tag ?? '');
    const isMethod = kinds.length === 1;
    const reach = tag
      ? (element?.members ?? [])
      : [...nearby, ...everywhere.filter(({ kind }) => isMethod || kind === 'event')];
    const members = reach.filter((each) => kinds.includes(each.kind) && each.name === name.text);
    if (!element)
      return listUnsure(name.start, isMethod ? 'unknown-element' : 'mention', members, role);
    const isSet = (successor: { name: string }): boolean =>
      uses.some((other) => other.tag === tag && other.name.text === successor.name);
    return judgeMember({ element, member: members[0], name, role, isSet }, context);
  });
}

export function customPropertiesIn(script: Script): Piece[] {
  const found: Piece[] = [];
  nodes.walk(script.ast, (node) => {
    if (node.type === 'StringLiteral' && node.value.startsWith('--'))
      found.push({ text: node.value, start: spanOf(node).start + 1 });
  });
  return found;
}
