// No transform writes what the target Ember lacks.
import { kept, manual, type Usage } from '../core/usage.js';
import type { EmberPackage } from './project/package.js';
import { SYNTAX_SINCE } from './templates/built-ins.js';

export const EMBER_TOO_OLD = {
  'ember-too-old':
    'The rewrite needs a newer Ember. Upgrade first, or name the Ember that the output will run on with --ember-version.',
};

/** The usage to report in place of a fix, if the target Ember lacks `syntax`. */
export function needsNewerEmber(
  { targetVersion }: EmberPackage,
  syntax: keyof typeof SYNTAX_SINCE,
  at: number,
  replacement: string,
): Usage<'ember-too-old'> | undefined {
  const since = SYNTAX_SINCE[syntax];
  if (targetVersion.atLeast(since)) return undefined;
  // An app that stays on 1.x can do nothing about what only a later major version deprecates.
  const isFarOff = !targetVersion.atLeast('2.0') && !since.startsWith('1.');
  return (isFarOff ? kept : manual)(
    at,
    'ember-too-old',
    `${replacement} needs Ember ${since}, and the target is ${targetVersion.toString()}; give --ember-version ${since} if you upgrade in the same change.`,
  );
}
