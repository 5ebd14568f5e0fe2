// How many arguments a function can see that reaches a template through its callers.
import type { ASTv1 } from '@glimmer/syntax';
import * as nodes from '../../syntax/script/nodes.js';
import { findPair } from '../../syntax/template/template-index.js';
import { componentNames } from '../access/container.js';
import type { WholeClass } from '../classes/whole-class.js';
import { classesAt, isTestSite } from '../send-action/senders.js';
import { invocationsOfClass, writesOfAction } from '../send-action/values.js';
import { dynamicInvocationsOf } from '../templates/invocations.js';
import type { TemplateSite } from '../templates/sites.js';
import { isPublicClass, isRead } from './declarations.js';
import { givenByTest } from './given.js';
import { ownHandlers, routeHandlers, seenBy } from './handlers.js';
import { helperOf, originsOf, propertyOf, type Origin } from './origins.js';
import { classesRendering } from './owners.js';

type Visited = Set<ASTv1.Node>;

/** With the controllers of the other routes that render the template. */
function classesOfSite(site: TemplateSite): WholeClass[] | undefined {
  const own = classesAt(site);
  const all = own && classesRendering(site.home, site.file.path);
  return all && [...new Set([...own, ...all])];
}

function seenThroughHelper(origin: Origin, helper: string, visited: Visited): number {
  const { node, site } = origin;
  if (node.type !== 'SubExpression' && node.type !== 'MustacheStatement') return Infinity;
  const [first, ...given] = node.params;
  if (helper === 'mut') return 1;
  if (!first || !/^(action|route-action|fn)$/.test(helper) || findPair(node, 'target'))
    return Infinity;
  if (first.type !== 'StringLiteral')
    return seenAt({ ...origin, node: first }, visited) - given.length;
  if (isTestSite(site))
    return helper === 'action' ? givenByTest(first.value, site).seen - given.length : Infinity;
  const classes = classesOfSite(site);
  const handlers =
    helper === 'route-action'
      ? routeHandlers(site.home, first.value)
      : classes?.every(isRead) && ownHandlers(classes, first.value);
  return seenBy(handlers || undefined) - given.length;
}

function seenAt(start: Origin, visited: Visited): number {
  const each = (origin: Origin): number => {
    const { node, scope, site } = origin;
    if (visited.has(node)) return Infinity;
    const further = new Set([...visited, node]);
    const key = propertyOf(origin);
    if (key === undefined) return seenThroughHelper(origin, helperOf(node, scope) ?? '', further);
    return isTestSite(site)
      ? givenByTest(key, site).seen
      : seenInProperty(classesOfSite(site), key, further);
  };
  return Math.max(0, ...(originsOf(start)?.map(each) ?? [Infinity]));
}

/** The most that any default or argument of that name can see. Infinity if code may set it. */
export function seenInProperty(
  classes: WholeClass[] | undefined,
  key: string,
  visited: Visited = new Set(),
): number {
  const counts = (classes ?? []).flatMap((whole) => {
    const { home, members, parts } = whole;
    const isOpen =
      !isRead(whole) ||
      isPublicClass(whole) ||
      parts.some(({ script }) => script.text.includes('positionalParams')) ||
      writesOfAction(whole, key).length > 0;
    if (isOpen) return Infinity;
    const declared = (members.get(key) ?? []).flatMap(({ script, node }) => {
      const value = nodes.memberValue(node);
      if (value?.type === 'NullLiteral') return [];
      const isPlain = nodes.isFunction(value) && !('kind' in value && value.kind !== 'method');
      return isPlain ? seenBy([{ script, node: value, self: whole }]) : Infinity;
    });
    // A component's name may be put together, or the component be passed on as a value.
    const computed = componentNames(whole).flatMap((name) => dynamicInvocationsOf(home, name));
    const passed = [...new Set([...invocationsOfClass(whole), ...computed])].flatMap(
      ({ named, site, user: { scope } }) => {
        const node = named.get(key);
        return node ? seenAt({ node, site, scope }, visited) : [];
      },
    );
    return [...declared, ...passed];
  });
  return counts.length > 0 ? Math.max(...counts) : Infinity;
}
