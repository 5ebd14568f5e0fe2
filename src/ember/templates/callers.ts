// Whose block params a component's `yield` fills.
import type { ASTv1 } from '@glimmer/syntax';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import { isElement, type Binder, type Call } from '../../syntax/template/template-index.js';
import {
  dynamicInvocationsOf,
  invocationsOf,
  unreadableTemplates,
  type Invocation,
} from './invocations.js';
import { renderersOf } from './renderers.js';
import type { TemplateSite } from './sites.js';

export interface Callers {
  invocations: Invocation[];
  /** Who else may call it, in words. */
  unknown?: string;
}

/** `component` is a name that the template is known to be rendered under. */
export function callersOf(site: TemplateSite, component?: string): Callers {
  return answers(site)(component);
}

const answers = memoizeWeakly((site: TemplateSite) =>
  memoize((component: string | undefined) => findCallers(site, component)),
);

function findCallers({ file, home }: TemplateSite, component: string | undefined): Callers {
  const { project } = home;
  const names = new Set(component === undefined ? [] : [component]);
  let isKnown = true;
  // A partial yields for the component that includes it.
  const paths = new Set([file.path]);
  for (const path of paths) {
    const module = project.packageOf(path).moduleAt(path);
    if (module?.type === 'component') names.add(module.name);
    for (const each of renderersOf(project, path)) {
      if (each.kind === 'component' && each.name !== undefined) names.add(each.name);
      else if (each.kind === 'partial') paths.add(each.call.path);
      else if (each.kind === 'unknown') isKnown = false;
    }
  }
  const invocations = [...names].flatMap((name) => [
    ...invocationsOf(home, name),
    ...dynamicInvocationsOf(home, name),
  ]);
  const isPublic =
    project.packageOf(file.path) === home &&
    home.isAddon &&
    !home.host() &&
    !file.path.startsWith(`${home.root}/tests/`);
  if (isPublic) return { invocations, unknown: "the addon's users" };
  if (!isKnown || names.size === 0)
    return { invocations, unknown: 'callers that files do not show' };
  const [unreadable] = unreadableTemplates(home);
  return {
    invocations,
    unknown:
      unreadable && `callers that may be in ${project.relative(unreadable)}, which cannot be read`,
  };
}

/** The block of that name which an invocation gives, with its block params. */
export function blockGivenBy({ user, site }: Invocation, block: string): Binder | undefined {
  if (!isElement(user)) {
    if (user.node.type !== 'BlockStatement' || block !== 'default') return undefined;
    return { by: user as Call<ASTv1.BlockStatement>, names: user.node.program.blockParams };
  }
  const named = site.template.index.elements.find(
    ({ invocation, node }) => invocation === user && node.tag === `:${block}`,
  );
  const by = named ?? (block === 'default' ? user : undefined);
  return by && { by, names: by.node.blockParams };
}
