// Splits a computed property's function, which branches on `arguments.length`, into `{ get, set }`.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { contains } from '../../core/edits.js';
import { indentAt, lineEndAt, pastLineComment } from '../../syntax/lines.js';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt, pathOf } from '../../syntax/script/query.js';
import { spanOf, type Script } from '../../syntax/script/script.js';

/** Whether the test holds for the setter; undefined for any other test. */
function isSetterTest(script: Script, test: t.Node, { params }: t.Function): boolean | undefined {
  const text = script
    .source(test)
    .replace(/\s+/g, '')
    .replace(/^arguments\.length/, '');
  // Ember passes the old value as well to a function that declares it.
  if (/^(>1|>=2|!==?1)$/.test(text) || (params.length === 2 && /^===?2$/.test(text))) return true;
  return /^(===?1|<2|<=1)$/.test(text) ? false : undefined;
}

const isArguments = (node: t.Node): boolean =>
  node.type === 'Identifier' && node.name === 'arguments';
const leaves = (branch: t.Node | null | undefined): boolean =>
  /^(Return|Throw)Statement$/.test(
    (branch?.type === 'BlockStatement' ? branch.body.at(-1) : branch)?.type ?? '',
  );

/** The text of the object, or undefined where the function has another shape. */
export function splitAccessor(script: Script, fn: t.FunctionExpression): string | undefined {
  const statements = fn.body.body;
  const [pivot, ...others] = statements.filter((statement) => readsOwnArguments(statement));
  const choice = pivot?.type === 'ReturnStatement' ? pivot.argument : pivot;
  if (
    !pivot ||
    others.length > 0 ||
    (choice?.type !== 'IfStatement' && choice?.type !== 'ConditionalExpression')
  )
    return undefined;
  const isSetter = isSetterTest(script, choice.test, fn);
  const [onSet, onGet] = isSetter
    ? [choice.consequent, choice.alternate]
    : [choice.alternate, choice.consequent];
  if (
    isSetter === undefined ||
    [onSet, onGet].some((branch) => branch && readsOwnArguments(branch)) ||
    !canBeMoved(script, fn)
  )
    return undefined;

  const before = statements.slice(0, statements.indexOf(pivot));
  const after = statements.slice(before.length + 1);
  const runsOn = (branch: t.Node | null | undefined): boolean =>
    choice.type === 'IfStatement' && !leaves(branch);
  const codeOf = (branch: t.Node | null | undefined): t.Node[] => [
    ...before,
    ...(branch ? [branch] : []),
    ...(runsOn(branch) ? after : []),
  ];
  const [key, ...values] = fn.params;
  if (
    !isSelfContained(script, fn, codeOf(onGet), values) ||
    !isSelfContained(script, fn, codeOf(onSet), [])
  )
    return undefined;

  const { text } = script;
  const base = indentAt(text, spanOf(fn).start);
  const inner = indentAt(text, spanOf(pivot).start);
  const unit = (inner.startsWith(base) && inner.slice(base.length)) || '  ';
  const lineEnd = lineEndAt(text, spanOf(fn).start);
  const bodyStart = spanOf(fn.body).start + 1;
  const lastEnd = before.at(-1)?.end ?? bodyStart;
  const headEnd = pastLineComment(text, lastEnd);
  const isAiry = /\n\s*\n/.test(script.source(fn));
  const lines = (start: number, end: number): string[] =>
    reindent(text.slice(start, end), base + unit + unit);
  const branchLines = (branch: t.Node): string[] => {
    const { start, end } = spanOf(branch);
    if (branch.type === 'BlockStatement') return lines(start + 1, end - 1);
    return choice.type === 'IfStatement'
      ? lines(start, end)
      : reindent(`return ${script.source(branch)};`, base + unit + unit);
  };
  const method = (name: string, params: t.Node[], branch: t.Node | null | undefined): string => {
    const sections = [
      lines(bodyStart, headEnd),
      // A comment above the test speaks of its first branch.
      [
        ...(branch === choice.consequent ? lines(headEnd, spanOf(pivot).start) : []),
        ...(branch ? branchLines(branch) : []),
      ],
      runsOn(branch) || after.length === 0 ? lines(spanOf(pivot).end, spanOf(fn.body).end - 1) : [],
    ].filter((section) => section.length > 0);
    const body = sections.flatMap((section, index) =>
      index > 0 && isAiry ? ['', ...section] : section,
    );
    const space = /^function\s/.test(script.source(fn)) ? ' ' : '';
    return [
      `${base}${unit}${name}: function${space}(${params.map((param) => script.source(param)).join(', ')}) {`,
      ...body,
      `${base}${unit}}`,
    ].join(lineEnd);
  };
  const usesKey = key && !isSelfContained(script, fn, codeOf(onGet), [key]);
  const result = [
    '{',
    `${method('get', usesKey ? [key] : [], onGet)},`,
    method('set', fn.params, onSet),
    `${base}}`,
  ].join(lineEnd);
  return keepsComments(script, fn, result) ? result : undefined;
}

