// Lists each use of a deprecated export or JSX prop with its authors' message, and rewrites it where
// the old name is provably the new one, or the user accepts that.
import type * as t from '@babel/types';
import { replace } from '../../src/core/edits.js';
import { memoize } from '../../src/core/lazy.js';
import { fixed, type Usage } from '../../src/core/usage.js';
import { acceptance, detailsOf, listed } from '../../src/libraries/declaration.js';
import {
  noteIdleAccepts,
  type LibraryContext,
  type LibraryTransform,
} from '../../src/libraries/family.js';
import { ImportRewriter } from '../../src/libraries/import-rewriter.js';
import {
  importSites,
  loadedModules,
  usesAt,
  type ImportSite,
} from '../../src/libraries/import-sites.js';
import { moodleCalls } from '../../src/libraries/moodle.js';
import { requirePackages } from '../../src/libraries/packages.js';
import { propsOf } from '../../src/libraries/props.js';
import { resolveModule } from '../../src/libraries/resolver.js';
import { findSuccessor } from '../../src/libraries/successor.js';
import { symbolsOf, type Definition } from '../../src/libraries/symbols.js';
import { packageNameOf } from '../../src/project/package.js';
import { pathOf } from '../../src/syntax/script/query.js';
import { spanOf, type Script } from '../../src/syntax/script/script.js';

const reasons = {
  'not-proven':
    'The replacement is not provably the same thing. Check that it fits, then give the --accept below.',
  'no-replacement':
    'The authors name no one replacement that can be used here. Follow their message, or give one with --accept Old=New.',
  'already-set':
    'The replacement is set here too, or may be through a spread. Decide which value holds.',
  'deprecated-module': "The whole module is deprecated. Follow its authors' message.",
};
type Found = Usage<keyof typeof reasons>;

const deprecatedImports: LibraryTransform<keyof typeof reasons> = {
  name: 'deprecated-imports',
  summary: 'lists or replaces uses of deprecated exports and JSX props',
  deprecations: [],
  isDefault: false,
  kind: 'directed',
  fileKinds: ['script'],
  options: ['package', 'accept'],
  reasons,
  validate: requirePackages,
  review: noteIdleAccepts,
  mayApply: ({ text }, { options }) =>
    options.package?.some((name) => text.includes(name)) ??
    /\b(import|from|require|define)\b/.test(text),
  find(file, context) {
    const { project, options } = context;
    const script = file.script();
    const { types } = symbolsOf(project);
    const isInScope = memoize(
      (specifier: string): boolean =>
        options.package?.includes(packageNameOf(specifier) ?? '') ??
        resolveModule(project, file.path, specifier, 'types')?.includes('/node_modules/') === false,
    );
    const modules = loadedModules(script)
      .filter(({ specifier }) => isInScope(specifier))
      .flatMap(({ specifier, node }) => judgeModule(script, specifier, node, context));
    const rewriter = new ImportRewriter(script, project);
    const usages = importSites(script)
      .filter(({ specifier }) => isInScope(specifier))
      .flatMap((site) => {
        const definition = types.imported(file.path, site.specifier, site.name);
        if (!definition || (!options.package && definition.script.path.includes('/node_modules/')))
          return [];
        const own = judgeExport(script, site, definition, rewriter, context);
        const props = judgeProps(script, site, own?.successor ?? definition, context);
        return [
          ...(own ? [{ ...own, group: rewriter.isMoved(site) ? rewriter : undefined }] : []),
          ...props,
        ] as Found[];
      });
    usages.find(({ group }) => group)?.edits?.push(...rewriter.sharedEdits());
    return [...modules, ...usages];
  },
};
export default deprecatedImports;

