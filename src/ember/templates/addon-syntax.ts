// Arguments of a built-in component that an addon consumes, so that Ember never sees them.
import type { ASTv1 } from '@glimmer/syntax';
import { remove, type Edit } from '../../core/edits.js';
import { withLeadingSpace } from '../../syntax/template/spans.js';
import { plainName, type Call } from '../../syntax/template/template-index.js';
import { addonsOf } from '../project/addons.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import type { TemplateContext } from '../template-transform.js';
import { IDS, judgeArgument, OVERRULED, type Tag, type Verdict } from './built-in-arguments.js';

export function hasAddon(home: EmberPackage, addon: string): boolean {
  return (
    home.family().some((member) => member.dependencyNames().includes(addon)) ||
    addonsOf(home).found.some(({ name }) => name === addon)
  );
}

/** ember-component-attributes takes the last positional argument, under either of its names. */
export function htmlAttributesOf(
  { node }: Call,
  home: EmberPackage,
): ASTv1.SubExpression | undefined {
  const last = node.params.at(-1);
  if (last?.type !== 'SubExpression' || last.params.length > 0) return undefined;
  const name = plainName(last.path);
  if (name !== 'html-attributes' && name !== 'attributes') return undefined;
  return hasAddon(home, 'ember-component-attributes') ||
    (name === 'html-attributes' && !registryOf(home).isHelper(name))
    ? last
    : undefined;
}

/** Leaves the pairs of `(html-attributes …)` where they stand. */
export function unwrapEdits(call: ASTv1.SubExpression, { template }: TemplateContext): Edit[] {
  const [first, last] = [call.hash.pairs[0], call.hash.pairs.at(-1)];
  if (!first || !last) return [remove(withLeadingSpace(template, call))];
  const { start, end } = template.span(call);
  return [
    remove({ start, end: template.span(first).start }),
    remove({ start: template.span(last).end, end }),
  ];
}

export function judgeHtmlAttribute(
  tag: Tag,
  { key, value }: ASTv1.HashPair,
  context: TemplateContext,
): Verdict {
  const deprecation = IDS.other;
  if (OVERRULED[tag].includes(key)) return { reason: 'addon-syntax', deprecation };
  const asArgument = judgeArgument(tag, key, value, context);
  const isFlag = 'reason' in asArgument && asArgument.reason === 'string-as-flag';
  return isFlag ? asArgument : { name: key, deprecation };
}

/** Undefined for a named argument of a curly invocation that no addon claims. */
export function judgeAddonArgument(key: string, home: EmberPackage): Verdict | undefined {
  if (key === 'local-class' && hasAddon(home, 'ember-css-modules'))
    return { name: key, deprecation: IDS.attribute };
  const isAddons =
    key === 'local-class' || (/^hook(Qualifiers)?$/.test(key) && hasAddon(home, 'ember-hook'));
  return isAddons ? { reason: 'addon-syntax', deprecation: IDS.other } : undefined;
}

/** A call with named arguments only, of no known helper, has the shape of build-time syntax. */
export function mayBeAddonSyntax(
  param: ASTv1.Expression,
  { scope }: Call,
  home: EmberPackage,
): boolean {
  if (param.type !== 'SubExpression' || param.params.length > 0) return false;
  const name = plainName(param.path);
  if (name === undefined || param.hash.pairs.length === 0) return false;
  return !scope.binds(name) && !registryOf(home).isHelper(name);
}
