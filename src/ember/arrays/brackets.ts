// `list.[]` as a value. Ember's extension gave the array itself, and a native array gives nothing.
import type * as t from '@babel/types';
import type { Usage } from '../../core/usage.js';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes, parentOf } from '../../syntax/script/query.js';
import type { ScriptContext } from '../script-transform.js';
import { macroName, readOf } from './reads.js';
import { needsNoFix } from './receivers.js';
import { Site, type Reason } from './site.js';

export const BRACKETS = /['".]\[\](\.length)?['"]/;

/** These watch the items of their list, with `.[]` or without. */
const WATCHES_ITEMS = /^(empty|notEmpty|filter|map|sort|uniq|union|intersect|setDiff)$/;

export function bracketUsages(context: ScriptContext): Usage<Reason>[] {
  const { script } = context;
  if (!BRACKETS.test(script.text)) return [];
  return findNodes(script, 'StringLiteral')
    .filter(({ value }) => /^([\w$-]+\.)*\[\](\.length)?$/.test(value))
    .flatMap((node) => usageOf(new Site(context, node), node) ?? []);
}

function usageOf(site: Site, node: t.StringLiteral): Usage<Reason> | undefined {
  const { script, editor } = site;
  const user = parentOf(script, node);
  if (!user) return undefined;
  const list = node.value.replace(/\.?\[\]/, '').replace(/^\./, '');
  const listed = site.listed(
    'path-in-string',
    `\`${node.value}\` may be read from a native array.`,
  );
  const shortened = (): Usage<Reason> =>
    site.fixed(`\`${node.value}\` → \`${list}\``, [editor.replace(node, editor.string(list))]);

  const read = readOf(script, user);
  if (read) {
    // A read for its own sake tracks the array, as it still does.
    if (parentOf(script, user)?.type === 'ExpressionStatement') return undefined;
    if (list) return nodes.isCall(user) ? shortened() : undefined;
    const isMethod = nodes.isCall(user) && user.arguments.length === 1;
    return isMethod || needsNoFix(site.kindOf(read.object)) ? undefined : listed;
  }
  if (!list || !nodes.isCall(user)) return undefined;
  if (nodes.calleeName(user) === 'set') return user.arguments.at(-2) === node ? listed : undefined;
  const macro = macroName(script, user);
  if (macro === undefined) return undefined;
  return WATCHES_ITEMS.test(macro) || list.endsWith('.length') ? shortened() : listed;
}
