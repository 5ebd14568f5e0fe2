// What a component's name stands for: its class, its templates and its positional parameters.
import type * as t from '@babel/types';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { constantValue } from '../../syntax/script/values.js';
import { classOf } from '../classes/classes.js';
import { resolveValue } from '../classes/modules.js';
import { importersOf, scriptsMatching } from '../classes/scripts.js';
import type { EmberPackage, EmberProject } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { templatesBehind, templatesOf } from './renderers.js';
import { holdsClass, namingsIn } from './script-mentions.js';
import { isUnreadable, sitesIn, type TemplateSite } from './sites.js';

export interface Component {
  name: string;
  /** Missing where it has only a template. */
  classFile?: string;
  sites: TemplateSite[];
  /** False where it may render a template that is not among `sites`. */
  isReadable: boolean;
}

const components = memoizeWeakly((home: EmberPackage) =>
  memoize((name: string): Component | undefined => {
    const { project } = home;
    const registry = registryOf(home);
    // What is registered by hand may be any class.
    const isRegistered = registry.registrations().names.has(`component:${name}`);
    const script =
      registry.resolve('component', name) ?? registry.addonSources('component', name)[0];
    const template =
      registry.resolve('component-template', name) ??
      registry.addonSources('component-template', name)[0] ??
      (!script && registry.isComponent(name) ? registry.resolve('template', name) : undefined);
    if ((!script && isRegistered) || (!script && !template)) return undefined;
    const paths = new Set([
      ...(template ? templatesBehind(project, template) : []),
      ...(script ? templatesOf(project, script, home) : []),
    ]);
    const isComputed = (path: string): boolean =>
      namingsIn(project, path).some((naming) => naming.isComputed);
    return {
      name,
      classFile: script && holdsClass(project, script) ? script : undefined,
      sites: [...paths].flatMap((path) => sitesIn(home, path)),
      isReadable:
        !registry.registrations().names.has(`template:components/${name}`) &&
        [...paths].every(
          (path) => !isUnreadable(project, path) && sitesIn(home, path).length > 0,
        ) &&
        !(script && classOf(project, script).parts.some((part) => isComputed(part.script.path))),
    };
  }),
);

/** Undefined where no file shows the component. */
export function componentNamed(home: EmberPackage, name: string): Component | undefined {
  return components(home)(name);
}

/**
 * Each `positionalParams` in the files that build the class: a name for each position, or one name
 * for the list of all. Undefined where one cannot be read.
 */
export function positionalParamsOf(
  project: EmberProject,
  classFile: string,
): (string[] | string)[] | undefined {
  const { lineage, isComplete } = classOf(project, classFile);
  if (isGivenParamsElsewhere(project, classFile)) return undefined;
  const scripts = new Set(
    [project.files.script(classFile) ?? [], lineage.map(({ script }) => script)].flat(),
  );
  const found = [...scripts].flatMap(declaredParams);
  if (found.length === 0 && !isComplete) return undefined;
  return found.every((each) => each !== undefined) ? found : undefined;
}

/** Another script calls `reopenClass({ positionalParams })` on the class. */
function isGivenParamsElsewhere(project: EmberProject, classFile: string): boolean {
  const home = project.packageOf(classFile);
  const own = classOf(project, classFile).lineage[0]?.node;
  return scriptsMatching(home, importersOf(home, classFile), /positionalParams/).some((script) =>
    findNodes(script, 'MemberExpression').some((node) => {
      if (!/^(reopenClass|positionalParams)$/.test(nodes.keyName(node) ?? '')) return false;
      const target = resolveValue(project, { script, node: node.object });
      return typeof target !== 'string' && target.node === own;
    }),
  );
}

function declaredParams(script: Script): (string[] | string | undefined)[] {
  const values: t.Node[] = [];
  if (!script.text.includes('positionalParams')) return [];
  nodes.walk(script.ast, (node) => {
    const isAssigned = node.type === 'AssignmentExpression';
    const value = isAssigned ? node.right : nodes.memberValue(node);
    if (value && nodes.keyName(isAssigned ? node.left : node) === 'positionalParams')
      values.push(value);
  });
  return values.map((written) => {
    const value = constantValue(script, written);
    if (value.type !== 'ArrayExpression') return nodes.stringValue(value);
    const names = value.elements.map(nodes.stringValue);
    return names.every((name) => name !== undefined) ? names : undefined;
  });
}
