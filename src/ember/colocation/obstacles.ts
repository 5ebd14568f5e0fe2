// What keeps one template from moving, whatever becomes of the others.
import { memoizeWeakly } from '../../core/lazy.js';
import { calleeName, dottedName, isCall, isMember } from '../../syntax/script/nodes.js';
import { classOf } from '../classes/classes.js';
import type { Located } from '../classes/modules.js';
import { familyScripts, importersOf } from '../classes/scripts.js';
import { withoutExtension } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { routerScripts } from '../routing/route-map.js';
import { invocationsOf } from '../templates/invocations.js';
import { ownerOf } from '../templates/owner.js';
import { renderersOf } from '../templates/renderers.js';
import { mayName, namingsIn } from '../templates/script-mentions.js';
import { isPodFile, reexportedBy, type Candidate } from './candidates.js';
import type { OwnLayout } from './layout.js';
import type { Obstacle } from './reasons.js';
import { isRouteTemplate } from './routes.js';

/** The script that the resolver gives for the component. */
export function resolvedScript({ home, name }: Candidate): string | undefined {
  return registryOf(home).resolve('component', name);
}

/** The module to extend, where the template is for a class that lies elsewhere. */
export function borrowedClass(candidate: Candidate): string | undefined {
  const { home, script, tree } = candidate;
  const path = script ?? (tree === `${home.root}/addon` ? undefined : resolvedScript(candidate));
  const source = path && reexportedBy(home, path);
  // A relative import would mean another module from another file.
  return source?.startsWith('.') && (!script || isPodFile(script)) ? undefined : source;
}

export function hasTemplateBeside({ project }: EmberPackage, script: string): boolean {
  return !isPodFile(script) && project.files.isFile(`${withoutExtension(script)}.hbs`);
}

/** Scripts and tests that register or look up a component's template, by the component's name. */
const registered = memoizeWeakly(
  (home: EmberPackage): Map<string, string> =>
    new Map(
      familyScripts(home).flatMap((path) =>
        [...(home.project.files.read(path) ?? '').matchAll(/template:components\/([\w/-]+)/g)].map(
          ([, name = '']) => [name, path],
        ),
      ),
    ),
);

function otherUser(candidate: Candidate, layout: OwnLayout): string | undefined {
  const { home, template, script, reexports, name } = candidate;
  const namer = renderersOf(home.project, template).flatMap((each) => {
    if (each.kind === 'partial') return each.call.path;
    // A route that renders a computed name does not mean a component's template.
    if (each.kind === 'unknown' && /^(render|templateName)$/.test(each.via)) {
      const namings = namingsIn(home.project, each.file);
      if (!namings.some((naming) => naming.text !== '' && mayName(naming, name))) return [];
    }
    if (/^(own|inherited|layout|re-export)$/.test(each.via)) return [];
    const path = each.kind === 'component' ? (each.classFile ?? template) : (each.file ?? template);
    return path === script && layout.edits.length > 0 ? [] : path;
  });
  return [
    ...[template, ...reexports]
      .flatMap((path) => importersOf(home, path))
      .filter((path) => !reexports.includes(path))
      .filter((path) => path !== script || layout.isShared || layout.edits.length === 0),
    ...reexports.filter((path) => !importersOf(home, template).includes(path)),
    ...namer,
    ...(isRouteTemplate(home, template) ? routerScripts(home).map(({ path }) => path) : []),
    registered(home.host() ?? home).get(name),
  ][0];
}

/** `Parent.reopen(…)` gives the parent itself, which would pass the template to all its users. */
function reopensImport({ script, node }: Located): boolean {
  if (!isCall(node) || !isMember(node.callee) || !calleeName(node)?.startsWith('reopen'))
    return script.imports.has(dottedName(node) ?? '');
  return reopensImport({ script, node: node.callee.object });
}

