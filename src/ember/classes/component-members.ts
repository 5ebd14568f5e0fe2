// What the app gives every classic component, beyond Ember's own members.
import { memoizeWeakly } from '../../core/lazy.js';
import { isCall, isMember, keyName, walk } from '../../syntax/script/nodes.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { SCRIPT_PATH } from '../templates/template-users.js';
import { readClass } from './classes.js';
import { resolveValue } from './modules.js';

/** Addons that add to every component in ways that their files do not show. */
const ADDED_BY_ADDON: Record<string, string[]> = {
  'ember-cli-flash': ['flashMessages'],
  'ember-component-css': ['styleNamespace', 'componentCssClassName'],
  'ember-css-modules': ['styles'],
  'ember-responsive': ['media'],
};

/** Injected properties, and members added by `Component.reopen(…)`. */
export const addedComponentMembers = memoizeWeakly((home: EmberPackage): Set<string> => {
  const { project } = home;
  const names = new Set(registryOf(home).registrations().injected);
  for (const addon of home.family().flatMap((member) => member.dependencyNames())) {
    for (const name of ADDED_BY_ADDON[addon] ?? []) names.add(name);
  }
  for (const path of home.sourceFiles(SCRIPT_PATH)) {
    const script = project.files.read(path)?.includes('.reopen(')
      ? project.files.script(path)
      : undefined;
    if (!script) continue;
    walk(script.ast, (node) => {
      if (!isCall(node) || !isMember(node.callee) || keyName(node.callee) !== 'reopen') return;
      if (typeof resolveValue(project, { script, node: node.callee.object }) !== 'string') return;
      const reopened = readClass(project, { script, node });
      if (reopened.base !== 'classic-component') return;
      for (const name of reopened.members.keys()) names.add(name);
    });
  }
  return names;
});
