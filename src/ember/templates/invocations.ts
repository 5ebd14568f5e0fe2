// Every place that invokes or curries a component.
import type { ASTv1 } from '@glimmer/syntax';
import { groupBy } from '../../core/groups.js';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import { TEMPLATE_PATH } from '../../syntax/source-file.js';
import { isElement, type Call, type Element } from '../../syntax/template/template-index.js';
import { addonsOf } from '../project/addons.js';
import { normalizeName } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { calleesOf, mayBe, type Callee } from './callees.js';
import { familyFiles, quotedNames } from './quoted-names.js';
import { isUnreadable, placeOf, sitesIn, type Place, type TemplateSite } from './sites.js';

export interface Invocation extends Place {
  site: TemplateSite;
  user: Call | Element;
  /** All that it may invoke. One with no `name` is computed. */
  callees: Callee[];
  /** `(component …)`, which only gives arguments to what is invoked elsewhere. */
  isCurrying: boolean;
  /** By name, with no `@`. */
  named: Map<string, ASTv1.Expression | ASTv1.AttrNode['value']>;
  positional: ASTv1.Expression[];
  /** A tag's HTML attributes, `...attributes` included. */
  attributes: ASTv1.AttrNode[];
}

export function invocationAt(user: Call | Element, site: TemplateSite): Invocation | undefined {
  return invocationsAt(site)(user);
}

const invocationsAt = memoizeWeakly((site: TemplateSite) =>
  memoize((user: Call | Element) => readInvocation(user, site)),
);

function readInvocation(user: Call | Element, site: TemplateSite): Invocation | undefined {
  const callees = calleesOf(user, site);
  if (callees.length === 0) return undefined;
  const common = { ...placeOf(site, user.node), site, user, callees };
  if (isElement(user)) {
    const { attributes } = user.node;
    return {
      ...common,
      isCurrying: false,
      named: new Map(
        attributes
          .filter(({ name }) => name.startsWith('@'))
          .map(({ name, value }) => [name.slice(1), value]),
      ),
      positional: [],
      attributes: attributes.filter(({ name }) => !name.startsWith('@')),
    };
  }
  const { node, name, place } = user;
  return {
    ...common,
    isCurrying: place !== 'content' && place !== 'block',
    named: new Map(node.hash.pairs.map(({ key, value }) => [key, value])),
    positional: node.params.slice(name === 'component' ? 1 : 0),
    attributes: [],
  };
}

export const invocationsIn = memoizeWeakly((site: TemplateSite): Invocation[] => {
  const { calls, elements } = site.template.index;
  return [...calls, ...elements].flatMap((user) => invocationAt(user, site) ?? []);
});

/** In the family's source and tests. This parses every template. */
export const allInvocations = memoizeWeakly((home: EmberPackage): Invocation[] =>
  familyFiles(home).flatMap((path) => {
    const own = home.project.packageOf(path);
    return sitesIn(own.isEngine || home.isEngine ? own : home, path).flatMap(invocationsIn);
  }),
);

/** Those in installed addons' templates that hold `text`. */
function inAddons(home: EmberPackage, text: RegExp): Invocation[] {
  return addonsOf(home)
    .found.filter((addon) => !home.family().includes(addon) && !addon.isEngine)
    .flatMap((addon) => addon.sourceFiles(TEMPLATE_PATH))
    .filter((path) => text.test(home.project.files.read(path) ?? ''))
    .flatMap((path) => sitesIn(home, path).flatMap(invocationsIn));
}

const MAY_BE_DYNAMIC = /[({#~]\s*(component\s+[^"'\s]|ensure-safe-component)|[<#](@|this\.)/;
const allInAddons = memoizeWeakly((home: EmberPackage) => inAddons(home, /./));
const dynamicInAddons = memoizeWeakly((home: EmberPackage) => inAddons(home, MAY_BE_DYNAMIC));

function isFromInstalledAddon(home: EmberPackage, name: string): boolean {
  return (['component', 'component-template'] as const).some((type) => {
    const path = registryOf(home).resolveInAddons(type, name);
    return path !== undefined && !home.family().includes(home.project.packageOf(path));
  });
}

/** Under the name of each argument that they pass. */
export const byArgument = memoizeWeakly((invocations: readonly Invocation[]) =>
  groupBy(invocations, ({ named }) => named.keys()),
);

/** Under each name that they invoke, and under undefined where they compute one. */
const byCallee = memoizeWeakly((invocations: Invocation[]) =>
  groupBy(invocations, ({ callees }) => new Set(callees.map(({ name }) => name))),
);

/** The name of each argument that the family passes to any component. */
export const argumentNames = memoizeWeakly(
  (home: EmberPackage) => new Set(allInvocations(home).flatMap(({ named }) => [...named.keys()])),
);

/** Those that name the component, directly or as a contextual component. */
export function invocationsOf(home: EmberPackage, component: string): Invocation[] {
  const wanted = normalizeName('component', component);
  return [
    allInvocations(home),
    ...(isFromInstalledAddon(home, wanted) ? [allInAddons(home)] : []),
  ].flatMap((invocations) => byCallee(invocations).get(wanted) ?? []);
}

/** Those with a computed name that may be this component's. */
export function dynamicInvocationsOf(home: EmberPackage, component: string): readonly Invocation[] {
  return dynamic(home)(normalizeName('component', component));
}

const dynamic = memoizeWeakly((home: EmberPackage) => {
  const pools = memoize((withAddons: boolean) => {
    const all = [allInvocations(home), ...(withAddons ? [dynamicInAddons(home)] : [])].flatMap(
      (invocations) => byCallee(invocations).get(undefined) ?? [],
    );
    const isOpen = ({ callees }: Invocation): boolean =>
      callees.some(({ name, prefix, suffix }) => name === undefined && !prefix && !suffix);
    return { all, open: all.filter(isOpen), narrowed: all.filter((each) => !isOpen(each)) };
  });
  return memoize((wanted: string): Invocation[] => {
    const { all, open, narrowed } = pools(
      quotedNames(home).has(wanted) || isFromInstalledAddon(home, wanted),
    );
    const fits = ({ callees }: Invocation): boolean =>
      callees.some((callee) => callee.name === undefined && mayBe(callee, wanted));
    // Most components get the one list, so that what is learnt of it serves them all.
    return narrowed.some(fits) ? all.filter(fits) : open;
  });
});

/** Files whose templates do not parse, and so may invoke anything. */
export const unreadableTemplates = memoizeWeakly((home: EmberPackage): string[] =>
  familyFiles(home).filter((path) => isUnreadable(home.project, path)),
);