function classObstacle(candidate: Candidate): string | undefined {
  const { home, name, script, template, isResolved } = candidate;
  const { project } = home;
  const resolved = resolvedScript(candidate);
  if (registryOf(home).registrations().names.has(`component:${name}`))
    return `A script registers the class of \`${name}\`.`;
  if (borrowedClass(candidate)) return undefined;
  if (!script) {
    if (resolved) return `Its class is in ${project.relative(resolved)}.`;
    const owner = ownerOf(project, template);
    const addon = owner.kind === 'classless' ? owner.mayOverride : undefined;
    return addon && `\`${name}\` may have a class in ${addon}, which is not installed.`;
  }
  const [own] = classOf(project, script).lineage;
  const isTemplateOnly = classOf(project, script).base === 'template-only';
  const isForeign = own?.script.path !== script || reopensImport(own);
  if (/\.g[jt]s$/.test(script) || (isForeign && !isTemplateOnly))
    return `${project.relative(script)} does not define the class that it exports.`;
  const isRelated =
    !resolved || classOf(project, resolved).lineage.some(({ node }) => node === own?.node);
  return isResolved && !isRelated
    ? `${project.relative(resolved)} renders it with another class.`
    : undefined;
}

function winningTemplate(candidate: Candidate, all: Candidate[]): string | undefined {
  const { home, stem, isResolved, script } = candidate;
  if (home.project.files.isFile(`${stem}.hbs`)) return `${stem}.hbs`;
  const twin = all.find(
    (other) =>
      other.tree === candidate.tree && other.name === candidate.name && other !== candidate,
  );
  if (twin) return twin.template;
  const path = script ?? (isResolved ? resolvedScript(candidate) : undefined);
  const parents = path ? classOf(home.project, path).lineage : [];
  const parent = parents.find(
    (each) =>
      hasTemplateBeside(home, each.script.path) ||
      each.script.text.includes('setComponentTemplate('),
  );
  return parent?.script.path;
}

/** Whether `layout` may be read, or be something else than the class declares. */
function choosesLayout({ home, name, script = '' }: Candidate): boolean {
  return (
    classOf(home.project, script).lineage.some(({ script: { text } }) =>
      /\bthis\.layout(Name)?\b|\b[gs]et\((this, *)?['"]layout(Name)?['"]/.test(text),
    ) ||
    invocationsOf(home, name).some(({ named }) => named.has('layout') || named.has('layoutName'))
  );
}

function stylesheetOf({ home, template, tree, name }: Candidate): string | undefined {
  if (!home.dependencyNames().includes('ember-css-modules')) return undefined;
  const stems = [template.replace(/template\.\w+$/, 'styles'), `${tree}/styles/components/${name}`];
  return home.project.files
    .list(tree)
    .find((path) => path !== template && stems.includes(path.replace(/\.\w+$/, '')));
}

export function obstacleTo(
  candidate: Candidate,
  layout: OwnLayout,
  all: Candidate[],
): Obstacle | undefined {
  const { home, isResolved, script, stem } = candidate;
  const shown = (path: string): string => home.project.relative(path);
  const user = otherUser(candidate, layout);
  if (user) return { reason: 'shared-template', message: `${shown(user)} uses this template too.` };
  if (!isResolved && layout.edits.length === 0)
    return { reason: 'template-not-rendered', message: 'No class imports this template.' };
  const winner = winningTemplate(candidate, all);
  if (winner)
    return {
      reason: 'template-not-rendered',
      message: `${shown(winner)} gives the component a template too.`,
    };
  const isTaken =
    script &&
    isPodFile(script) &&
    ['js', 'ts'].some((end) => home.project.files.isFile(`${stem}.${end}`));
  const message = isTaken ? 'The component has two scripts.' : classObstacle(candidate);
  if (message) return { reason: 'class-elsewhere', message };
  if (!isResolved && choosesLayout(candidate))
    return { reason: 'chosen-layout', message: 'The `layout` is read or set at run time.' };
  const styles = stylesheetOf(candidate);
  return styles
    ? { reason: 'styles-by-path', message: `${shown(styles)} belongs to it.` }
    : undefined;
}
