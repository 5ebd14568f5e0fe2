// What becomes of each argument of `<LinkTo>`, `<Input>` and `<Textarea>` in Ember 4.
import type { ASTv1 } from '@glimmer/syntax';
import type { FileEdit } from '../../core/usage.js';
import * as nodes from '../../syntax/script/nodes.js';
import { classOf } from '../classes/classes.js';
import { closureFor } from '../send-action/senders.js';
import type { TemplateContext } from '../template-transform.js';
import { isTestSelector } from './fallback.js';

export const IDS = {
  positional: 'ember-glimmer.link-to.positional-arguments',
  attribute: 'ember.built-in-components.legacy-attribute-arguments',
  other: 'ember.built-in-components.legacy-arguments',
  disabledWhen: 'ember.link-to.disabled-when',
  tagName: 'ember.link-to.tag-name',
  stringAction: 'ember-component.send-action',
  overruled: 'built-in-components.overruled-attributes',
};

export const ARGUMENT_REASONS = {
  'event-argument':
    'Use the {{on}} modifier. Its handler gets the event, where this one may have got the value first or replaced a method of the component.',
  'legacy-argument':
    'Ember 4 ignores this argument, and no attribute does the same. Remove it, or use an element with the router service.',
  'string-as-flag':
    'As an argument, any string but the empty one turns this on, which is not so for the attribute. Pass true or false, and run again.',
  'addon-syntax':
    'An addon reads this argument, and a tag has no exact form for it. Write the tag yourself, with the attributes that the addon would set.',
  'string-action': 'The action is not in this class, so it may bubble to a route. Pass a function.',
};

export type Tag = 'LinkTo' | 'Input' | 'Textarea';
export const TAGS = new Map<string | undefined, Tag>([
  ['link-to', 'LinkTo'],
  ['input', 'Input'],
  ['textarea', 'Textarea'],
]);

/** The attributes that each component sets after `...attributes`, from Ember 3.27. */
export const OVERRULED: Record<Tag, string[]> = {
  LinkTo: ['href'],
  Input: ['type', 'value', 'checked'],
  Textarea: ['value'],
};

const words = (text: string): string[] => text.split(/\s+/);
const KEYS = 'enter insert-newline escape-press';
const TEXT = `autocapitalize autocomplete autocorrect autofocus dir disabled form lang maxlength minlength
  name placeholder readonly required selectionDirection spellcheck tabindex title`;

const SUPPORTED: Record<Tag, string[]> = {
  LinkTo: words(
    'route model models query replace disabled current-when activeClass loadingClass disabledClass',
  ),
  Input: words(`type value checked ${KEYS}`),
  Textarea: words(`type value ${KEYS}`),
};
const ATTRIBUTES: Record<Tag, string[]> = {
  LinkTo: words('id class rel tabindex target title'),
  Input:
    words(`id class ${TEXT} accept autosave formaction formenctype formmethod formnovalidate formtarget
    height indeterminate inputmode list max min multiple pattern size step width`),
  Textarea: words(`id class ${TEXT} cols rows selectionEnd selectionStart wrap`),
};
export const EVENT =
  /^(change|click|contextMenu|doubleClick|drop|input|submit|drag([A-Z].*)?|(focus|key|mouse|touch)[A-Z-].*)$/;

export type Verdict =
  | {
      name: string;
      deprecation?: string;
      /** For an action's name: what goes before it in the mustache that replaces it. */
      action?: string;
      /** What replaces the whole argument. */
      modifier?: string;
      /** What the app must get for it. */
      needs?: FileEdit[];
    }
  | { reason: keyof typeof ARGUMENT_REASONS; deprecation: string };

/** `value` is undefined where it is text with mustaches in it. */
export function judgeArgument(
  tag: Tag,
  key: string,
  value: ASTv1.Expression | ASTv1.TextNode | undefined,
  context: TemplateContext,
): Verdict {
  const text =
    value?.type === 'StringLiteral'
      ? value.value
      : value?.type === 'TextNode'
        ? value.chars
        : undefined;
  if (tag !== 'LinkTo' && words(KEYS).includes(key) && text !== undefined) {
    const deprecation = IDS.stringAction;
    const closure = closureFor(context, text, '"');
    const action = closure?.split(' "')[0] ?? (declaresAction(text, context) && 'action');
    return action
      ? { name: `@${key}`, deprecation, action }
      : { reason: 'string-action', deprecation };
  }
  if (SUPPORTED[tag].includes(key)) return { name: `@${key}` };
  if (tag === 'LinkTo' && key === 'disabledWhen')
    return { name: '@disabled', deprecation: IDS.disabledWhen };
  const deprecation = IDS.attribute;
  if (text !== undefined && changesMeaning(key, text))
    return { reason: 'string-as-flag', deprecation };
  if (ATTRIBUTES[tag].includes(key)) return { name: key, deprecation };
  if (key === 'elementId') return { name: 'id', deprecation };
  if (key === 'ariaRole') return { name: 'role', deprecation };
  // Any other value of `classNames` may be an array.
  if (key === 'classNames')
    return text === undefined
      ? { reason: 'legacy-argument', deprecation }
      : { name: 'class', deprecation };
  if (isTestSelector(key, context.home)) return { name: key, deprecation: IDS.other };
  return EVENT.test(key)
    ? { reason: 'event-argument', deprecation }
    : { reason: 'legacy-argument', deprecation: IDS.other };
}

/** As an argument a string sets the element's property, and as text its attribute. */
function changesMeaning(name: string, text: string): boolean {
  if (name === 'spellcheck') return text !== 'true';
  return (
    name === 'indeterminate' ||
    (text === '' && /^(disabled|required|autofocus|multiple)$/.test(name))
  );
}

function declaresAction(name: string, { project, owner }: TemplateContext): boolean {
  const declares = (path: string): boolean => {
    const { members } = classOf(project, path);
    const inHash = members
      .get('actions')
      ?.some(({ node }) => nodes.propertyValue(nodes.memberValue(node), name));
    const isDecorated = members
      .get(name)
      ?.some(({ node }) => nodes.decoratorsOf(node).map(nodes.dottedName).includes('action'));
    return Boolean(inHash || isDecorated);
  };
  const { classFiles } = owner();
  return /^[\w-]+$/.test(name) && classFiles.length > 0 && classFiles.every(declares);
}
