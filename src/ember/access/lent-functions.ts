// Functions of other objects that templates make run with the instance as `this`.
import type { ASTv1 } from '@glimmer/syntax';
import { memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { TEMPLATE_PATH } from '../../syntax/source-file.js';
import { wholeClassAt, type WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { directRenderersOf } from '../templates/direct-renderers.js';
import { invocationsIn } from '../templates/invocations.js';
import { placeOf, sitesIn, type TemplateSite } from '../templates/sites.js';
import { methodsOf } from './callees.js';
import { NOTIFIES, SETS } from './accessors.js';
import { classesNamed, fullNamesOf, injectedBy } from './container.js';
import { followThis } from './steps.js';
import type { Walk } from './walk.js';

export function followLentFunctions(walk: Walk, whole: WholeClass, sites: TemplateSite[]): void {
  for (const site of sites) followActions(walk, whole, site);
  if (whole.base === 'glimmer-component') return;
  for (const fullName of fullNamesOf(whole)) {
    const [type, name = ''] = fullName.split(':');
    if (type === 'component') followArguments(walk, whole, name);
  }
}

/** `{{action this.cart.add}}` runs the function on the template's `this`. */
function followActions(walk: Walk, whole: WholeClass, site: TemplateSite): void {
  for (const { name, node } of site.template.index.calls) {
    const keys = name === 'action' ? keysOf(node.params[0]) : [];
    if ([SETS, /^setProperties$/, NOTIFIES].some((setter) => setter.test(keys.at(-1) ?? '')))
      walk.note('escape', undefined, placeOf(site, node));
    else if (keys.length > 1 && !node.hash.pairs.some(({ key }) => key === 'target'))
      followMethod(walk, whole, [whole], keys);
  }
}

const lettersOf = (text: string): string => text.toLowerCase().replace(/[-_:/]/g, '');

const templateTexts = memoizeWeakly((home: EmberPackage) =>
  home
    .sourceFiles(TEMPLATE_PATH)
    .map((path) => ({ path, letters: lettersOf(home.project.files.read(path) ?? '') })),
);

/** An argument becomes a member of a classic component, so a caller's unbound method does too. */
function followArguments(walk: Walk, whole: WholeClass, component: string): void {
  const { home } = walk;
  const wanted = lettersOf(component);
  for (const { path } of templateTexts(home).filter(({ letters }) => letters.includes(wanted))) {
    const given = sitesIn(home, path)
      .flatMap(invocationsIn)
      .filter(({ callees }) => callees.some(({ name }) => name === component))
      .flatMap(({ named }) => [...named.values()].map(keysOf))
      .filter((keys) => keys.length > 0);
    if (given.length === 0) continue;
    const callers = directRenderersOf(home.project, path).flatMap((each) =>
      'classFile' in each && each.classFile ? wholeClassAt(home, each.classFile) : [],
    );
    for (const keys of given) followMethod(walk, whole, callers, keys);
  }
}

function keysOf(value: ASTv1.Expression | ASTv1.AttrValue | undefined): string[] {
  const path = value?.type === 'MustacheStatement' ? value.path : value;
  return path?.type === 'PathExpression' ? path.original.replace(/^this\./, '').split('.') : [];
}

/** `keys` lead from an instance of `owners` to a method, through any injected services. */
function followMethod(walk: Walk, self: WholeClass, owners: WholeClass[], keys: string[]): void {
  const [key = '', ...rest] = keys;
  for (const owner of owners) {
    for (const member of owner.members.get(key) ?? []) {
      const [type, name = ''] = injectedBy(walk.home, member)?.split(':') ?? [];
      if (type === 'service' || type === 'controller')
        followMethod(walk, self, classesNamed(walk.home, type, name), rest);
      const isPlain =
        !nodes.isCall(nodes.memberValue(member.node)) &&
        nodes.decoratorsOf(member.node).length === 0 &&
        !('kind' in member.node && /^[gs]et$/.test(String(member.node.kind)));
      for (const method of (isPlain && rest.length === 0 && methodsOf([owner], key)) || [])
        followThis(walk, { ...method, self, route: [] });
    }
  }
}
