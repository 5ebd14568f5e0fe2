// The steps from one template to the next as the page nests them.
import type { ASTv1 } from '@glimmer/syntax';
import { memoizeWeakly } from '../../../core/lazy.js';
import type { Call, Element } from '../../../syntax/template/template-index.js';
import type { EmberPackage } from '../../project/package.js';
import { registryOf } from '../../project/registry.js';
import { isTestSite } from '../../send-action/senders.js';
import { callersOf } from '../../templates/callers.js';
import { invocationsIn, type Invocation } from '../../templates/invocations.js';
import { renderersOf } from '../../templates/renderers.js';
import { sitesIn, type TemplateSite } from '../../templates/sites.js';
import { namesInvoked } from '../origins.js';

export type User = Call | Element;

interface Tree {
  users: Map<ASTv1.Node, User>;
  parents: Map<ASTv1.Node, User>;
  invocations: Map<ASTv1.Node, Invocation>;
}

export function childrenOf(node: ASTv1.Node): ASTv1.Statement[] {
  if (node.type === 'ElementNode') return node.children;
  return node.type === 'BlockStatement'
    ? [...node.program.body, ...(node.inverse?.body ?? [])]
    : [];
}

export const treeOf = memoizeWeakly((site: TemplateSite): Tree => {
  const { calls, elements } = site.template.index;
  const all = [...calls, ...elements];
  return {
    users: new Map(all.map((user) => [user.node, user])),
    parents: new Map(all.flatMap((user) => childrenOf(user.node).map((child) => [child, user]))),
    invocations: new Map(invocationsIn(site).map((each) => [each.user.node, each])),
  };
});

export const isOutlet = ({ name }: Call): boolean => /^(\w+-)?outlet$/.test(name ?? '');
/** Its block is rendered elsewhere on the page. */
export const isPortal = ({ name }: Call): boolean =>
  /^(-?in-element|maybe-in-element|(ember|liquid)-wormhole)$/.test(name ?? '');

export const routesOf = memoizeWeakly(({ home, file }: TemplateSite): string[] =>
  renderersOf(home.project, file.path).flatMap((each) =>
    each.kind === 'route' ? each.name.replaceAll('.', '/') : [],
  ),
);

export const isRouteAbove = (outer: string, inner: string): boolean =>
  outer !== inner && (outer === 'application' || inner.startsWith(`${outer}/`));

export function routeSites(home: EmberPackage, test: (name: string) => boolean): TemplateSite[] {
  const registry = registryOf(home);
  return registry
    .names('template')
    .filter(test)
    .flatMap((name) => sitesIn(home, registry.resolve('template', name) ?? ''))
    .filter((site) => routesOf(site).length > 0);
}

/** A component's CSS class is often spelt like its name. */
const CSS_CLASSES = /\bclass(Names|NameBindings)?\s*[:=(]\s*(\[[^\]]*\]|"[^"{]*"|'[^'{]*')/g;

const quoted = memoizeWeakly((home: EmberPackage): Set<string> => {
  const texts = home.sourceFiles(/\.(hbs|g?[jt]s)$/).map((path) => home.project.files.read(path));
  return new Set(
    texts.flatMap(
      (text) => text?.replace(CSS_CLASSES, '').match(/(?<=['"`])[\w/-]+(?=['"`])/g) ?? [],
    ),
  );
});

interface Caller {
  invocation: Invocation;
  name: string;
  /** False where the name is computed, and only may be this component's. */
  isCertain: boolean;
}

/** Where the app renders a component's template. Tests do not count. */
export const callersIn = memoizeWeakly(
  (site: TemplateSite): { callers: Caller[]; isOpen: boolean } => {
    const { home, file } = site;
    const renderers = renderersOf(home.project, file.path);
    const module = home.project.packageOf(file.path).moduleAt(file.path);
    const names = new Set(
      renderers.flatMap((each) => (each.kind === 'component' && each.name) || []),
    );
    if (module?.type.startsWith('component')) names.add(module.name);
    if (names.size === 0) {
      // What a test renders stands alone in its container.
      const isTopmost = isTestSite(site) || renderers.some(({ kind }) => kind === 'route');
      return { callers: [], isOpen: !isTopmost };
    }
    const { invocations, unknown } = callersOf(site, [...names][0]);
    const used = [...new Set(invocations)].filter(
      ({ file, isCurrying }) =>
        !isCurrying && !/^tests\/(?!dummy\/)/.test(file.slice(home.root.length + 1)),
    );
    const callers = [...names].flatMap((name) => {
      const named = used.filter((invocation) => namesInvoked(invocation).includes(name));
      // A name that is wholly computed has to come from a string somewhere.
      const computed =
        named.length === 0 || quoted(home).has(name)
          ? used.filter((invocation) => namesInvoked(invocation).includes(undefined))
          : [];
      return [
        ...named.map((invocation) => ({ invocation, name, isCertain: true })),
        ...computed.map((invocation) => ({ invocation, name, isCertain: false })),
      ];
    });
    return { callers, isOpen: unknown !== undefined };
  },
);
