// What a class declares is only a default where a caller or other code gives the member a value.
import type * as t from '@babel/types';
import { groupBy } from '../../core/groups.js';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import { nodesOfTypes } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { resolveValue, type Located } from '../classes/modules.js';
import { MAY_WRITE, writesAt } from '../classes/spelled-writes.js';
import type { WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { calleesOf } from './callees.js';
import { injectedBy } from './container.js';
import { givenFor } from './keys.js';
import { isGivenByCaller } from './stores.js';
import { asMemberRead, classesOfValue } from './values.js';
import type { Site } from './walk.js';

const writesIn = memoizeWeakly((script: Script) =>
  groupBy(
    nodesOfTypes(script, MAY_WRITE)
      .flatMap(writesAt)
      .filter(({ target }) => target.type !== 'ThisExpression'),
    ({ name }) => [name],
  ),
);

/** The objects other than `this` on which the family sets a name. */
const targetsOf = memoizeWeakly((home: EmberPackage) =>
  memoize((name: string): Located[] =>
    home
      .sourceFiles(/\.g?[jt]s$/)
      .filter((path) => home.project.files.read(path)?.includes(name))
      .flatMap((path) => home.project.files.script(path) ?? [])
      .flatMap((script) =>
        (writesIn(script).get(name) ?? []).map(({ target }) => ({ script, node: target })),
      ),
  ),
);

export function mayBeReplaced(owner: WholeClass, key: string): boolean {
  return (
    isGivenByCaller(owner, key) ||
    targetsOf(owner.home)(key).some((target) => {
      const classes = classesOfValue(owner.home, target);
      return classes.length === 0 || classes.includes(owner);
    })
  );
}

/** Whether an expression reads a member that may be replaced, or a method of a replaced service. */
function readsReplaced(home: EmberPackage, site: Site, isReceiver = false): boolean {
  const given = givenFor(site);
  if (given) return readsReplaced(home, given, isReceiver);
  const value = resolveValue(home.project, site);
  if (typeof value === 'string') return false;
  const [node, path = ''] = asMemberRead(home, value) ?? [];
  if (!node || node.type === 'Super') return false;
  const owner = { ...site, ...value, node };
  const [key = ''] = path.split('.');
  const isReplaced = (each: WholeClass): boolean =>
    isReceiver
      ? isGivenByCaller(each, key) &&
        (each.members.get(key) ?? []).some((member) => injectedBy(home, member))
      : mayBeReplaced(each, key);
  return classesOfValue(home, owner).some(isReplaced) || readsReplaced(home, owner, true);
}

/** Like `calleesOf`, and undefined too where another function may have taken a method's place. */
export function sureCalleesOf(home: EmberPackage, site: Site): Site<t.Function>[] | undefined {
  const callees = calleesOf(home, site);
  return callees && readsReplaced(home, site) ? undefined : callees;
}
