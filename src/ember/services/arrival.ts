// Whether an instance that escapes can be the unknown object from which a name is read.
import type * as t from '@babel/types';
import { memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { originOf } from '../../syntax/script/origins.js';
import { bindingAt, findNodes, parentOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { constantValue } from '../../syntax/script/values.js';
import { asMemberRead } from '../access/values.js';
import type { Access } from '../access/walk.js';
import type { Located } from '../classes/modules.js';
import type { EmberPackage } from '../project/package.js';
import { isTestFile } from './declare.js';
import { wordPattern } from './readers.js';

/** Keys under which Ember, or a convention, holds a route, a controller or a component. */
const HOLDS_INSTANCE = /route|controller|component|view|target|context|parent|owner|handler/i;
const BROWSER = /^(window|document|navigator|location|history)$/;
const SETTLES = /^(resolve|all|allSettled|hash|race|then)$/;

/** The `a` of `a.name`, `a.get('name')` and `get(a, 'name')`. */
function objectOf({ script, node }: Located): t.Node | undefined {
  if (nodes.isMember(node)) return node.object;
  const call = parentOf(script, node);
  if (!nodes.isCall(call) || nodes.stringValue(node)?.includes('.')) return undefined;
  const [first] = call.arguments;
  if (first !== node) return first;
  return nodes.isMember(call.callee) ? call.callee.object : undefined;
}

function isPromised(script: Script, object: t.Node): boolean {
  const binding = object.type === 'Identifier' ? bindingAt(script, object, object.name) : undefined;
  const call = binding?.kind === 'param' && binding.constant && binding.path.parentPath?.parent;
  return !!call && nodes.isCall(call) && nodes.calleeName(call) === 'then';
}

/** The keys under which a script may put an object that it did not just make. */
const storedKeys = memoizeWeakly((script: Script): Set<string | undefined> => {
  const keys = new Set<string | undefined>();
  nodes.walk(script.ast, (node) => {
    if (node.type === 'AssignmentExpression')
      keys.add(nodes.keyName(node.left) ?? nodes.dottedName(node.left));
    else if (node.type === 'ObjectProperty' && !/Literal$|^CallExpression$/.test(node.value.type))
      keys.add(nodes.keyName(node));
    else if (nodes.isCall(node) && nodes.calleeName(node) === 'set')
      for (const each of node.arguments) keys.add(nodes.stringValue(each)?.split('.').at(-1));
  });
  return keys;
});

/** Whether the read is from the app's settings, or from a table that the script fills itself. */
export function readsData(read: Located): boolean {
  const { script, node } = read;
  const object = objectOf(read);
  if (!object) return false;
  const origin = originOf(script, object);
  if (origin?.module?.endsWith('config/environment')) return true;
  return (
    nodes.isMember(object) &&
    object.computed &&
    !HOLDS_INSTANCE.test(script.source(object)) &&
    findNodes(script, 'AssignmentExpression').some(
      ({ left }) => script.source(left) === script.source(node),
    )
  );
}

/** `read` is one of the `foreignReads`. */
export function mayArriveAt(home: EmberPackage, escape: Access, read: Located): boolean {
  const { file } = escape.place;
  const { script } = read;
  // What a test hands to its assertions and stubs does not come back to the app.
  if (isTestFile(home, file)) return false;
  const written = objectOf(read);
  if (!written) return true;
  const object = constantValue(script, written);
  if (HOLDS_INSTANCE.test(script.source(written))) return true;
  if (isPromised(script, object)) {
    const call = escape.node?.node;
    return (
      file === script.path || !nodes.isCall(call) || SETTLES.test(nodes.calleeName(call) ?? '')
    );
  }
  const isGlobal = object.type === 'Identifier' && !bindingAt(script, object, object.name);
  if (isGlobal && BROWSER.test(object.name)) return false;
  const key = isGlobal ? object.name : asMemberRead(home, { script, node: object })?.[1];
  if (typeof key !== 'string' || HOLDS_INSTANCE.test(key)) return true;
  // Under any other key, the code that lets it go or the code that reads it must put it there.
  return (
    storedKeys(script).has(key) ||
    (escape.node
      ? storedKeys(escape.node.script).has(key)
      : wordPattern(key).test(home.project.files.read(file) ?? ''))
  );
}
