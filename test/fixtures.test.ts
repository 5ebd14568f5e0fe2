import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, test } from 'vitest';
import { COMMON_REASONS } from '../src/ember/templates/written-names.js';
import { run } from '../src/index.js';
import { transforms } from '../transforms/index.js';
import { asBytes, FIXTURES, readCases, transformsOf } from './support/fixtures.js';
import { workspace } from './support/workspace.js';

const SUBJECTS = [...transforms, { name: 'migrate', reasons: {} }];

test('each transform has a folder, and each folder a transform', () => {
  expect(readdirSync(FIXTURES).sort()).toEqual(SUBJECTS.map(({ name }) => name).sort());
});

test('a file that belongs to no case is an orphan', () => {
  const files = ['a.input.hbs', 'a.output.hbs', 'b.input.hbs', 'c.json', 'd/input/x.hbs'];
  const { cwd } = workspace(Object.fromEntries(files.map((name) => [name, ''])));
  expect(readCases(cwd).orphans).toEqual(['b.input.hbs', 'c.json', 'd']);
});

describe.each(SUBJECTS)('$name', (transform) => {
  const { cases, orphans } = readCases(join(FIXTURES, transform.name));

  test('has fixtures, no orphans, and a case for each reason', () => {
    expect(cases).not.toEqual([]);
    expect(orphans).toEqual([]);
    const shown = cases.flatMap(({ findings = [] }) => findings.map((f) => f.split(' ').at(-1)));
    if (transform.name !== 'built-in-components') shown.push(...Object.keys(COMMON_REASONS));
    expect(Object.keys(transform.reasons).filter((reason) => !shown.includes(reason))).toEqual([]);
  });

  test.each(cases)('$name', async (fixture) => {
    const { input, output, isOneFile, options, findings = [], errors = [], notices = [] } = fixture;
    const { cwd, tree } = workspace(asBytes(input));
    const place = ({ file, line, column }) => `${isOneFile ? '' : `${file}:`}${line}:${column}`;
    const request = { cwd, transforms: transformsOf(transform.name), ...options };

    const report = await run(request);
    expect(report.errors.map(place), JSON.stringify(report.errors)).toEqual(errors);
    expect(tree()).toEqual(output);
    const left = report.findings.filter(({ status }) => status !== 'fixed');
    expect(left.map((f) => `${place(f)} ${f.status} ${f.reason}`)).toEqual(findings);
    expect(report.notices).toEqual(notices.map((text) => expect.stringContaining(text)));
    const changed = Object.keys({ ...input, ...output }).filter((f) => input[f] !== output[f]);
    expect(report.changedFiles).toEqual(changed.sort());
    expect(report.summary.fixed > 0).toBe(changed.length > 0);

    const second = await run(request);
    expect(second.summary).toMatchObject({ changed: 0, fixed: 0 });
  });
});
