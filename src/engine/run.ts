// find files → read → transform → apply edits → verify → write, or make a diff → report
import { posix } from 'node:path';
import { Project } from '../ember/project.js';
import { kindOf } from '../syntax/source-file.js';
import { unifiedDiff } from './diff.js';
import { Document } from './document.js';
import { describeError } from './file-error.js';
import { findFiles } from './find-files.js';
import type { Options } from './options.js';
import { buildReport, type Finding, type Report } from './report.js';
import { selectTransforms } from './select-transforms.js';
import { transformFile } from './transform-file.js';
import { assertWritable, writeBytes } from './write.js';

export function execute(options: Options): Promise<{ report: Report; diff?: Buffer }> {
  const transforms = selectTransforms(options);
  const kinds = new Set<string | undefined>(transforms.flatMap(({ fileKinds }) => fileKinds));
  const { paths, errors, notices } = findFiles(options, (path) => kinds.has(kindOf(path)));
  const context = {
    project: new Project(options),
    notice: (text: string) => void notices.push(text),
  };
  const results: { document: Document; findings: Finding[] }[] = [];
  for (const path of paths) {
    try {
      const document = Document.read(path, options.maxFileSize);
      const { findings, error } = transformFile(document, transforms, context);
      if (error) errors.push(error);
      results.push({ document, findings });
    } catch (error) {
      errors.push({ path, message: `cannot be read: ${describeError(error)}` });
    }
  }
  const done = results.filter(({ document }) => {
    if (!document.isChanged || options.dryRun || options.check) return true;
    try {
      assertWritable(document);
      writeBytes(document.path, document.bytesOf(document.text));
      return true;
    } catch (error) {
      errors.push({ path: document.path, message: `cannot be written: ${describeError(error)}` });
      return false;
    }
  });
  const changed = done.map(({ document }) => document).filter(({ isChanged }) => isChanged);
  const relative = (path: string): string => posix.relative(options.cwd, path);
  const report = buildReport(paths.length, {
    findings: done.flatMap(({ findings }) => findings),
    errors: errors.map(({ path, line = 1, column = 1, message }) => ({
      file: relative(path),
      line,
      column,
      message,
    })),
    changedFiles: changed.map(({ path }) => relative(path)),
    notices,
  });
  const diff = options.dryRun ? unifiedDiff(changed, options.cwd) : undefined;
  return Promise.resolve({ report: diff ? { ...report, diff: diff.toString() } : report, diff });
}
