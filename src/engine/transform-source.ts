import { UsageError } from '../core/usage-error.js';
import { Project } from '../ember/project/project.js';
import { Files } from '../project/files.js';
import { absolutePath } from '../project/paths.js';
import { kindOf } from '../syntax/source-file.js';
import { Document } from './document.js';
import { resolveOptions, type RunOptions } from './options.js';
import type { Finding } from './report.js';
import { selectTransforms } from './select-transforms.js';
import { transformFile } from './transform-file.js';

export interface SourceOptions extends Omit<
  RunOptions,
  'paths' | 'dryRun' | 'ignore' | 'jobs' | 'maxFileSize' | 'allowDirty' | 'commit' | 'addons'
> {
  /** Tells the kind of file and its place in a project. It need not exist. */
  path: string;
}

export interface SourceResult {
  output: string;
  findings: Finding[];
}

/** Transforms a string, and writes nothing. Throws if it does not parse. */
export function transformSource(
  source: string,
  { path: given, ...rest }: SourceOptions,
): SourceResult {
  if (typeof source !== 'string' || typeof given !== 'string' || !kindOf(given)) {
    throw new UsageError(
      'transformSource needs a string, and a path such as "app/templates/a.hbs".',
    );
  }
  const options = resolveOptions(rest);
  const path = absolutePath(options.cwd, given);
  const document = new Document(path, Buffer.from(source));
  const project = new Project(options, new Files(new Map([[path, document.text]])));
  const selected = selectTransforms(options);
  const spanning = selected.find(({ editsOtherFiles }) => editsOtherFiles);
  if (spanning && options.transforms)
    throw new UsageError(`${spanning.name} changes several files at once. Use run().`);
  const transforms = selected.filter(({ editsOtherFiles }) => !editsOtherFiles);
  const context = { project, options, notice: () => {}, isSweep: !options.transforms };
  for (const { validate } of transforms) validate?.(context);
  const { findings, error } = transformFile(document, transforms, context);
  if (error) {
    const { line = 1, column = 1, message } = error;
    throw new Error(`${project.relative(error.path)}:${line}:${column}: ${message}`);
  }
  return { output: document.bytesOf(document.text)?.toString() ?? source, findings };
}
