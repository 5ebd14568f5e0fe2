// What the engine offers a transform besides the file.
import { attempt } from '../core/attempt.js';
import type { Project } from '../project/project.js';
import type { Collection, Context, Inspector } from '../project/transform.js';
import { kindOf } from '../syntax/source-file.js';
import { Document } from './document.js';
import { findFiles } from './find-files.js';
import type { Options } from './options.js';
import { selectTransforms } from './select-transforms.js';
import { transformFile } from './transform-file.js';

export function makeContext(project: Project, options: Options, notices: string[] = []): Context {
  const notice = (text: string): void => void notices.push(text);
  const { transforms, only, skip } = options;
  const runs = (name: string): boolean =>
    transforms?.includes(name) ?? ((only?.includes(name) ?? true) && !skip?.includes(name));
  return { project, options, runs, notice, noteUnchecked: notice, isSweep: !options.transforms };
}

export function makeInspector(options: Options, collection: Collection): Inspector {
  const { cwd, maxFileSize } = options;
  return {
    filesIn: (paths, isWanted) =>
      paths.length > 0 ? findFiles({ cwd, maxFileSize, paths }, isWanted).paths : [],
    inspect(path, project) {
      let isChecked = kindOf(path) !== undefined;
      const context: Context = {
        ...makeContext(project, options),
        isSweep: false,
        runs: () => true,
        noteUnchecked: () => void (isChecked = false),
      };
      const outcome = attempt(() =>
        transformFile(Document.read(path, maxFileSize), selectTransforms({}, collection), context),
      );
      return {
        findings: outcome?.findings ?? [],
        isChecked: isChecked && outcome !== undefined && !outcome.error,
      };
    },
  };
}
