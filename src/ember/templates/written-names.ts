// The one check that each helper, keyword and tag that a rewrite writes means what it should there.
import { attempt } from '../../core/attempt.js';
import type { Edit } from '../../core/edits.js';
import { memoize } from '../../core/lazy.js';
import type { Usage } from '../../core/usage.js';
import { MAY_EMBED_TEMPLATES, type HostedTemplate } from '../../syntax/embedded-templates.js';
import { kindOf, SourceFile } from '../../syntax/source-file.js';
import {
  binderOf,
  hasArguments,
  plainName,
  type Scope,
} from '../../syntax/template/template-index.js';
import { componentNameOfTag } from '../project/layout.js';
import type { EmberProject } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { BUILT_IN_HELPERS, KEYWORDS, STATEMENT_KEYWORDS } from './built-ins.js';
import { ownerOf } from './owner.js';

/** Reasons that any transform which edits a template may give. */
export const COMMON_REASONS = {
  'goes-later':
    'Ember removes this in a later major version than the one that this run targets. To include it, pass a later --to or --ember-version.',
  'name-shadowed':
    'The rewrite needs a helper, keyword or tag whose name means something else here. Rename what hides it, or import it in strict mode, and run again.',
};

export type CommonReason = keyof typeof COMMON_REASONS;

