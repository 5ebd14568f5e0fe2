// The `computed` that an app gets for the properties that it also sets.
import type * as t from '@babel/types';
import type { Script } from '../../syntax/script/script.js';
import { resolveImport } from '../project/imports.js';
import type { EmberProject } from '../project/package.js';
import { isUtility, type Utility } from '../project/utilities.js';

export const OVERRIDABLE_COMPUTED: Utility = {
  name: 'overridable-computed',
  text: `import { computed, defineProperty } from '@ember/object';

// Like computed(), but once the property is set, it keeps that value and no longer computes.
export default function overridableComputed(...keysAndGetter) {
  return computed(...keysAndGetter.slice(0, -1), {
    get: keysAndGetter[keysAndGetter.length - 1],
    set(key, value) {
      defineProperty(this, key, undefined, value);

      return value;
    },
  });
}
`,
};

export function isOverridableComputed(
  project: EmberProject,
  script: Script,
  callee: t.Node,
): boolean {
  const imported = callee.type === 'Identifier' ? script.imports.get(callee.name) : undefined;
  if (imported?.name !== 'default' || !imported.source.includes(OVERRIDABLE_COMPUTED.name))
    return false;
  const path = resolveImport(project, script.path, imported.source);
  return path !== undefined && isUtility(OVERRIDABLE_COMPUTED, project.files.read(path) ?? '');
}
