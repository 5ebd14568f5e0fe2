// The built modules under the real runners must give what the fixtures expect.
import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { spansFiles } from '../src/core/transform.js';
import { transforms } from '../transforms/index.js';
import { asBytes, readCases } from './support/fixtures.js';
import { ROOT, workspace } from './support/workspace.js';

const RUNNERS = {
  jscodeshift: {
    files: /\.([jt]sx?|jux|g[jt]s|hbs|html|css)$/,
    flags: [
      '--run-in-band',
      '--fail-on-error',
      '--extensions=js,jsx,jux,ts,tsx,gjs,gts,hbs,html,css',
    ],
  },
  'ember-template-recast': { files: /\.hbs$/, flags: [] },
};
const singleFile = transforms.filter((each) => !spansFiles(each));

/** Runs every case that needs no option at once; where there is none, the first with its options. */
async function expectSameOutput(runner, name) {
  const { cases } = readCases(join(ROOT, '__testfixtures__', name));
  const plain = cases.filter(({ options, errors }) => !options && !errors);
  const chosen = plain.length > 0 ? plain : cases.slice(0, 1);
  const [input, output] = ['input', 'output'].map((side) =>
    Object.fromEntries(
      chosen.flatMap((each) =>
        Object.entries(each[side]).map(([file, text]) => [`${each.name}/${file}`, text]),
      ),
    ),
  );
  // ember-template-recast parses a file before it asks us, and a partial stops it.
  const files = Object.keys(input).filter(
    (file) =>
      RUNNERS[runner].files.test(file) &&
      !file.includes('node_modules') &&
      !input[file].includes('{{>'),
  );
  expect(files).not.toEqual([]);

  const { cwd, tree } = workspace(asBytes(input));
  const flags = Object.entries(chosen[0].options ?? {}).map(([key, value]) => `--${key}=${value}`);
  const module = join(ROOT, 'dist/transforms', `${name}.js`);
  await promisify(execFile)(
    join(ROOT, 'node_modules/.bin', runner),
    [...files, '-t', module, ...RUNNERS[runner].flags, ...flags],
    { cwd },
  );
  expect(tree()).toEqual({
    ...input,
    ...Object.fromEntries(files.map((file) => [file, output[file]])),
  });
}

test('each transform that edits one file at a time is built as a module', () => {
  const built = readdirSync(join(ROOT, 'dist/transforms')).filter((file) => file.endsWith('.js'));
  expect(built.sort()).toEqual(singleFile.map(({ name }) => `${name}.js`).sort());
});

test.each(singleFile)('jscodeshift runs $name', ({ name }) =>
  expectSameOutput('jscodeshift', name),
);

test.each(singleFile.filter(({ fileKinds }) => fileKinds[0] === 'template'))(
  'ember-template-recast runs $name',
  ({ name }) => expectSameOutput('ember-template-recast', name),
);
