// The `Ember` global and `import Ember from 'ember'` → imports from Ember's modules.
import type * as t from '@babel/types';
import { replace, type Edit } from '../../src/core/edits.js';
import { fixed, manual } from '../../src/core/usage.js';
import { addDependency } from '../../src/ember/dependencies.js';
import { IMPORT_FROM_EMBER } from '../../src/ember/deprecations.js';
import { isDue } from '../../src/ember/goal.js';
import { homes, MODULES_SINCE, PACKAGES } from '../../src/ember/imports/homes.js';
import { memberUtility } from '../../src/ember/imports/member-utilities.js';
import {
  homeOf,
  importFor,
  replaceName,
  rewrite,
  type ImportUsage,
  type Rewritten,
} from '../../src/ember/imports/rewrite.js';
import {
  emberRoots,
  referencesTo,
  specifiersOf,
  type Root,
} from '../../src/ember/imports/roots.js';
import { trace } from '../../src/ember/imports/trace.js';
import { IMPORT_REASONS } from '../../src/ember/imports/verdicts.js';
import { isAppScript } from '../../src/ember/project/app-script.js';
import { JQUERY_RANGE, stringPackageEdits } from '../../src/ember/removed/packages.js';
import { scriptTransform, type ScriptContext } from '../../src/ember/script-transform.js';
import { editorOf } from '../../src/syntax/script/editor.js';
import type { Imported } from '../../src/syntax/script/editor/code.js';
import { isInTemplateTag } from '../../src/syntax/script/editor/names.js';
import { bindingAt, findNodes } from '../../src/syntax/script/query.js';
import { removeCode } from '../../src/syntax/script/removal.js';
import { spanOf, type Script } from '../../src/syntax/script/script.js';

const GLOBAL = 'ember-global';
const LOGGER = 'ember-console.deprecate-logger';
const JQUERY = 'ember-views.curly-components.jquery-element';
const STRINGS = 'ember-string.from-ember-module';
const NAMESPACE = { module: 'ember', name: 'default', local: 'Ember', since: '1.0' };

/** Some members leave the imported namespace long before the namespace itself goes. */
function deprecationOf(path: string, { from }: Root): string {
  if (from === 'global') return GLOBAL;
  if (/^Logger\b/.test(path)) return LOGGER;
  if (homes().get(path)?.module === '@ember/string' && path !== 'String.loc') return STRINGS;
  return path === '$' ? JQUERY : IMPORT_FROM_EMBER;
}

