// One name for each of Ember's exports, however it was imported.
import { memoize } from '../../core/lazy.js';
import type { EmberProject } from '../project/package.js';
import { resolveValue, type Located } from './modules.js';

const SPELLINGS: [RegExp, string][] = [
  [/^(@ember\/component|ember-component)$/, 'Component'],
  [/^(@ember\/controller|ember-controller)$/, 'Controller'],
  [/^(@ember\/routing\/route|ember-route)$/, 'Route'],
  [/^(@ember\/service|ember-service)$/, 'Service'],
  [/^(@ember\/object(\/core)?|ember-object|Ember\.CoreObject)$/, 'Object'],
  [/^@ember\/(service|controller)\.(inject|service)$/, 'inject.$1'],
  [/^ember-(service|controller)\/inject$/, 'inject.$1'],
  [/^(@ember\/runloop|ember-runloop)(\.run\b)?/, 'run'],
  [/^(@ember\/object\/computed|ember-computed(?![-/]))/, 'computed'],
  [/^ember-metal\/(\w+)$/, '$1'],
  [/^(Ember|@ember\/[^.]*|@glimmer\/[^.]*|ember-(metal|evented|owner|utils)[^.]*)\./, ''],
  [/^@(ember|glimmer)\//, '@$1/'],
];

/** `set`, `run.later`, `computed.alias`, `inject.service`, `Route`; undefined for what is not Ember's. */
export const canonicalName = memoize((external: string): string | undefined => {
  const spelling = SPELLINGS.find(([pattern]) => pattern.test(external));
  return spelling && external.replace(...spelling);
});

export function emberNameOf(project: EmberProject, expression: Located): string | undefined {
  const value = resolveValue(project, expression);
  return typeof value === 'string' ? canonicalName(value) : undefined;
}
