import { readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { attempt } from '../src/core/attempt.js';
import { applyEdits, insert, replace } from '../src/core/edits.js';
import { leavesValidPaths, withPathEdits } from '../src/syntax/template/path-edits.js';
import { Template } from '../src/syntax/template/template.js';

const root = join(import.meta.dirname, '../__testfixtures__');
const templates = readdirSync(root, { recursive: true, encoding: 'utf8' })
  .filter((path) => /input.*\.hbs$/.test(path))
  .flatMap((path) => attempt(() => new Template(readFileSync(join(root, path), 'utf8'))) ?? []);

test.each([
  ['this. before a name', (span) => insert(span.start, 'this.')],
  ['a short argument in place of a path', (span) => replace(span, '@a')],
])('the tree derived from %s is the one that Glimmer would give', (_, editFor) => {
  let compared = 0;
  for (const template of templates) {
    const edits = template.index.references
      .filter(({ isFree, role }, index) => isFree && role !== 'callee' && index % 3 > 0)
      .map(({ path }) => editFor(template.span(path)));
    if (edits.length === 0 || !leavesValidPaths(template, edits)) continue;
    const text = applyEdits(template.text, edits);
    expect(JSON.stringify(withPathEdits(template, edits, text).ast), text).toBe(
      JSON.stringify(new Template(text).ast),
    );
    compared++;
  }
  expect(compared).toBeGreaterThan(50);
});
