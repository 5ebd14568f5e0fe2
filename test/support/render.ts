// Joins the judge to the transforms: what a project shows, and what becomes of its files.
import { run } from '../../src/index.js';
import { asText, transformsOf } from './fixtures.js';
import { looseSpace } from './judge/page.js';
import { workspace } from './workspace.js';

/** What must not change at each step of a verdict. */
export function behaviour({ steps }, isSpaceLoose = false) {
  return steps.map(({ step, page, url, logs, prevented, error }) => ({
    step,
    page: isSpaceLoose ? looseSpace(page) : page,
    url,
    logs,
    prevented,
    error,
  }));
}

export const errorOf = ({ steps }) => steps.at(-1).error;

/** The files after the named transforms, or after `migrate`. */
export async function rewrite(files, names, options = {}) {
  const { cwd, tree } = workspace(files);
  const report = await run({ cwd, transforms: transformsOf(names), ...options });
  if (report.errors.length > 0) throw new Error(JSON.stringify(report.errors));
  return { files: asText(tree()), report };
}
