import type { FileEdit, Usage } from '../core/usage.js';
import type { SourceFile } from '../syntax/source-file.js';
import type { Context, Transform } from '../types.js';
import type { Package } from './project/package.js';

export interface PackageContext extends Context {
  home: Package;
  /** The package's `package.json`, which offsets and edits refer to unless they name a path. */
  manifest: SourceFile;
}

interface PackageTransform<Reason extends string> extends Pick<
  Transform<Reason>,
  'name' | 'summary' | 'deprecations' | 'reasons'
> {
  findInPackage: (context: PackageContext) => Usage<NoInfer<Reason>>[];
}

/** A transform that changes a package as a whole, and is run by name. */
export function packageTransform<Reason extends string>({
  findInPackage,
  ...description
}: PackageTransform<Reason>): Transform<Reason> {
  return {
    ...description,
    isDefault: false,
    fileKinds: ['manifest', 'template', 'script'],
    editsOtherFiles: true,
    isPerPackage: true,
    mayApply: () => true,
    find: (manifest, context) =>
      findInPackage({ ...context, manifest, home: context.project.packageOf(manifest.path) }),
  };
}

/** A fix that changes a file as a whole, and is reported at its start. */
export function changesFile(message: string, fileEdit: FileEdit): Usage<never> {
  return { status: 'fixed', at: 0, message, path: fileEdit.path, fileEdits: [fileEdit] };
}
