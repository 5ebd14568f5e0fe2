// Transforms a batch of files in a thread of its own.
import { Files } from '../project/files.js';
import { Project } from '../project/project.js';
import type { Collection } from '../project/transform.js';
import { makeContext } from './context.js';
import { Document, type Step } from './document.js';
import type { Options } from './options.js';
import { transformNamed } from './select-transforms.js';
import type { FileOutcome } from './transform-file.js';
import { visitFile } from './visit-file.js';

export interface WorkerSetup {
  options: Options;
  transforms: string[];
  /** What earlier passes made of the files that they changed. */
  pending: Map<string, string | null>;
}

export interface FileState {
  path: string;
  originalBytes: Uint8Array | null;
  steps: Step[];
}

export type RemoteOutcome = FileOutcome & { steps: Step[]; notices: string[] };

export function batchTransformer(
  { options, transforms, pending }: WorkerSetup,
  collection: Collection,
): (batch: FileState[]) => Promise<RemoteOutcome[]> {
  const project = new Project(options, new Files(pending));
  const pass = transforms.map(
    (name) =>
      collection.own?.find((each) => each.name === name) ?? transformNamed(name, collection),
  );
  async function transformBatch(batch: FileState[]): Promise<RemoteOutcome[]> {
    const outcomes: RemoteOutcome[] = [];
    for (const { path, originalBytes, steps } of batch) {
      const document = new Document(path, originalBytes && Buffer.from(originalBytes));
      document.steps.push(...steps);
      const notices: string[] = [];
      outcomes.push({
        ...(await visitFile(document, pass, makeContext(project, options, notices))),
        steps: document.steps.slice(steps.length),
        notices,
      });
    }
    return outcomes;
  }
  // A thread works on one file at a time, so that a transform which waits is not entered twice.
  let last: Promise<unknown> = Promise.resolve();
  return (batch) => {
    const result = last.then(() => transformBatch(batch));
    last = result.catch(() => undefined);
    return result;
  };
}
