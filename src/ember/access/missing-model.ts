// Where a model hook gives undefined, a controller keeps its last model, and `@model` does not.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import type { WholeClass } from '../classes/whole-class.js';
import type { Place } from '../templates/sites.js';
import { methodsOf } from './callees.js';

/** A model hook that returns a value on one path and nothing on another. */
export function missingModel(routes: WholeClass[]): Place | undefined {
  const hook = methodsOf(routes, 'model')?.find(({ node }) => {
    if (node.body.type !== 'BlockStatement') return false;
    const hasValue = nodes.returnsOf(node).some((each) => !isEmpty(each));
    return hasValue && outcomeOf(node.body) !== 'ends';
  });
  return hook && { file: hook.script.path, at: hook.node.start ?? 0 };
}

function isEmpty({ argument }: t.ReturnStatement): boolean {
  return !argument || nodes.dottedName(argument) === 'undefined';
}

/** `ends` where every path returns a value, throws or leaves the route. */
type Outcome = 'ends' | 'goes-on' | 'returns-nothing';

const LEAVES = /^(transitionTo|replaceWith|intermediateTransitionTo|abort)$/;

function outcomeOf(node: t.Statement | null | undefined): Outcome {
  switch (node?.type) {
    case 'ReturnStatement':
      return isEmpty(node) ? 'returns-nothing' : 'ends';
    case 'ThrowStatement':
      return 'ends';
    case 'ExpressionStatement': {
      const { expression } = node;
      const leaves = nodes.isCall(expression) && LEAVES.test(nodes.calleeName(expression) ?? '');
      return leaves ? 'ends' : 'goes-on';
    }
    case 'BlockStatement':
      return inTurn(node.body);
    case 'IfStatement':
      return worstOf([node.consequent, node.alternate].map(outcomeOf));
    case 'TryStatement':
      return worstOf([node.block, node.handler?.body ?? node.block].map(outcomeOf));
    case 'SwitchStatement': {
      const cases = node.cases.filter(({ consequent }) => consequent.length > 0);
      const rest: Outcome = node.cases.some(({ test }) => !test) ? 'ends' : 'goes-on';
      return worstOf([rest, ...cases.map(({ consequent }) => inTurn(consequent))]);
    }
    default:
      return 'goes-on';
  }
}

function inTurn(statements: t.Statement[]): Outcome {
  return statements.map(outcomeOf).find((outcome) => outcome !== 'goes-on') ?? 'goes-on';
}

function worstOf(outcomes: Outcome[]): Outcome {
  if (outcomes.includes('returns-nothing')) return 'returns-nothing';
  return outcomes.includes('goes-on') ? 'goes-on' : 'ends';
}
