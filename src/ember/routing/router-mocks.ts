// The router service that a test registers for itself. A stub can move there only if it has the method.
import type * as t from '@babel/types';
import { contains, type Edit } from '../../core/edits.js';
import { editorOf } from '../../syntax/script/editor.js';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes, pathOf } from '../../syntax/script/query.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import { emberNameOf } from '../classes/ember-names.js';
import { resolveValue } from '../classes/modules.js';
import type { EmberPackage } from '../project/package.js';
import { METHODS, type Mention } from './transitions.js';

/** The body of a class in this file that is built directly on Ember's `Service` or `Object`. */
function plainBody(
  { project }: EmberPackage,
  script: Script,
  given: t.Node | undefined,
): t.ObjectExpression | t.ClassBody | undefined {
  const value = given && resolveValue(project, { script, node: given });
  if (typeof value !== 'object' || value.script !== script) return undefined;
  const isPlain = (parent: t.Node | null | undefined): boolean =>
    /^(Service|Object)$/.test((parent && emberNameOf(project, { script, node: parent })) ?? '');
  const { node } = value;
  if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression')
    return isPlain(node.superClass) ? node.body : undefined;
  if (!nodes.isCall(node) || !nodes.isMember(node.callee)) return undefined;
  const [body, ...others] = node.arguments;
  const isExtended = nodes.calleeName(node) === 'extend' && isPlain(node.callee.object);
  return isExtended && others.length === 0 && body?.type === 'ObjectExpression' ? body : undefined;
}

/** Stubbing the service makes the class hold on to it, so a later registration would be missed. */
function followsAll({ script, node }: Mention, registrations: t.Node[]): boolean {
  const test = pathOf(script, node).findParent(
    (path) =>
      nodes.isCall(path.node) && /^(it|\w*[tT]est)$/.test(nodes.calleeName(path.node) ?? ''),
  )?.node;
  const rest = test && { start: spanOf(node).start, end: spanOf(test).end };
  return rest !== undefined && !registrations.some((each) => contains(rest, spanOf(each)));
}

/** The edits that give the stubbed method to each router service of the test, if that can be done. */
export function completeMocks(home: EmberPackage, stub: Mention): Edit[] | undefined {
  const { script } = stub;
  const registrations = findNodes(script, 'CallExpression').filter(
    (call) =>
      nodes.calleeName(call) === 'register' &&
      nodes.stringValue(call.arguments[0]) === 'service:router',
  );
  if (registrations.length === 0) return [];
  // A test that visits pages needs its transitions to reach the real router.
  if (/\bvisit\(/.test(script.text) || !followsAll(stub, registrations)) return undefined;
  const method = METHODS.get(stub.method)?.becomes ?? stub.method;
  const edits: Edit[] = [];
  for (const body of new Set(
    registrations.map((call) => plainBody(home, script, call.arguments[1])),
  )) {
    if (!body) return undefined;
    const members: t.Node[] = body.type === 'ClassBody' ? body.body : body.properties;
    const names = members.map(nodes.keyName);
    // A method of the test's own would be handed calls that it did not get before.
    if (names.includes(undefined) || names.includes(method)) return undefined;
    edits.push(editorOf(script).addMember(body, `${method}() {}`));
  }
  return edits;
}
