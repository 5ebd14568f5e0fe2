// Whether a component, helper or modifier runs code while being destroyed.
import { classOf } from '../classes/classes.js';
import type { EmberPackage } from '../project/package.js';
import { componentNamed } from './components.js';

export const TEARDOWN_HOOK =
  /\b(willDestroy(Element)?|didDestroyElement|willClearRender|willRemove|registerDestructor)\b|\bdestroy\s*(\(\s*\)\s*\{|:)/;

export function hasHook({ project }: EmberPackage, path: string | undefined): boolean {
  if (!path) return false;
  const parts = classOf(project, path).parts.map(({ script, node }) => script.source(node));
  return [project.files.read(path) ?? '', ...parts].some((text) => TEARDOWN_HOOK.test(text));
}

/** The function given to `will-destroy` can reach every argument through its class. */
export function usesWillDestroy(home: EmberPackage, component: string): boolean {
  return (componentNamed(home, component)?.sites ?? []).some(({ template }) =>
    template.index.calls.some(({ name }) => name === 'will-destroy'),
  );
}
