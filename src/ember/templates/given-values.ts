// What the callers of a component pass for one of its arguments.
import type * as t from '@babel/types';
import type { ASTv1 } from '@glimmer/syntax';
import { memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { binderOf, isElement, plainName } from '../../syntax/template/template-index.js';
import { componentNames } from '../access/container.js';
import { resolveValue, type Located } from '../classes/modules.js';
import { wholeClassAt, withHeirs, type WholeClass } from '../classes/whole-class.js';
import { isTemplatePath } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { followValue } from './flow.js';
import {
  allInvocations,
  dynamicInvocationsOf,
  invocationsOf,
  type Invocation,
} from './invocations.js';
import { ownerOf } from './owner.js';
import { renderersOf } from './renderers.js';
import type { Sink } from './sinks.js';
import type { Place, TemplateSite } from './sites.js';

export type Given = ASTv1.Expression | ASTv1.AttrNode['value'];

/** Where the cells go that `(mut …)` makes. */
const mutSinks = memoizeWeakly((home: EmberPackage): Sink[] =>
  [...new Set(allInvocations(home).map(({ site }) => site))].flatMap((site) =>
    site.template.index.references
      .filter(({ role, call }) => role === 'argument' && call.name === 'mut')
      .flatMap((reference) => followValue(reference, site)),
  ),
);

/** `(action this.x)` calls the value of a `(mut …)` argument, and `(action @x)` sets it. */
export function mutGiver(name: string, classes: WholeClass[]): Place | undefined {
  return classes
    .flatMap((whole) =>
      mutSinks(whole.home).filter(
        (sink) =>
          'key' in sink &&
          sink.key === name &&
          (sink.kind === 'escape' || componentNames(whole).includes(sink.component)),
      ),
    )
    .find(({ path }) => path.length === 0);
}

/** Those that may invoke one of the classes, under a computed name too. */
export const invocationsOfAny = memoizeWeakly((classes: WholeClass[]): Invocation[] =>
  classes.flatMap((whole) =>
    componentNames(whole).flatMap((each) => [
      ...invocationsOf(whole.home, each),
      ...dynamicInvocationsOf(whole.home, each),
    ]),
  ),
);

/** What may become the argument `name`. Currying may shift positions, so each position counts. */
export function givenAs(name: string, { named, positional }: Invocation): Given[] {
  const value = named.get(name);
  return value ? [value] : positional;
}

/** Whether what a caller passes may be renewed with the same value. */
export function isGivenRenewed(name: string, classes: WholeClass[]): boolean {
  return invocationsOfAny(classes).some((invocation) =>
    givenAs(name, invocation).some((each) => mayBeRenewed(each, invocation)),
  );
}

/** The classes that are known to be a template's `this`: heirs and borrowed controllers too. */
export const classesOf = memoizeWeakly(({ home, file }: TemplateSite): WholeClass[] => {
  const { project } = home;
  if (!isTemplatePath(file.path) && home.moduleAt(file.path)?.type === 'component')
    return withHeirs(wholeClassAt(home, file.path));
  const others = renderersOf(project, file.path).flatMap((each) =>
    'classFile' in each ? (each.classFile ?? []) : [],
  );
  const paths = new Set([...ownerOf(project, file.path).classFiles, ...others]);
  return [...paths].map((path) => wholeClassAt(home, path));
});

function mayBeRenewed(value: Given, invocation: Invocation): boolean {
  const again = (inner: Given): boolean => mayBeRenewed(inner, invocation);
  if (value.type === 'ConcatStatement') return value.parts.some(again);
  if (value.type === 'PathExpression') return !isSteady(value, invocation);
  if (!('params' in value)) return false;
  const [first] = value.params;
  if (!first && value.hash.pairs.length === 0) return again(value.path);
  const name = plainName(value.path) ?? '';
  if (first && /^(readonly|mut)$/.test(name)) return again(first);
  return !/^(action|unbound)$/.test(name);
}

/** Only an item of an `each` and a plain property give notice of nothing but a new value. */
function isSteady({ original }: ASTv1.PathExpression, { user, site }: Invocation): boolean {
  const name = original.replace(/^this\./, '');
  if (/[@.]/.test(name)) return false;
  const by = name === original ? binderOf(user.scope, name)?.by : undefined;
  if (by) return !isElement(by) && by.name === 'each';
  if (name === original && registryOf(site.home).isHelper(name)) return false;
  return classesOf(site).every(
    ({ isComplete, members, parts }) =>
      isComplete &&
      !parts.some(({ script, node }) =>
        script.source(node).includes(`defineProperty(this, '${name}'`),
      ) &&
      (members.get(name) ?? []).every((member) => isPlain(site.home, member)),
  );
}

const STEADY_MACRO = /^(action|service|inject|A)$/;

/** A tracked or computed property, and a getter, also give notice when the value stays the same. */
function isPlain({ project }: EmberPackage, { script, node: member }: Located): boolean {
  const written = nodes.memberValue(member);
  const resolved = written && resolveValue(project, { script, node: written });
  if (typeof resolved === 'string') return resolved === 'undefined';
  const value = resolved?.node;
  const macros = [...nodes.decoratorsOf(member), ...(nodes.isCall(value) ? [value] : [])];
  const isSteadyMacro = (macro: t.Node): boolean =>
    STEADY_MACRO.test(nodes.dottedName(nodes.isCall(macro) ? macro.callee : macro) ?? '');
  const isAccessor = nodes.isFunction(member) && 'kind' in member && /^[gs]et$/.test(member.kind);
  return !isAccessor && macros.every(isSteadyMacro);
}
