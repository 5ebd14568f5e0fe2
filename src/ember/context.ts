import type { Context } from '../project/transform.js';
import type { SourceFile } from '../syntax/source-file.js';
import { emberOf, type EmberPackage, type EmberProject } from './project/package.js';

/** A transform's context, with the project as Ember sees it. */
export interface EmberContext extends Omit<Context, 'project'> {
  project: EmberProject;
  file: SourceFile;
  /** The package that the file belongs to. */
  readonly home: EmberPackage;
}

export function emberContext(file: SourceFile, context: Context): EmberContext {
  const project = emberOf(context.project);
  return { ...context, project, file, home: project.packageOf(file.path) };
}
