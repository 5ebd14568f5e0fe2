// The report as SARIF 2.1.0, within what GitHub's code scanning takes.
import { gzipSync } from 'node:zlib';
import { ownVersion } from '../core/own-version.js';
import type { DeprecationSummary, Finding, Report } from '../core/report.js';
import { placeFinder } from './sarif-locations.js';

const MAX_RESULTS = 25_000;
const SHOWN_RESULTS = 5_000;
const MAX_NAME = 255;
const MAX_DESCRIPTION = 1024;
const MAX_GZIPPED_BYTES = 10_000_000;

/** The log, and notices of what did not fit in it. What is kept or just fixed gets no result. */
export function toSarif(
  report: Report,
  wrote: boolean,
  cwd: string,
): { log: object; notices: string[] } {
  const { deprecations, findings, errors, changedFiles } = report;
  const open = findings.filter(
    ({ status }) => status === 'manual' || (status === 'fixed' && !wrote),
  );
  const placeOf = placeFinder(cwd, new Set(wrote ? changedFiles : []));
  const rules = deprecations.map(toRule);
  const ruleIndexes = new Map(deprecations.map(({ id }, index) => [id, index]));

  function toResult(finding: Finding): object {
    const { deprecation, transform, status, reason, message, advice } = finding;
    const { locations, fingerprint } = placeOf(finding);
    return {
      ruleId: deprecation,
      ruleIndex: ruleIndexes.get(deprecation),
      level: status === 'manual' ? 'warning' : 'note',
      message: { text: `${message} ${advice ?? `(undeprecate ${transform} does this.)`}` },
      locations,
      partialFingerprints: { primaryLocationLineHash: fingerprint },
      properties: { transform, status, reason },
    };
  }

  for (let limit = MAX_RESULTS; ; limit = Math.floor(limit / 2)) {
    const results = mostUrgent(open, limit).map(toResult);
    const notices = limitNotices(results.length, open.length);
    const toolExecutionNotifications = [
      ...errors.map((error) => ({
        level: 'error',
        message: { text: error.message },
        locations: placeOf(error).locations,
      })),
      ...[...report.notices, ...notices].map((text) => ({ level: 'note', message: { text } })),
    ];
    const run = {
      tool: { driver: { name: 'undeprecate', version: ownVersion(), rules } },
      invocations: [{ executionSuccessful: errors.length === 0, toolExecutionNotifications }],
      columnKind: 'utf16CodeUnits',
      results,
    };
    const $schema = 'https://json.schemastore.org/sarif-2.1.0.json';
    const log = { $schema, version: '2.1.0', runs: [run] };
    if (limit === 0 || fitsUpload(log)) return { log, notices };
  }
}

function toRule({ id, until, url }: DeprecationSummary): object {
  const description = until
    ? `This code relies on ${id}, which is deprecated and is removed in ${until}.`
    : `undeprecate reports this code under ${id}.`;
  const help = `${description} A note names the transform that rewrites the code. A warning needs a person, and says what to do.`;
  return {
    id,
    name: clip(id, MAX_NAME),
    shortDescription: { text: clip(until ? `${id}, removed in ${until}` : id, MAX_DESCRIPTION) },
    fullDescription: { text: clip(description, MAX_DESCRIPTION) },
    help: {
      text: url ? `${help} The guide is at ${url}` : help,
      markdown: url ? `${help} See [the guide](<${url}>).` : help,
    },
    ...(url && { helpUri: url }),
    defaultConfiguration: { level: 'warning' },
    properties: { tags: ['maintainability'], precision: 'high', 'problem.severity': 'warning' },
  };
}

function clip(text: string, length: number): string {
  return text.length > length ? `${text.slice(0, length - 1).replace(/\p{Cs}$/u, '')}…` : text;
}

/** Keeps the report's order. What needs a person is the last to be cut. */
function mostUrgent(findings: Finding[], limit: number): Finding[] {
  const rank = ({ status }: Finding): number => Number(status !== 'manual');
  const chosen = new Set(findings.toSorted((a, b) => rank(a) - rank(b)).slice(0, limit));
  return findings.filter((finding) => chosen.has(finding));
}

function limitNotices(given: number, all: number): string[] {
  const notices: string[] = [];
  if (given < all) {
    notices.push(
      `The SARIF holds ${given} of ${all} results, as GitHub refuses a larger file. Those that need a person were taken first; --json lists all.`,
    );
  }
  if (given > SHOWN_RESULTS)
    notices.push(`GitHub shows only the ${SHOWN_RESULTS} most severe results of a SARIF file.`);
  return notices;
}

function fitsUpload(log: object): boolean {
  const bytes = Buffer.from(JSON.stringify(log, null, 2));
  return bytes.length < MAX_GZIPPED_BYTES || gzipSync(bytes).length < MAX_GZIPPED_BYTES;
}
