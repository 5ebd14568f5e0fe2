import type { EmberPackage } from './package.js';
import { Version } from './version.js';

/** Whether the package depends on a release of a build addon from before `since`. */
export function hasOlderTool(home: EmberPackage, name: string, since: string): boolean {
  const declared = Version.lowestOf(home.declaredRange(name));
  const installed = Version.lowestOf(home.installed(name)?.manifest?.version);
  return declared !== undefined && !declared.atLeast(since) && !installed?.atLeast(since);
}
