// `firstObject` and `lastObject` in scripts: as properties, in paths and in dependent keys.
import type * as t from '@babel/types';
import type { Usage } from '../../core/usage.js';
import { code, type Hole } from '../../syntax/script/editor/code.js';
import * as nodes from '../../syntax/script/nodes.js';
import { originOf } from '../../syntax/script/origins.js';
import { findNodes, parentOf } from '../../syntax/script/query.js';
import { spanOf } from '../../syntax/script/script.js';
import { emberNameOf } from '../classes/ember-names.js';
import type { ScriptContext } from '../script-transform.js';
import { isUnobserved } from './local.js';
import { END, END_IN_PATH, splitAtEnd } from './members.js';
import { isWritten, membersIn } from './methods.js';
import { hasComment, isCalled } from './native-forms.js';
import { macroName, readOf } from './reads.js';
import { needsNoFix } from './receivers.js';
import { Site, type Reason } from './site.js';

export function pathUsages(context: ScriptContext): Usage<Reason>[] {
  const { script } = context;
  if (!/(first|last)Object/.test(script.text)) return [];
  const properties = membersIn(script)
    .filter((node) => END.test(nodes.keyName(node) ?? '') && !isWritten(script, node))
    .map((node) => readUsage(new Site(context, node.property), node));
  const strings = [...findNodes(script, 'StringLiteral'), ...findNodes(script, 'TemplateLiteral')]
    .filter((node) => /^[\w$@.,:{}[\]-]+$/.test(textOf(node)))
    .filter((node) => /(^|[.,{])(first|last)Object([.,:}]|$)/.test(textOf(node)))
    .map((node) => stringUsage(new Site(context, node), node));
  const patterns = findNodes(script, 'ObjectPattern')
    .flatMap((pattern) => pattern.properties.filter((each) => END.test(nodes.keyName(each) ?? '')))
    .map((node) => new Site(context, node).listed('unusual-use', 'The property is destructured.'));
  return [...properties, ...strings, ...patterns].filter((usage) => usage !== undefined);
}

function textOf(node: t.StringLiteral | t.TemplateLiteral): string {
  return node.type === 'StringLiteral'
    ? node.value
    : node.quasis.map(({ value }) => value.raw).join('x');
}

function readUsage(site: Site, node: t.Node): Usage<Reason> | undefined {
  const { script, editor } = site;
  const read = readOf(script, node);
  if (!read) return undefined;
  const { object, path } = read;
  const startsAtList = END.test(path.replace(/\..*/, ''));
  if (startsAtList && !splitAtEnd(path)?.before && needsNoFix(site.kindOf(object)))
    return undefined;
  if (hasComment(site, spanOf(object).end, spanOf(node).end) || isCalled(site, node))
    return site.listed('unusual-use', `\`${path}\` is called, or holds a comment.`);
  const isOptional = node.type.startsWith('Optional');
  const parent = parentOf(script, node);
  // What followed in an optional chain must still be skipped.
  const goesOn =
    isOptional &&
    parent?.type === 'OptionalMemberExpression' &&
    parent.object === node &&
    !parent.optional;
  const method = nodes.isCall(node) && node.arguments.length === 1 ? node.callee : undefined;
  const get = (key: string): Hole =>
    nodes.isCall(node)
      ? code`${node.callee}(${method ? [editor.string(key)] : [object, editor.string(key)]})`
      : object;
  if (goesOn) {
    if (!startsAtList || !nodes.isMember(node))
      return site.listed('unusual-use', `\`${path}\` is in the middle of an optional chain.`);
    const form = code`${site.util('emberArray')}(${object})?.${path}`;
    return site.fixed(`\`${path}\` → the same on \`emberArray(…)\``, [editor.replace(node, form)]);
  }
  const isIndexed = path === 'firstObject' && !isOptional && isUnobserved(script, object);
  const form = isIndexed
    ? code`${object}[0]`
    : site.read(object, path, startsAtList ? undefined : get);
  return site.fixed(`\`${path}\` → a form that needs no extension`, [editor.replace(node, form)]);
}

function stringUsage(
  site: Site,
  node: t.StringLiteral | t.TemplateLiteral,
): Usage<Reason> | undefined {
  const { script, editor } = site;
  const call = parentOf(script, node);
  const path = textOf(node);
  const listed = site.listed('path-in-string', `\`${path}\` may pass through a native array.`);
  // A binding of a class or an attribute, or the order of a sort.
  if (!nodes.isCall(call) || path.includes(':')) return path.includes('.') ? listed : undefined;
  if (nodes.stringValue(node) === undefined) return listed;
  if (readOf(script, call)) return readUsage(site, call);
  // The rewrite of the method sees to its key.
  if (
    nodes.isMember(call.callee) &&
    /By$|^(is(Any|Every)|getEach)$/.test(nodes.calleeName(call) ?? '')
  ) {
    if (!originOf(script, call.callee)?.module?.startsWith('@ember/'))
      return needsNoFix(site.kindOf(call.callee.object)) ? listed : undefined;
  }
  const split = splitAtEnd(path);
  if (!split) return listed;
  const { before, after } = split;
  if (!before) return nodes.calleeName(call) === 'notifyPropertyChange' ? undefined : listed;
  // `@each` takes one key, and only on objects, which the owner of a `length` may not be.
  if (after === 'length') return listed;
  if (END_IN_PATH.test(before) || /[.@[{]/.test(after) || /[@[{]/.test(before)) return listed;
  const key = editor.string(after ? `${before}.@each.${after}` : `${before}.[]`);
  if (emberNameOf(site.context.project, { script, node: call.callee }) === 'computed')
    return site.fixed(`The dependent key \`${path}\` → ${key}`, [editor.replace(node, key)]);
  const macro = macroName(script, call);
  // Neither can be set, so a getter alone does all that they did.
  if (macro !== 'readOnly' && (macro !== 'alias' || after)) return listed;
  if (parentOf(script, call)?.type !== 'ObjectProperty') return listed;
  const isPlain = /^[a-z_]\w*$/i.test(before) && !/Proxy|unknownProperty/.test(script.text);
  const value = site.read('this', path, isPlain ? (name) => `this.${name}` : undefined);
  const getter = code`function () {\n  return ${value};\n}`;
  const computed = code`${site.ember('@ember/object', 'computed')}(${key}, ${getter}).readOnly()`;
  return site.fixed(`\`${macro}\` of \`${path}\` → \`computed\``, [editor.replace(call, computed)]);
}
