// Whether a value is handed to something that may read it while being destroyed.
import type { Reference } from '../../syntax/template/template-index.js';
import { classOf } from '../classes/classes.js';
import type { EmberPackage } from '../project/package.js';
import { componentNamed } from './components.js';
import { followValue } from './flow.js';
import type { TemplateSite } from './sites.js';

const HOOK =
  /\b(willDestroy(Element)?|didDestroyElement|willClearRender|willRemove|registerDestructor)\b|\bdestroy\s*(\(\s*\)\s*\{|:)/;

/** Ember's own, which read nothing once their teardown has begun. */
const BUILT_IN = /^(action|fn|on|query-params|link-to|input|textarea)$/;

export function isReadInTeardown(reference: Reference, site: TemplateSite): boolean {
  const { home } = site;
  return followValue(reference, site, { withDerived: true }).some((sink) => {
    switch (sink.kind) {
      case 'write':
        return false;
      case 'escape':
        return !BUILT_IN.test(sink.name ?? '') && !/^is (called|given to `on)/.test(sink.why);
      case 'argument':
        return hasHook(home, sink.classFile) || usesWillDestroy(home, sink.component);
      default:
        return sink.name === 'will-destroy' || hasHook(home, sink.module);
    }
  });
}

function hasHook({ project }: EmberPackage, path: string | undefined): boolean {
  if (!path) return false;
  const parts = classOf(project, path).parts.map(({ script, node }) => script.source(node));
  return [project.files.read(path) ?? '', ...parts].some((text) => HOOK.test(text));
}

/** The function given to `will-destroy` can reach every argument through its class. */
function usesWillDestroy(home: EmberPackage, component: string): boolean {
  return (componentNamed(home, component)?.sites ?? []).some(({ template }) =>
    template.index.calls.some(({ name }) => name === 'will-destroy'),
  );
}
