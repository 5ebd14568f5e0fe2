// `isOn:on:off :wide`, the class syntax of `classBinding` and `{{bind-attr}}`.
import type * as t from '@babel/types';
import { dasherize } from '../../core/names.js';
import * as nodes from '../../syntax/script/nodes.js';
import { isPlainPath } from '../../syntax/template/path-edits.js';
import type { Scope } from '../../syntax/template/template-index.js';
import { classOf } from '../classes/classes.js';
import type { TemplateContext } from '../template-transform.js';

export const MICROSYNTAX_REASONS = {
  'bare-binding':
    'true gives the dasherized name as the class, and a string gives itself. Write (if path "name") for a boolean, or the path for a string.',
  'unusual-binding':
    'The binding is not a plain string of path:class:class items. Write the class with if and concat yourself.',
};

/** A fixed class, or a helper call without its brackets. */
export type ClassPart = { text: string } | { call: string };

export type ClassParts =
  { parts: ClassPart[] } | { reason: keyof typeof MICROSYNTAX_REASONS; item: string };

const ITEM = /^(@?[\w$-]+(?:\.[\w$-]+)*|)(?::([^:'"\\{}&]*)(?::([^:'"\\{}&]*))?)?$/;

export function readMicrosyntax(
  source: string,
  scope: Scope,
  context: TemplateContext,
  { quote, spellPath }: { quote: string; spellPath: (path: string) => string },
): ClassParts {
  const parts: ClassPart[] = [];
  const q = (text: string): string => quote + text + quote;
  for (const item of source.split(/\s+/).filter(Boolean)) {
    const [match, path = '', yes, no] = ITEM.exec(item) ?? [];
    if (match === undefined || (path !== '' && !isPlainPath(path)))
      return { reason: 'unusual-binding', item };
    if (path === '') parts.push({ text: yes ?? '' });
    else if (yes === undefined) {
      if (!isBoolean(path, scope, context)) return { reason: 'bare-binding', item };
      parts.push({ call: `if ${spellPath(path)} ${q(dasherize(path.replace(/.*\./, '')))}` });
    } else if (yes === '' && no) parts.push({ call: `unless ${spellPath(path)} ${q(no)}` });
    else parts.push({ call: `if ${spellPath(path)} ${q(yes)}${no ? ` ${q(no)}` : ''}` });
  }
  return { parts };
}

/** A declaration outweighs the name. */
function isBoolean(path: string, scope: Scope, { project, owner }: TemplateContext): boolean {
  // Ember keeps the `@` of a bare argument in the class.
  if (/^@[^.]*$/.test(path)) return false;
  const name = scope.binds(path) ? '' : path.replace(/^this\./, '');
  const declared = owner().classFiles.flatMap(
    (file) => classOf(project, file).members.get(name)?.[0] ?? [],
  );
  const verdicts = declared.map(({ node }) => declaresBoolean(node));
  if (verdicts.includes(false)) return false;
  if (verdicts.length > 0 && verdicts.every(Boolean)) return true;
  return /(^|\.)_?(is|has|can|should|was|did|are|will|does)[A-Z][^.]*$/.test(path);
}

const BOOLEAN_MACRO = /^(bool|not|equal|empty|notEmpty|none|gte?|lte?|match|Boolean)$/;

function declaresBoolean(member: t.Node): boolean | undefined {
  if (nodes.decoratorsOf(member).some(yieldsBoolean)) return true;
  const annotation = 'typeAnnotation' in member ? member.typeAnnotation : undefined;
  if (
    annotation?.type === 'TSTypeAnnotation' &&
    annotation.typeAnnotation.type === 'TSBooleanKeyword'
  )
    return true;
  const value = nodes.memberValue(member);
  return value && yieldsBoolean(value);
}

function yieldsBoolean(node: t.Node): boolean | undefined {
  if (/^(String|Template|Numeric)Literal$/.test(node.type)) return false;
  if (
    node.type === 'BooleanLiteral' ||
    ('operator' in node && /^(!|[=!]==?|[<>]=?)$/.test(node.operator))
  )
    return true;
  if (nodes.isCall(node)) {
    const name = nodes.calleeName(node) ?? '';
    if (BOOLEAN_MACRO.test(name)) return true;
    const getter =
      name === 'computed'
        ? node.arguments.at(-1)
        : name === 'property' && nodes.isMember(node.callee)
          ? node.callee.object
          : undefined;
    return getter && nodes.isFunction(getter) ? yieldsBoolean(getter) : undefined;
  }
  if (!nodes.isFunction(node)) return undefined;
  const verdicts = nodes
    .returnsOf(node)
    .map(({ argument }) => (argument ? yieldsBoolean(argument) : undefined));
  if (verdicts.includes(false)) return false;
  return verdicts.length > 0 && verdicts.every(Boolean) ? true : undefined;
}
