// Declares a package that rewritten code imports.
import type { FileEdit } from '../core/usage.js';
import type { EmberContext } from './context.js';
import { isShipped } from './project/app-script.js';

/**
 * The `fileEdits` that declare `name` for the visited file, for a transform of kind `spanning`.
 * They carry a notice to install the package.
 */
export function addDependency(
  { home, file, project, notice }: Pick<EmberContext, 'home' | 'file' | 'project' | 'notice'>,
  name: string,
  range: string,
): FileEdit[] {
  if (!home.manifest) {
    notice(`The rewritten code imports ${name}. Add ${name}@${range} to your dependencies.`);
    return [];
  }
  // An app does not get the devDependencies of its addons.
  const isForUsers = isShipped(home, file.path);
  const fields = isForUsers ? ['dependencies', 'peerDependencies'] : undefined;
  if (home.declaredRange(name, fields) !== undefined) return [];
  const path = `${home.root}/package.json`;
  const toInstall = `The rewritten code imports ${name}, so it goes into ${project.relative(path)}. Run your package manager's install afterwards.`;
  const forTests = home.declaredRange(name);
  const keys = [isForUsers ? 'dependencies' : 'devDependencies', name];
  return [
    {
      kind: 'set',
      path,
      keys,
      value: typeof forTests === 'string' ? forTests : range,
      notice: toInstall,
    },
  ];
}
