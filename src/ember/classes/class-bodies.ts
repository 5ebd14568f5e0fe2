import type * as t from '@babel/types';
import { calleeName, dottedName, isMember, keyName } from '../../syntax/script/nodes.js';
import { findNodes, pathOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';

export interface ClassicMember {
  member: t.ObjectProperty | t.ObjectMethod;
  body: t.ObjectExpression;
  /** The `extend`, `reopen` or `Mixin.create` that takes the body. */
  call: t.CallExpression;
}

/** Each declaration of `name` in the body of a classic class or mixin. */
export function classicMembers(script: Script, name: string): ClassicMember[] {
  return [...findNodes(script, 'ObjectProperty'), ...findNodes(script, 'ObjectMethod')]
    .filter((member) => keyName(member) === name)
    .flatMap((member) => {
      const { parent: body, parentPath } = pathOf(script, member);
      const call = parentPath?.parent;
      if (
        body.type !== 'ObjectExpression' ||
        call?.type !== 'CallExpression' ||
        !isMember(call.callee)
      )
        return [];
      const isMixin = /Mixin\.create$/.test(dottedName(call.callee) ?? '');
      const isClass =
        /^(extend|reopen)$/.test(calleeName(call) ?? '') &&
        !/^(\$|_|jQuery|Ember\.\$)$/.test(dottedName(call.callee.object) ?? '');
      return isMixin || isClass ? { member, body, call } : [];
    });
}
