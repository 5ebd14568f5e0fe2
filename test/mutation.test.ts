// Damaged fixtures and generated templates: a transform reports an error, or its output parses,
// differs only inside its edits, and is stable.
import { join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { makeContext } from '../src/engine/context.js';
import { Document } from '../src/engine/document.js';
import { transformFile } from '../src/engine/transform-file.js';
import { Files } from '../src/project/files.js';
import { Project } from '../src/project/project.js';
import { kindOf, SourceFile } from '../src/syntax/source-file.js';
import { transforms } from '../transforms/index.js';
import { asBytes, readCases } from './support/fixtures.js';
import { templates } from './support/template-generator.js';
import { ROOT, workspace } from './support/workspace.js';

const RUNS = Number(process.env.MUTATIONS ?? 150);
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
  '/* c */',
  '// c\n',
  '{{! c }}',
  'this.',
  'null',
];

const mutation = fc.record({
  at: fc.nat(),
  cut: fc.constantFrom(0, 0, 0, 1, 2),
  scrap: fc.constantFrom('', ...SCRAPS),
});

/** Changes fall between words and signs, where most of them leave the text valid. */
function mutate(text, mutations) {
  const tokens = text.match(/\w+|[^]/gu) ?? [];
  for (const { at, cut, scrap } of mutations) tokens.splice(at % (tokens.length + 1), cut, scrap);
  return tokens.join('');
}

function transform(cwd, path, text, subject, options = {}) {
  const document = new Document(path, Buffer.from(text));
  const project = new Project({ cwd, ...options }, new Files(new Map([[path, text]])));
  const open = (other) => new Document(other, Buffer.from(project.files.read(other) ?? ''));
  return {
    document,
    ...transformFile(
      document,
      [subject],
      { ...makeContext(project, project.options), isSweep: false },
      open,
    ),
  };
}

function expectSound(cwd, path, text, subject, options?) {
  const { document, error } = transform(cwd, path, text, subject, options);
  expect(error?.message ?? '', JSON.stringify(text)).not.toMatch(
    /failed its check|Cannot read|is not a function|missing from its own/,
  );
  const [step] = document.steps;
  if (error || !step) return expect(document.text).toBe(text);

  let rebuilt = text;
  for (const edit of step.edits.toReversed())
    rebuilt = rebuilt.slice(0, edit.start) + edit.text + rebuilt.slice(edit.end);
  expect(step.text).toBe(rebuilt);
  const file = new SourceFile(path, step.text);
  if (subject.name !== 'custom-elements' && file.kind !== 'metadata')
    expect(() => file.templates(), step.text).not.toThrow();
  const second = transform(cwd, path, step.text, subject, options);
  expect([second.error, second.document.text], text).toEqual([undefined, step.text]);
}

test.each(transforms)('$name on damaged fixtures', (subject) => {
  const samples = readCases(join(ROOT, '__testfixtures__', subject.name)).cases.flatMap(
    ({ input, output, options, findings = [] }) => {
      const { cwd } = workspace(asBytes(input));
      const isTelling = (name) =>
        subject.kind === 'package'
          ? name === 'package.json'
          : input[name] !== output[name] ||
            findings.some((f) => /^\d/.test(f) || f.startsWith(name));
      return Object.keys(input)
        .filter((name) => subject.fileKinds.includes(kindOf(name)) && isTelling(name))
        .map((name) => ({
          cwd,
          path: join(cwd, name),
          text: Buffer.from(input[name], 'latin1').toString(),
          options,
        }));
    },
  );
  fc.assert(
    fc.property(
      fc.constantFrom(...samples),
      fc.array(mutation, { minLength: 1, maxLength: 2 }),
      ({ cwd, path, text, options }, mutations) => {
        expectSound(cwd, path, mutate(text, mutations), subject, { release: '99', ...options });
      },
    ),
    { seed: 8, numRuns: RUNS },
  );
});

test('every template transform on generated templates', () => {
  const { cwd } = workspace();
  const subjects = transforms.filter(({ fileKinds }) => fileKinds[0] === 'template');
  fc.assert(
    fc.property(templates, fc.array(mutation, { maxLength: 1 }), (text, mutations) => {
      for (const subject of subjects)
        expectSound(cwd, join(cwd, 'app/templates/a.hbs'), mutate(text, mutations), subject);
    }),
    { seed: 8, numRuns: RUNS / 5 },
  );
});
