// Lets a transform think of one template at a time, wherever that template stands.
import { once } from '../core/lazy.js';
import type { Usage } from '../core/usage.js';
import { MAY_EMBED_TEMPLATES, type HostedTemplate } from '../syntax/embedded-templates.js';
import type { SourceFile } from '../syntax/source-file.js';
import type { Context, Transform } from '../types.js';
import type { Package } from './project/package.js';
import { plainHandlebarsFolder } from './project/plain-handlebars.js';
import { ownerOf, UNKNOWN_OWNER, type Owner } from './templates/owner.js';

export interface TemplateContext extends Context, HostedTemplate {
  file: SourceFile;
  /** The package that the file belongs to. */
  home: Package;
  owner: () => Owner;
}

interface TemplateTransform<Reason extends string> extends Omit<
  Transform<Reason>,
  'fileKinds' | 'mayApply' | 'find'
> {
  /** Text without which the transform has nothing to do. */
  trigger: RegExp;
  /** Saves the parse of a file whose place in the project rules it out. */
  suits?: (path: string, home: Package) => boolean;
  /** Offsets in its usages count from the start of the template. */
  findInTemplate: (context: TemplateContext) => Usage<NoInfer<Reason>>[];
}

export const COMPILES_AT_RUN_TIME =
  /\bEm(ber)?\.(HTMLBars|Handlebars)\.compile\(|\bcompileTemplate\(|\bhbs\b.*= require\(/;
export const BUILDS_TEMPLATE = 'builds a template at run time, so that template was not checked.';

export function templateTransform<Reason extends string>({
  trigger,
  suits = () => true,
  findInTemplate,
  ...description
}: TemplateTransform<Reason>): Transform<Reason> {
  return {
    ...description,
    fileKinds: ['template', 'script'],
    mayApply(file, context) {
      if (!trigger.test(file.text)) return false;
      return (
        holdsEmberTemplates(file, context) && suits(file.path, context.project.packageOf(file.path))
      );
    },
    find(file, context) {
      const { templates, dynamicAt } = file.templates();
      if (dynamicAt.length > 0)
        context.notice(`${context.project.relative(file.path)} ${BUILDS_TEMPLATE}`);
      return templates.flatMap((hosted) => {
        const home = context.project.packageOf(file.path);
        const owner = once(() => ownerOfHosted(file, hosted, home));
        const usages = findInTemplate({ ...context, ...hosted, file, home, owner });
        if (file.kind === 'template') return usages;
        return usages.map((usage) => ({
          ...usage,
          at: hosted.toFileOffset(usage.at),
          alsoAt: usage.alsoAt?.map(hosted.toFileOffset),
          edits: usage.edits?.map(hosted.toFileEdit),
        }));
      });
    },
  };
}

function holdsEmberTemplates(
  { kind, path, text }: SourceFile,
  { project, notice, isSweep }: Context,
): boolean {
  if (kind !== 'template') {
    if (COMPILES_AT_RUN_TIME.test(text)) notice(`${project.relative(path)} ${BUILDS_TEMPLATE}`);
    return MAY_EMBED_TEMPLATES.test(text);
  }
  const home = project.packageOf(path);
  if (isSweep && !project.targetVersion && !home.usesEmber()) {
    notice(
      `${project.relative(`${home.root}/package.json`)} has no Ember dependency, so its templates may be plain Handlebars and were passed over. To include them, give --ember-version.`,
    );
    return false;
  }
  const folder = plainHandlebarsFolder(home, path);
  if (folder)
    notice(
      `${project.relative(folder)}/ holds plain Handlebars, which Ember does not compile, so its templates were passed over.`,
    );
  return !folder;
}

function ownerOfHosted(file: SourceFile, hosted: HostedTemplate, home: Package): Owner {
  if (file.kind === 'template') return ownerOf(home.project, file.path);
  const module = home.moduleAt(file.path);
  const name = module?.name ?? '';
  if (hosted.isTemplateOnly)
    return { kind: 'classless', name, classFiles: [], hasImplicitClass: false };
  return module?.type === 'component'
    ? { kind: 'component', name, classFiles: [file.path] }
    : UNKNOWN_OWNER;
}
