// Whether a container's settings can become one call, and where that call may stand.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { contains, type Span } from '../core/edits.js';
import * as nodes from '../syntax/script/nodes.js';
import { bindingAt, pathOf } from '../syntax/script/query.js';
import { spanOf, type Script } from '../syntax/script/script.js';
import { commute, purityOf, type Purity } from '../syntax/script/values.js';
import type { Container } from './containers.js';
import type { Setting } from './settings.js';
import { isDynamic } from './style-argument.js';

export type Created = Container & Required<Pick<Container, 'creation'>>;

/** The offset by which a setting has run. */
const endOf = ({ method, node }: Setting): number => spanOf(method?.call ?? node).end;

const BRANCHING =
  /^(Conditional|Logical)Expression$|Pattern$|Function|^Class|(?<!Expression|Return)Statement$/;

/** Whether the call runs exactly once for each time that the container is made. */
export function alwaysRuns(script: Script, { creation }: Created, call: t.Node): boolean {
  if (contains(spanOf(call), spanOf(creation))) return true;
  const [made, called] = [creation, call].map((node) => statementOf(script, node));
  if (
    !made?.inList ||
    made.container !== called?.container ||
    Number(called.key) < Number(made.key)
  )
    return false;
  const isBranched = pathOf(script, call).findParent(
    (path) => (path === called || called.isAncestor(path)) && BRANCHING.test(path.type),
  );
  const between = { start: spanOf(creation).end, end: spanOf(called.node).start };
  return !isBranched && !codeWithin(script, between).some(mayLeave);
}

function statementOf(script: Script, node: t.Node): NodePath | undefined {
  const statement = pathOf(script, node).find((path) => path.isStatement());
  return (
    (statement?.parentPath?.isExportDeclaration() ? statement.parentPath : statement) ?? undefined
  );
}

function mayLeave(root: t.Node): boolean {
  let leaves = false;
  nodes.walk(root, (node) => {
    leaves ||= /^(Return|Throw|Break|Continue)Statement$/.test(node.type);
    return !nodes.isFunction(node);
  });
  return leaves;
}

/** The largest nodes that lie wholly inside `span`. */
function codeWithin(script: Script, span: Span): t.Node[] {
  const found: t.Node[] = [];
  nodes.walk(script.ast.program, (node) => {
    const { start, end } = spanOf(node);
    if (end <= span.start || start >= span.end) return false;
    return !contains(span, { start, end }) || (found.push(node), false);
  });
  return found;
}

/** How the code in `span` behaves, leaving aside the settings and the container's own methods. */
function purityWithin(
  script: Script,
  { calls }: Container,
  settings: Setting[],
  span: Span,
): Purity[] {
  const judge = (node: t.Node): Purity[] => {
    if (settings.some((setting) => setting.value === node || setting.node === node)) return [];
    if (calls.some(({ member }) => member.property === node)) return [];
    if (node.type === 'ExpressionStatement') return judge(node.expression);
    const own = calls.find(({ call }) => call === node);
    if (!own?.call) return [purityOf(script, node)];
    return [own.member.object, ...own.call.arguments].flatMap(judge);
  };
  return codeWithin(script, span).flatMap(judge);
}

/** Whether something may render or look at the container before its last setting. */
export function isUsedEarly(script: Script, container: Created, settings: Setting[]): boolean {
  const ends = settings.map(endOf);
  const span = { start: Math.min(...ends), end: Math.max(...ends) };
  const home = pathOf(script, container.creation).getFunctionParent();
  const uses = [
    ...container.handovers,
    ...container.calls
      .filter(({ name }) => name === 'render')
      .map(({ member }) => pathOf(script, member)),
  ];
  return uses.some((use) => {
    if (use.getFunctionParent() !== home) {
      return purityWithin(script, container, settings, span).includes('effect');
    }
    const { end } = spanOf(use.node);
    return end < span.end && (end >= span.start || !container.handovers.includes(use));
  });
}

/** The setting whose place the one `.style()` takes. For an option, it follows the creation. */
export function mergePoint(
  script: Script,
  container: Created,
  settings: Setting[],
): Setting | undefined {
  const preferred = [...settings.filter(({ name }) => name === 'style'), ...settings.toReversed()];
  return preferred.find((point) => {
    const target = point.method ? endOf(point) : spanOf(container.creation).end;
    return settings.filter(isDynamic).every(({ value }) => {
      const { start, end } = spanOf(value);
      const crossed = end <= target ? { start: end, end: target } : { start: target, end: start };
      const purity = purityOf(script, value);
      return (
        purityWithin(script, container, settings, crossed).every((other) =>
          commute(purity, other),
        ) && !(end > target && needsDeclarationIn(script, value, crossed))
      );
    });
  });
}

/** A value cannot move above a variable that it reads, the container's own included. */
function needsDeclarationIn(script: Script, value: t.Node, { start, end }: Span): boolean {
  return nodes.someNode(value, (node) => {
    const declaration = node.type === 'Identifier' && bindingAt(script, node, node.name)?.path.node;
    return Boolean(
      declaration && spanOf(declaration).end >= start && spanOf(declaration).end <= end,
    );
  });
}
