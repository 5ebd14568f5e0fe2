// The style of a test, which decides what its `this.$()` does.
import type * as t from '@babel/types';
import { calleeName, isCall, propertyValue } from '../../syntax/script/nodes.js';
import { findNodes, pathOf } from '../../syntax/script/query.js';
import type { EmberPackage } from '../project/package.js';
import { Version } from '../project/version.js';
import type { ScriptContext } from '../script-transform.js';

interface Obstacle {
  reason: 'unknown-receiver' | 'legacy-test';
  message: string;
}

/** From these releases on, the context of `moduleForComponent` has `_element`. */
const ELEMENT_SINCE = { 'ember-cli-qunit': '3.0', 'ember-qunit': '1.0', 'ember-mocha': '0.14' };

const hasLegacyElement = (home: EmberPackage): boolean =>
  Object.entries(ELEMENT_SINCE).some(([name, since]) =>
    Version.lowestOf(home.declaredRange(name))?.atLeast(since),
  );

export function testStyleAt(
  { script, home }: ScriptContext,
  self: t.Node,
): 'rendering' | 'old-integration' | 'old-unit' | Obstacle {
  const setups = findNodes(script, 'CallExpression').filter((call) =>
    /^(setup\w*RenderingTest|moduleForComponent|setupComponentTest|describeComponent)$/.test(
      calleeName(call) ?? '',
    ),
  );
  const owner = pathOf(script, self).findParent(
    (path) => path.isFunction() && !path.isArrowFunctionExpression(),
  );
  const holder = owner?.findParent((path) => path.isCallExpression())?.node;
  const isHook = setups.some((call) => call === holder);
  const isMethod = owner?.isMethod() || owner?.parentPath?.isObjectProperty();
  if (setups.length === 0 || !owner || (isMethod && !isHook))
    return {
      reason: 'unknown-receiver',
      message: '`this` is not known to be a component or the context of a rendering test.',
    };
  const legacy = setups.filter((call) => !calleeName(call)?.endsWith('RenderingTest'));
  if (legacy.length === 0) return 'rendering';

  const allHave = (option: string): boolean =>
    setups.every((call) => {
      const flag = propertyValue(call.arguments.at(-1), option);
      return flag?.type === 'BooleanLiteral' && flag.value;
    });
  const isContext =
    isHook || (isCall(holder) && /^(test|it|skip|only|todo|on)$/.test(calleeName(holder) ?? ''));
  if (isContext && hasLegacyElement(home)) {
    if (allHave('integration')) return 'old-integration';
    if (allHave('unit')) return 'old-unit';
  }
  return {
    reason: 'legacy-test',
    message: 'In this old style of test, `this` may have no element.',
  };
}
