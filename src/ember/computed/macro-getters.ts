// One of Ember's simple macros, written out as the keys and the value of a `computed`.
import type * as t from '@babel/types';
import { editorOf } from '../../syntax/script/editor.js';
import { code, type Code } from '../../syntax/script/editor/code.js';
import * as nodes from '../../syntax/script/nodes.js';
import type { Property } from './property.js';

const JOINS: Record<string, string> = { and: '&&', or: '||' };
const COMPARES: Record<string, string> = { equal: '===', gt: '>', gte: '>=', lt: '<', lte: '<=' };

/** Anything else could have another value when the getter runs than when the class was made. */
const isConstant = (node: t.Node): boolean =>
  /^(String|Numeric|Boolean|Null)Literal$/.test(node.type);

const isPath = (node: t.Node): boolean =>
  node.type === 'StringLiteral' && /^[\w$-]+(\.[\w$-]+)*$/.test(node.value);

/** Undefined for any other macro, and for one with a modifier or with keys that Ember expands. */
export function spelledOut(property: Property): { keys: Code[]; value: Code } | undefined {
  const { script, node: at, definition } = property;
  const macro = /^computed\.(\w+)$/.exec(definition.name ?? '')?.[1] ?? '';
  const [join, compare] = [JOINS[macro], COMPARES[macro]];
  const paths = join ? definition.keys : definition.keys.slice(0, 1);
  const [first] = paths;
  if (!first || definition.modifiers.length > 0 || !paths.every(isPath)) return undefined;
  const [operand, ...extra] = definition.keys.slice(paths.length);
  const fits = compare ? operand && isConstant(operand) : !operand;
  if (!fits || extra.length > 0) return undefined;

  const editor = editorOf(script);
  const read = (path: t.Node): Code =>
    code`${editor.imported('@ember/object', 'get', { at })}(this, ${path})`;
  const test = (name: string): Code =>
    code`${editor.imported('@ember/utils', name, { at })}(${read(first)})`;
  const keys = paths.map((path) => code`${path}`);
  const length = [code`${editor.string(`${nodes.stringValue(first)}.length`)}`];
  if (join) return { keys, value: paths.map(read).reduce((a, b) => code`${a} ${join} ${b}`) };
  if (compare && operand) return { keys, value: code`${read(first)} ${compare} ${operand}` };
  if (macro === 'not') return { keys, value: code`!${read(first)}` };
  if (macro === 'bool') return { keys, value: code`!!${read(first)}` };
  if (macro === 'none') return { keys, value: test('isNone') };
  if (macro === 'empty') return { keys: length, value: test('isEmpty') };
  return macro === 'notEmpty' ? { keys: length, value: code`!${test('isEmpty')}` } : undefined;
}
