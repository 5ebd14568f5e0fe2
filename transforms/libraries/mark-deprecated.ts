// Deprecates one of the project's own exports: in its JSDoc, in re-exports that would hide the tag
// from editors, and in its docs metadata.
import type * as t from '@babel/types';
import { posix } from 'node:path';
import { UsageError } from '../../src/core/usage-error.js';
import { fixed, kept, manual, type Usage } from '../../src/core/usage.js';
import type { LibraryContext, LibraryTransform } from '../../src/libraries/family.js';
import { addTags } from '../../src/libraries/jsdoc-writer.js';
import { jsdocOf, readJsdoc, REMOVAL_TAG } from '../../src/libraries/jsdoc.js';
import { memberName, membersOf } from '../../src/libraries/members.js';
import { checkReplacement, isTest } from '../../src/libraries/own-code.js';
import { versionAt } from '../../src/libraries/packages.js';
import { warningEdits } from '../../src/libraries/runtime-warning.js';
import { functionIn, topLevelOf, type TopLevel } from '../../src/libraries/symbols.js';
import { jsonOffset, parseJsonObject, setJsonValue } from '../../src/syntax/json.js';
import { dottedName, unwrap } from '../../src/syntax/script/nodes.js';
import { spanOf, type Script } from '../../src/syntax/script/script.js';
import { kindOf, type SourceFile } from '../../src/syntax/source-file.js';

const reasons = {
  'already-marked': 'It is deprecated already, for the same removal version.',
  'other-removal':
    'It is deprecated already, for another removal version. Edit the tag if that has changed.',
  'not-a-function':
    'Only a function can warn. Name one with --symbol Class.method, such as Class.constructor.',
};
type Found = Usage<keyof typeof reasons>;
type Target = Pick<TopLevel, 'node' | 'documented'> & { isReExport?: boolean };

const markDeprecated: LibraryTransform<keyof typeof reasons> = {
  name: 'mark-deprecated',
  summary: 'deprecates one of your own exports, in JSDoc and metadata',
  deprecations: [],
  isDefault: false,
  kind: 'directed',
  fileKinds: ['script', 'metadata'],
  options: ['symbol', 'replacement', 'removal', 'warn'],
  reasons,
  validate({ options }) {
    if (!options.symbol)
      throw new UsageError('mark-deprecated needs --symbol, such as --symbol Card.');
  },
  review(findings, context, hasFailures) {
    const isMarked = findings.some(
      ({ transform, file }) => transform === 'mark-deprecated' && kindOf(file) === 'script',
    );
    if (isMarked) checkReplacement(context);
    if (isMarked || hasFailures) return;
    throw new UsageError(
      `no exported declaration of "${context.options.symbol}" was found. Check --symbol and the paths.`,
    );
  },
  mayApply({ kind, path, text }, { project, options: { symbol = '' } }) {
    const plain = (name: string): string => name.replace(/[-_]/g, '').toLowerCase();
    return kind === 'script'
      ? text.includes(symbol.replace(/\..*/, '')) && !isTest(project, path)
      : plain(posix.basename(posix.dirname(path))) === plain(symbol);
  },
  find(file, context) {
    const { symbol = '' } = context.options;
    const usages =
      file.kind === 'script'
        ? markScript(file.script(), symbol, context)
        : markMetadata(file, context);
    return usages.map((usage) => ({ ...usage, deprecation: symbol }));
  },
};
export default markDeprecated;

