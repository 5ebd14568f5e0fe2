// Follows a property by its name alone, where nothing shows which objects have it.
import type * as t from '@babel/types';
import { addTo } from '../../core/groups.js';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { parentOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { TEMPLATE_PATH } from '../../syntax/source-file.js';
import { emberNameOf } from '../classes/ember-names.js';
import type { Located } from '../classes/modules.js';
import { familyScripts, scriptsMatching } from '../classes/scripts.js';
import { classesAround, memberAround } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { sitesIn } from '../templates/sites.js';
import { pathsOf } from './keys.js';
import { useMacro } from './members.js';
import { bindPattern } from './steps.js';
import { followTemplate } from './template-uses.js';
import { segmentOf, type Route, type Walk } from './walk.js';

export const templatesMentioning = memoizeWeakly((home: EmberPackage) =>
  memoize((word: string) =>
    home
      .sourceFiles(TEMPLATE_PATH)
      .filter((path) => home.project.files.read(path)?.includes(word))
      .flatMap((path) => sitesIn(home, path)),
  ),
);

export function shareMentions(walk: Walk, property: string, route: Route): void {
  walk.share(['mentions', property, ...route], (part) => followMentions(part, property, route));
}

/** Follows every read of a property of this name in the family, whatever it is read from. */
export function followMentions(walk: Walk, property: string, route: Route): void {
  const { home } = walk;
  const test = new RegExp(`\\b${property.replace(/\W/g, '\\$&')}\\b`);
  for (const site of templatesMentioning(home)(property))
    followTemplate(walk, site, [property, ...route]);
  for (const script of scriptsMatching(home, familyScripts(home), test)) {
    for (const node of mentionsIn(script).get(property) ?? []) {
      if (nodes.isMember(node))
        walk.follow({ script, node: node.object, route: [property, ...route] });
      else if (node.type === 'ObjectProperty')
        bindPattern(walk, { script, node: node.value, route });
      else followPath(walk, { script, node: wholeText(script, node) }, property, route);
    }
  }
}

function wholeText(script: Script, part: t.Node): t.Node {
  const parent = parentOf(script, part);
  const isJoined = parent?.type === 'BinaryExpression' && parent.operator === '+';
  return isJoined ? wholeText(script, parent) : part;
}

/** A string that has the property among its keys. */
function followPath(walk: Walk, text: Located, property: string, route: Route): void {
  const { script, node } = text;
  const parent = parentOf(script, node);
  const member = nodes.keyName(memberAround(text)?.member ?? node);
  for (const path of pathsOf(walk.home.project, text)) {
    const at = path.indexOf(property);
    if (at < 0) continue;
    const whole = [...path.slice(0, at + 1).map(segmentOf), ...route];
    if (nodes.isCall(parent)) followCall(walk, { script, node: parent }, node, whole, member);
    // A path that is kept for later may be set. Those of these two lists are only read.
    else if (at < path.length - 1 && !/^(className|attribute)Bindings$/.test(member ?? ''))
      walk.note('escape', undefined, { ...text, route: whole });
  }
}

function followCall(
  walk: Walk,
  call: Located<nodes.CallNode>,
  text: t.Node,
  route: Route,
  member: string | undefined,
): void {
  const { home } = walk;
  const { script } = call;
  const { callee, arguments: given } = call.node;
  const name = emberNameOf(home.project, { script, node: callee });
  const owner = name === undefined && nodes.isMember(callee) ? callee.object : given[0];
  if (owner && owner !== text && nodes.stringValue(owner) === undefined)
    return walk.follow({ script, node: owner, route });
  if (!name?.startsWith('computed.')) return;
  const classes = classesAround(home, call);
  // A function that makes the macro may serve any class.
  if (classes.length === 0) walk.note('escape', undefined, { ...call, route });
  for (const self of classes)
    useMacro(walk, { ...call, route, self, member }, name.slice('computed.'.length));
}

/** By name: member expressions, keys of patterns, and strings that hold the name in a path. */
const mentionsIn = memoizeWeakly((script: Script): Map<string | undefined, t.Node[]> => {
  const found = new Map<string | undefined, t.Node[]>();
  nodes.walk(script.ast, (node, parent) => {
    if (nodes.isMember(node) || parent?.type === 'ObjectPattern')
      addTo(found, nodes.keyName(node), node);
    const texts =
      node.type === 'TemplateLiteral' && parent?.type !== 'TaggedTemplateExpression'
        ? node.quasis.map(({ value }) => value.raw)
        : [node.type === 'StringLiteral' ? node.value : ''];
    for (const name of texts.flatMap((text) => text.split('.'))) if (name) addTo(found, name, node);
  });
  return found;
});