function readsOwnArguments(root: t.Node): boolean {
  let reads = false;
  nodes.walk(root, (node) => {
    reads ||= isArguments(node);
    return !nodes.isFunction(node) || node.type === 'ArrowFunctionExpression';
  });
  return reads;
}

/** Indenting would change a string over several lines, and `_super` is wrapped for functions only. */
function canBeMoved(script: Script, fn: t.FunctionExpression): boolean {
  const isFragile = (node: t.Node): boolean =>
    nodes.keyName(node) === '_super' ||
    (/^(Template|String)Literal$/.test(node.type) && /[\r\n]/.test(script.source(node)));
  const isRecursive = fn.id && bindingAt(script, fn.body, fn.id.name)?.referenced;
  return (
    !isRecursive &&
    !fn.async &&
    !fn.generator &&
    fn.params.every(({ type }) => type === 'Identifier') &&
    !nodes.someNode(fn.body, isFragile)
  );
}

/** Whether `code` declares each local that it uses, with no name twice, and uses none of `lost`. */
function isSelfContained(script: Script, fn: t.Function, code: t.Node[], lost: t.Node[]): boolean {
  const isIn = (root: t.Node, node: t.Node): boolean => contains(spanOf(root), spanOf(node));
  const meanings = new Map<string, t.Node | undefined>();
  return !code.some((root) =>
    nodes.someNode(root, (node) => {
      const path = node.type === 'Identifier' ? pathOf(script, node) : undefined;
      if (node.type !== 'Identifier' || !path || !isVariable(path)) return false;
      const binding = bindingAt(script, node, node.name);
      const declared = binding?.identifier;
      // A branch's own block opens into the function, so its names must clash with none there.
      const isOpened =
        !binding || !isIn(fn.body, binding.scope.block) || code.includes(binding.scope.block);
      if (isOpened && meanings.has(node.name) && meanings.get(node.name) !== declared) return true;
      if (isOpened) meanings.set(node.name, declared);
      return (
        declared !== undefined &&
        (lost.includes(declared) ||
          (isIn(fn.body, declared) && !code.some((each) => isIn(each, declared))))
      );
    }),
  );
}

function isVariable({ parent, key }: NodePath): boolean {
  return (
    (key !== 'property' && key !== 'key') || ('computed' in parent && parent.computed === true)
  );
}

function reindent(code: string, indent: string): string[] {
  const lines = code
    .replace(/^[ \t]*(\r\n?|\n)+/, '\n')
    .trimEnd()
    .split(/\r\n?|\n/);
  const [first = '', ...rest] = lines;
  const margin = Math.min(...rest.filter((line) => line.trim()).map((line) => line.search(/\S/)));
  return [
    ...(first.trim() ? [indent + first.trim()] : []),
    ...rest.map((line) => (line.trim() ? indent + line.slice(margin) : '')),
  ];
}

function keepsComments(script: Script, fn: t.Function, result: string): boolean {
  const { start, end } = spanOf(fn);
  const squeeze = (text: string): string => text.replace(/\s+/g, '');
  return (script.ast.comments ?? [])
    .filter((comment) => spanOf(comment).start > start && spanOf(comment).end < end)
    .every(({ value }) => squeeze(result).includes(squeeze(value)));
}