function targetsIn(script: Script, symbol: string): Target[] {
  const [owner = '', member] = symbol.split('.');
  if (member !== undefined) {
    return membersOf(script, owner)
      .own.filter((node) => memberName(node) === member)
      .map((node) => ({ node, documented: [node] }));
  }
  // Editors follow `export { X } from` and `export *`, but a new constant or type hides the tag.
  const isReExport = (node: t.Node): boolean => {
    const value =
      node.type === 'VariableDeclarator'
        ? node.init && dottedName(unwrap(node.init))
        : node.type === 'TSTypeAliasDeclaration'
          ? script.source(node.typeAnnotation)
          : undefined;
    const [head = '', member] = value?.split('.') ?? [];
    const imported = script.imports.get(head);
    if (member !== undefined) return imported?.name === '*' && member === symbol;
    return imported
      ? imported.name === symbol || (imported.name === 'default' && head === symbol)
      : head === symbol;
  };
  const renamed = script.ast.program.body
    .flatMap((statement) =>
      statement.type === 'ExportNamedDeclaration' ? statement.specifiers : [],
    )
    .filter(
      (node) =>
        node.type === 'ExportSpecifier' &&
        dottedName(node.exported) === symbol &&
        !['default', symbol].includes(node.local.name),
    );
  return [
    ...topLevelOf(script)
      .filter(({ name, node, isExported }) => isExported && (name === symbol || isReExport(node)))
      .map((each) => ({ ...each, isReExport: isReExport(each.node) })),
    ...renamed.map((node) => ({ node, documented: [node] })),
  ];
}

function markScript(script: Script, symbol: string, { project, options }: LibraryContext): Found[] {
  const targets = targetsIn(script, symbol);
  if (targets.length === 0) return [];
  const { replacement, warn } = options;
  const version = versionAt(project, script.path);
  const removal = (options.removal ?? demandRemoval(version)).replace(/^v?/, 'v');
  const message = `${replacement ? `Use ${replacement} instead. ` : ''}This will be removed in a future major release.`;
  const nodes = targets.map(({ node }) => node);
  const usages = targets.map((target) => tag(script, target, nodes, message, removal));
  const own = targets.filter(({ isReExport }) => !isReExport);
  const [first] = own;
  if (!warn || !first || /\.d\.[cm]?ts$/.test(script.path)) return usages;

  const fn = own
    .map(({ node }) => functionIn(node.type === 'ObjectProperty' ? node.value : node))
    .find(Boolean);
  if (!fn)
    return [
      ...usages,
      manual(spanOf(first.node).start, 'not-a-function', `\`${symbol}\` is no function.`),
    ];
  const edits = warningEdits(script, fn, {
    style: warn,
    symbol,
    message,
    replacement,
    since: version,
  });
  // A new first line of the file goes above a new comment at the same place.
  return edits.length > 0
    ? [fixed(spanOf(fn).start, `\`${symbol}\` warns when called.`, edits), ...usages]
    : usages;
}

function demandRemoval(version: string | undefined): never {
  const [major = NaN, minor = 0] = version?.split('.').map(Number) ?? [];
  const next = major === 0 ? `v0.${minor + 3}` : `v${major + 1}`;
  const hint = Number.isNaN(major)
    ? 'such as --removal v2'
    : `and as the package is at ${version}, --removal ${next} would fit`;
  throw new UsageError(
    `mark-deprecated needs the version that will remove it, ${hint}. Nothing was written.`,
  );
}

function tag(
  script: Script,
  { node, documented }: Target,
  all: t.Node[],
  message: string,
  removal: string,
): Found {
  const place = documented.find(jsdocOf) ?? documented[0] ?? node;
  const existing = readJsdoc(script, place, '');
  const at = spanOf(node).start;
  if (existing?.removal === undefined) {
    const tags = [...(existing ? [] : [`@deprecated ${message}`]), `@${REMOVAL_TAG} ${removal}`];
    return fixed(at, `It is marked for removal in ${removal}.`, addTags(script, place, tags, all));
  }
  const words = `It is marked for removal in ${existing.removal}.`;
  return existing.removal.replace(/^v?/, 'v') === removal
    ? kept(at, 'already-marked', words)
    : manual(at, 'other-removal', words);
}

function markMetadata(
  { path, text }: SourceFile,
  { project, options, notice }: LibraryContext,
): Found[] {
  const { symbol = '', replacement } = options;
  const warning = `This ${/^use[A-Z]/.test(symbol) ? 'hook' : 'component'} is deprecated.${replacement ? ` Please use ${replacement} instead.` : ''}`;
  const earlier = parseJsonObject(text).warning;
  if (earlier === warning) return [];
  if (earlier)
    notice(
      `The warning in ${project.relative(path)} takes the place of ${JSON.stringify(earlier)}.`,
    );
  return [
    fixed(
      jsonOffset(text, ['warning']),
      'The docs show a warning.',
      setJsonValue(text, ['warning'], warning),
    ),
  ];
}
