// The templates that include another as a partial.
import type { ASTv1 } from '@glimmer/syntax';
import { memoizeWeakly } from '../../core/lazy.js';
import { TEMPLATE_PATH } from '../../syntax/source-file.js';
import { plainName, type Scope } from '../../syntax/template/template-index.js';
import { addonsOf } from '../project/addons.js';
import { normalizeName } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';
import { choiceOf, namesIn } from './name-choices.js';
import { sitesIn } from './sites.js';

export const SCRIPT_PATH = /\.(g?[jt]s|coffee|js\.es6)$/i;

export interface PartialCall {
  path: string;
  /** Undefined where the partial's name is computed. */
  name: string | undefined;
  /** What a computed name is known to start with. */
  start?: string;
  scope: Scope;
}

/** `a/-b`, `a/_b` and `a.b` all name the partial `a/b`. */
export function partialName(name: string): string {
  return normalizeName('template', name).replace(/(^|\/)-(?=[^/]*$)/, '$1');
}

function partialCallsIn(home: EmberPackage, paths: string[]): PartialCall[] {
  return paths.flatMap((path) => {
    const text = home.project.files.read(path) ?? '';
    const hosted = /\{\{~?\s*partial\s/.test(text) ? sitesIn(home, path) : [];
    return hosted
      .flatMap(({ template }) => template.index.calls)
      .filter(({ name }) => name === 'partial')
      .flatMap(({ node, scope }): PartialCall[] => {
        const choice = choiceOf(node.params[0]);
        return choice === undefined
          ? [{ path, name: undefined, start: startOf(node.params[0]), scope }]
          : namesIn(choice).map((name) => ({ path, name: partialName(name), scope }));
      });
  });
}

function startOf(name: ASTv1.Expression | undefined): string | undefined {
  const isJoined = name?.type === 'SubExpression' && plainName(name.path) === 'concat';
  const [first] = isJoined ? name.params : [];
  return first?.type === 'StringLiteral' ? partialName(first.value) : undefined;
}

export const partialCalls = memoizeWeakly((owner: EmberPackage) =>
  partialCallsIn(owner, owner.sourceFiles(TEMPLATE_PATH)),
);

export const inlinePartialCalls = memoizeWeakly((owner: EmberPackage) =>
  partialCallsIn(owner, owner.sourceFiles(SCRIPT_PATH)),
);

/** Those in installed addons. They cost more to find. */
export const remotePartialCalls = memoizeWeakly((owner: EmberPackage): PartialCall[] => {
  const inAddons = addonsOf(owner)
    .found.filter(({ isInstalled }) => isInstalled)
    .flatMap((addon) => addon.sourceFiles(TEMPLATE_PATH));
  return partialCallsIn(owner, inAddons);
});
