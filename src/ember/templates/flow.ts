// Follows a value through templates. A use that is not in the closed list here is an escape.
import type { ASTv1 } from '@glimmer/syntax';
import { legacyAlias } from '../../syntax/template/legacy-blocks.js';
import type { Call, Reference } from '../../syntax/template/template-index.js';
import { intoCallers, intoInvocation } from './flow-components.js';
import { Trace, type Held, type TraceOptions } from './flow-trace.js';
import { useByHelper } from './helper-uses.js';
import { invocationAt } from './invocations.js';
import { ANY_KEY, descend, type Sink } from './sinks.js';
import type { TemplateSite } from './sites.js';

export { ANY_KEY, type Sink } from './sinks.js';

const FIELD = /^(input|textarea|select) (value|checked)$|^option selected$/;
const INDEX = /^\d+$/;

/** The sinks that a path, or `{{this}}`, reaches. Showing or testing a value is no sink. */
export function followValue(
  reference: Reference,
  site: TemplateSite,
  options: TraceOptions = {},
): Sink[] {
  const trace = new Trace(options, { reference: step, result: fromResult });
  trace.fromReference(reference, { site, callers: [], path: [], within: [], isBound: true });
  return trace.sinks;
}

/** A helper's result that is used as an object is taken to be a new one. */
const isNew = ({ isMade, isResult }: Held): boolean => isMade === true || isResult === true;

function step(trace: Trace, { call, role, path, pair }: Reference, held: Held): void {
  // What has properties may hold state, such as the edits in a changeset.
  if (isNew(held) && held.path.some((key) => key !== 'length')) trace.resets('object', call, held);
  if (INDEX.test(held.path[0] ?? '')) trace.readsContents(call, { ...held, path: [] });
  if (role === 'argument') intoCall(trace, call, path, pair, held);
  else if (role === 'value') fromResult(trace, call, held);
  else trace.escape('is called', call, { ...held, isBound: false });
}

/** The whole of `call` holds the value. */
function fromResult(trace: Trace, call: Call, held: Held): void {
  const { outer, node, attribute } = call;
  if (outer && node.type === 'SubExpression') {
    if (outer.node.path !== node) return intoCall(trace, outer, node, call.pair, held);
    if (outer.node.params.length + outer.node.hash.pairs.length === 0)
      return fromResult(trace, outer, held);
    return trace.escape('is called', outer, { ...held, isBound: false });
  }
  if (held.isMarkup && call.place === 'content') trace.resets('object', call, held);
  if (!attribute) return;
  const element = held.site.template.index.elements.find((each) => each.node === call.element);
  const invocation = element && invocationAt(element, held.site);
  if (invocation && attribute.name.startsWith('@')) {
    const given = call.place === 'named-argument' ? held : trace.derived(held);
    if (given) intoInvocation(trace, invocation, attribute.name.slice(1), given);
  } else if (/^(on|@)/.test(attribute.name)) {
    trace.escape(`is given to \`${attribute.name}\``, call, { ...held, isBound: false });
  } else if (trace.options.withDerived) {
    // A component may spread its attributes on any element.
    const tags = invocation ? ['input', 'option'] : [call.element?.tag];
    if (tags.some((tag) => FIELD.test(`${tag} ${attribute.name}`)))
      trace.resets('field', call, held);
    else trace.resets('attribute', call, held);
  }
}

function intoCall(
  trace: Trace,
  call: Call,
  node: ASTv1.Expression,
  pair: ASTv1.HashPair | undefined,
  held: Held,
): void {
  const index = call.node.params.indexOf(node);
  const position = pair?.key ?? index;
  if (call.name === 'yield' && !pair) return intoCallers(trace, call, index, held);
  if (call.place === 'block' && /^(let|with|each|each-in)$/.test(call.name ?? '')) {
    return pair ? undefined : intoBlock(trace, call, index, held);
  }
  const invocation = invocationAt(call, held.site);
  if (invocation) {
    const isName = call.name === 'component' && position === 0;
    if (!isName)
      intoInvocation(trace, invocation, pair?.key ?? invocation.positional.indexOf(node), held);
    // A curried component keeps the binding, wherever and whenever it is rendered.
    const derived = invocation.isCurrying && trace.derived(held, !isName || held.isCurried);
    return derived ? fromResult(trace, call, derived) : undefined;
  }
  const {
    sinks = [],
    result,
    makes,
    readsContents,
  } = useByHelper(call, position, held, held.site.home);
  if (readsContents && held.within.length === 0) trace.readsContents(call, held);
  for (const [kind, hold] of sinks) trace.add(kind, call, { ...held, ...hold });
  const wraps = /^(action|fn)$/.test(call.name ?? '');
  if (wraps && index === 0 && !held.isCurried && trace.options.hasSteadyFunctions) return;
  const computed = makes ? trace.made(held, makes) : trace.derived(held, wraps || held.isCurried);
  const onward = result ? { ...held, ...result } : computed;
  if (onward) fromResult(trace, call, onward);
}

function intoBlock(trace: Trace, call: Call, index: number, held: Held): void {
  if (call.node.type !== 'BlockStatement') return;
  const names = call.node.program.blockParams;
  const by = call as Call<ASTv1.BlockStatement>;
  // In Ember 1.x such a block names its item another way, or makes it `this`.
  if (
    legacyAlias(call.node) ||
    (names.length === 0 && !held.site.home.sourceVersion.atLeast('2.0'))
  ) {
    return trace.escape('becomes the context of a block', call, held);
  }
  if (call.name === 'let' || call.name === 'with')
    return trace.intoBlockParam(by, names[index], held);
  // New items get new elements and components.
  const hasNewItems = isNew(held) || held.within.length > 1;
  if (hasNewItems && trace.options.withDerived) trace.resets('object', call, held);
  const item = descend(held, [ANY_KEY]);
  if (!item) return;
  const isBound = item.isBound && held.within.length > 0;
  trace.intoBlockParam(by, names[call.name === 'each' ? 0 : 1], { ...item, isBound });
}
