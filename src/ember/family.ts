// What Ember adds to a run: its options, and its part of the report.
import { posix } from 'node:path';
import { attempt } from '../core/attempt.js';
import type { Report } from '../core/report.js';
import type { Family } from '../project/transform.js';
import { describeDeprecation } from './deprecations.js';
import { addonsOf } from './project/addons.js';
import { EMBER_OPTIONS } from './project/options.js';
import { emberOf, type EmberPackage, type EmberProject } from './project/package.js';
import { lookDownTheRoad } from './road.js';
import { surveyAddons } from './survey.js';
import { handlerFor } from './workflow/config.js';

export const ember: Family = {
  options: EMBER_OPTIONS,
  describe: describeDeprecation,
  lookAhead(report, paths, { project: base }, plan) {
    const project = emberOf(base);
    return lookDownTheRoad(report, packagesOf(paths, project), project, plan);
  },
  extendReport(report, paths, { project: base, isSweep, inspector, notice }) {
    const project = emberOf(base);
    if (isSweep) addHandlers(report, project);
    if (!project.options.addons || !inspector) return;
    const packages = packagesOf(paths, project);
    const missing = [...new Set(packages.flatMap((home) => addonsOf(home).missing))].sort();
    if (missing.length > 0)
      notice(`These addons are not installed, so they were not scanned: ${missing.join(', ')}.`);
    report.addons = surveyAddons(packages, inspector);
  },
};

function packagesOf(paths: string[], project: EmberProject): EmberPackage[] {
  return [...new Set(paths.flatMap((path) => attempt(() => project.packageOf(path)) ?? []))];
}

function addHandlers({ deprecations, findings }: Report, project: EmberProject): void {
  for (const entry of deprecations) {
    const files = new Set(
      findings.filter(({ deprecation }) => deprecation === entry.id).map(({ file }) => file),
    );
    const homes = packagesOf(
      [...files].map((file) => posix.join(project.cwd, file)),
      project,
    );
    const handlers = new Set(
      homes.flatMap((home) => attempt(() => handlerFor(home, entry.id)) ?? []),
    );
    if (handlers.size > 0) entry.handler = [...handlers].sort().join(', ');
  }
}
