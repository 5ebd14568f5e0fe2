// The public API. Everything else in this package may change between releases.
import { collection, type FamilyOptions } from '../transforms/index.js';
import type { OwnOptions } from './core/own-options.js';
import type { Report } from './core/report.js';
import type { EngineOptions } from './engine/options.js';
import { resolveOptions } from './engine/resolve-options.js';
import { execute, scanProject } from './engine/run.js';
import {
  transformText,
  type EngineSourceOptions,
  type SourceResult,
} from './engine/transform-source.js';
import { withOwnTransforms } from './own/transform.js';

export type { Finding, Report } from './core/report.js';
export type { SourceResult } from './engine/transform-source.js';

export interface RunOptions extends EngineOptions, FamilyOptions {}
export interface SourceOptions extends EngineSourceOptions, Omit<FamilyOptions, 'addons'> {}

/** Runs transforms over files. Rejects only on bad options; a bad file is in `report.errors`. */
export async function run(options: RunOptions = {}): Promise<Report> {
  const resolved = resolveOptions(options, collection);
  return (await execute(resolved, await withOwnTransforms(resolved, collection))).report;
}

/** Does what the `scan` command does: writes nothing, and adds the `road` to the report. */
export async function scan(
  options: Omit<
    RunOptions,
    'transforms' | 'dryRun' | 'commit' | 'allowDirty' | keyof OwnOptions
  > = {},
): Promise<Report> {
  return (await scanProject(resolveOptions(options, collection), collection)).report;
}

/** Transforms a string, and writes nothing. Throws if it does not parse. */
export function transformSource(source: string, options: SourceOptions): SourceResult {
  return transformText(source, options, collection);
}

export interface TransformInfo {
  name: string;
  summary: string;
  deprecations: string[];
  /** Whether `migrate` runs it without being asked. */
  isDefault: boolean;
}

/** In the order they run. */
export const transforms: readonly TransformInfo[] = collection.transforms.map(
  ({ name, summary, deprecations, isDefault }) => ({
    name,
    summary,
    deprecations: [...deprecations],
    isDefault,
  }),
);
