// The built modules under the real runners must give what the fixtures expect.
import { execFile } from 'node:child_process';
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { expect, test } from 'vitest';
import { transforms } from '../transforms/index.js';
import { asBytes, readCases } from './support/fixtures.js';
import { ROOT, workspace } from './support/workspace.js';

const RUNNERS = {
  jscodeshift: [
    '--run-in-band',
    '--fail-on-error',
    '--extensions=js,jux,ts,tsx,gjs,gts,hbs,html,css',
  ],
  'ember-template-recast': [],
};
const singleFile = transforms.filter(({ editsOtherFiles }) => !editsOtherFiles);

/** A transform's cases that need no option, each in a folder of its own. */
function casesOf(name, isWanted) {
  const { cases } = readCases(join(ROOT, '__testfixtures__', name));
  const plain = cases.filter(
    ({ options, errors, input, output }) =>
      !options &&
      !errors &&
      Object.keys(input).every((file) => input[file] === output[file] || isWanted(file)),
  );
  const merge = (side) =>
    Object.fromEntries(
      plain.flatMap((each) =>
        Object.entries(each[side]).map(([file, text]) => [`${each.name}/${file}`, text]),
      ),
    );
  return { input: merge('input'), output: merge('output') };
}

async function expectSameOutput(runner, name, isWanted) {
  const { input, output } = casesOf(name, isWanted);
  const { cwd, tree } = workspace(asBytes(input));
  const files = Object.keys(input).filter(
    (file) => isWanted(file) && !/node_modules|\.json$/.test(file),
  );
  expect(files).not.toEqual([]);
  const args = [...files, '-t', join(ROOT, 'dist/transforms', `${name}.js`), ...RUNNERS[runner]];
  await promisify(execFile)(join(ROOT, 'node_modules/.bin', runner), args, { cwd });
  expect(tree()).toEqual(output);
}

test('each transform that edits one file at a time is built as a module', () => {
  const built = readdirSync(join(ROOT, 'dist/transforms')).filter((file) => file.endsWith('.js'));
  expect(built.sort()).toEqual(singleFile.map(({ name }) => `${name}.js`).sort());
});

test.each(singleFile)('jscodeshift runs $name', ({ name }) =>
  expectSameOutput('jscodeshift', name, () => true),
);

test.each(singleFile.filter(({ fileKinds }) => fileKinds[0] === 'template'))(
  'ember-template-recast runs $name',
  ({ name }) => expectSameOutput('ember-template-recast', name, (file) => file.endsWith('.hbs')),
);
