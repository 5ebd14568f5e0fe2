// Transforms a batch of files in a thread of its own.
import { workerData } from 'node:worker_threads';
import { Project } from '../ember/project/project.js';
import { Files } from '../project/files.js';
import { Document, type Step } from './document.js';
import type { Options } from './options.js';
import { transformNamed } from './select-transforms.js';
import { transformFile, type FileOutcome } from './transform-file.js';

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

const [, { options, transforms, pending }] = workerData as [unknown, WorkerSetup];
const project = new Project(options, new Files(pending));
const pass = transforms.map((name) => transformNamed(name));

export default function transformBatch(batch: FileState[]): RemoteOutcome[] {
  return batch.map(({ path, originalBytes, steps }) => {
    const document = new Document(path, originalBytes && Buffer.from(originalBytes));
    document.steps.push(...steps);
    const notices: string[] = [];
    const context = {
      project,
      options,
      isSweep: !options.transforms,
      notice: (text: string) => void notices.push(text),
    };
    return {
      ...transformFile(document, pass, context),
      steps: document.steps.slice(steps.length),
      notices,
    };
  });
}
