// Lets a transform think of one template at a time, wherever that template stands.
import { once } from '../core/lazy.js';
import type { Description } from '../core/transform.js';
import type { Usage } from '../core/usage.js';
import type { Context, Transform } from '../project/transform.js';
import { MAY_EMBED_TEMPLATES, type HostedTemplate } from '../syntax/embedded-templates.js';
import type { SourceFile } from '../syntax/source-file.js';
import { emberContext, type EmberContext } from './context.js';
import { withinGoal } from './goal.js';
import type { EmberPackage } from './project/package.js';
import { plainHandlebarsFolder } from './project/plain-handlebars.js';
import { ownerOf, UNKNOWN_OWNER, type Owner } from './templates/owner.js';
import { checkWrittenNames, COMMON_REASONS, type CommonReason } from './templates/written-names.js';

export interface TemplateContext extends EmberContext, HostedTemplate {
  owner: () => Owner;
}

interface TemplateTransform<Reason extends string> extends Description<Reason> {
  kind?: 'file' | 'spanning';
  /** Text without which the transform has nothing to do. */
  trigger: RegExp;
  /** Saves the parse of a file whose place in the project rules it out. */
  suits?: (path: string, home: EmberPackage) => boolean;
  /** It moves the user's own code, and checks for itself what each name means in the new place. */
  movesCode?: boolean;
  /** Offsets in its usages count from the start of the template. */
  findInTemplate: (context: TemplateContext) => Usage<NoInfer<Reason>>[];
}

export const COMPILES_AT_RUN_TIME =
  /\bEm(ber)?\.(HTMLBars|Handlebars)\.compile\(|\bcompileTemplate\(|\bhbs\b.*= require\(/;
const BUILDS_TEMPLATE = 'builds a template at run time, so that template was not checked.';

export function templateTransform<Reason extends string>({
  kind = 'file',
  trigger,
  suits = () => true,
  movesCode = false,
  findInTemplate,
  ...description
}: TemplateTransform<Reason>): Transform<Reason | CommonReason> {
  return withinGoal<Reason | CommonReason>({
    ...description,
    reasons: { ...description.reasons, ...COMMON_REASONS },
    kind,
    fileKinds: ['template', 'script'],
    mayApply(file, given) {
      if (!trigger.test(file.text) || !mayHoldTemplates(file, given)) return false;
      const context = emberContext(file, given);
      return (
        (file.kind !== 'template' || isEmberTemplate(context)) && suits(file.path, context.home)
      );
    },
    find(file, given) {
      const context = emberContext(file, given);
      const { templates, dynamicAt } = file.templates();
      if (dynamicAt.length > 0) noteBuiltTemplate(file, given);
      const found = templates.flatMap((hosted) => {
        const owner = once(() => ownerOfHosted(file, hosted, context.home));
        const usages = findInTemplate({ ...context, ...hosted, owner });
        if (file.kind === 'template') return usages;
        return usages.map((usage) => ({
          ...usage,
          at: hosted.toFileOffset(usage.at),
          alsoAt: usage.alsoAt?.map(hosted.toFileOffset),
          edits: usage.edits?.map(hosted.toFileEdit),
        }));
      });
      return movesCode ? found : checkWrittenNames(found, file, context.project);
    },
  });
}

function noteBuiltTemplate({ path }: SourceFile, { project, noteUnchecked }: Context): void {
  noteUnchecked(`${project.relative(path)} ${BUILDS_TEMPLATE}`);
}

function mayHoldTemplates(file: SourceFile, context: Context): boolean {
  if (file.kind === 'template') return true;
  if (COMPILES_AT_RUN_TIME.test(file.text)) noteBuiltTemplate(file, context);
  return MAY_EMBED_TEMPLATES.test(file.text);
}

function isEmberTemplate({
  file: { path },
  home,
  project,
  notice,
  isSweep,
}: EmberContext): boolean {
  if (isSweep && !project.targetVersion && !home.usesEmber()) {
    notice(
      `${project.relative(`${home.root}/package.json`)} has no Ember dependency, so its templates may be plain Handlebars and were skipped. To include them, pass --ember-version.`,
    );
    return false;
  }
  const folder = plainHandlebarsFolder(home, path);
  if (folder)
    notice(
      `${project.relative(folder)}/ holds plain Handlebars, which Ember does not compile, so its templates were skipped.`,
    );
  return !folder;
}

export function ownerOfHosted(file: SourceFile, hosted: HostedTemplate, home: EmberPackage): Owner {
  if (file.kind === 'template') return ownerOf(home.project, file.path);
  const module = home.moduleAt(file.path);
  const name = module?.name ?? '';
  if (hosted.isTemplateOnly)
    return { kind: 'classless', name, classFiles: [], hasImplicitClass: false };
  return module?.type === 'component'
    ? { kind: 'component', name, classFiles: [file.path] }
    : UNKNOWN_OWNER;
}
