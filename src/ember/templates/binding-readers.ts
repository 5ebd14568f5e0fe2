// A property changes only with its value. `@x` is the caller's binding, which is also renewed when
// anything behind it changes, and which reaches a classic child in another kind of cell.
import type { ASTv1 } from '@glimmer/syntax';
import { isElement, plainName, type Reference } from '../../syntax/template/template-index.js';
import { classOf } from '../classes/classes.js';
import { followValue } from './flow.js';
import type { Sink } from './sinks.js';
import type { Place, TemplateSite } from './sites.js';

export const BINDING_READER = {
  'sees-the-binding':
    "With @, a didReceiveAttrs, a modifier or a field's value would be renewed even when the value stays the same, or a child's this.attrs would hold another kind of cell. If that does no harm, write @ yourself.",
};

/** Where the value is handed to something that tells a binding from a property. */
export function bindingReader(
  reference: Reference,
  site: TemplateSite,
  isRenewed: () => boolean,
): Place | undefined {
  const sinks = followValue(reference, site, { withDerived: true });
  const updater = sinks.find(actsOnUpdate);
  return updater && isRenewed() ? updater : sinks.find(opensCell);
}

/** Whether what a caller passes may be worked out again and come to the same value. */
export function mayBeRenewed(value: ASTv1.Expression | ASTv1.AttrNode['value']): boolean {
  if (value.type === 'ConcatStatement') return value.parts.some(mayBeRenewed);
  if (value.type === 'PathExpression')
    return (
      value.head.type === 'AtHead' || value.tail.length > Number(value.head.type === 'ThisHead')
    );
  if (!('params' in value)) return false;
  const [first] = value.params;
  if (!first && value.hash.pairs.length === 0) return mayBeRenewed(value.path);
  const name = plainName(value.path) ?? '';
  if (first && /^(readonly|mut)$/.test(name)) return mayBeRenewed(first);
  return !/^(action|unbound)$/.test(name);
}

function classTexts({ site, ...sink }: Sink): string[] {
  if (sink.kind !== 'argument' || !sink.classFile) return [];
  const { parts } = classOf(site.home.project, sink.classFile);
  return parts.map(({ script, node }) => script.source(node));
}

function actsOnUpdate(sink: Sink): boolean {
  const { user } = sink;
  if (sink.kind === 'argument')
    return classTexts(sink).some((text) => /\bdid(Receive|Update)Attrs\b/.test(text));
  if (sink.kind === 'write' || isElement(user)) return false;
  return user.place === 'modifier'
    ? !/^(action|on|did-insert|will-destroy)$/.test(user.name ?? '')
    : sink.kind === 'escape' && sink.isField === true;
}

/** `this.attrs.x` is a cell where the binding can be set, and else the value. An action is never one. */
function opensCell(sink: Sink): boolean {
  if (sink.kind !== 'argument' || sink.isDerived || sink.path.length + sink.within.length > 0)
    return false;
  const key = sink.key.replace(/\W/g, '\\$&');
  const read = new RegExp(
    `\\battrs\\W+${key}\\b(?!\\()|\\b${key}\\b[^;{]*\\}\\s*=\\s*this\\.attrs\\b`,
  );
  return classTexts(sink).some((text) => read.test(text));
}
