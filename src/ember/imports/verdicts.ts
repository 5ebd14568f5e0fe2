// What becomes of one use of a member of the `Ember` namespace.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { originOf } from '../../syntax/script/origins.js';
import { bindingAt, parentOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { emberPath } from '../namespace.js';
import type { EmberPackage } from '../project/package.js';
import { EMBER_TOO_OLD } from '../version-gate.js';
import {
  ACCESSORS,
  homes,
  NATIVES,
  REAL_MODULES,
  REWRITTEN_LATER,
  SERVICE,
  type Home,
} from './homes.js';
import { memberUtility } from './member-utilities.js';
import { isInType, isWritten, withAssertions } from './roots.js';

export const IMPORT_REASONS = {
  'no-module': 'No module of the target Ember exports this. Replace it with code of your own.',
  patched:
    'An import cannot be assigned to or stubbed, and code that imports the function does not see the patch. Patch a function of your own that wraps it.',
  'unusual-form': 'The rewrite cannot follow this form. Import what it needs yourself.',
  ...EMBER_TOO_OLD,
};

export type Listed = { kind: 'listed'; reason: keyof typeof IMPORT_REASONS; why: string };

export type Verdict =
  | { kind: 'import'; home: Home }
  | { kind: 'getter'; home: Home }
  | { kind: 'setter'; home: Home; assignment: t.AssignmentExpression }
  | { kind: 'native'; text: string; isPatched?: boolean }
  | { kind: 'needless-guard'; guarded: t.LogicalExpression }
  | { kind: 'empty-function' }
  | { kind: 'no-effect'; statement: t.Node }
  | Listed;

export const listed = (reason: Listed['reason'], why: string): Listed => ({
  kind: 'listed',
  reason,
  why,
});

export function unavailable({ targetVersion }: EmberPackage, home: Home): Listed | undefined {
  if (targetVersion.atLeast(home.since)) return undefined;
  return listed(
    'ember-too-old',
    `needs Ember ${home.since} to be imported, and the target is ${targetVersion.toString()}`,
  );
}

/** The import that serves for a member on the target Ember. */
export function importOf(script: Script, owner: EmberPackage, path: string): Verdict {
  const home = memberUtility(owner, script.path, path)?.home ?? homes().get(path);
  if (!home) return listed('no-module', 'has no module');
  if (home.until && owner.targetVersion.atLeast(home.until) && !REWRITTEN_LATER.test(path))
    return listed('no-module', `is gone from Ember ${home.until}`);
  if (path === 'inject.service' && !unavailable(owner, SERVICE)) {
    const hasInject = [...script.imports.values()].some(
      ({ source, name }) => source === home.module && name === home.name,
    );
    if (!hasInject) return { kind: 'import', home: SERVICE };
  }
  return unavailable(owner, home) ?? { kind: 'import', home };
}

export function verdictOn(
  script: Script,
  owner: EmberPackage,
  node: t.Node,
  path: string,
): Verdict {
  const outer = withAssertions(script, node);
  const parent = parentOf(script, outer);
  const statement = parent && parentOf(script, parent);
  const isWrite = node.type !== 'Identifier' && isWritten(script, node);
  const assignment =
    isWrite &&
    parent?.type === 'AssignmentExpression' &&
    parent.operator === '=' &&
    statement?.type === 'ExpressionStatement'
      ? parent
      : undefined;

  if (path === '')
    return isIgnoredReceiver(script, outer)
      ? { kind: 'native', text: 'null' }
      : listed('unusual-form', 'is used as a whole');
  if (path === 'ViewUtils' && isGuard(parent, outer) && owner.targetVersion.atLeast(REAL_MODULES))
    return { kind: 'needless-guard', guarded: parent };
  const accessor = ACCESSORS.get(path);
  if (accessor) {
    if (isInType(script, node)) return listed('unusual-form', 'is used in a type');
    if (!isWrite) return unavailable(owner, accessor.get) ?? { kind: 'getter', home: accessor.get };
    if (!assignment || !accessor.set)
      return listed('unusual-form', 'is changed by more than a plain assignment');
    return unavailable(owner, accessor.set) ?? { kind: 'setter', home: accessor.set, assignment };
  }
  const isDeadFlag = path === 'MODEL_FACTORY_INJECTIONS' && owner.targetVersion.atLeast('3.0');
  if (isDeadFlag && statement && assignment?.right.type === 'BooleanLiteral')
    return { kind: 'no-effect', statement };
  if (isWrite) return listed('patched', 'is assigned to');

  const native = NATIVES.get(path);
  // From 3.0 on these are undefined, unless the app defines them.
  if (/^(K|keys|create)$/.test(path) && owner.emberVersion()?.atLeast('3.0'))
    return listed('no-module', 'is gone from Ember 3.0');
  if (native) {
    const [global = ''] = native.split('.');
    return bindingAt(script, node, global)
      ? listed(
          'unusual-form',
          `would be \`${native}\`, but \`${global}\` means something else here`,
        )
      : { kind: 'native', text: native };
  }
  if (path === 'K') {
    const isCalled = nodes.isCall(parent) && parent.callee === outer;
    return isCalled || /^(BinaryExpression|SwitchCase|TS)/.test(parent?.type ?? '')
      ? listed('unusual-form', 'is called or compared')
      : { kind: 'empty-function' };
  }
  const isMacro = /^(assert|deprecate|warn)$/.test(path);
  if (isMacro && nodes.isCall(parent) && parent.arguments.some(mayHaveEffects))
    return listed(
      'unusual-form',
      'has an argument that may have an effect, and a production build drops the whole call once the function is imported',
    );
  return importOf(script, owner, path);
}

const isGuard = (parent: t.Node | undefined, node: t.Node): parent is t.LogicalExpression =>
  parent?.type === 'LogicalExpression' && parent.operator === '&&' && parent.left === node;

/** The `Ember` in `computed.apply(Ember, keys)`. Ember's functions do not read their `this`. */
function isIgnoredReceiver(script: Script, node: t.Node): boolean {
  const call = parentOf(script, node);
  if (!nodes.isCall(call) || call.arguments[0] !== node || !nodes.isMember(call.callee))
    return false;
  if (!/^(apply|call)$/.test(nodes.keyName(call.callee) ?? '')) return false;
  const { object } = call.callee;
  const origin = originOf(script, object);
  const path = emberPath(script, object) ?? '';
  const isExport = origin?.module?.startsWith('@ember/') && origin.path.length === 1;
  const name = isExport ? origin?.path[0] : homes().get(path)?.name;
  return name !== undefined && name !== 'default';
}

const ONLY_READS =
  /^((is|has)([A-Z]\w*)?|get|typeOf|inspect|guidFor|includes|(last)?[iI]ndexOf|(starts|ends)With|join|keys|stringify|test|match|to(String|LowerCase|UpperCase)|trim|every|some|filter|map|String|Number|Boolean)$/;

const mayHaveEffects = (argument: t.Node): boolean =>
  nodes.someNode(argument, (node) =>
    nodes.isCall(node)
      ? !ONLY_READS.test(nodes.calleeName(node) ?? '')
      : /^(Assignment|Update|Await|Yield|New|TaggedTemplate)Expression$/.test(node.type) ||
        (node.type === 'UnaryExpression' && node.operator === 'delete'),
  );

/** The member that a call such as `sinon.stub(run, 'later')` names on `node`. */
export function stubbedKey(script: Script, node: t.Node): string | undefined {
  const outer = withAssertions(script, node);
  const call = parentOf(script, outer);
  if (!nodes.isCall(call) || call.arguments[0] !== outer) return undefined;
  return /^(stub|spy|spyOn|replace\w*|set|defineProperty)$/.test(nodes.calleeName(call) ?? '')
    ? nodes.stringValue(call.arguments[1])
    : undefined;
}
