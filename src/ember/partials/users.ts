// Who still needs a partial's file once its callers have its text.
import { memoize, memoizeWeakly, once } from '../../core/lazy.js';
import { isIgnoredAt } from '../../syntax/ignore-comments.js';
import { TEMPLATE_PATH } from '../../syntax/source-file.js';
import type { Call } from '../../syntax/template/template-index.js';
import { familyScripts, importersOf } from '../classes/scripts.js';
import { addonsOf } from '../project/addons.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { dynamicInvocationsOf, invocationsOf } from '../templates/invocations.js';
import { renderersOf } from '../templates/renderers.js';
import { sitesIn, type TemplateSite } from '../templates/sites.js';
import { partialName } from '../templates/template-users.js';
import { inline } from './inline.js';
import { choiceOf, namesIn } from '../templates/name-choices.js';
import * as lookup from './lookup.js';

export interface Caller {
  site: TemplateSite;
  call: Call;
  /** The partials that it may render. Undefined where that may be any. */
  files: string[] | undefined;
}

const CALL = /\{\{~?\s*partial\s/g;

const survey = memoizeWeakly((app: EmberPackage) => {
  const { project } = app;
  const installed = addonsOf(app).found.filter(({ isInstalled }) => isInstalled);
  const paths = new Set([
    ...[app, ...installed].flatMap((each) => each.sourceFiles(/\.(hbs|handlebars|emblem)$/i)),
    ...familyScripts(app),
  ]);
  const callers: Caller[] = [];
  /** Files with a call that no parsed template accounts for. */
  const unread: string[] = [];
  for (const path of paths) {
    const text = project.files.read(path) ?? '';
    const count = text.match(path.endsWith('.emblem') ? /\bpartial\s|^\s*>/gm : CALL)?.length ?? 0;
    if (count === 0) continue;
    const own = project.packageOf(path);
    const sites = sitesIn(own.isInstalled ? app : own, path);
    if (sites.flatMap(({ template }) => template.text.match(CALL) ?? []).length < count)
      unread.push(path);
    for (const site of sites) {
      for (const call of lookup.partialCallsOf(site.template)) {
        const choice = choiceOf(call.node.params[0]);
        const names = choice === undefined ? undefined : namesIn(choice);
        const files = names?.flatMap((name) => lookup.partialFile(site.home, name) ?? []);
        callers.push({ site, call, files });
      }
    }
  }
  return { callers, unread };
});

export function callersOfPartial(app: EmberPackage, path: string): Caller[] {
  return survey(app).callers.filter(({ files }) => files?.includes(path) ?? true);
}

const verdicts = memoizeWeakly((app: EmberPackage) =>
  memoizeWeakly((visits: (path: string) => boolean) =>
    memoize((path: string) => otherUse(app, path) ?? remainingCall(app, path, visits)),
  ),
);

/** Why the file must stay, as the end of a sentence. Undefined where it can go. */
export function whyNeeded(
  app: EmberPackage,
  path: string,
  visits: (path: string) => boolean,
): string | undefined {
  return verdicts(app)(visits)(path);
}

function remainingCall(
  app: EmberPackage,
  path: string,
  visits: (path: string) => boolean,
): string | undefined {
  if (!visits(path)) return 'it is not among the files of this run';
  const left = callersOfPartial(app, path).find(({ site, call }) => {
    const { file, template, toFileOffset } = site;
    const at = toFileOffset(template.span(call.node.path).start);
    const isIgnored = isIgnoredAt(app.project.files.read(file.path) ?? '', at);
    return !visits(file.path) || isIgnored || 'reason' in inline(site, call);
  });
  const caller = left?.site.file.path ?? survey(app).unread[0];
  return caller && `${app.project.relative(caller)} may still include it`;
}

function otherUse(app: EmberPackage, path: string): string | undefined {
  const { project } = app;
  if (lookup.isPublished(app, path)) return "the addon's users may include it";
  const module = project.packageOf(path).moduleAt(path);
  if (!module) return 'it is outside the source folders';
  const isComponents = module.type === 'component-template';
  const name = (isComponents ? 'components/' : '') + module.name;
  const isUnderscored = /(^|\/)[-_][^/]*$/.test(name);
  const registry = registryOf(app);
  const replaced = registry.resolveInAddons(module.type, module.name);
  if (replaced && replaced !== path) return "an addon's template of that name would take its place";

  const invokers = once(() => [
    ...invocationsOf(app, module.name),
    ...(isUnderscored || !isComponents ? [] : dynamicInvocationsOf(app, module.name)),
  ]);
  const renderers = renderersOf(project, path).flatMap((each) => {
    if (each.kind === 'partial') return [];
    // Only a partial has a name that starts with a dash, so a computed name will not be this one.
    if (each.kind === 'unknown') return isUnderscored && each.via !== 'lookup' ? [] : each.file;
    if (each.kind === 'route') return each.file ?? `the route ${each.name}`;
    return each.classFile ?? (each.via === 'own' ? [] : `the component ${each.name ?? name}`);
  });
  const [user] = [
    ...renderers,
    ...importersOf(app, path),
    ...lookup
      .containerNames(app)
      .flatMap((each) => (each.name === partialName(name) ? each.path : [])),
    ...(isComponents || registry.isComponent(name) ? invokers().map(({ file }) => file) : []),
    ...app.sourceFiles(TEMPLATE_PATH).filter((each) => namesTemplate(app, each, name)),
  ];
  return user && `${user.startsWith('the ') ? user : project.relative(user)} may render it`;
}

function namesTemplate({ project }: EmberPackage, path: string, name: string): boolean {
  const text = project.files.read(path) ?? '';
  return [...text.matchAll(/\b(?:render\s+|(?:layout|template)Name=)['"]([^'"]+)/g)].some(
    ([, named = '']) => partialName(named) === partialName(name),
  );
}
