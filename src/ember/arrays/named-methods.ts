// An array method that is named in a string: `list[name](x)`, `later(list, 'removeObject', x)`.
import type * as t from '@babel/types';
import type { Usage } from '../../core/usage.js';
import { code } from '../../syntax/script/editor/code.js';
import * as nodes from '../../syntax/script/nodes.js';
import { originOf } from '../../syntax/script/origins.js';
import { findNodes, parentOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { constantValue } from '../../syntax/script/values.js';
import type { ScriptContext } from '../script-transform.js';
import { METHOD_NAME } from './members.js';
import { membersIn } from './methods.js';
import { namesIn } from './project.js';
import { needsNoFix } from './receivers.js';
import { Site, type Reason } from './site.js';

/** The values that a computed key chooses between. */
function choicesOf(script: Script, key: t.Node): t.Node[] {
  const node = constantValue(script, key);
  return node.type === 'ConditionalExpression'
    ? [node.consequent, node.alternate].flatMap((each) => choicesOf(script, each))
    : [node];
}

/** The objects on which the string is looked up. None where the file does not show them. */
function receiversOf(script: Script, name: t.Node): t.Node[] {
  const user = parentOf(script, name);
  if (user?.type === 'BinaryExpression' && user.operator === 'in') return [user.right];
  if (nodes.isCall(user) && originOf(script, user.callee)?.module === '@ember/runloop') {
    const args: t.Node[] = user.arguments;
    return args.slice(0, args.indexOf(name)).slice(-1);
  }
  return membersIn(script)
    .filter(({ computed, property }) => computed && choicesOf(script, property).includes(name))
    .map(({ object }) => object);
}

export function namedMethodUsages(context: ScriptContext): Usage<Reason>[] {
  const { script, home } = context;
  const names = findNodes(script, 'StringLiteral').filter((node) => {
    const parent = parentOf(script, node);
    const isKey = parent !== undefined && nodes.keyName(parent) === node.value;
    return METHOD_NAME.test(node.value) && !isKey && !namesIn(home).ownMethods.has(node.value);
  });
  const seen = new Set<t.Node>();
  return names.flatMap((name) => {
    const receivers = receiversOf(script, name);
    if (receivers.length === 0)
      return new Site(context, name).listed(
        'unknown-receiver',
        `\`${name.value}\` may name a method of a native array.`,
      );
    return receivers.flatMap((receiver) => {
      const site = new Site(context, receiver);
      if (seen.has(receiver) || needsNoFix(site.kindOf(receiver))) return [];
      seen.add(receiver);
      const edit = site.editor.replace(receiver, code`${site.util('emberArray')}(${receiver})`);
      return site.fixed(`\`${name.value}\` → the same on \`emberArray(…)\``, [edit]);
    });
  });
}
