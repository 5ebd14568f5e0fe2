// Damaged fixtures and generated templates. A transform refuses a file at the place where it does
// not parse, or else changes only what it reports, keeps comments, and is done after one run.
import { join } from 'node:path';
import { isDeepStrictEqual } from 'node:util';
import { preprocess } from '@glimmer/syntax';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { run } from '../src/index.js';
import { kindOf } from '../src/syntax/source-file.js';
import { transforms } from '../transforms/index.js';
import { asText, FIXTURES, readCases } from './support/fixtures.js';
import { templates } from './support/template-generator.js';
import { workspace } from './support/workspace.js';

const RUNS = Number(process.env.MUTATIONS ?? 40);
/** If damage always stopped a transform, nothing below would be put to the test. */
const LEAST_SHARE_REWRITTEN = 0.2;
const REMARK = 'remark';
const SCRAPS = [
  ' ',
  '\n',
  '\r\n',
  '\r',
  '\t',
  '~',
  '"',
  "'",
  '`',
  '\\',
  '(',
  ')',
  '{{',
  '}}',
  '.',
  ',',
  ';',
  '=',
  '@',
  '😀',
  `/* ${REMARK} */`,
  `// ${REMARK}\n`,
  `{{! ${REMARK} }}`,
  'this.',
  'null',
];

const rough = fc.record({
  at: fc.nat(),
  cut: fc.constantFrom(0, 0, 0, 1, 2),
  scrap: fc.constantFrom('', ...SCRAPS),
});
/** Half of the damage only widens a space, so that many files stay valid and are rewritten. */
const gentle = fc.record({ at: fc.nat(), space: fc.constantFrom(' ', '\t', '\n', '\r\n') });
const mutation = fc.oneof(rough, gentle);

/** Changes fall between words and signs. */
function mutate(text, mutations) {
  const tokens = text.match(/\w+|[^]/gu) ?? [];
  for (const { at, cut, scrap, space } of mutations) {
    const spaces = [...tokens.keys()].filter((index) => /^\s$/.test(tokens[index]));
    if (space) tokens.splice(spaces[at % spaces.length] ?? 0, 0, space);
    else tokens.splice(at % (tokens.length + 1), cut, scrap);
  }
  return tokens.join('');
}

/** In a script, a comment may go with the usage or the import that it stands in. */
function hasLastingRemark(path, text, reportedLines) {
  const mayGo = (line, index) =>
    !path.endsWith('.hbs') && (reportedLines.includes(index + 1) || /\b(import|from)\b/.test(line));
  return text.split('\n').some((line, index) => line.includes(REMARK) && !mayGo(line, index));
}

/** The top-level nodes of a template on whose lines nothing was reported, as Glimmer reads them. */
function bystanders(text, reportedLines) {
  // Glimmer counts a lone carriage return as a line break in some places only.
  if (/\r(?!\n)/.test(text)) return [];
  try {
    return preprocess(text, { mode: 'codemod' })
      .body.filter(({ type }) => type !== 'TextNode')
      .filter(
        ({ loc }) => !reportedLines.some((line) => line >= loc.start.line && line <= loc.end.line),
      )
      .map(({ loc }) => loc.asString())
      .filter((source) => text.includes(source));
  } catch {
    // Some of Ember 1's syntax is beyond today's Glimmer.
    return [];
  }
}

/** Runs one transform over `files`, of which `path` is damaged. Tells whether it rewrote any. */
async function expectSound(files, path, subject, options = {}) {
  const { cwd, tree } = workspace(files);
  const request = { cwd, transforms: [subject.name], ...options };
  const report = await run(request);
  const output = asText(tree());
  const story = JSON.stringify({ path, before: files[path], after: output[path] });

  // Only a fault of the input has a place. A crash, or a rewrite that failed its check, has none.
  expect(
    report.errors.filter(({ line }) => line === undefined),
    story,
  ).toEqual([]);
  for (const { file } of report.errors) expect(output[file], story).toBe(files[file]);

  // A usage that is listed as manual may still have been rewritten part of the way.
  const reported = report.findings.filter(({ status }) => status !== 'kept');
  const isChanged = !isDeepStrictEqual(output, files);
  if (reported.length === 0) expect(output, story).toEqual(files);
  if (report.summary.fixed > 0) expect(isChanged, story).toBe(true);
  if (!isChanged) return false;

  if (output[path] !== undefined) {
    const lines = reported.filter(({ file }) => file === path).map(({ line }) => line);
    if (hasLastingRemark(path, files[path], lines))
      expect(Object.values(output).join(), story).toContain(REMARK);
    if (path.endsWith('.hbs') && subject.kind === 'file')
      for (const source of bystanders(files[path], lines))
        expect(output[path], story).toContain(source);
  }

  // The second run parses the output too.
  const second = await run(request);
  const filesOf = ({ errors }) => errors.map(({ file }) => file);
  expect([filesOf(second), second.changedFiles], story).toEqual([filesOf(report), []]);
  return true;
}

/** The files in which a transform's fixtures have something to fix or to list. */
function samplesOf(subject) {
  const cases = readCases(join(FIXTURES, subject.name)).cases.filter(({ errors }) => !errors);
  return cases.flatMap(({ input, output, options, findings = [] }) => {
    const files = asText(input);
    const isRewritten = JSON.stringify(input) !== JSON.stringify(output);
    const isTelling = (path) =>
      subject.kind === 'package'
        ? path === 'package.json'
        : input[path] !== output[path] || findings.some((f) => /^\d/.test(f) || f.startsWith(path));
    return Object.keys(input)
      .filter((path) => subject.fileKinds.includes(kindOf(path)) && isTelling(path))
      .map((path) => ({ files, path, options, isRewritten }));
  });
}

test.each(transforms)('$name on damaged fixtures', { timeout: RUNS * 2000 }, async (subject) => {
  let [rewritable, rewritten] = [0, 0];
  await fc.assert(
    fc.asyncProperty(
      fc.constantFrom(...samplesOf(subject)),
      fc.array(mutation, { minLength: 1, maxLength: 2 }),
      async ({ files, path, options, isRewritten }, mutations) => {
        const damaged = { ...files, [path]: mutate(files[path], mutations) };
        if (isRewritten) rewritable++;
        if (await expectSound(damaged, path, subject, { release: '99', ...options })) rewritten++;
      },
    ),
    { seed: 8, numRuns: RUNS, endOnFailure: true },
  );
  expect(rewritten).toBeGreaterThanOrEqual(Math.floor(rewritable * LEAST_SHARE_REWRITTEN));
});

test('every template transform on generated templates', { timeout: RUNS * 2000 }, async () => {
  const path = 'app/templates/a.hbs';
  const subjects = transforms.filter(({ fileKinds }) => fileKinds[0] === 'template');
  const numRuns = Math.ceil(RUNS / 4);
  let rewritten = 0;
  await fc.assert(
    fc.asyncProperty(templates, fc.array(mutation, { maxLength: 1 }), async (text, mutations) => {
      for (const subject of subjects)
        if (await expectSound({ [path]: mutate(text, mutations) }, path, subject)) rewritten++;
    }),
    { seed: 8, numRuns, endOnFailure: true },
  );
  expect(rewritten).toBeGreaterThanOrEqual(numRuns / 2);
});
