// `new A()`, which Ember has refused since 3.9.
import type { Usage } from '../../core/usage.js';
import { code } from '../../syntax/script/editor/code.js';
import { findNodes } from '../../syntax/script/query.js';
import type { ScriptContext } from '../script-transform.js';
import { isEmber } from './reads.js';
import { Site, type Reason } from './site.js';

export const NEW_A = /\bnew [\w.]*A\b/;

export function newAUsages(context: ScriptContext): Usage<Reason>[] {
  const { script } = context;
  if (!NEW_A.test(script.text)) return [];
  return findNodes(script, 'NewExpression')
    .filter(({ callee }) => isEmber(script, callee, '@ember/array', 'A'))
    .map((node) => {
      const site = new Site(context, node);
      const call = code`${node.callee}(${node.arguments})`;
      return site.fixed('`new A()` → `A()`', [site.editor.replace(node, call)]);
    });
}
