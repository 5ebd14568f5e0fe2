// Whether a value is handed to something that may read it while being destroyed.
import { argumentKey, type Call, type Reference } from '../../syntax/template/template-index.js';
import type { Template } from '../../syntax/template/template.js';
import { classOf } from '../classes/classes.js';
import type { ModuleType } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { aliasesOf, receiverOf, templateOf, usesOfArgument } from './hand-overs.js';

const HOOK =
  /\b(willDestroy(Element)?|didDestroyElement|willClearRender|willRemove|registerDestructor)\b|\bdestroy\s*(\(\s*\)\s*\{|:)/;

/** `seen` holds the component arguments that are being followed, since components may recurse. */
export function isReadInTeardown(
  reference: Reference,
  template: Template,
  home: EmberPackage,
  seen = new Set<string>(),
): boolean {
  let key = argumentKey(reference);
  let argument: unknown = reference.path;
  for (let call: Call | undefined = reference.call; call; call = call.outer) {
    if (
      call.name === 'will-destroy' ||
      hasHook(home, call.place === 'modifier' ? 'modifier' : 'helper', call.name)
    )
      return true;
    const isForwarded = (component: string | undefined, name: string | undefined): boolean =>
      component !== undefined && componentReadsLate(home, component, name, seen);
    if (call.place !== 'modifier' && isForwarded(receiverOf(call, false, template, home), key))
      return true;
    if (call.place === 'named-argument' && call.element) {
      return isForwarded(receiverOf(call, true, template, home), call.attribute?.name.slice(1));
    }
    if (
      aliasesOf(call, argument, template).some((alias) =>
        isReadInTeardown(alias, template, home, seen),
      )
    )
      return true;
    key = call.pair?.key;
    argument = call.node;
  }
  return false;
}

function hasHook(home: EmberPackage, type: ModuleType, name: string | undefined): boolean {
  const path = name && registryOf(home).resolve(type, name);
  if (!path) return false;
  const { project } = home;
  const parts = classOf(project, path).parts.map(({ script, node }) => script.source(node));
  return [project.files.read(path) ?? '', ...parts].some((text) => HOOK.test(text));
}

function componentReadsLate(
  home: EmberPackage,
  name: string,
  key: string | undefined,
  seen: Set<string>,
): boolean {
  if (seen.has(`${name} ${key}`)) return false;
  seen.add(`${name} ${key}`);
  if (hasHook(home, 'component', name)) return true;
  const template = templateOf(home, name);
  if (!template) return false;
  // The function given to `will-destroy` can reach every argument through its class.
  if (template.index.calls.some((call) => call.name === 'will-destroy')) return true;
  const uses = key === undefined ? template.index.references : usesOfArgument(template, key);
  return uses.some((inner) => isReadInTeardown(inner, template, home, seen));
}
