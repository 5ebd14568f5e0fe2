// Flet's Python forms: `@deprecated`, `@deprecated_class`, `V.deprecated` and `deprecated_warning`.
import type { SyntaxNode } from '@lezer/common';
import { lazyPackage } from '../core/lazy.js';
import { ParseError } from '../syntax/parse-error.js';
import { readMessage, type Declaration } from './declaration.js';

const python = lazyPackage<typeof import('@lezer/python')>('@lezer/python');

/** Each form's parameters, in the order in which they may be given by position. */
const FORMS: [nodeType: string, callee: RegExp, parameters: string[]][] = [
  ['Decorator', /(^|\.)deprecated(_class)?$/, ['reason', 'version', 'delete_version']],
  ['CallExpression', /(^|\.)V\.deprecated$/, ['replacement']],
  ['CallExpression', /(^|\.)deprecated_warning$/, ['name', 'reason', 'version', 'delete_version']],
];

export function fletDeclarations(path: string, text: string): Declaration[] {
  const source = ({ from, to }: SyntaxNode): string => text.slice(from, to);
  const found: Declaration[] = [];
  let formEnd = 0;
  python()
    .parser.parse(text.replace(/\r(?!\n)/g, '\n'))
    .iterate({
      enter({ node }) {
        // The grammar lacks a few corners of Python, such as a bare `yield`, and reads on after them.
        const isInsideForm = node.from < formEnd;
        if (
          node.type.isError &&
          (isInsideForm || (node.from >= text.trimEnd().length && !/yield\s*$/.test(text)))
        )
          throw new ParseError('invalid Python', node.from);
        const list = /^(Decorator|CallExpression)$/.test(node.name)
          ? node.getChild('ArgList')
          : null;
        const callee = list ? text.slice(node.from, list.from).replace(/[@\s]/g, '') : '';
        const parameters = FORMS.find(
          ([type, pattern]) => type === node.name && pattern.test(callee),
        )?.[2];
        if (!list || !parameters) return;
        formEnd = list.to + Number(list.lastChild?.name !== ')');
        const given = readArguments(list, parameters, source);
        // The helpers call each other with their own parameters, and that declares nothing.
        if (given.size === 0 || (given.size === 1 && given.has('type'))) return;
        const stated = readMessage(given.get('reason') ?? '');
        found.push({
          ...stated,
          what: given.get('name') ?? ownerName(node, source),
          replacement: given.get('replacement') ?? stated.replacement,
          since: given.get('version'),
          removal: given.get('delete_version'),
          path,
          at: node.from,
        });
      },
    });
  return found;
}

function childrenOf(node: SyntaxNode): SyntaxNode[] {
  const children: SyntaxNode[] = [];
  for (let child = node.firstChild; child; child = child.nextSibling) children.push(child);
  return children.filter(({ name }) => !/^(Comment|[(),])$/.test(name));
}

/** The arguments that are plain strings. */
function readArguments(
  list: SyntaxNode,
  parameters: string[],
  source: (node: SyntaxNode) => string,
): Map<string, string> {
  const given = new Map<string, string>();
  const children = childrenOf(list);
  for (const [index, child] of children.entries()) {
    const keyword = children[index - 1]?.name === 'AssignOp' ? children[index - 2] : undefined;
    const [name, value] = [keyword ? source(keyword) : parameters[index], stringIn(child, source)];
    if (name && value !== undefined) given.set(name, value);
  }
  return given;
}

function stringIn(node: SyntaxNode, source: (node: SyntaxNode) => string): string | undefined {
  if (/^(Format)?String$/.test(node.name))
    return /^\w*("""|'''|"|')([^]*)\1$/.exec(source(node))?.[2]?.replace(/\\(['"\\])/g, '$1');
  if (!/^(ContinuedString|ParenthesizedExpression)$/.test(node.name)) return undefined;
  const parts = childrenOf(node).map((child) => stringIn(child, source));
  return parts.includes(undefined) ? undefined : parts.join('');
}

/** The function, class or field that a form belongs to, behind the names of its classes. */
function ownerName(node: SyntaxNode, source: (node: SyntaxNode) => string): string {
  const names: string[] = [];
  const start = node.name === 'Decorator' ? node.parent?.lastChild : node.parent;
  for (let outer = start; outer; outer = outer.parent) {
    const name = /^(\w+Definition|AssignStatement)$/.test(outer.name)
      ? outer.getChild('VariableName')
      : null;
    if (name) names.unshift(source(name));
  }
  return names.join('.');
}