function judgeModule(
  script: Script,
  specifier: string,
  node: t.Node,
  { project, options, notice }: LibraryContext,
): Found[] {
  const target = symbolsOf(project).types.moduleAt(script.path, specifier);
  if (!target && (options.package || !/\.(?![cm]?[jt]sx?$)\w+$/.test(specifier)))
    notice(`${specifier} could not be read, so its exports were not checked.`);
  const call =
    target && moodleCalls(target).find(({ owner, isUnconditional }) => !owner && isUnconditional);
  return call ? [listed(spanOf(node).start, 'deprecated-module', call)] : [];
}

function judgeExport(
  script: Script,
  site: ImportSite,
  definition: Definition,
  rewriter: ImportRewriter,
  { project, options }: LibraryContext,
): (Found & { successor?: Definition }) | undefined {
  const uses = usesAt(script, site).map((node) => pathOf(script, node));
  // A library hands its own deprecated names on to its users on purpose.
  const isHandedOn =
    site.form === 're-export' ||
    (uses.length > 0 && uses.every(({ parent }) => parent.type.startsWith('Export')));
  if (!definition.deprecation || (isHandedOn && !options.package)) return undefined;
  const name = site.name === 'default' && site.form === 'import' ? site.node.local.name : site.name;
  const declaration = { ...definition.deprecation, what: name };
  const at = spanOf(site.node).start;
  const alsoAt = site.form === 'member' ? [] : uses.map(({ node }) => spanOf(node).start);

  const accepted = acceptance(options.accept, [name, definition.deprecation.what]);
  const successor = findSuccessor(
    project,
    script.path,
    site,
    definition,
    accepted?.replacement ?? declaration.replacement,
  );
  if (!successor) return { ...listed(at, 'no-replacement', declaration), alsoAt };
  const isTested = uses.some(
    ({ parent, key }) => parent.type === 'BinaryExpression' && key === 'right',
  );
  const isProven = successor.proof === 'same' || (successor.proof === 'subclass' && !isTested);
  if (!isProven && !accepted)
    return {
      ...listed(at, 'not-proven', { ...declaration, replacement: successor.name }, name),
      alsoAt,
    };
  const edits = rewriter.rewrite(site, successor);
  if (!edits) return { ...listed(at, 'no-replacement', declaration), alsoAt };
  return {
    ...fixed(at, `\`${name}\` → \`${successor.name}\``, edits),
    alsoAt,
    deprecation: name,
    details: detailsOf(declaration),
    successor: successor.definition,
  };
}

function judgeProps(
  script: Script,
  site: ImportSite,
  definition: Definition,
  { project, options }: LibraryContext,
): Found[] {
  const tags = usesAt(script, site)
    .map((node) => pathOf(script, node).parent)
    .filter((parent) => parent.type === 'JSXOpeningElement');
  const props = tags.length > 0 ? propsOf(symbolsOf(project).types, definition) : undefined;
  return tags.flatMap(({ attributes, name: tag }) => {
    const names = attributes.map((attribute) =>
      attribute.type === 'JSXAttribute' ? script.source(attribute.name) : undefined,
    );
    return attributes.flatMap((attribute, index) => {
      const found = props?.get(names[index] ?? '');
      if (!found) return [];
      const what = `${site.name === 'default' ? script.source(tag) : site.name}.${found.what}`;
      const declaration = { ...found, what };
      const { start } = spanOf(attribute);
      const accepted = acceptance(options.accept, [what, found.what]);
      const successor = accepted?.replacement ?? found.replacement ?? '';
      const isUsable =
        /^[\w$-]+$/.test(successor) &&
        !props?.get(successor) &&
        (props?.has(successor) || accepted?.replacement);
      if (!isUsable) return listed(start, 'no-replacement', declaration);
      if (names.includes(successor) || names.includes(undefined))
        return listed(start, 'already-set', declaration);
      if (!accepted) return listed(start, 'not-proven', declaration, what);
      names.push(successor);
      return {
        ...fixed(start, `\`${found.what}\` → \`${successor}\``, [
          replace({ start, end: start + found.what.length }, successor),
        ]),
        deprecation: what,
      };
    });
  });
}
