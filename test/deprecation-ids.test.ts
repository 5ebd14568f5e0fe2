// A workflow entry works only with the id that Ember raises, so Ember's source judges the table.
import { readdirSync, readFileSync, statSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import {
  DEPRECATIONS,
  deprecationsRaising,
  majorWithout,
  NOT_IN_SOURCE,
} from '../src/ember/deprecations.js';
import { run, transforms } from '../src/index.js';
import { emberApp, ROOT, workspace } from './support/workspace.js';

const { resolve } = createRequire(import.meta.url);

/** The ids in one release's source. A warning has an id too, but no `until`. */
function idsIn(major: number): string[] {
  const dist = resolve(`ember-source-${major}/package.json`).replace(/package\.json$/, 'dist');
  const packages = `${dist}/${major < 7 ? '' : 'dev/'}packages`;
  const files = readdirSync(packages, { recursive: true, encoding: 'utf8' })
    .filter((name) => name.endsWith('.js') && !name.endsWith('computed_macros.js'))
    .map((name) => `${packages}/${name}`)
    .concat(major < 7 ? `${dist}/ember-template-compiler.js` : [])
    .filter((path) => statSync(path).isFile());
  return files.flatMap((path) => {
    const code = readFileSync(path, 'utf8').replace(/^\s*\/\*\*(?!\*)[^]*?\*\//gm, '');
    const inOptions = [...code.matchAll(/\bid: (['"`])(.+?)\1/g)].filter(({ index }) => {
      const before = code
        .slice(index - 100, index)
        .split('{')
        .at(-1);
      return (before + code.slice(index, index + 400).split('})')[0]).includes('until:');
    });
    return [...inOptions, ...code.matchAll(/DEPRECATION_ID = (')(.+?)'/g)].map(([, , id]) =>
      id.replace(/\$\{.*\}/, 'get'),
    );
  });
}

const RAISED = [...new Set([3, 4, 5, 6, 7].flatMap(idsIn))];

test('Ember raises every id that a workflow may be given', () => {
  const unknown = DEPRECATIONS.flatMap(({ raised }) => raised).filter(
    (id) => !RAISED.some((real) => (typeof id === 'string' ? id === real : id.test(real))),
  );
  expect(unknown).toEqual([]);
  expect(RAISED).not.toContain('ember.partial');
});

test('the table has every id that Ember 3.28, 4.12, 5.12, 6.12 or 7.4 raises', () => {
  expect(RAISED.filter((id) => deprecationsRaising(id).length === 0)).toEqual([]);
});

test('a default transform covers each id that ends by 7, or the docs say that none can', () => {
  const covered = transforms.flatMap(({ isDefault, deprecations }) =>
    isDefault ? deprecations : [],
  );
  const left = DEPRECATIONS.map(({ id }) => id).filter(
    (id) => majorWithout(id) <= 7 && !covered.includes(id),
  );
  expect(left.sort()).toEqual(NOT_IN_SOURCE);
  const section = readFileSync(`${ROOT}/docs/ember-scripts.md`, 'utf8')
    .split(/^## /m)
    .find((text) => text.startsWith('What source does not show'));
  expect([...section.matchAll(/^\| `(.+?)`/gm)].map(([, id]) => id)).toEqual(NOT_IN_SOURCE);
});

test('each report id has one row, and a raised id finds all its rows', () => {
  expect(new Set(DEPRECATIONS.map(({ id }) => id)).size).toBe(DEPRECATIONS.length);
  expect(deprecationsRaising('ember-views.event-dispatcher.mouseenter-leave-move')).toHaveLength(2);
});

test.each([
  ['ember-views.partial', 'log'],
  ['ember.partial', 'unhandled'],
])('an entry for %s gives the handler %s', async (id, handler) => {
  const { cwd } = workspace({
    'package.json': emberApp('3.28.0'),
    'app/templates/index.hbs': '{{partial "row"}}',
    'config/deprecation-workflow.js': `self.deprecationWorkflow.config = { workflow: [{ handler: 'log', matchId: '${id}' }] };`,
  });
  expect((await run({ cwd })).deprecations).toMatchObject([{ id: 'ember.partial', handler }]);
});
