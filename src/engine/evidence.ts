// The code behind a report's findings, taken from the plans that made it. Nothing is read again.
import { posix } from 'node:path';
import { once } from '../core/lazy.js';
import type { Finding } from '../core/report.js';
import type { Outlook } from '../project/transform.js';
import type { Document, Step } from './document.js';

/** A file as it was read, and what the run makes of it. */
export interface FileHistory {
  original: string;
  steps: Step[];
  /** Where the run moves the file, relative to `cwd`. */
  movedTo?: string;
}

/** A scan adds what its look ahead knows. */
export interface Evidence extends Partial<Pick<Outlook, 'majorOf' | 'whenDue'>> {
  /** The file of a finding, in the plan that the finding came from. */
  historyOf: (finding: Finding) => FileHistory | undefined;
}

/** Finds a file by the name that findings give it, which for a moved file is its old one. */
export function historiesIn(documents: Document[], cwd: string): Evidence['historyOf'] {
  const histories = once(() => {
    const moved = documents.filter(({ movedFrom, text }) => movedFrom && text !== null);
    return new Map(
      [...documents, ...moved].map((document): [string, FileHistory] => {
        const read = (document.text !== null && document.movedFrom) || document;
        const steps = document.allSteps;
        return [
          posix.relative(cwd, read.path),
          {
            original: read.originalText ?? steps[0]?.text ?? '',
            steps,
            ...(read !== document && { movedTo: posix.relative(cwd, document.path) }),
          },
        ];
      }),
    );
  });
  return ({ file }) => histories().get(file);
}
