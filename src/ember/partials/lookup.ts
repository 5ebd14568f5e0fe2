// From the argument of `{{partial}}` to the file that Ember renders for it.
import type { ASTv1 } from '@glimmer/syntax';
import { memoizeWeakly } from '../../core/lazy.js';
import { TEMPLATE_PATH } from '../../syntax/source-file.js';
import { hasArguments, plainName, type Call } from '../../syntax/template/template-index.js';
import type { Template } from '../../syntax/template/template.js';
import { familyScripts } from '../classes/scripts.js';
import { normalizeName } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { templatesBehind } from '../templates/renderers.js';
import { partialName } from '../templates/template-users.js';

export function partialCallsOf({ index }: Template): Call[] {
  return index.calls.filter(({ name, node }) => name === 'partial' && hasArguments(node));
}

/** A name, or a test that picks one. The empty name renders nothing. */
export type Choice = string | { keyword: string; test: ASTv1.Expression; yes: Choice; no: Choice };

/** Undefined unless `if`, `unless` and `concat` build the name out of literals. */
export function choiceOf(node: ASTv1.Expression | undefined): Choice | undefined {
  if (node?.type === 'StringLiteral') return node.value;
  if (node?.type !== 'SubExpression') return undefined;
  const keyword = plainName(node.path);
  const [test, first, second] = node.params;
  if (keyword === 'concat') {
    const parts = node.params.map(choiceOf);
    // As a part of a name, a missing branch is the empty string too.
    return parts.every((part) => part !== undefined) ? parts.reduce(joined, '') : undefined;
  }
  if (!test || (keyword !== 'if' && keyword !== 'unless')) return undefined;
  const [yes, no] = [choiceOf(first), second ? choiceOf(second) : ''];
  return yes === undefined || no === undefined ? undefined : { keyword, test, yes, no };
}

function joined(left: Choice, right: Choice): Choice {
  if (typeof left !== 'string')
    return { ...left, yes: joined(left.yes, right), no: joined(left.no, right) };
  if (typeof right === 'string') return left + right;
  return { ...right, yes: joined(left, right.yes), no: joined(left, right.no) };
}

export function namesIn(choice: Choice): string[] {
  if (typeof choice !== 'string') return [choice.yes, choice.no].flatMap(namesIn);
  return choice === '' ? [] : [choice];
}

/** Each `template:name` that a script or a test spells out, to register it or to look it up. */
export const containerNames = memoizeWeakly((home: EmberPackage) =>
  familyScripts(home).flatMap((path) =>
    [
      ...(home.project.files.read(path) ?? '').matchAll(/(register\(\s*)?['"`]template:([^'"`]+)/g),
    ].map(([, register, name = '']) => ({
      path,
      name: partialName(name),
      isRegistered: Boolean(register),
    })),
  ),
);

/** Ember tries `a/_b` before `a/b`, and the resolver takes `a/-b` for the first. */
export function partialFile(home: EmberPackage, name: string): string | undefined {
  const plain = normalizeName('template', name);
  const registry = registryOf(home);
  const isComponents = plain.startsWith('components/');
  const module = [plain.replace(/[^/]*$/, '-$&'), plain]
    .map((each) =>
      isComponents
        ? registry.resolve('component-template', each.slice('components/'.length))
        : registry.resolve('template', each),
    )
    .find((path) => path && !home.project.packageOf(path).moduleAt(path)?.isColocated);
  const [path, other] = module ? templatesBehind(home.project, module) : [];
  return path && !other && TEMPLATE_PATH.test(path) ? path : undefined;
}

/** Whether apps that we cannot see get the file from an addon. */
export function isPublished(home: EmberPackage, path: string): boolean {
  const owner = home.project.packageOf(path);
  return owner.isAddon && !owner.host() && !path.startsWith(`${owner.root}/tests/`);
}
