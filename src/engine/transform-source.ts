import type { OwnOptions } from '../core/own-options.js';
import type { Finding } from '../core/report.js';
import { spansFiles } from '../core/transform.js';
import { UsageError } from '../core/usage-error.js';
import { Files } from '../project/files.js';
import { absolutePath } from '../project/paths.js';
import { Project } from '../project/project.js';
import type { Collection } from '../project/transform.js';
import { kindOf } from '../syntax/source-file.js';
import { makeContext } from './context.js';
import { Document } from './document.js';
import type { EngineOptions } from './options.js';
import { resolveOptions } from './resolve-options.js';
import { selectTransforms } from './select-transforms.js';
import { transformFile } from './transform-file.js';

export interface EngineSourceOptions extends Omit<
  EngineOptions,
  | 'paths'
  | 'dryRun'
  | 'ignore'
  | 'jobs'
  | 'maxFileSize'
  | 'allowDirty'
  | 'commit'
  | keyof OwnOptions
> {
  /** Tells the kind of file and its place in a project. It need not exist. */
  path: string;
}

export interface SourceResult {
  output: string;
  findings: Finding[];
}

export function transformText(
  source: string,
  { path: given, ...rest }: EngineSourceOptions,
  collection: Collection,
): SourceResult {
  if (typeof source !== 'string' || typeof given !== 'string' || !kindOf(given)) {
    throw new UsageError(
      'transformSource needs a string, and a path such as "app/templates/a.hbs".',
    );
  }
  const options = resolveOptions(rest, collection);
  const path = absolutePath(options.cwd, given);
  const document = new Document(path, Buffer.from(source));
  const project = new Project(options, new Files(new Map([[path, document.text]])));
  const selected = selectTransforms(options, collection);
  const spanning = selected.find(spansFiles);
  if (spanning && options.transforms)
    throw new UsageError(`${spanning.name} changes several files at once. Use run().`);
  const transforms = selected.filter((each) => !spansFiles(each));
  const context = makeContext(project, options);
  for (const each of transforms) if (each.kind === 'directed') each.validate(context);
  const { findings, error } = transformFile(document, transforms, context);
  if (error) {
    const { line = 1, column = 1, message } = error;
    throw new Error(`${project.relative(error.path)}:${line}:${column}: ${message}`);
  }
  return { output: document.bytesOf(document.text)?.toString() ?? source, findings };
}