export default scriptTransform({
  name: 'ember-imports',
  summary: 'Ember.Component → Component from @ember/component',
  deprecations: [GLOBAL, IMPORT_FROM_EMBER, LOGGER, JQUERY, STRINGS],
  isDefault: true,
  kind: 'spanning',
  reasons: IMPORT_REASONS,
  trigger: /\bEm(ber)?\b|['"]ember['"]/,
  // Ember 1.x has no modules, and its own transforms speak of the namespace.
  suits: ({ home, file }) => home.targetVersion.atLeast('2.0') && isAppScript(home, file.path),
  findInScript(context) {
    const { script, home } = context;
    const roots = emberRoots(script);
    const found = trace(script, home, roots, {
      concerns: () => true,
      isDue: (path, root) => isDue(context, deprecationOf(path, root)),
    });
    const results = rewrite(script, found);
    const namespaceGroup = new Map<Root, object>();
    const usages = results.map((result): ImportUsage => {
      const { use } = result;
      const usage = byImportingEmber(context, result, found.leaving) ?? result.usage;
      if (usage !== result.usage) {
        usage.group = namespaceGroup.get(use.root) ?? {};
        namespaceGroup.set(use.root, usage.group);
      }
      const module = (use.isDue && homeOf(use)?.module) || '';
      const since = PACKAGES.get(module);
      if (since && home.targetVersion.atLeast(since))
        usage.fileEdits =
          module === 'jquery'
            ? addDependency(context, module, JQUERY_RANGE)
            : stringPackageEdits(context);
      const utility = module && memberUtility(home, script.path, use.path);
      if (utility) usage.fileEdits = utility.fileEdits;
      return { ...usage, deprecation: deprecationOf(use.path, use.root) };
    });
    const ofGlobal = usages.filter(({ deprecation }) => deprecation === GLOBAL);
    if (ofGlobal.every(({ status }) => status === 'fixed'))
      ofGlobal[0]?.edits?.push(...withoutGlobalComments(script));
    return [...usages, ...leftOfModule(script, usages)];
  },
});

/** Until Ember 7, the imported namespace has all that the global had. */
function byImportingEmber(
  context: ScriptContext,
  { use: { root, path }, usage }: Rewritten,
  leaving: t.Identifier[],
): ImportUsage | undefined {
  const { script, home } = context;
  if (usage.status === 'fixed' || root.from !== 'global' || root.node.type === 'ObjectProperty')
    return undefined;
  if (isDue(context, IMPORT_FROM_EMBER) || !home.targetVersion.atLeast(MODULES_SINCE))
    return undefined;
  const until = /^Logger\b/.test(path) ? '4.0' : homes().get(path)?.until;
  if (until === '4.0' || (until && home.targetVersion.atLeast(until))) return undefined;
  const editor = editorOf(script);
  const edit =
    script.source(root.node) === 'Ember'
      ? editor.addImportAs({ source: 'ember', name: 'default', local: 'Ember' })
      : replaceName(script, root.node, namespaceImport(script, root.node, leaving));
  return fixed(usage.at, "The global `Ember` → `import Ember from 'ember'`", [edit]);
}

function namespaceImport(script: Script, at: t.Node, leaving: t.Identifier[]): Imported {
  const request = { source: 'ember', name: 'default', local: 'Ember' };
  // Where the file also names the global, that name is about to be this very import.
  const isSame = emberRoots(script).some(
    ({ node, from }) => from === 'global' && script.source(node) === 'Ember',
  );
  return isSame && !bindingAt(script, at, 'Ember')
    ? { local: 'Ember', parts: [{ request }] }
    : importFor(script, { ...NAMESPACE, orLocal: 'EmberNamespace' }, [at], leaving);
}

/** Takes `Ember` out of the comments that declare globals to a linter. */
function withoutGlobalComments(script: Script): Edit[] {
  return (script.ast.comments ?? []).flatMap((comment) => {
    const [, head, list = '', tail] = /^(\s*globals?\s+)([^]*?)(\s*)$/.exec(comment.value) ?? [];
    const names = list.split(/\s*,\s*/);
    const others = names.filter((name) => !/^Em(ber)?(\s*:\s*\w+)?$/.test(name));
    if (comment.type !== 'CommentBlock' || others.length === names.length) return [];
    const span = spanOf(comment);
    return others.length > 0
      ? [replace(span, `/*${head}${others.join(', ')}${tail}*/`)]
      : removeCode(script, [span], [span]);
  });
}

/** The mentions of the module `ember` that no use of the namespace accounts for. */
function leftOfModule(script: Script, usages: ImportUsage[]): ImportUsage[] {
  const odd = (node: t.Node, message: string): ImportUsage =>
    manual(spanOf(node).start, 'unusual-form', message);
  const imports = specifiersOf(script)
    .filter(({ module }) => module === 'ember')
    .flatMap(({ node, name }) => {
      if (!/^(default|\*)$/.test(name)) return odd(node, `\`${name}\` is imported from 'ember'.`);
      if (isInTemplateTag(script, node.local.name))
        return odd(node, `\`${node.local.name}\` is used in a template.`);
      const isReused = usages.some(({ message }) => message.startsWith('The global'));
      if (isReused || referencesTo(script, node.local).length > 0) return [];
      const edit = editorOf(script).removeImport(node.local.name);
      return fixed(spanOf(node).start, "The import of 'ember' is not used", [edit]);
    });
  const others = [
    ...findNodes(script, 'ExportNamedDeclaration'),
    ...findNodes(script, 'ExportAllDeclaration'),
    ...findNodes(script, 'ImportDeclaration').filter(({ specifiers }) => specifiers.length === 0),
  ]
    .filter(({ source }) => source?.value === 'ember')
    .map((node) =>
      node.type === 'ImportDeclaration'
        ? fixed(spanOf(node).start, "The import of 'ember' is not used", [
            editorOf(script).removeStatement(node),
          ])
        : odd(node, "The module 'ember' is exported again."),
    );
  return [...imports, ...others].map((usage) => ({ ...usage, deprecation: IMPORT_FROM_EMBER }));
}
