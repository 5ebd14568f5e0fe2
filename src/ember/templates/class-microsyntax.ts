// `isOn:on:off :wide`, the class syntax of `classBinding` and `{{bind-attr}}`.
import { dasherize } from '../../core/names.js';
import { isPlainPath } from '../../syntax/template/path-edits.js';
import type { Scope } from '../../syntax/template/template-index.js';
import { registryOf } from '../project/registry.js';
import type { TemplateContext } from '../template-transform.js';
import { kindsOfPath } from './member-types.js';

export const MICROSYNTAX_REASONS = {
  'bare-binding':
    'If the value is true, the class is its dasherized name. If it is a string, the class is that string. Write (if path "name") for a boolean, or the path for a string.',
  'unusual-binding':
    'The binding is not a plain string of path:class:class items. Write the class with if and concat yourself.',
};

/** A fixed class, a path, or a helper call without its brackets. */
export type ClassPart = { text: string } | { path: string } | { call: string };

export type ClassParts =
  { parts: ClassPart[] } | { reason: keyof typeof MICROSYNTAX_REASONS; item: string };

interface Spelling {
  quote: string;
  spellPath: (path: string) => string;
  /** A helper that turns any value and a name into the class. */
  helper?: string;
}

const ITEM = /^(@?[\w$-]+(?:\.[\w$-]+)*|)(?::([^:'"\\{}&]*)(?::([^:'"\\{}&]*))?)?$/;

export function readMicrosyntax(
  source: string,
  scope: Scope,
  context: TemplateContext,
  { quote, spellPath, helper }: Spelling,
): ClassParts {
  const parts: ClassPart[] = [];
  const q = (text: string): string => quote + text + quote;
  for (const spaced of source.split(' ').filter((each) => each.trim())) {
    // Ember splits at spaces only. A line break after a class is harmless, and any other is not.
    const item = spaced.includes(':') ? spaced.trimEnd() : spaced;
    const [match, path = '', yes, no] = ITEM.exec(item) ?? [];
    if (match === undefined || /\s/.test(item) || (path !== '' && !isPlainPath(path)))
      return { reason: 'unusual-binding', item };
    if (path === '') parts.push({ text: yes ?? '' });
    else if (yes === undefined) {
      const flag = q(dasherize(path.replace(/.*\./, '')));
      const part =
        barePart(path, spellPath(path), flag, scope, context) ??
        (helper && { call: `${helper} ${spellPath(path)} ${flag}` });
      if (!part) return { reason: 'bare-binding', item };
      parts.push(part);
    } else if (yes === '' && no) parts.push({ call: `unless ${spellPath(path)} ${q(no)}` });
    else parts.push({ call: `if ${spellPath(path)} ${q(yes)}${no ? ` ${q(no)}` : ''}` });
  }
  return { parts };
}

const NAMES_A_FLAG = /(^|[.@])_?(is|has|can|should|was|did|are|will|does)[A-Z][^.]*$/;
const NAMES_A_CLASS = /((^|[.@])[ck]lass|Class)(es|Names?)?$/;

/** With no class after it, `true` gives the dasherized name, and any other truthy value itself. */
function barePart(
  path: string,
  spelled: string,
  flag: string,
  scope: Scope,
  context: TemplateContext,
): ClassPart | undefined {
  const kinds = kindsOfPath(path, scope, context);
  const isProven = !kinds.has('unknown');
  const showsItself = kinds.has('string') || kinds.has('number');
  const isFlag = kinds.has('true') || kinds.has('false');
  // Ember keeps the `@` of a bare argument in the class.
  const hasFlag = !/^@[^.]*$/.test(path);
  if (isProven && !kinds.has('true') && showsItself) {
    // As a whole mustache, a helper would win over the property.
    const isPlain = !kinds.has('false') && !kinds.has('number');
    return isPlain && !registryOf(context.home).isHelper(spelled) && !spelled.includes('-')
      ? { path: spelled }
      : { call: `if ${spelled} ${spelled}` };
  }
  // A name counts only where nothing speaks against it.
  if (hasFlag && !showsItself && ((isProven && isFlag) || NAMES_A_FLAG.test(path)))
    return { call: `if ${spelled} ${flag}` };
  if (!kinds.has('true') && NAMES_A_CLASS.test(path)) return { call: `if ${spelled} ${spelled}` };
  return hasFlag && hasStrictEq(scope, context)
    ? { call: `if (eq ${spelled} true) ${flag} (if ${spelled} ${spelled})` }
    : undefined;
}

function hasStrictEq(scope: Scope, { home, isStrict }: TemplateContext): boolean {
  return (
    home.dependencyNames().includes('ember-truth-helpers') &&
    !isStrict &&
    !scope.binds('eq') &&
    !registryOf(home).resolveOwn('helper', 'eq')
  );
}
