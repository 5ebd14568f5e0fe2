// Reads __testfixtures__/. The format is described in docs/writing-a-transform.md.
import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { readTree, ROOT } from './workspace.js';

export const FIXTURES = join(ROOT, '__testfixtures__');

/** The `transforms` option for a name or a list of names. `migrate` stands for the default ones. */
export const transformsOf = (names) => (names === 'migrate' ? undefined : [names].flat());

const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8')) : {});

/** The cases in one transform's folder, and the files that belong to no case. */
export function readCases(folder) {
  const names = existsSync(folder) ? readdirSync(folder) : [];
  const orphans = new Set(names);
  const cases = [];
  for (const entry of names) {
    const [, name, extension] = /^(.+)\.input\.(.+)$/.exec(entry) ?? [];
    const output = `${name}.output.${extension}`;
    const path = join(folder, entry);
    if (name && names.includes(output)) {
      const tree = (file) => ({
        [`${name}.${extension}`]: readFileSync(join(folder, file), 'latin1'),
      });
      const expected = readJson(join(folder, `${name}.json`));
      cases.push({ name, input: tree(entry), output: tree(output), isOneFile: true, ...expected });
      for (const used of [entry, output, `${name}.json`]) orphans.delete(used);
    } else if (existsSync(join(path, 'input')) && existsSync(join(path, 'output'))) {
      const [input, output] = ['input', 'output'].map((side) => readTree(join(path, side)));
      cases.push({ name: entry, input, output, ...readJson(join(path, 'case.json')) });
      const parts = ['input', 'output', 'case.json'];
      if (readdirSync(path).every((part) => parts.includes(part))) orphans.delete(entry);
    }
  }
  return { cases, orphans: [...orphans] };
}

export function asBytes(tree) {
  return Object.fromEntries(
    Object.entries(tree).map(([name, text]) => [name, Buffer.from(text, 'latin1')]),
  );
}

/** A tree as `readTree` gives it, with its bytes read as UTF-8. */
export function asText(tree) {
  return Object.fromEntries(
    Object.entries(asBytes(tree)).map(([name, bytes]) => [name, `${bytes}`]),
  );
}
