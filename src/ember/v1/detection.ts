// Telling Ember 1.x code from later code.
import { switchesContext } from '../../syntax/template/legacy-blocks.js';
import { plainName, type CallNode } from '../../syntax/template/template-index.js';
import type { EmberPackage } from '../project/package.js';

export function isEmber1(home: EmberPackage): boolean {
  return !home.sourceVersion.atLeast('2.0');
}

/** For forms that mean something in 1.x only, so that with no version to go by they are taken so. */
export function mayBeEmber1(home: EmberPackage): boolean {
  return !home.emberVersion()?.atLeast('2.0');
}

/** With no version to go by, `this.x` or `@x` as the value of a `with` shows a later Ember. */
export function maySwitchContext(node: CallNode, home: EmberPackage): boolean {
  if (node.type !== 'BlockStatement' || !switchesContext(node)) return false;
  if (home.emberVersion() ?? home.project.targetVersion) return isEmber1(home);
  const [value] = node.params;
  return !(
    plainName(node.path) === 'with' &&
    value?.type === 'PathExpression' &&
    /^(@|this\.)/.test(value.original)
  );
}
