// The functions in scripts that take their `this` from whoever calls them.
import type * as t from '@babel/types';
import { addTo } from '../../core/groups.js';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { nodesOfTypes, parentOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { MAY_WRITE, writesAt } from '../classes/spelled-writes.js';
import { memberAround, type WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { calleesOf, handlersOf, ownWrites } from './callees.js';
import { classesNamed, injectedBy } from './container.js';
import { resultsOf } from './values.js';
import type { Site } from './walk.js';

const isAccessor = (node: t.Node): boolean => 'kind' in node && /^[gs]et$/.test(String(node.kind));

/** A function itself, or those that a getter, a macro or an object has inside. */
function functionsIn(home: EmberPackage, site: Site): Site[] {
  const { node: root } = site;
  if (nodes.isFunction(root) && !isAccessor(root))
    return nodes.decoratorsOf(root).length > 0 ? [] : [site];
  const found: Site[] = nodes.isCall(root) ? [] : [...(calleesOf(home, site) ?? [])];
  nodes.walk(root, (node, parent) => {
    const isMaker = isAccessor(node) || (parent === root && nodes.isCall(root));
    if (nodes.isFunction(node) && !isMaker) found.push({ ...site, node });
  });
  return found;
}

/** What `keys` lead to from an instance, through injections. Undefined past an unknown object. */
export function functionsAt(
  owners: WholeClass[],
  [key = '', ...rest]: string[],
): Site[] | undefined {
  if (key === '*') return undefined;
  const members = owners.flatMap(({ home, members }) =>
    (members.get(key) ?? []).map((member) => ({ home, member })),
  );
  if (rest.length === 0) {
    const written = owners.flatMap((owner) =>
      ownWrites(owner).flatMap(({ name, script, value }) =>
        name === key && value ? functionsIn(owner.home, { script, node: value }) : [],
      ),
    );
    const declared = members.flatMap(({ home, member }) => {
      const node = nodes.memberValue(member.node);
      return node ? functionsIn(home, { ...member, node }) : [];
    });
    return [...written, ...declared];
  }
  if (key === 'actions' && rest[0] !== '*') return handlersOf(owners, rest.join('.'));
  const injected = members.flatMap(({ home, member }) => {
    const [type, name = ''] = injectedBy(home, member)?.split(':') ?? [];
    return type === 'service' || type === 'controller' ? classesNamed(home, type, name) : [];
  });
  return injected.length > 0 ? functionsAt(injected, rest) : undefined;
}

/** By name, what a script declares as a member or assigns to one, outside of `actions`. */
const valuesIn = memoizeWeakly((script: Script): Map<string | undefined, t.Node[]> => {
  const values = new Map<string | undefined, t.Node[]>();
  for (const node of nodesOfTypes(script, new RegExp(`${MAY_WRITE.source}|${MEMBER.source}`))) {
    for (const { name, value } of writesAt(node)) if (value) addTo(values, name, value);
    const parent = MEMBER.test(node.type) ? parentOf(script, node) : undefined;
    const holder = parent && parentOf(script, parent);
    if (parent && (!holder || nodes.keyName(holder) !== 'actions'))
      addTo(values, nodes.keyName(node), nodes.memberValue(node) ?? node);
  }
  return values;
});

const MEMBER = /^(Object|Class)(Method|Property)$/;

/** Each function that the family keeps under a name. */
export const functionsNamed = memoizeWeakly((home: EmberPackage) =>
  memoize((name: string): Site[] =>
    home
      .sourceFiles(/\.g?[jt]s$/)
      .filter((path) => home.project.files.read(path)?.includes(name))
      .flatMap((path) => home.project.files.script(path) ?? [])
      .flatMap((script) =>
        (valuesIn(script).get(name) ?? []).flatMap((node) => functionsIn(home, { script, node })),
      ),
  ),
);

/** The functions that a helper's module makes or returns. Undefined if it cannot be read. */
export function functionsMadeBy(home: EmberPackage, path: string): Site[] | undefined {
  const script = home.project.files.script(path);
  if (!script) return undefined;
  const found: Site[] = [];
  nodes.walk(script.ast, (node) => {
    if (!nodes.isFunction(node)) return;
    const member = memberAround({ script, node })?.member;
    // What stands in a helper's class has the helper as its `this`, unless it is returned.
    if (!member) found.push({ script, node });
    for (const result of resultsOf(node))
      found.push(...(calleesOf(home, { script, node: result }) ?? []));
  });
  return found;
}
