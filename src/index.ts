// The public API. Everything else in this package may change between releases.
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
