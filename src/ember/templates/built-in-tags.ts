// Judges each argument of `<LinkTo>`, `<Input>` and `<Textarea>`.
import type { ASTv1 } from '@glimmer/syntax';
import { replace } from '../../core/edits.js';
import { fixed, manual } from '../../core/usage.js';
import type { TemplateContext } from '../template-transform.js';
import { judgeArgument, TAGS, type Verdict } from './built-in-arguments.js';
import { LINK_ELEMENT } from './built-in-links.js';
import { literalName } from '../send-action/values.js';
import { judgeForwarded, judgeOverruled } from './overruled-attributes.js';
import type { Element } from '../../syntax/template/template-index.js';
import {
  judgeAmong,
  overridden,
  readByReopening,
  type Context,
  type Found,
} from './built-in-verdicts.js';

export function judgeElement(element: Element, context: Context): Found[] {
  const { node, scope } = element;
  const { template, file, isStrict } = context;
  const imported = isStrict ? file.script().imports.get(node.tag) : undefined;
  const isEmbers = imported
    ? /^@ember\/(component|routing)$/.test(imported.source)
    : !scope.binds(node.tag);
  const [name, tag] = [...TAGS].find(([, each]) => each === (imported?.name ?? node.tag)) ?? [];
  if (!name || !tag || !isEmbers) return judgeForwarded(element, context);
  const names = node.attributes.map((attribute) => attribute.name);
  // The app's own component of this name decides for itself which attributes win.
  const overruled =
    !imported && overridden(name, 0, context) ? [] : judgeOverruled(element, tag, context);
  const given = node.attributes.filter(
    (each) => each.name.startsWith('@') || each.name === 'target',
  );
  const builtIn = {
    tag,
    scope,
    named: new Map(given.map((each) => [each.name.replace('@', ''), each.value])),
  };
  const route = literalName(builtIn.named.get('route'));
  const inArguments = node.attributes.flatMap((attribute): Found[] => {
    if (!attribute.name.startsWith('@') || /^@class(Binding|NameBindings)$/.test(attribute.name))
      return [];
    const { value } = attribute;
    const literal =
      value.type === 'MustacheStatement'
        ? value.path
        : value.type === 'TextNode'
          ? value
          : undefined;
    const key = attribute.name.slice(1);
    const verdict =
      judgeAmong(builtIn, key, route, context) ?? judgeArgument(tag, key, literal, context);
    const { deprecation } = verdict;
    const at = template.span(attribute).start;
    return deprecation
      ? [
          {
            ...(overridden(name, at, context) ??
              ('name' in verdict ? readByReopening(name, [key], at, context) : undefined) ??
              judgeAttribute(attribute, verdict, node, names, context)),
            deprecation,
          },
        ]
      : [];
  });
  return [...overruled, ...inArguments];
}

function judgeAttribute(
  attribute: ASTv1.AttrNode,
  verdict: Verdict,
  element: ASTv1.ElementNode,
  names: string[],
  { template }: TemplateContext,
): Found {
  const { name, value } = attribute;
  const at = template.span(attribute).start;
  if ('reason' in verdict)
    return manual(at, verdict.reason, `\`${name}\` has no exact equivalent.`);
  const fileEdits = verdict.needs;
  if (verdict.modifier) {
    const edit = replace(template.span(attribute), verdict.modifier);
    return { ...fixed(at, `\`${name}\` → \`{{on}}\``, [edit]), fileEdits };
  }
  if (verdict.name === '@tagName') {
    const { start, end } = template.span(element);
    const { tag, selfClosing } = element;
    const starts = [
      start + 1,
      ...(selfClosing ? [] : [template.text.lastIndexOf(tag, end - tag.length)]),
    ];
    const edits = starts.map((each) =>
      replace({ start: each, end: each + tag.length }, LINK_ELEMENT),
    );
    return { ...fixed(at, `\`<${tag}>\` → \`<${LINK_ELEMENT}>\``, edits), fileEdits };
  }
  if (verdict.action) {
    const action = template
      .source(value)
      .replace(/^\{\{\s*|\s*\}\}$/g, '')
      .replace(/^[\w-]+$/, '"$&"');
    return fixed(at, `\`${name}\` → a closure action`, [
      replace(template.span(value), `{{${verdict.action} ${action}}}`),
    ]);
  }
  // The caller's `...attributes` beat an argument wherever they stood, but only attributes before them.
  const isAfterSplat =
    verdict.name !== 'class' && names.slice(0, names.indexOf(name)).includes('...attributes');
  if (isAfterSplat || names.includes(verdict.name)) {
    return manual(
      at,
      'unusual-form',
      `\`${name}\` would not mean the same as \`${verdict.name}\`.`,
    );
  }
  names.push(verdict.name);
  return fixed(at, `\`${name}\` → \`${verdict.name}\``, [
    replace({ start: at, end: at + name.length }, verdict.name),
  ]);
}
