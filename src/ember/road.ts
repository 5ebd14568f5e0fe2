// What `scan` says of the way to the newest Ember: what blocks each major, and what it cannot see.
import { posix } from 'node:path';
import { attempt } from '../core/attempt.js';
import { compareText, type Finding, type Report, type RoadStep } from '../core/report.js';
import type { Outlook, Planner } from '../project/transform.js';
import { commonId, majorWithout, NOT_IN_SOURCE } from './deprecations.js';
import { goalOf, goesLater, laterMessage } from './goal.js';
import { NEWEST_MAJOR } from './project/options.js';
import type { EmberPackage, EmberProject } from './project/package.js';
import { COMMON_REASONS } from './templates/written-names.js';

const NEWEST_RELEASE = '7.4';
/** The last release before each major. */
const RELEASE_BEFORE: Record<number, string> = {
  2: '1.13',
  3: '2.18',
  4: '3.28',
  5: '4.12',
  6: '5.12',
  7: '6.12',
};

interface Placed {
  finding: Finding;
  home: EmberPackage;
  /** The major that it blocks. */
  major: number;
}

/** What should have gone already blocks the very next major. */
const nextMajor = (home: EmberPackage): number =>
  Math.min(home.sourceVersion.major + 1, NEWEST_MAJOR);

export async function lookDownTheRoad(
  report: Report,
  packages: EmberPackage[],
  project: EmberProject,
  plan: Planner,
): Promise<Outlook | undefined> {
  const now = blockersIn(report, project);
  const homes = [
    ...packages.filter((home) => home.manifest && home.usesEmber()),
    ...new Set(now.map(({ home }) => home)),
  ];
  if (homes.length === 0) return undefined;

  const ahead = homes.some((home) => goalOf(home) < NEWEST_MAJOR)
    ? await plan({ emberVersion: NEWEST_RELEASE, to: NEWEST_MAJOR })
    : undefined;
  const isLater = ({ finding, home }: Placed): boolean =>
    goesLater(finding.deprecation, goalOf(home));
  // Naming a version takes in plain Handlebars, which the user has not asked for.
  const later = (ahead ? blockersIn(ahead, project) : []).filter(
    (each) => isLater(each) && (each.home.usesEmber() || project.targetVersion),
  );
  const blockers = [...now.filter((each) => !isLater(each)), ...later];
  const first = Math.min(...homes.map(nextMajor));
  const majors = Array.from({ length: NEWEST_MAJOR - first + 1 }, (_, index) => first + index);
  const goal = Math.min(...homes.map((home) => goalOf(home)));
  const waiting = new Map(
    later
      .filter(({ finding, home }) =>
        goesLater(finding.deprecation, goalOf(home, finding.transform)),
      )
      .map(({ finding }) => [asKept(finding), finding]),
  );
  return {
    findings: [...waiting.keys()],
    whenDue: (finding) => waiting.get(finding),
    majorOf: (finding) => placeOnRoad(finding, project)?.major,
    road: {
      name: 'Ember',
      steps: majors.map((major) => stepTo(major, blockers, commandFor(major, goal, project))),
      command: `undeprecate migrate --ember-version ${NEWEST_RELEASE}${project.options.to ? ` --to ${NEWEST_MAJOR}` : ''}`,
      unseen: unseen([...report.errors, ...(ahead?.errors ?? [])], first, project),
    },
  };
}

/** The usages of real deprecations that are still to be dealt with. */
function blockersIn({ findings }: Report, project: EmberProject): Placed[] {
  return findings.flatMap((finding) => placeOnRoad(finding, project) ?? []);
}

function placeOnRoad(finding: Finding, project: EmberProject): Placed | undefined {
  const major = majorWithout(finding.deprecation);
  const isSettled = finding.status === 'kept' && finding.automatic === undefined;
  if (isSettled || major === undefined) return undefined;
  const home = attempt(() => project.packageOf(posix.join(project.cwd, finding.file)));
  return home && { finding, home, major: Math.max(major, nextMajor(home)) };
}

function asKept(finding: Finding): Finding {
  const automatic = finding.status === 'fixed';
  const then = automatic ? 'The fix is automatic.' : `It will need a person: ${finding.message}`;
  return {
    ...finding,
    status: 'kept',
    reason: 'goes-later',
    message: `${laterMessage(finding.deprecation)} ${then}`,
    advice: COMMON_REASONS['goes-later'],
    automatic,
  };
}

function stepTo(major: number, blockers: Placed[], command: string): RoadStep {
  const findings = blockers.filter((each) => each.major === major).map(({ finding }) => finding);
  const count = (some: Finding[]): { usages: number; automatic: number } => ({
    usages: some.length,
    automatic: some.filter(({ status }) => status === 'fixed').length,
  });
  const ids = [...new Set(findings.map(({ deprecation }) => commonId(deprecation)))];
  const deprecations = ids.sort(compareText).map((id) => ({
    id,
    ...count(findings.filter(({ deprecation }) => commonId(deprecation) === id)),
  }));
  return { major, ...count(findings), command, deprecations };
}

function commandFor(major: number, goal: number, { options }: EmberProject): string {
  const isDue = major <= goal;
  const version = isDue ? options.emberVersion : RELEASE_BEFORE[major];
  // A `to` in the config would hold the later commands back.
  const to = options.to && (isDue ? options.to : major);
  return ['undeprecate migrate', version && `--ember-version ${version}`, to && `--to ${to}`]
    .filter(Boolean)
    .join(' ');
}

function unseen(errors: Report['errors'], first: number, { options }: EmberProject): string[] {
  const files = [...new Set(errors.map(({ file }) => file))].sort();
  const named = files.slice(0, 3).join(', ');
  const hasHidden = NOT_IN_SOURCE.some((id) => (majorWithout(id) ?? 0) >= first);
  return [
    options.addons ? 'your addons (they are listed apart)' : 'your addons (--addons scans them)',
    hasHidden && 'the deprecations that source code does not show (see docs/ember-scripts.md)',
    files.length > 0 &&
      `the files that could not be checked (${named}${files.length > 3 ? ` and ${files.length - 3} more` : ''})`,
  ].filter((text) => text !== false);
}
