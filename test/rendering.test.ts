// Ember is the judge: a fixture with steps must behave after its rewrite as it did on 3.28 before.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { asText, FIXTURES, readCases } from './support/fixtures.js';
import { EMBERS, judge } from './support/judge/index.js';
import { behaviour, errorOf, rewrite } from './support/render.js';

const cases = readdirSync(FIXTURES).flatMap((folder) =>
  readCases(join(FIXTURES, folder))
    .cases.filter(({ steps }) => steps)
    .map((fixture) => [`${folder}/${fixture.name}`, fixture]),
);

test.each(cases)('%s', async (_name, fixture) => {
  const { steps, shows = [], gone = [], embers = EMBERS, later, looseSpace, options } = fixture;
  const before = await judge(asText(fixture.input), '3.28', steps);
  expect(errorOf(before), 'the input on 3.28').toBeUndefined();
  const shown = before.steps.flatMap(({ page, logs }) => [page, ...logs]).join('\n');
  expect(shown.trim()).not.toBe('');
  for (const text of shows) expect(shown).toContain(text);
  expect(before.deprecations).toEqual(expect.arrayContaining(gone));

  expect(embers).not.toEqual([]);
  for (const version of embers) {
    let files = asText(fixture.output);
    if (later && version !== '3.28')
      ({ files } = await rewrite(files, later, { ...options, emberVersion: version }));
    const after = await judge(files, version, steps);
    const where = `the output on ${version}`;
    expect(behaviour(after, looseSpace), where).toEqual(behaviour(before, looseSpace));
    expect(
      after.deprecations.filter((id) => gone.includes(id)),
      where,
    ).toEqual([]);
  }
});
