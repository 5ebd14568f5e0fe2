// From the argument of `{{partial}}` to the file that Ember renders for it.
import { memoizeWeakly } from '../../core/lazy.js';
import { TEMPLATE_PATH } from '../../syntax/source-file.js';
import { hasArguments, type Call } from '../../syntax/template/template-index.js';
import type { Template } from '../../syntax/template/template.js';
import { familyScripts } from '../classes/scripts.js';
import { normalizeName } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { templatesBehind } from '../templates/renderers.js';
import { partialName } from '../templates/template-users.js';

export function partialCallsOf({ index }: Template): Call[] {
  return index.calls.filter(({ name, node }) => name === 'partial' && hasArguments(node));
}

/** Each `template:name` that a script or a test spells out, to register it or to look it up. */
export const containerNames = memoizeWeakly((home: EmberPackage) =>
  familyScripts(home).flatMap((path) =>
    [
      ...(home.project.files.read(path) ?? '').matchAll(/(register\(\s*)?['"`]template:([^'"`]+)/g),
    ].map(([, register, name = '']) => ({
      path,
      name: partialName(name),
      isRegistered: Boolean(register),
    })),
  ),
);

/** Ember tries `a/_b` before `a/b`, and the resolver takes `a/-b` for the first. */
export function partialFile(home: EmberPackage, name: string): string | undefined {
  const plain = normalizeName('template', name);
  const registry = registryOf(home);
  const isComponents = plain.startsWith('components/');
  const module = [plain.replace(/[^/]*$/, '-$&'), plain]
    .map((each) =>
      isComponents
        ? registry.resolve('component-template', each.slice('components/'.length))
        : registry.resolve('template', each),
    )
    .find((path) => path && !home.project.packageOf(path).moduleAt(path)?.isColocated);
  const [path, other] = module ? templatesBehind(home.project, module) : [];
  return path && !other && TEMPLATE_PATH.test(path) ? path : undefined;
}

/** Whether apps that we cannot see get the file from an addon. */
export function isPublished(home: EmberPackage, path: string): boolean {
  const owner = home.project.packageOf(path);
  return owner.isAddon && !owner.host() && !path.startsWith(`${owner.root}/tests/`);
}
