// The public API. Everything else in this package may change between releases.
import { transforms as all } from '../transforms/index.js';
import { resolveOptions, type RunOptions } from './engine/options.js';
import type { Report } from './engine/report.js';
import { execute } from './engine/run.js';

export type { RunOptions } from './engine/options.js';
export type { Finding, Report } from './engine/report.js';

/** Runs transforms over files. Rejects only on bad options; a bad file is in `report.errors`. */
export async function run(options: RunOptions = {}): Promise<Report> {
  return (await execute(resolveOptions(options))).report;
}
export {
  transformSource,
  type SourceOptions,
  type SourceResult,
} from './engine/transform-source.js';

export interface TransformInfo {
  name: string;
  summary: string;
  deprecations: string[];
  /** Whether `migrate` runs it without being asked. */
  isDefault: boolean;
}

/** In the order they run. */
export const transforms: readonly TransformInfo[] = all.map(
  ({ name, summary, deprecations, isDefault }) => ({
    name,
    summary,
    deprecations: [...deprecations],
    isDefault,
  }),
);
