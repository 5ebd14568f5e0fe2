// Ways in which an action's name may reach a class from code that does not hold the instance.
import type { ASTv1 } from '@glimmer/syntax';
import { groupBy } from '../../core/groups.js';
import { memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes } from '../../syntax/script/query.js';
import type { Call, Scope } from '../../syntax/template/template-index.js';
import { classesFor } from '../access/container.js';
import { keysOf } from '../access/keys.js';
import { sitesOf } from '../access/template-uses.js';
import { familyScripts, scriptsMatching } from '../classes/scripts.js';
import { classesAround, type WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { invocationsOfClass, literalName } from '../send-action/values.js';
import { allInvocations, invocationsIn } from '../templates/invocations.js';
import { sitesIn, type TemplateSite } from '../templates/sites.js';
import type { Action } from './declarations.js';
import { hasOwnTarget, mayBubble } from './handlers.js';
import { helperOf } from './origins.js';
import { classesRendering } from './owners.js';

export type IsRewritten = (site: TemplateSite, call: Call) => boolean;

const scriptSends = memoizeWeakly((home: EmberPackage) =>
  scriptsMatching(home, familyScripts(home), /\bsend\(/).flatMap((script) =>
    findNodes(script, 'CallExpression').flatMap((call) => {
      const [node] = call.arguments;
      return node && nodes.calleeName(call) === 'send' ? { script, node } : [];
    }),
  ),
);

const templateSends = memoizeWeakly((home: EmberPackage) =>
  home
    .family()
    .flatMap((each) => each.sourceFiles(/\.(hbs|handlebars)$/))
    .filter((path) => /\baction\s/.test(home.project.files.read(path) ?? ''))
    .flatMap((path) => sitesIn(home, path))
    .flatMap((site) =>
      site.template.index.calls.flatMap((call) => {
        const [node] = call.node.params;
        return node && call.name === 'action' ? { site, call, node } : [];
      }),
    ),
);

function patternOfConcat(node: ASTv1.Node, scope: Scope): RegExp[] {
  const isCall = node.type === 'SubExpression' || node.type === 'MustacheStatement';
  if (!isCall || helperOf(node, scope) !== 'concat') return [];
  const parts = node.params.map((each) => literalName(each)?.replace(/\W/g, '\\$&') ?? '.*');
  return [new RegExp(`^${parts.join('')}$`)];
}

/** Names that are put together, as in `'save' + kind`, and so stand whole in no string. */
const builtNames = memoizeWeakly((home: EmberPackage): RegExp[] =>
  [
    ...scriptSends(home).flatMap((site) =>
      keysOf(home.project, site).filter((key) => typeof key !== 'string'),
    ),
    ...templateSends(home).flatMap(({ call, node }) => patternOfConcat(node, call.scope)),
    // `sendAction` sends what such an argument holds.
    ...allInvocations(home).flatMap(({ named, user }) =>
      [...named].flatMap(([key, node]) =>
        /action$|^on/i.test(key) ? patternOfConcat(node, user.scope) : [],
      ),
    ),
  ].filter(({ source }) => /\w/.test(source)),
);

const byName = memoizeWeakly((home: EmberPackage) => ({
  inScripts: groupBy(scriptSends(home), ({ node }) => [nodes.stringValue(node)]),
  inTemplates: groupBy(templateSends(home), ({ node }) => [literalName(node)]),
}));

/** The strings that a class gets as arguments, and those that its children have as defaults. */
const namesAtHand = memoizeWeakly((whole: WholeClass): Set<string | undefined> => {
  const passed = invocationsOfClass(whole).flatMap(({ named }) => [...named.values()]);
  const defaults = sitesOf(whole)
    .flatMap(invocationsIn)
    .flatMap(({ callees }) => callees.flatMap(({ name }) => name ?? []))
    .flatMap((name) => classesFor(whole.home, 'component', name))
    .filter(({ parts }) => parts.some(({ script }) => script.text.includes('sendAction')))
    .flatMap(({ members }) => [...members.values()].flat())
    .map(({ node }) => nodes.stringValue(nodes.memberValue(node)));
  return new Set([...passed.map(literalName), ...defaults]);
});

/** Whether a built or passed name, another class's `target` or a template that stays sends it. */
export function hasStraySender(
  home: EmberPackage,
  { name, classes }: Action,
  isRewritten: IsRewritten,
): boolean {
  const handsOn = (whole: WholeClass): boolean =>
    !classes.has(whole) && mayBubble([whole], name) && hasOwnTarget(whole);
  const { inScripts, inTemplates } = byName(home);
  return (
    builtNames(home).some((pattern) => pattern.test(name)) ||
    [...classes].some((whole) => namesAtHand(whole).has(name)) ||
    (inScripts.get(name) ?? []).some((place) => classesAround(home, place).some(handsOn)) ||
    (inTemplates.get(name) ?? []).some(({ site, call }) => {
      const owners = classesRendering(home, site.file.path);
      if (!owners) return true;
      return owners.some((whole) =>
        classes.has(whole) ? !isRewritten(site, call) : call.place === 'modifier' && handsOn(whole),
      );
    })
  );
}
