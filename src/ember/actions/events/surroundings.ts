// The elements around and inside an element, through blocks, yields, invocations and outlets.
import type { ASTv1 } from '@glimmer/syntax';
import { findPair, isElement, type Call } from '../../../syntax/template/template-index.js';
import { registryOf } from '../../project/registry.js';
import { componentNamed } from '../../templates/components.js';
import { invocationsOf, type Invocation } from '../../templates/invocations.js';
import type { TemplateSite } from '../../templates/sites.js';
import { namesInvoked } from '../origins.js';
import { componentBox, elementBox, unknownBox, type Box } from './boxes.js';
import * as tree from './tree.js';

/** `certain` follows only what files show. `possible` adds all that they leave open. */
export type Reach = 'certain' | 'possible';

/** The search may end once it has met a box that `isEnough`. */
export function boxesAround(
  start: TemplateSite,
  from: ASTv1.Node,
  reach: Reach,
  isEnough: (box: Box) => boolean = () => false,
): Box[] {
  const boxes: Box[] = [];
  let tested = 0;
  const isDone = (): boolean => {
    for (let box; (box = boxes[tested]); tested++) if (isEnough(box)) return true;
    return false;
  };
  const entered = new Map<TemplateSite, boolean>();
  const climbed = new Set<ASTv1.Node>();
  const left = new Set<TemplateSite>();
  const passed = new Map<Invocation, boolean>();

  /** Whether the node stays inside its template's own place on the page. */
  function climb(site: TemplateSite, node: ASTv1.Node): boolean {
    const { parents, invocations } = tree.treeOf(site);
    for (let user = parents.get(node); user; user = parents.get(user.node)) {
      const invocation = invocations.get(user.node);
      if (!isElement(user) && tree.isPortal(user)) {
        if (reach === 'certain') return false;
        // It never renders in place, but at a destination or at the app's root.
        if (user.name === 'liquid-wormhole') {
          for (const each of invocationsOf(start.home, 'liquid-destination'))
            leave(each.site, each.user.node);
          return false;
        }
      } else if (invocation) {
        if (!throughYields(invocation) && reach === 'certain') return false;
      } else if (isElement(user)) boxes.push(elementBox(user, site));
    }
    return true;
  }

  function throughYields(invocation: Invocation): boolean {
    const stays = passed.get(invocation) ?? enterCallees(invocation);
    passed.set(invocation, stays);
    return stays;
  }

  function enterCallees(invocation: Invocation): boolean {
    const stays = namesInvoked(invocation).map((name) => {
      const component = name === undefined ? undefined : componentNamed(start.home, name);
      if (component?.isReadable === false)
        boxes.push(unknownBox(invocation.site, invocation.user.node));
      const inner = (component?.sites ?? []).map(enter);
      const isInPlace = name !== 'ember-wormhole' && (inner.length === 0 || inner.includes(true));
      if (isInPlace || reach === 'possible') boxes.push(componentBox(invocation, name));
      return isInPlace;
    });
    return stays.includes(true);
  }

  function enter(site: TemplateSite): boolean {
    if (!entered.has(site)) {
      entered.set(site, true);
      const yields = site.template.index.calls.filter(({ name }) => name === 'yield');
      const stays = yields.map(({ node }) => climb(site, node));
      entered.set(site, stays.length === 0 || stays.includes(true));
    }
    return entered.get(site) === true;
  }

  function leave(site: TemplateSite, node: ASTv1.Node): void {
    if (climbed.has(node) || isDone()) return;
    climbed.add(node);
    if (!climb(site, node) || left.has(site)) return;
    left.add(site);
    const { callers, isOpen } = tree.callersIn(site);
    if (isOpen) boxes.push(unknownBox(site, node));
    for (const { invocation, name, isCertain } of callers) {
      if (isDone()) return;
      if (!isCertain && reach === 'certain') continue;
      boxes.push(componentBox(invocation, name));
      leave(invocation.site, invocation.user.node);
    }
    for (const route of tree.routesOf(site)) {
      for (const outer of tree.routeSites(site.home, (name) => tree.isRouteAbove(name, route))) {
        for (const outlet of outer.template.index.calls.filter(tree.isOutlet))
          leave(outer, outlet.node);
      }
    }
  }

  leave(start, from);
  return boxes;
}

/** Whether a mustache may render elements that no template shows. */
function mayBeMarkup({ node, name = '' }: Call, { home }: TemplateSite): boolean {
  if (node.type === 'MustacheStatement' && node.trusting) return true;
  if (/^(partial|mount)$|html|markdown|linkify/.test(name) || findPair(node, 'htmlSafe'))
    return true;
  const helper = registryOf(home).resolveOwn('helper', name);
  return /<(a|button|input|label)\b/.test((helper && home.project.files.read(helper)) ?? '');
}

export function boxesInside(start: TemplateSite, element: ASTv1.ElementNode): Box[] {
  const boxes: Box[] = [];
  const entered = new Set<TemplateSite>();
  const filled = new Set<TemplateSite>();

  function enter(site: TemplateSite): void {
    if (entered.has(site)) return;
    entered.add(site);
    visit(site, site.template.ast.body, false);
  }

  /** In a template that was entered from above, the block that `yield` gives is seen already. */
  function visit(site: TemplateSite, body: ASTv1.Statement[], followsYield: boolean): void {
    const { users, invocations } = tree.treeOf(site);
    for (const node of body) {
      const user = users.get(node);
      const invocation = invocations.get(node);
      if (!user || (!isElement(user) && tree.isPortal(user))) continue;
      if (invocation) open(invocation);
      else if (isElement(user)) boxes.push(elementBox(user, site));
      else if (user.name === 'yield' && followsYield) fill(site, node);
      else if (tree.isOutlet(user)) {
        boxes.push(unknownBox(site, node));
        for (const route of tree.routesOf(site))
          tree.routeSites(site.home, (name) => tree.isRouteAbove(route, name)).forEach(enter);
      } else if (mayBeMarkup(user, site)) boxes.push(unknownBox(site, node));
      visit(site, tree.childrenOf(node), followsYield);
    }
  }

  function open(invocation: Invocation): void {
    for (const name of namesInvoked(invocation)) {
      boxes.push(componentBox(invocation, name));
      const component = name === undefined ? undefined : componentNamed(start.home, name);
      if (component?.isReadable === false)
        boxes.push(unknownBox(invocation.site, invocation.user.node));
      component?.sites.forEach(enter);
    }
  }

  function fill(site: TemplateSite, node: ASTv1.Node): void {
    if (filled.has(site)) return;
    filled.add(site);
    const { callers, isOpen } = tree.callersIn(site);
    if (isOpen) boxes.push(unknownBox(site, node));
    for (const { invocation, isCertain } of callers) {
      const block = tree.childrenOf(invocation.user.node);
      if (isCertain) visit(invocation.site, block, true);
      else if (block.length > 0) boxes.push(unknownBox(site, node));
    }
  }

  const own = tree.treeOf(start).invocations.get(element);
  if (own) open(own);
  visit(start, element.children, true);
  return boxes;
}
