// Whether a value is handed to something that may read it while being destroyed.
import {
  isElement,
  type Call,
  type Element,
  type Reference,
} from '../../syntax/template/template-index.js';
import { possibleReceivers } from '../access/receivers.js';
import { classOf } from '../classes/classes.js';
import type { EmberPackage } from '../project/package.js';
import { componentNamed } from './components.js';
import { followValue } from './flow.js';
import type { Sink } from './sinks.js';
import type { Place, TemplateSite } from './sites.js';

const HOOK =
  /\b(willDestroy(Element)?|didDestroyElement|willClearRender|willRemove|registerDestructor)\b|\bdestroy\s*(\(\s*\)\s*\{|:)/;

/** Ember's own, which read nothing once their teardown has begun. */
const BUILT_IN = /^(action|fn|on|query-params|link-to|input|textarea)$/;

/** The place where the value is handed to such a reader, if there is one. */
export function teardownReader(reference: Reference, site: TemplateSite): Place | undefined {
  const { home } = site;
  return followValue(reference, site, { withDerived: true }).find((sink) => {
    switch (sink.kind) {
      case 'write':
        return false;
      case 'escape':
        if (!mayOutlive(sink.user) || BUILT_IN.test(sink.name ?? '')) return false;
        return sink.name !== undefined || mayChooseLateReader(sink);
      case 'argument':
        return hasHook(home, sink.classFile) || usesWillDestroy(home, sink.component);
      default:
        // A helper's positional arguments are read before it runs.
        if (sink.kind === 'helper' && typeof sink.position === 'number') return false;
        return sink.name === 'will-destroy' || hasHook(home, sink.module);
    }
  });
}

/** A helper gets plain values when it runs. A component or a modifier may read them later. */
function mayOutlive(user: Call | Element): boolean {
  return (
    isElement(user) || user.name === 'component' || /^(content|block|modifier)$/.test(user.place)
  );
}

function mayChooseLateReader(sink: Sink): boolean {
  const { home } = sink.site;
  return (
    possibleReceivers(sink)?.components.some(
      ({ name, classFile }) => hasHook(home, classFile) || usesWillDestroy(home, name),
    ) ?? true
  );
}

export function hasHook({ project }: EmberPackage, path: string | undefined): boolean {
  if (!path) return false;
  const parts = classOf(project, path).parts.map(({ script, node }) => script.source(node));
  return [project.files.read(path) ?? '', ...parts].some((text) => HOOK.test(text));
}

/** The function given to `will-destroy` can reach every argument through its class. */
export function usesWillDestroy(home: EmberPackage, component: string): boolean {
  return (componentNamed(home, component)?.sites ?? []).some(({ template }) =>
    template.index.calls.some(({ name }) => name === 'will-destroy'),
  );
}
