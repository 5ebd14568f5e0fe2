// Generated projects must behave the same after each transform that reasons about who writes what.
// For a long run, set PROJECTS to a large number, and SEED to see other projects.
import { isDeepStrictEqual } from 'node:util';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { judge } from './support/judge/index.js';
import { compose, recipes, STEPS } from './support/project-generator.js';
import { behaviour, errorOf, rewrite } from './support/render.js';

const numRuns = Number(process.env.PROJECTS ?? 60);
const seed = Number(process.env.SEED ?? 12);

/** Changing nothing would keep every page, so each must rewrite at least this share of projects. */
const SHARES = {
  'model-to-arg': 0.2,
  'named-args': 0.1,
  'template-only-components': 0.02,
  migrate: 0.3,
};

test(
  'generated projects behave the same after a rewrite',
  { timeout: numRuns * 5000 },
  async () => {
    const faults = [];
    const rewritten = Object.fromEntries(Object.keys(SHARES).map((name) => [name, 0]));
    let changing = 0;

    for (const recipe of fc.sample(recipes, { seed, numRuns })) {
      const original = compose(recipe);
      const before = await judge(original, '3.28', STEPS);
      expect(errorOf(before), JSON.stringify(recipe)).toBeUndefined();
      if (before.steps[0].page !== before.steps[1].page) changing++;

      for (const name of Object.keys(SHARES)) {
        const { files, report } = await rewrite(original, name);
        if (report.changedFiles.length === 0) continue;
        // Turning a feature on is not yet a rewrite of the app's code.
        if (report.changedFiles.some((path) => path.startsWith('app/'))) rewritten[name]++;
        const after = behaviour(await judge(files, '3.28', STEPS));
        if (isDeepStrictEqual(after, behaviour(before))) continue;
        const { page, logs, error } = after.at(-1);
        faults.push(`${name} on ${JSON.stringify(recipe)} gives ${error ?? [page, ...logs]}`);
      }
    }

    expect(faults).toEqual([]);
    expect(changing / numRuns, 'projects in which the click changes the page').toBeGreaterThan(0.2);
    for (const [name, share] of Object.entries(SHARES))
      expect(rewritten[name] / numRuns, `projects that ${name} rewrote`).toBeGreaterThanOrEqual(
        share,
      );
  },
);
