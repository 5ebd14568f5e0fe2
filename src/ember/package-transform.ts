import type { Description } from '../core/transform.js';
import type { FileEdit, Usage } from '../core/usage.js';
import type { Transform } from '../project/transform.js';
import type { SourceFile } from '../syntax/source-file.js';
import { emberContext, type EmberContext } from './context.js';
import { withinGoal } from './goal.js';
import { emberOf } from './project/package.js';
import { checkWrittenNames, COMMON_REASONS, type CommonReason } from './templates/written-names.js';

export interface PackageContext extends EmberContext {
  /** The package's `package.json`, which offsets and edits refer to unless they name a path. */
  manifest: SourceFile;
}

interface PackageTransform<Reason extends string> extends Omit<Description<Reason>, 'isDefault'> {
  findInPackage: (context: PackageContext) => Usage<NoInfer<Reason>>[];
}

/** A transform that changes a package as a whole, and is run by name. */
export function packageTransform<Reason extends string>({
  findInPackage,
  ...description
}: PackageTransform<Reason>): Transform<Reason | CommonReason> {
  return withinGoal<Reason | CommonReason>({
    ...description,
    reasons: { ...description.reasons, ...COMMON_REASONS },
    isDefault: false,
    fileKinds: ['manifest', 'template', 'script'],
    kind: 'package',
    rootOf: (path, { project }) => emberOf(project).packageOf(path).root,
    mayApply: () => true,
    find(manifest, given) {
      const context = emberContext(manifest, given);
      return checkWrittenNames(findInPackage({ ...context, manifest }), manifest, context.project);
    },
  });
}

/** A fix that changes a file as a whole, and is reported at its start. */
export function changesFile(message: string, fileEdit: FileEdit): Usage<never> {
  return { status: 'fixed', at: 0, message, path: fileEdit.path, fileEdits: [fileEdit] };
}
