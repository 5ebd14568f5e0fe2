// Whether the project has a method of its own under a name that Ember also uses.
import type * as t from '@babel/types';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import {
  dottedName,
  isCall,
  keyName,
  memberValue,
  stringValue,
} from '../../syntax/script/nodes.js';
import { findNodes, parentOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { emberNameOf } from '../classes/ember-names.js';
import { familyScripts, scriptsMatching } from '../classes/scripts.js';
import type { EmberPackage } from '../project/package.js';

export interface OwnMethod {
  path: string;
  /** It is put on `String.prototype` or `Function.prototype`. */
  isOnPrototype: boolean;
}

const BUILT_IN = /^(String|Function)\.prototype\b/;

function definitionsIn({ project }: EmberPackage, script: Script, name: string): OwnMethod[] {
  const mayBeMethod = (node: t.Node | undefined): boolean =>
    node !== undefined &&
    !/Literal$|^(Object|Array|Binary|Unary)Expression$/.test(node.type) &&
    emberNameOf(project, { script, node }) === undefined;
  const members = (['ObjectMethod', 'ObjectProperty', 'ClassMethod', 'ClassProperty'] as const)
    .flatMap((type): t.Node[] => findNodes(script, type))
    .filter((node) => keyName(node) === name && parentOf(script, node)?.type !== 'ObjectPattern')
    .filter((node) => mayBeMethod(memberValue(node)))
    .map((node) => {
      const call = parentOf(script, parentOf(script, node) ?? node);
      return isCall(call) ? call.arguments[0] : undefined;
    });
  const assigned = findNodes(script, 'AssignmentExpression')
    .filter(({ left, right }) => keyName(left) === name && mayBeMethod(right))
    .map(({ left }) => left);
  const defined = findNodes(script, 'CallExpression')
    .filter(({ callee }) => keyName(callee) === 'defineProperty')
    .filter((call) => stringValue(call.arguments[1]) === name)
    .map((call) => call.arguments[0]);
  return [...members, ...assigned, ...defined].map((holder) => ({
    path: script.path,
    isOnPrototype: BUILT_IN.test((holder && dottedName(holder)) ?? ''),
  }));
}

const ownMethods = memoizeWeakly((home: EmberPackage) =>
  memoize((name: string): OwnMethod[] => {
    const mention = new RegExp(`(?<![.\\w])${name}['"]?\\s*[(:,=<}]|\\.${name}\\s*=`);
    return scriptsMatching(home, familyScripts(home), mention).flatMap((script) =>
      definitionsIn(home, script, name),
    );
  }),
);

export function ownMethod(home: EmberPackage, name: string): OwnMethod | undefined {
  const found = ownMethods(home)(name);
  return found.find(({ isOnPrototype }) => isOnPrototype) ?? found[0];
}
