// What the engine offers a transform besides the file.
import { attempt } from '../core/attempt.js';
import { memoize } from '../core/lazy.js';
import type { Project } from '../project/project.js';
import type { Collection, Context, Inspector, Transform } from '../project/transform.js';
import { kindOf } from '../syntax/source-file.js';
import { Document } from './document.js';
import { findFiles } from './find-files.js';
import type { Options } from './options.js';
import { selectTransforms } from './select-transforms.js';
import { isTextFile } from './text-files.js';
import { transformFile } from './transform-file.js';

export function makeContext(project: Project, options: Options, notices: string[] = []): Context {
  const notice = (text: string): void => void notices.push(text);
  const { transforms, only, skip } = options;
  const runs = (name: string): boolean =>
    transforms?.includes(name) ?? ((only?.includes(name) ?? true) && !skip?.includes(name));
  const sourceFiles: Context['sourceFiles'] = () => {
    const isWanted = (path: string): boolean => kindOf(path) !== undefined || isTextFile(path);
    const named = new Set(findFiles(options, isWanted).paths);
    const others = options.paths?.length
      ? findFiles({ ...options, paths: [] }, isWanted).paths
      : [];
    return [...new Set([...named, ...others])]
      .sort()
      .map((path) => ({ path, isNamed: named.has(path) }));
  };
  return {
    project,
    options,
    runs,
    sourceFiles,
    notice,
    noteUnchecked: notice,
    isSweep: !options.transforms,
  };
}

export function makeInspector(options: Options, collection: Collection): Inspector {
  const { cwd, maxFileSize } = options;
  const finders = selectTransforms({}, collection).map(findsOnly);
  return {
    filesIn: (paths, isWanted) =>
      paths.length > 0 ? findFiles({ cwd, maxFileSize, paths }, isWanted).paths : [],
    inspect(path, project) {
      let isChecked = kindOf(path) !== undefined;
      const context: Context = {
        ...makeContext(project, options),
        isSweep: false,
        runs: () => true,
        isInspection: true,
        noteUnchecked: () => void (isChecked = false),
      };
      const open = memoize((other: string) => Document.read(other, maxFileSize));
      const outcome = attempt(() => transformFile(open(path), finders, context, open));
      return {
        findings: outcome?.findings ?? [],
        isChecked: isChecked && outcome !== undefined && !outcome.error,
      };
    },
  };
}

/** Each transform must see the file as the rest of the project does, so none may change it. */
function findsOnly(transform: Transform): Transform {
  return {
    ...transform,
    find: (file, context) =>
      transform.find(file, context).map((usage) => ({ ...usage, edits: [], fileEdits: [] })),
  };
}
