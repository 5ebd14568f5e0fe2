// Where a finding is, as code scanning wants it: from the repository's root, with an end and a hash.
import { readFileSync } from 'node:fs';
import { posix } from 'node:path';
import { pathToFileURL } from 'node:url';
import { attempt } from '../core/attempt.js';
import { memoize } from '../core/lazy.js';
import type { ReportError } from '../core/report.js';
import { repositoryOf } from '../engine/git/repository.js';
import { decode } from '../project/encoding.js';
import { absolutePath, isInside } from '../project/paths.js';
import { splitLines } from './source-lines.js';
import { tokenLength } from './token.js';

const HASHED_LENGTH = 100;

export interface Place {
  locations: object[];
  fingerprint: string;
}

/** The text of a `rewritten` file no longer fits its findings, so it is not read. */
export function placeFinder(cwd: string, rewritten: Set<string>): (at: ReportError) => Place {
  const root = repositoryOf(cwd) ?? cwd;
  const sourceOf = memoize((file: string) => {
    const path = absolutePath(cwd, file);
    const text = rewritten.has(file) ? '' : (attempt(() => decode(readFileSync(path)).text) ?? '');
    const lines = splitLines(text);
    const uri = isInside(root, path)
      ? posix.relative(root, path).split('/').map(encodeURIComponent).join('/') || '.'
      : pathToFileURL(path).href;
    return { uri, lines, windows: text ? windowsOf(lines) : [] };
  });
  return ({ file, line, column, message }) => {
    const { uri, lines, windows } = sourceOf(file);
    const length = tokenLength(lines[line - 1] ?? '', column);
    const region = {
      startLine: line,
      startColumn: column,
      endLine: line,
      endColumn: column + length,
    };
    const { text, count } = windows[line - 1] ?? { text: message, count: line };
    return {
      locations: [{ physicalLocation: { artifactLocation: { uri }, region } }],
      fingerprint: `${hash(text)}:${count}`,
    };
  };
}

/**
 * For each line, the characters from its start that are not blanks, and how often they have come
 * up. GitHub's upload action hashes the same, so an alert keeps its identity however it is sent.
 */
function windowsOf(lines: string[]): { text: string; count: number }[] {
  const dense = lines.map((line) => line.replace(/[ \t]/g, ''));
  const whole = `${dense.join('\n')}\uffff${'\0'.repeat(HASHED_LENGTH)}`;
  const counts = new Map<string, number>();
  let offset = 0;
  return dense.map((line) => {
    const text = whole.slice(offset, offset + HASHED_LENGTH);
    const count = (counts.get(text) ?? 0) + 1;
    counts.set(text, count);
    offset += line.length + 1;
    return { text, count };
  });
}

function hash(text: string): string {
  let value = 0n;
  for (let index = 0; index < text.length; index++)
    value = BigInt.asUintN(64, value * 37n + BigInt(text.charCodeAt(index)));
  return value.toString(16);
}
