// The report as SARIF 2.1.0, for code-scanning annotations.
import { ownVersion } from '../core/own-version.js';
import type { Report, ReportError } from '../engine/report.js';

function locations({ file, line, column }: Omit<ReportError, 'message'>): object[] {
  const uri = file.split('/').map(encodeURIComponent).join('/');
  return [
    {
      physicalLocation: {
        artifactLocation: { uri },
        region: { startLine: line, startColumn: column },
      },
    },
  ];
}

/** What is kept needs no annotation, and neither does what the run has just fixed. */
export function toSarif(
  { deprecations, findings, errors, notices }: Report,
  wrote: boolean,
): object {
  const open = findings.filter(
    ({ status }) => status === 'manual' || (status === 'fixed' && !wrote),
  );
  const rules = deprecations.map(({ id, until, url }) => ({
    id,
    shortDescription: { text: until ? `${id}, removed in ${until}` : id },
    ...(url && { helpUri: url }),
  }));
  const results = open.map((finding) => ({
    ruleId: finding.deprecation,
    ruleIndex: rules.findIndex(({ id }) => id === finding.deprecation),
    level: finding.status === 'manual' ? 'warning' : 'note',
    message: {
      text: `${finding.message} ${finding.advice ?? `(undeprecate ${finding.transform} does this.)`}`,
    },
    locations: locations(finding),
    properties: { transform: finding.transform, status: finding.status, reason: finding.reason },
  }));
  const toolExecutionNotifications = [
    ...errors.map((error) => ({
      level: 'error',
      message: { text: error.message },
      locations: locations(error),
    })),
    ...notices.map((text) => ({ level: 'note', message: { text } })),
  ];
  return {
    $schema: 'https://json.schemastore.org/sarif-2.1.0.json',
    version: '2.1.0',
    runs: [
      {
        tool: { driver: { name: 'undeprecate', version: ownVersion(), rules } },
        invocations: [{ executionSuccessful: errors.length === 0, toolExecutionNotifications }],
        columnKind: 'utf16CodeUnits',
        results,
      },
    ],
  };
}
