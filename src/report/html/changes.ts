// Which of a file's changes belong to which of its findings.
import { groupBy } from '../../core/groups.js';
import { lazyPackage } from '../../core/lazy.js';
import type { Finding } from '../../core/report.js';
import type { FileHistory } from '../../engine/evidence.js';
import { Lines } from '../../syntax/lines.js';
import { splitLines } from '../source-lines.js';
import type { Change } from './data.js';
import { changedRegions } from './regions.js';

const jsdiff = lazyPackage<typeof import('diff')>('diff');

/** Beyond this many differing lines, a region is shown as removed and added whole. */
const MAX_EDIT_LENGTH = 500;

interface Located {
  change: Change;
  first: number;
  last: number;
  transforms: Set<string>;
}

function changesIn(history: FileHistory): Located[] {
  const { regions, text } = changedRegions(history);
  const lines = new Lines(history.original);
  return regions.flatMap(({ before, after, transforms }) => {
    const removed = splitLines(history.original.slice(before.start, before.end));
    const rows = rowsOf(removed, splitLines(text.slice(after.start, after.end)));
    if (rows.every((row) => row.startsWith(' '))) return [];
    const first = lines.positionOf(before.start).line;
    return { change: { line: first, rows }, first, last: first + removed.length - 1, transforms };
  });
}

function rowsOf(before: string[], after: string[]): string[] {
  const parts = jsdiff().diffArrays(before, after, { maxEditLength: MAX_EDIT_LENGTH }) ?? [
    { value: before, added: false, removed: true },
    { value: after, added: true, removed: false },
  ];
  return parts.flatMap(({ value, added, removed }) =>
    value.map((line) => (added ? '+' : removed ? '-' : ' ') + line),
  );
}

/**
 * A finding gets its transform's change on its own line, or else the nearest one. A change that no
 * finding gets so, such as a closing tag or an import, goes to the finding above it, or to the
 * first. The findings are in the order of their lines.
 */
export function changesByFinding(
  history: FileHistory,
  findings: Finding[],
): Map<Finding, Change[]> {
  const changes = groupBy(changesIn(history), ({ transforms }) => transforms);
  const result = new Map<Finding, Change[]>();
  for (const [transform, group] of groupBy(findings, (finding) => [finding.transform])) {
    const own = changes.get(transform) ?? [];
    const taken = new Set<Located>();
    let next = 0;
    for (const finding of group) {
      const distance = (at: number): number => {
        const { first, last } = own[at] ?? { first: Infinity, last: Infinity };
        return Math.max(first - finding.line, finding.line - last, 0);
      };
      while (next + 1 < own.length && distance(next + 1) <= distance(next)) next++;
      const nearest = own[next];
      if (!nearest) break;
      taken.add(nearest);
      result.set(finding, [nearest.change]);
    }
    for (const { change, first } of own.filter((each) => !taken.has(each))) {
      const owner = group.findLast(({ line }) => line <= first) ?? group[0];
      if (owner) result.get(owner)?.push(change);
    }
  }
  for (const list of result.values()) list.sort((a, b) => a.line - b.line);
  return result;
}
