// A workflow entry works only with the id that Ember raises, so Ember's source judges the table.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { expect, test } from 'vitest';
import { DEPRECATIONS, deprecationsRaising } from '../src/ember/deprecations.js';
import { run } from '../src/index.js';
import { emberApp, workspace } from './support/workspace.js';

const { resolve } = createRequire(import.meta.url);
const RAISED = ['ember-source-3', 'ember-source-5'].flatMap((name) =>
  ['ember.debug.js', 'ember-template-compiler.js'].flatMap((file) => {
    const path = resolve(`${name}/package.json`).replace(/package\.json$/, `dist/${file}`);
    return [...readFileSync(path, 'utf8').matchAll(/\bid: ['"]([\w.-]+)['"]/g)].map(([, id]) => id);
  }),
);

test('Ember raises every id that a workflow may be given', () => {
  const unknown = DEPRECATIONS.flatMap(({ raised }) => raised).filter(
    (id) => !RAISED.some((real) => (typeof id === 'string' ? id === real : id.test(real))),
  );
  expect(unknown).toEqual([]);
  expect(RAISED).not.toContain('ember.partial');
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
