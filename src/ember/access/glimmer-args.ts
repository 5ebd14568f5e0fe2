// Whether a Glimmer component's `this.args` is always what its caller passed.
import * as nodes from '../../syntax/script/nodes.js';
import type { WholeClass } from '../classes/whole-class.js';
import type { Place } from '../templates/sites.js';
import { accessesOf, mayChange } from './accesses.js';
import { methodsOf } from './callees.js';
import type { Site } from './walk.js';

/** The place that may give the component other `args`, if there is one. */
export function argsReplacedAt(whole: WholeClass): Place | undefined {
  const declared = whole.members.get('args')?.find(({ node }) => nodes.memberValue(node));
  const found = declared ?? methodsOf([whole], 'constructor')?.find(passesOtherArgs);
  if (found) return { file: found.script.path, at: found.node.start ?? 0 };
  return accessesOf(whole, 'args').find(mayChange)?.place;
}

function passesOtherArgs({ node: constructor }: Site): boolean {
  const param = nodes.isFunction(constructor) ? constructor.params[1] : undefined;
  const name = param && nodes.dottedName(param);
  return nodes.someNode(constructor, (node) => {
    if (node.type === 'AssignmentExpression')
      return name !== undefined && nodes.dottedName(node.left) === name;
    if (!nodes.isCall(node) || node.callee.type !== 'Super') return false;
    const [first, second] = node.arguments;
    if (first?.type === 'SpreadElement') return first.argument.type !== 'Identifier';
    return second === undefined || name === undefined || nodes.dottedName(second) !== name;
  });
}
