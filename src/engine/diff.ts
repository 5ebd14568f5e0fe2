import { posix } from 'node:path';
import { lazyPackage } from '../core/lazy.js';
import type { Document } from './document.js';

const jsdiff = lazyPackage<typeof import('diff')>('diff');

/** A unified diff of the bytes, so that `git apply` accepts it in any encoding. */
export function unifiedDiff(documents: Document[], cwd: string): Buffer {
  const { structuredPatch, formatPatch, FILE_HEADERS_ONLY } = jsdiff();
  const patches = documents.map((document) => {
    const name = posix.relative(cwd, document.path);
    const [before, after] = [document.originalBytes, document.bytesOf(document.text)];
    const patch = structuredPatch(
      before ? `a/${name}` : '/dev/null',
      after ? `b/${name}` : '/dev/null',
      before?.toString('latin1') ?? '',
      after?.toString('latin1') ?? '',
      undefined,
      undefined,
      { context: 3 },
    );
    return formatPatch(patch, FILE_HEADERS_ONLY);
  });
  return Buffer.from(patches.join(''), 'latin1');
}
