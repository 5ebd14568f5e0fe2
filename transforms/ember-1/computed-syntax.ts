// Ember 1.x's old ways to write observers and computed properties: the function first, a key that
// ends in `.@each`, and one function for both getting and setting.
import type * as t from '@babel/types';
import { insert, remove, replace } from '../../src/core/edits.js';
import { fixed, manual, type Usage } from '../../src/core/usage.js';
import { EMBER_1 } from '../../src/ember/deprecations.js';
import type { EmberPackage } from '../../src/ember/project/package.js';
import { scriptTransform } from '../../src/ember/script-transform.js';
import { mayBeEmber1 } from '../../src/ember/v1/detection.js';
import { emberNameAt, emberPath } from '../../src/ember/namespace.js';
import { splitAccessor } from '../../src/ember/v1/shared-accessor.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';
import { isFunction, isMember, keyName, stringValue } from '../../src/syntax/script/nodes.js';
import { findNodes } from '../../src/syntax/script/query.js';
import { commentsIn } from '../../src/syntax/script/removal.js';
import { spanOf, type Script } from '../../src/syntax/script/script.js';

const IDS = {
  reversed: `${EMBER_1}reversed-ember-observer-arguments`,
  leaf: `${EMBER_1}using-code-each-code-as-a-leaf-node-in-a-dependent-key`,
  shared: `${EMBER_1}computed-properties-with-a-shared-getter-and-setter`,
};

const reasons = {
  'unusual-form':
    'The code does not have the known shape. Put the keys first, end a key in .[], or split a shared function into { get, set }, yourself.',
  ...EMBER_TOO_OLD,
};
type Found = Usage<keyof typeof reasons>;

const LEAF = /(?<=^.|\.)@each(?=.$|[,}])/;

export default scriptTransform({
  name: 'computed-syntax',
  summary: '1.x forms of observers, dependent keys and setters',
  deprecations: Object.values(IDS),
  isDefault: true,
  reasons,
  // From 2.0 these forms do nothing, so a rewrite would bring dead code to life.
  trigger: /computed|bserve|\.property\(/,
  suits: ({ home }) => mayBeEmber1(home),
  findInScript({ script, home }) {
    const usages = findNodes(script, 'CallExpression').flatMap((call) => judge(script, call, home));
    // A function that is written anew cannot take other edits inside it as well.
    return usages.map((usage) => {
      const holdsAnother = usages.some(
        (other) =>
          other !== usage &&
          other.edits?.some((inner) =>
            usage.edits?.some((outer) => inner.start > outer.start && inner.end < outer.end),
          ),
      );
      return holdsAnother
        ? {
            ...manual(
              usage.at,
              'unusual-form',
              'The function holds another computed property or observer.',
            ),
            deprecation: usage.deprecation,
          }
        : usage;
    });
  },
});

function judge(script: Script, call: t.CallExpression, home: EmberPackage): Found[] {
  const { callee, arguments: given } = call;
  const receiver = isMember(callee) ? callee.object : undefined;
  const isPrototypeForm =
    /^(property|observes)$/.test(keyName(callee) ?? '') &&
    (isFunction(receiver) || receiver?.type === 'CallExpression');
  const kind = isPrototypeForm ? keyName(callee) : emberPath(script, callee);
  if (!/^(property|observes|computed|observer|immediateObserver)$/.test(kind ?? '')) {
    // A macro reads its key as well, and an added observer must be removed by the same key.
    const takesKeys =
      kind?.startsWith('computed.') || /^(add|remove)Observer$/.test(keyName(callee) ?? '');
    return given
      .filter((key) => takesKeys && stringValue(key) !== undefined && LEAF.test(script.source(key)))
      .map((key) => ({
        ...manual(spanOf(key).start, 'unusual-form', 'This key ends in `@each`.'),
        deprecation: IDS.leaf,
      }));
  }

  const fn = isPrototypeForm ? receiver : given.at(-1);
  const isShared =
    (kind === 'property' || kind === 'computed') &&
    fn?.type === 'FunctionExpression' &&
    fn.params.length > 1;
  const isReversed =
    /bserver$/.test(kind ?? '') && given.length > 1 && stringValue(given.at(-1)) !== undefined;
  const whole = isShared
    ? { ...splitShared(script, call, fn, home), deprecation: IDS.shared }
    : isReversed && { ...moveKeysFirst(script, call), deprecation: IDS.reversed };
  const movesKeys = whole && whole.status === 'fixed' && (isReversed || isPrototypeForm);
  const leaves = given
    .filter((key) => stringValue(key) !== undefined && LEAF.test(script.source(key)))
    .map((key) => ({
      ...fixed(
        spanOf(key).start,
        '`@each` → `[]`',
        movesKeys ? [] : [replace(spanOf(key), keyText(script, key))],
      ),
      deprecation: IDS.leaf,
      group: movesKeys ? call : undefined,
    }));
  return whole ? [{ ...whole, group: call }, ...leaves] : leaves;
}

function keyText(script: Script, key: t.Node): string {
  return stringValue(key) === undefined
    ? script.source(key)
    : script.source(key).replace(new RegExp(LEAF, 'g'), '[]');
}

/** The keys as text to stand before the function, unless a comment would be lost. */
function leadingKeys(
  script: Script,
  keys: t.Node[],
  start: number,
  end: number,
): string | undefined {
  if (keys.some((key) => stringValue(key) === undefined) || commentsIn(script, { start, end }))
    return undefined;
  return keys.map((key) => `${keyText(script, key)}, `).join('');
}

function moveKeysFirst(script: Script, call: t.CallExpression): Found {
  const [fn = call, ...keys] = call.arguments;
  const tail = { start: spanOf(fn).end, end: spanOf(keys.at(-1) ?? fn).end };
  const text =
    fn.extra?.parenthesized || stringValue(fn) !== undefined
      ? undefined
      : leadingKeys(script, keys, tail.start, tail.end);
  const at = spanOf(call).start;
  if (text === undefined)
    return manual(at, 'unusual-form', 'The keys of this observer cannot be moved.');
  return fixed(at, 'The keys go before the function.', [
    insert(spanOf(fn).start, text),
    remove(tail),
  ]);
}

function splitShared(
  script: Script,
  call: t.CallExpression,
  fn: t.FunctionExpression,
  home: EmberPackage,
): Found {
  const at = spanOf(fn).start;
  const object = splitAccessor(script, fn);
  const unusual = manual(at, 'unusual-form', 'This shared getter and setter cannot be split.');
  if (object === undefined) return unusual;
  let edit = replace(spanOf(fn), object);
  if (!call.arguments.includes(fn)) {
    const [ember, keys] = [
      emberNameAt(script, call),
      leadingKeys(script, call.arguments, spanOf(fn).end, spanOf(call).end),
    ];
    if (ember === undefined || keys === undefined) return unusual;
    edit = replace(spanOf(call), `${ember}.computed(${keys}${object})`);
  }
  return (
    needsNewerEmber(home, '{ get, set }', at, '`{ get, set }`') ??
    fixed(at, '→ `{ get, set }`', [edit])
  );
}
