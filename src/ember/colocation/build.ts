// The build addons that join a template to the class beside it.
import type { FileEdit } from '../../core/usage.js';
import { hasOlderTool } from '../project/build-tools.js';
import type { EmberPackage } from '../project/package.js';
import type { Obstacle } from './reasons.js';

/** A package, its first release that co-locates, and the range to raise it to. */
const NEEDED = [
  ['ember-cli-htmlbars', '4.2', '^6.3.0'],
  ['ember-cli-babel', '7.11', '^7.26.11'],
  ['ember-cli', '3.12', undefined],
] as const;

/** An app that goes to Ember 4 needs newer build addons anyway, so their ranges are raised. */
export function prepareBuild(home: EmberPackage): FileEdit[] | Obstacle {
  const { project } = home;
  const fileEdits: FileEdit[] = [];
  for (const [name, since, value] of NEEDED) {
    if (!hasOlderTool(home, name, since)) continue;
    if (!home.targetVersion.atLeast('4.0'))
      return {
        reason: 'build-too-old',
        message: `A template beside its class needs ${name} ${since}.`,
      };
    const field = ['dependencies', 'devDependencies'].find((each) =>
      home.declaredRange(name, [each]),
    );
    if (!value || !field) continue;
    const path = `${home.root}/package.json`;
    const notice = `Templates beside their classes need a newer ${name}, so its range is raised in ${project.relative(path)}. They also need ember-cli 3.12 or later. Run your package manager's install afterwards.`;
    fileEdits.push({ kind: 'set', path, keys: [field, name], value, notice });
  }
  return fileEdits;
}
