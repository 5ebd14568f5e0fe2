// The `Ember` namespace in scripts: imported under any name, destructured, or the global.
import type * as t from '@babel/types';
import { memoizeWeakly } from '../core/lazy.js';
import { keyName } from '../syntax/script/nodes.js';
import { originOf } from '../syntax/script/origins.js';
import { bindingAt, findNodes, parentOf } from '../syntax/script/query.js';
import type { Script } from '../syntax/script/script.js';

export const MENTIONS_EMBER = /\bEm(ber)?\b(?![ -][a-zA-Z]|\.js)|['"]ember['"]/;

/** `computed.any` for `Ember.computed.any`, however it is reached; `''` for the namespace itself. */
export function emberPath(script: Script, node: t.Node): string | undefined {
  const origin = originOf(script, node);
  if (!origin || (origin.module ?? 'ember') !== 'ember') return undefined;
  const path = origin.path.join('.');
  const root = origin.module ? /^(default(\.|$))?/ : /^((window|self|globalThis)\.)?Em(ber)?(\.|$)/;
  return root.test(path) ? path.replace(root, '') : undefined;
}

export interface EmberMember {
  path: string;
  /** `Ember.x`, or the `x` in `const { x } = Ember`. */
  node: t.MemberExpression | t.ObjectProperty;
}

/** Each place that takes a member out of the namespace, or out of one of its members. */
export const emberMembers = memoizeWeakly((script: Script): EmberMember[] => {
  const destructured = findNodes(script, 'ObjectProperty').filter(
    (node) =>
      /^(Identifier|ObjectPattern)$/.test(node.value.type) &&
      parentOf(script, node)?.type === 'ObjectPattern' &&
      keyName(node),
  );
  return [...findNodes(script, 'MemberExpression'), ...destructured].flatMap((node) => {
    const path =
      node.type === 'ObjectProperty' ? destructuredPath(script, node) : emberPath(script, node);
    return path ? { path, node } : [];
  });
});

function destructuredPath(script: Script, { value }: t.ObjectProperty): string | undefined {
  const [inner] = value.type === 'ObjectPattern' ? value.properties : [];
  if (!inner) return emberPath(script, value);
  return inner.type === 'ObjectProperty'
    ? destructuredPath(script, inner)?.replace(/\.?[^.]*$/, '')
    : undefined;
}

/** The name under which code at `node` reaches the namespace. Ember 1.x always has its global. */
export function emberNameAt(script: Script, node: t.Node): string | undefined {
  const imported = [...script.imports].filter(
    ([, { source, name }]) => source === 'ember' && /^(default|\*)$/.test(name),
  );
  const local = imported.find(([name]) => bindingAt(script, node, name)?.kind === 'module')?.[0];
  const global = /\bEm\./.test(script.text) && !/\bEmber\./.test(script.text) ? 'Em' : 'Ember';
  const binding = bindingAt(script, node, global);
  return local ?? (!binding || emberPath(script, binding.identifier) === '' ? global : undefined);
}
