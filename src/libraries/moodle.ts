// Calls of Moodle's `core/deprecated`, and the names under which Moodle imports its modules.
import type { NodePath } from '@babel/traverse';
import type * as t from '@babel/types';
import { memoizeWeakly } from '../core/lazy.js';
import { upwardsFrom } from '../project/paths.js';
import { propertyValue, stringValue } from '../syntax/script/nodes.js';
import { originOf } from '../syntax/script/origins.js';
import { findNodes, pathOf } from '../syntax/script/query.js';
import { spanOf, type Script } from '../syntax/script/script.js';
import type { Declaration } from './declaration.js';

export const MOODLE_MODULES = ['core/deprecated', '@moodle/lms/core/deprecated'] as const;

export interface MoodleCall extends Declaration {
  call: t.CallExpression;
  /** The function that it deprecates. Undefined at module level, where it deprecates the module. */
  owner?: t.Node;
  /** A call under a condition deprecates one way to use its owner, not the owner. */
  isUnconditional: boolean;
  /** It throws, so the function no longer does what it did. */
  isFinal: boolean;
}

export const moodleCalls = memoizeWeakly((script: Script): MoodleCall[] => {
  if (!script.text.includes('core/deprecated')) return [];
  return findNodes(script, 'CallExpression').flatMap((call) => {
    const origin = originOf(script, call.callee);
    if (
      !MOODLE_MODULES.some((module) => module === origin?.module) ||
      !/^(default)?$/.test(origin?.path.join('.') ?? '')
    )
      return [];
    const [thing, options] = call.arguments;
    const [replacement, since, reason, mdl] = ['replacement', 'since', 'reason', 'mdl'].map((key) =>
      stringValue(propertyValue(options, key)),
    );
    const final = propertyValue(options, 'final');
    const isFinal = final !== undefined && script.source(final) !== 'false';
    const sentences = [
      reason?.replace(/(?<!\.)$/, '.'),
      replacement && `Use ${replacement} instead.`,
      isFinal && 'It throws when used.',
      mdl && `See ${mdl}.`,
    ];
    return {
      what: stringValue(thing) ?? (thing ? script.source(thing) : ''),
      message: sentences.filter(Boolean).join(' '),
      replacement,
      since,
      path: script.path,
      at: spanOf(call).start,
      call,
      owner: pathOf(script, call).getFunctionParent()?.node,
      isFinal,
      isUnconditional: isTopStatement(pathOf(script, call)),
    };
  });
});

/** Where `core/x`, `mod_forum/x` or `@moodle/lms/core/x` may be, without an extension. */
export function moodleCandidates(from: string, specifier: string): string[] {
  const [, type, name, rest] =
    /^(?:@moodle\/lms\/)?(core|[a-z]+(?=_))(?:_(\w+))?\/(.+)$/.exec(specifier) ?? [];
  const plugin = /^(.*)\/(amd|js\/esm)\/src\//.exec(from)?.[1];
  if (!rest || !plugin) return [];
  const folders =
    type === 'core'
      ? [name ?? 'lib']
      : [`${type}/${name}`, `${type}s/${name}`, `admin/${type}/${name}`];
  const components = [
    ...(name && plugin.endsWith(name) ? [plugin] : []),
    ...upwardsFrom(plugin).flatMap((root) => folders.map((folder) => `${root}/${folder}`)),
  ];
  return components.flatMap((component) => [
    `${component}/amd/src/${rest}`,
    `${component}/js/esm/src/${rest}`,
  ]);
}

function isTopStatement({ parentPath }: NodePath): boolean {
  const block = parentPath?.isExpressionStatement() ? parentPath.parentPath : undefined;
  return Boolean(block?.isProgram() || block?.parentPath?.isFunction());
}
