// `firstObject` and `lastObject` in templates. `(get list 0)` would give nothing for a proxy.
import { replace } from '../../core/edits.js';
import { fixed, manual, type Usage } from '../../core/usage.js';
import { findPair, type Reference } from '../../syntax/template/template-index.js';
import { literalName } from '../send-action/values.js';
import type { TemplateContext } from '../template-transform.js';
import { END_IN_PATH, METHOD_NAME, splitAtEnd } from './members.js';
import { namesIn } from './project.js';
import type { Reason } from './site.js';
import { helperIn, type Support } from './support.js';

export function templateUsages(context: TemplateContext): Usage<Reason>[] {
  const { template } = context;
  const { references, calls, elements } = template.index;
  const paths = references
    .filter(({ path }) => /(?<!^this)\.(first|last)Object(\.|$)/.test(path.original))
    .map((reference) => pathUsage(reference, context));
  const given = [
    ...calls.flatMap(({ node }) => [...node.params, ...node.hash.pairs.map(({ value }) => value)]),
    ...elements.flatMap(({ node }) =>
      node.attributes.flatMap(({ name, value }) => (name.startsWith('@') ? value : [])),
    ),
  ];
  const strings = given
    .filter((node) => END_IN_PATH.test(literalName(node) ?? ''))
    .map((node) =>
      manual(
        template.span(node).start,
        'path-in-string',
        'The path may pass through a native array.',
      ),
    );
  const tags = elements
    .filter(({ node }) => /\.(first|last)Object(\.|$)/.test(node.tag))
    .map(({ node }) => manual(template.span(node).start, 'unusual-use', 'The item is invoked.'));
  return [...paths, ...strings, ...tags, ...methodUsages(context)];
}

/** `{{action "removeObject" item target=list}}`, or the same with an addon's `invoke`. */
function methodUsages({ template, home }: TemplateContext): Usage<Reason>[] {
  return template.index.calls.flatMap(({ name, node }) => {
    const [first] = node.params;
    const hasReceiver = name === 'invoke' || findPair(node, 'target') !== undefined;
    if (!first || !hasReceiver) return [];
    const method = first.type === 'PathExpression' ? first.tail.at(-1) : literalName(first);
    if (!method || !METHOD_NAME.test(method) || namesIn(home).ownMethods.has(method)) return [];
    const message = `\`${method}\` may name a method of a native array.`;
    return manual(template.span(first).start, 'unknown-receiver', message);
  });
}

function pathUsage({ path, role, call }: Reference, context: TemplateContext): Usage<Reason> {
  const { template, home, isStrict } = context;
  const span = template.span(path);
  const { original } = path;
  if (role === 'callee') return manual(span.start, 'unusual-use', `\`${original}\` is invoked.`);
  if (isStrict)
    return manual(span.start, 'unusual-use', 'A strict template must import its helpers.');
  const isTarget = call.name === 'mut' && !splitAtEnd(original)?.after;
  if (isTarget) return manual(span.start, 'unusual-use', `\`${original}\` is given to \`mut\`.`);
  const quote = call.attribute?.value.type === 'ConcatStatement' ? "'" : '"';
  const helpers: (Support | undefined)[] = [];
  const spell = (text: string): string => {
    const split = splitAtEnd(text);
    if (!split?.before || split.before === 'this') return text;
    const helper = helperIn(home, split.end);
    helpers.push(helper);
    const item = `(${helper?.name} ${spell(split.before)})`;
    // `get` can be written to, as the path could.
    return split.after ? `(get ${item} ${quote}${split.after}${quote})` : item;
  };
  const expression = spell(original);
  if (helpers.includes(undefined))
    return manual(span.start, 'no-place-for-util', 'The helper that it needs cannot be added.');
  const text = role === 'value' ? expression.slice(1, -1) : expression;
  return {
    ...fixed(span.start, `\`${original}\` → \`${text}\``, [replace(span, text)]),
    fileEdits: helpers.flatMap((helper) => helper?.fileEdits ?? []),
  };
}
