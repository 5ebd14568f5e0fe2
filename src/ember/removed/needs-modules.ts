// Rewrites that import from Ember's modules need an Ember that has them.
import type { Usage } from '../../core/usage.js';
import type { EmberPackage } from '../project/package.js';
import { needsNewerEmber } from '../version-gate.js';

export function whereModulesExist<Reason extends string>(
  home: EmberPackage,
  usages: Usage<Reason>[],
): Usage<Reason | 'ember-too-old'>[] {
  return usages.map((usage) => {
    const tooOld =
      usage.status === 'fixed' && needsNewerEmber(home, 'module imports', usage.at, 'The rewrite');
    return tooOld ? { ...tooOld, deprecation: usage.deprecation } : usage;
  });
}
