// Glimmer's nodes have accessors of their own, and hold on to all that the parser made. A plain
// copy takes a fifth of the memory, and is quicker to read.
import type { ASTv1 } from '@glimmer/syntax';
import type { Span } from '../../core/edits.js';

type Node = ASTv1.Node | ASTv1.PathHead;

/** What a copy takes from the place of each node. */
export interface Placing {
  spanOf: (node: Node) => Span;
  /** The text of a path that differs in the copy. It must be a plain path. */
  newText?: (path: ASTv1.PathExpression) => string | undefined;
}

/** A node of a copy is its own span. It has no `loc`, and none of Glimmer's deprecated members. */
export function spanOfCopy(node: Node): Span {
  const { start, end } = node as Node & Span;
  return { start, end };
}

export function plainTree(root: ASTv1.Template, { spanOf, newText }: Placing): ASTv1.Template {
  // The casts hold because each case below keeps the node's type and members.
  const copy = <Given extends Node>(node: Given): Given => copyOf(node) as Given;

  function copyPath(node: ASTv1.PathExpression, { start, end }: Span): object {
    const text = newText?.(node);
    const [name = '', ...tail] = text?.split('.') ?? [node.head.original, ...node.tail];
    const type = name === 'this' ? 'ThisHead' : name.startsWith('@') ? 'AtHead' : 'VarHead';
    const head = { type, start, end: start + name.length, name, original: name };
    return { type: node.type, start, end, head, tail, original: text ?? node.original };
  }

  function copyOf(node: Node): object {
    const { start, end } = spanOf(node);
    const { type } = node;
    switch (type) {
      case 'PathExpression':
        return copyPath(node, { start, end });
      case 'TextNode':
        return { type, start, end, chars: node.chars };
      case 'AttrNode':
        return { type, start, end, name: node.name, value: copy(node.value) };
      case 'Hash':
        return { type, start, end, pairs: node.pairs.map(copy) };
      case 'HashPair':
        return { type, start, end, key: node.key, value: copy(node.value) };
      case 'ConcatStatement':
        return { type, start, end, parts: node.parts.map(copy) };
      case 'SubExpression':
      case 'ElementModifierStatement':
        return { type, start, end, ...copyCall(node) };
      case 'MustacheStatement':
        return { type, start, end, ...copyCall(node), trusting: node.trusting, strip: node.strip };
      case 'BlockStatement': {
        const { openStrip, inverseStrip, closeStrip } = node;
        const [program, inverse] = [copy(node.program), node.inverse && copy(node.inverse)];
        const strips = { openStrip, inverseStrip, closeStrip };
        return { type, start, end, ...copyCall(node), program, inverse, ...strips };
      }
      case 'Block': {
        const { blockParams, chained } = node;
        const [body, params] = [node.body.map(copy), node.params.map(copy)];
        return { type, start, end, body, params, blockParams, chained };
      }
      case 'Template':
        return { type, start, end, body: node.body.map(copy), blockParams: node.blockParams };
      case 'ElementNode':
        return {
          type,
          start,
          end,
          tag: node.tag,
          path: copy(node.path),
          selfClosing: node.selfClosing,
          blockParams: node.blockParams,
          params: node.params.map(copy),
          attributes: node.attributes.map(copy),
          modifiers: node.modifiers.map(copy),
          comments: node.comments.map(copy),
          children: node.children.map(copy),
        };
      case 'ThisHead':
      case 'AtHead':
      case 'VarHead':
        return { type, start, end, name: node.original, original: node.original };
      default:
        return { type, start, end, value: node.value, original: node.value };
    }
  }

  function copyCall({ path, params, hash }: ASTv1.CallNode): object {
    return { path: copy(path), params: params.map(copy), hash: copy(hash) };
  }

  return copy(root);
}