/** The module from which a strict template gets each of Ember's names that is no keyword. */
const MODULES = new Map([
  ...['array', 'concat', 'fn', 'get', 'hash'].map((name) => [name, '@ember/helper'] as const),
  ['on', '@ember/modifier'],
  ['Input', '@ember/component'],
  ['Textarea', '@ember/component'],
  ['LinkTo', '@ember/routing'],
]);
const STRICT_KEYWORD = /^(action|mut|readonly|unbound)$/;
const WORD = /(?<![\w@.$-])(?!this\b)[A-Za-z_$][\w$-]*/g;
/** A word that may be called: at the start of an edit, of a mustache, of a tag or in parentheses. */
const CALLED = new RegExp(String.raw`(?<=(^|[({~#^<]|\belse\s)\s*)${WORD.source}`, 'g');
const BLOCK_PARAMS =
  /\bas\s+\|[^|]*\||\{\{~?#(?:unbound\s+)?(?:each|with)\s[^}]*\s(?:in|as)\s[^}|]*\}/g;

/** Turns each usage whose edits would write a misread name into a listed one. */
export function checkWrittenNames<Reason extends string>(
  usages: Usage<Reason>[],
  visited: SourceFile,
  project: EmberProject,
): Usage<Reason | CommonReason>[] {
  // Most edits, such as a `this.` before a path, write no name.
  const mayWriteName = ({ edits = [], fileEdits }: Usage): boolean =>
    fileEdits !== undefined || edits.some(({ text }) => text.search(WORD) >= 0);
  if (!usages.some(mayWriteName)) return usages;
  const open = memoize((path: string) =>
    path === visited.path ? visited : (project.files.source(path) ?? new SourceFile(path, '')),
  );
  const suspects = memoize((file: SourceFile) => suspectTest(file, project));
  const misreadBefore = memoize((file: SourceFile) => misreadNames(file, project));

  function faultIn(path: string, edits: Edit[]): string | undefined {
    const text = edits.map((edit) => edit.text).join(' ');
    if (text.search(WORD) < 0 || !/^(template|script)$/.test(kindOf(path) ?? '')) return undefined;
    const file = open(path);
    if (file.kind === 'script' && !MAY_EMBED_TEMPLATES.test(file.text)) return undefined;
    const words = edits.flatMap((edit) => edit.text.match(CALLED) ?? []);
    // The parse is saved unless a new word may be hidden, or a new block param may hide one.
    if (!/(?<!\|)\|(?!\|)/.test(text) && !words.some(suspects(file))) return undefined;
    // Edits that do not parse are the engine's to report.
    const added = attempt(() => {
      const after = misreadNames(file.withEdits(edits).at(-1)?.file ?? file, project);
      return [...after].find(([fault, count]) => count > (misreadBefore(file).get(fault) ?? 0));
    });
    return added?.[0];
  }

  const groups = new Map<object, Usage<Reason>[]>();
  for (const usage of usages) {
    const key = usage.group ?? usage;
    groups.set(key, [...(groups.get(key) ?? []), usage]);
  }
  const faultOf = memoize((key: object): string | undefined => {
    for (const [path, edits] of editsByFile(groups.get(key) ?? [], visited.path)) {
      const fault = faultIn(path, edits);
      if (fault)
        return `${fault} ${path === visited.path ? 'here' : `in ${project.relative(path)}`}`;
    }
    return undefined;
  });
  return usages.map((usage) => {
    const fault = faultOf(usage.group ?? usage);
    if (!fault) return usage;
    const { at, path, alsoAt, deprecation, details } = usage;
    const message = `The rewrite needs ${fault}.`;
    return {
      at,
      path,
      alsoAt,
      deprecation,
      details,
      message,
      status: 'manual',
      reason: 'name-shadowed',
    };
  });
}

function editsByFile(usages: Usage[], visited: string): Map<string, Edit[]> {
  const found = new Map<string, Edit[]>();
  for (const { edits = [], fileEdits = [] } of usages) {
    for (const each of [{ kind: 'edit', path: visited, edits } as const, ...fileEdits]) {
      if (each.kind !== 'edit') continue;
      found.set(each.path, [...new Set([...(found.get(each.path) ?? []), ...each.edits])]);
    }
  }
  return found;
}

/** Whether a word may be misread anywhere in the file. */
function suspectTest(file: SourceFile, project: EmberProject): (word: string) => boolean {
  if (
    file.kind === 'script' &&
    /<template|\b(strictMode|scope|locals)['"]?\s*[:,(}]/.test(file.text)
  ) {
    return () => true;
  }
  const locals = new Set(file.text.match(BLOCK_PARAMS)?.join(' ').match(WORD));
  return (word) => locals.has(word) || hiddenFromOutside(word, file.path, project) !== undefined;
}

/** How often the file's templates call each name that is not Ember's or the resolver's there. */
function misreadNames(file: SourceFile, project: EmberProject): Map<string, number> {
  const counts = new Map<string, number>();
  for (const hosted of file.templates().templates) {
    for (const [name, scope] of calledNames(hosted)) {
      const cause = causeOf(name, scope, hosted, file, project);
      const fault = `\`${name}\`, which is ${cause}`;
      if (cause) counts.set(fault, (counts.get(fault) ?? 0) + 1);
    }
  }
  return counts;
}

function calledNames({ template: { index }, isStrict }: HostedTemplate): [string, Scope][] {
  const calls = index.calls.flatMap(({ node, scope }): [string, Scope][] => {
    const name = plainName(node.path);
    const isCalled = node.type !== 'MustacheStatement' || hasArguments(node);
    return name && (isCalled || KEYWORDS.has(name) || name === 'yield') ? [[name, scope]] : [];
  });
  const tags = index.elements
    .map(({ node, scope }): [string, Scope] => [node.tag, scope])
    .filter(
      ([tag, scope]) =>
        /^[A-Z][^.]*$/.test(tag) || (isStrict ? scope.binds(tag) : binderOf(scope, tag)),
    );
  return [...calls, ...tags];
}

function causeOf(
  name: string,
  scope: Scope,
  { isStrict }: HostedTemplate,
  file: SourceFile,
  project: EmberProject,
): string | undefined {
  if (binderOf(scope, name)) return 'a block param';
  const isKeyword = KEYWORDS.has(name) || STATEMENT_KEYWORDS.has(name) || STRICT_KEYWORD.test(name);
  if (!scope.binds(name)) {
    if (isStrict) return isKeyword ? undefined : 'not imported';
    return hiddenFromOutside(name, file.path, project);
  }
  const imported = file.script().imports.get(name);
  // Any other name is the project's own, and is meant to come from an import.
  const isMeant = MODULES.has(name)
    ? imported?.name === name && imported.source === MODULES.get(name)
    : imported && !isKeyword;
  return isMeant ? undefined : 'a name of the surrounding JavaScript';
}

/** No helper or component replaces a keyword, and no modifier replaces `on`. */
function hiddenFromOutside(name: string, path: string, project: EmberProject): string | undefined {
  const registry = registryOf(project.packageOf(path));
  // A polyfill's helper is left out of the build once Ember has its own, so addons do not count.
  if (BUILT_IN_HELPERS.has(name) && registry.resolveOwn('helper', name))
    return "the app's own helper";
  if (/^[A-Z]/.test(name) && MODULES.has(name)) {
    const component = componentNameOfTag(name);
    const own =
      registry.resolveOwn('component', component) ??
      registry.resolveOwn('component-template', component);
    if (own) return "the app's own component";
  }
  const owner = kindOf(path) === 'template' ? ownerOf(project, path) : undefined;
  const isCallers =
    owner?.kind === 'partial' && owner.callers.some(({ scope }) => scope.binds(name));
  return isCallers ? "a block param of this partial's caller" : undefined;
}
