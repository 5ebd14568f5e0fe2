// From Ember 3.27 the built-in components set some attributes after the caller's, and so win.
import type { ASTv1 } from '@glimmer/syntax';
import { insert, replace, type Edit } from '../../core/edits.js';
import { fixed, manual, type Usage } from '../../core/usage.js';
import { hasArguments, plainName, type Element } from '../../syntax/template/template-index.js';
import type { EmberPackage } from '../project/package.js';
import type { TemplateContext } from '../template-transform.js';
import { IDS, OVERRULED, TAGS, type Tag } from './built-in-arguments.js';
import { componentOfElement, templateOf } from './plain-names.js';

export const OVERRULED_REASONS = {
  'overruled-attribute':
    'From Ember 3.27 the built-in component ignores this attribute. Give it @type, @value, @checked or @route, or use a plain element. @value and @checked write back to what they are given.',
};
type Found = Usage<keyof typeof OVERRULED_REASONS>;

const SINCE = '3.27';

/** The attributes that a built-in component's own tag gives in vain. */
export function judgeOverruled(element: Element, tag: Tag, context: TemplateContext): Found[] {
  const { attributes } = element.node;
  const type = attributes.find(({ name }) => name === '@type');
  return attributes.flatMap((attribute) => {
    const { name, value } = attribute;
    if (!OVERRULED[tag].includes(name)) return [];
    const isSameType = value.type === 'TextNode' && value.chars === (type ? textOf(type) : 'text');
    if (name === 'type' && isSameType) return [];
    const at = context.template.span(attribute).start;
    const hasArgument = attributes.some((other) => other.name === `@${name}`);
    const edits = tag === 'Input' && !hasArgument && asArgument(attribute, element, context);
    const usage = edits
      ? fixed(at, `\`${name}\` → \`@${name}\``, [insert(at, '@'), ...edits])
      : manual(at, 'overruled-attribute', `\`<${tag}>\` overrules \`${name}\`.`);
    return { ...usage, deprecation: IDS.overruled };
  });
}

/** The attributes that reach a built-in component, and only that, through `...attributes`. */
export function judgeForwarded({ node, scope }: Element, context: TemplateContext): Found[] {
  const component = context.isStrict ? undefined : componentOfElement(node, scope);
  return node.attributes.flatMap((attribute) => {
    const { name } = attribute;
    if (!component || !Object.values(OVERRULED).flat().includes(name)) return [];
    const tag = overrulerIn(component, attribute, context.home, new Set());
    if (!tag) return [];
    const message = `\`<${node.tag}>\` hands \`${name}\` to \`<${tag}>\`, which overrules it.`;
    const at = context.template.span(attribute).start;
    return { ...manual(at, 'overruled-attribute', message), deprecation: IDS.overruled };
  });
}

function overrulerIn(
  component: string,
  attribute: ASTv1.AttrNode,
  home: EmberPackage,
  seen: Set<string>,
): Tag | undefined {
  if (seen.has(component)) return undefined;
  seen.add(component);
  for (const { node, scope } of templateOf(home, component, '...attributes')?.index.elements ??
    []) {
    const inner = componentOfElement(node, scope);
    if (!inner || !node.attributes.some(({ name }) => name === '...attributes')) continue;
    const tag = TAGS.get(inner);
    const found = tag ?? overrulerIn(inner, attribute, home, seen);
    if (!found || !OVERRULED[found].includes(attribute.name)) continue;
    const type = node.attributes.find(({ name }) => name === '@type');
    const shown = type ? (textOf(type) ?? '') : 'text';
    if (!tag || attribute.name !== 'type' || textOf(attribute) !== shown) return found;
  }
  return undefined;
}

function textOf({ value }: ASTv1.AttrNode): string | undefined {
  return value.type === 'TextNode' ? value.chars : undefined;
}

/** The edits to its value with which the argument does what the attribute did before 3.27. */
function asArgument(
  attribute: ASTv1.AttrNode,
  { node, scope }: Element,
  { template, home }: TemplateContext,
): Edit[] | undefined {
  const { name, value } = attribute;
  const type = node.attributes.find((other) => /^@?type$/.test(other.name));
  const types = type ? possibleTexts(type.value) : ['text'];
  // `@type="checkbox"` picks another component, which the attribute never did.
  const isTextField = types !== undefined && !types.includes('checkbox');
  if (name === 'type') return isTextField && !types.includes('') ? [] : undefined;
  // Where the attribute is ignored today, the argument would change what the form submits.
  if (home.sourceVersion.atLeast(SINCE)) return undefined;
  const isCheckbox = type?.name === '@type' && textOf(type) === 'checkbox';
  if (name === 'value' ? !isTextField : !isCheckbox) return undefined;
  if (value.type === 'TextNode') {
    // The span of an attribute with no value takes in the space after it.
    const { start } = template.span(attribute);
    const end = start + template.source(attribute).trimEnd().length;
    if (name === 'checked') return [replace({ start: start + name.length, end }, '={{true}}')];
    return value.chars === '' ? undefined : [];
  }
  if (value.type === 'ConcatStatement' || value.path.type !== 'PathExpression') return undefined;
  const isRead = !hasArguments(value) && plainName(value.path) === undefined;
  return isRead && !scope.binds('readonly')
    ? [insert(template.span(value.path).start, 'readonly ')]
    : undefined;
}

/** Undefined where the value is more than a choice among literals. */
function possibleTexts(node: ASTv1.AttrValue | ASTv1.Expression): string[] | undefined {
  if (node.type === 'TextNode') return [node.chars];
  if (node.type === 'StringLiteral') return [node.value];
  if (node.type === 'ConcatStatement')
    return node.parts.length === 1 ? possibleTexts(node.parts[0]) : undefined;
  if (node.type !== 'MustacheStatement' && node.type !== 'SubExpression') return undefined;
  if (node.path.type === 'StringLiteral') return [node.path.value];
  if (!/^(if|unless)$/.test(plainName(node.path) ?? '')) return undefined;
  const branches = node.params.slice(1).map(possibleTexts);
  return branches.every((texts) => texts !== undefined) ? branches.flat() : undefined;
}
