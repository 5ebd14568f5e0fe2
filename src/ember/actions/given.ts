// What a test gives its template, through its variables and the parameters of its own functions.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { allCalls } from '../../syntax/script/possible-values.js';
import { bindingAt, findNodes, pathOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { constantValue } from '../../syntax/script/values.js';
import type { TemplateSite } from '../templates/sites.js';
import { seenBy, usesThis } from './handlers.js';

const MAX_DEPTH = 4;

/** What a parameter, or a part of its pattern, gets at each call. A gap is a call without it. */
function passedTo(script: Script, path: NodePath): (t.Node | undefined)[] | undefined {
  const { node, parent, parentPath, key, listKey } = path;
  if (!parentPath) return undefined;
  if (listKey === 'params' && node.type !== 'RestElement')
    return allCalls(script, parentPath)?.map((call) => call.arguments[Number(key)]);
  if (parent.type === 'AssignmentPattern')
    return passedTo(script, parentPath)?.map((each) => each ?? parent.right);
  const name = parent.type === 'ObjectProperty' ? nodes.keyName(parent) : undefined;
  const objects = name && parentPath.parentPath && passedTo(script, parentPath.parentPath);
  const isSpelled = (each: t.Node | undefined): boolean =>
    each?.type === 'ObjectExpression' &&
    each.properties.every((property) => nodes.keyName(property) !== undefined);
  return objects && objects.every(isSpelled)
    ? objects.map((each) => nodes.propertyValue(each, name))
    : undefined;
}

/** The expressions that `given` may be. One that cannot be followed stands for itself. */
function valuesGiven(script: Script, given: t.Node, depth = 0): t.Node[] {
  const node = constantValue(script, given);
  const binding = node.type === 'Identifier' ? bindingAt(script, node, node.name) : undefined;
  if (!binding?.constant || depth > MAX_DEPTH) return [node];
  if (binding.path.isFunctionDeclaration()) return [binding.path.node];
  const passed = binding.kind === 'param' && passedTo(script, pathOf(script, binding.identifier));
  return passed
    ? passed.flatMap((each) => (each ? valuesGiven(script, each, depth + 1) : []))
    : [node];
}

export interface Known {
  /** It is a function, and any `this` will do. */
  isFree: boolean;
  /** How many arguments it can see. */
  seen: number;
}

export const UNKNOWN: Known = { isFree: false, seen: Infinity };

/** What is known of all that a test's file puts under a key. */
export function givenByTest(key: string, { home, file }: TemplateSite): Known {
  const script = home.project.files.script(file.path);
  if (!script) return UNKNOWN;
  const values: (t.Node | undefined)[] = [
    ...findNodes(script, 'CallExpression').map((call) =>
      /^(set|on)$/.test(nodes.calleeName(call) ?? '') &&
      [key, `actions.${key}`].includes(nodes.stringValue(call.arguments.at(-2)) ?? '')
        ? call.arguments.at(-1)
        : undefined,
    ),
    ...findNodes(script, 'ObjectExpression').map((object) => nodes.propertyValue(object, key)),
    ...findNodes(script, 'AssignmentExpression').map(({ left, right }) =>
      nodes.keyName(left) === key ? right : undefined,
    ),
  ];
  const given = values.flatMap((node) => (node ? valuesGiven(script, node) : []));
  // The `send` of `moduleForComponent` holds on to the test's context.
  if (key === 'send' && given.length === 0 && /\bmoduleForComponent\(/.test(script.text))
    return { isFree: true, seen: Infinity };
  const isSpy = (node: t.Node): boolean =>
    /^(sinon|this)\.(spy|stub|fake)\(\)(\.(returns|resolves|rejects)\(([^()]|\([^()]*\))*\))?$/.test(
      script.source(node),
    ) && !/thisValue|calledOn\b|callsFake|returnsThis/i.test(script.text);
  const functions = given.filter(nodes.isFunction);
  const spies = given.filter(isSpy);
  if (given.length === 0 || functions.length + spies.length < given.length) return UNKNOWN;
  const seen = spies.length > 0 ? Infinity : seenBy(functions.map((node) => ({ script, node })));
  return { isFree: !functions.some(usesThis), seen };
}
