// The packages that take over from what Ember used to bring: `@ember/string` and `jquery`.
import { memoizeWeakly } from '../../core/lazy.js';
import { fixed, manual, type FileEdit, type Usage } from '../../core/usage.js';
import { findNodes } from '../../syntax/script/query.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import { familyScripts, scriptsMatching } from '../classes/scripts.js';
import { addDependency } from '../dependencies.js';
import type { EmberPackage } from '../project/package.js';
import type { ScriptContext } from '../script-transform.js';

export const ADD_STRING_PACKAGE = 'ember-string.add-package';
export const JQUERY_RANGE = '^3.7.1';
const STRING = '@ember/string';

export const STRING_FUNCTIONS = [
  'camelize',
  'capitalize',
  'classify',
  'dasherize',
  'decamelize',
  'underscore',
  'w',
];

/** Ember's own module has these, and the package does not. */
const NOT_IN_PACKAGE = /^(htmlSafe|isHTMLSafe|loc)$/;

/** ember-data 4.12 and 5.3.0, and ember-resolver 10, accept only version 3. */
export function stringPackageEdits(context: ScriptContext): FileEdit[] {
  const range = context.home.targetVersion.atLeast('6.0') ? '^4.0.1' : '^3.1.1';
  return addDependency(context, STRING, range);
}

const lackingImports = (script: Script): string[] =>
  [...script.imports.values()]
    .filter(({ source, name }) => source === STRING && NOT_IN_PACKAGE.test(name))
    .map(({ name }) => name);

const needsEmbersModule = memoizeWeakly((home: EmberPackage): Script | undefined =>
  scriptsMatching(home, familyScripts(home), /@ember\/string/).find(
    (script) => lackingImports(script).length > 0,
  ),
);

export function stringPackageUsages(context: ScriptContext): Usage<'package-lacks-export'>[] {
  const { script, home, project } = context;
  const statement = [
    ...findNodes(script, 'ImportDeclaration'),
    ...findNodes(script, 'ExportNamedDeclaration'),
    ...findNodes(script, 'ExportAllDeclaration'),
  ].find(({ source }) => source?.value === STRING);
  const imports = [...script.imports.values()].filter(({ source }) => source === STRING);
  const isOnlyLacking = imports.length > 0 && imports.length === lackingImports(script).length;
  if (!statement || isOnlyLacking || !home.manifest) return [];
  const at = spanOf(statement).start;
  const blocker = home.targetVersion.atLeast('4.0') ? undefined : needsEmbersModule(home);
  if (blocker) {
    if (home.declaredRange(STRING) !== undefined) return [];
    const message = `${project.relative(blocker.path)} imports \`${lackingImports(blocker).join('`, `')}\` from ${STRING}.`;
    return [{ ...manual(at, 'package-lacks-export', message), deprecation: ADD_STRING_PACKAGE }];
  }
  const fileEdits = stringPackageEdits(context);
  const usage = fixed(at, `${STRING} goes into package.json`, []);
  return fileEdits.length > 0 ? [{ ...usage, fileEdits, deprecation: ADD_STRING_PACKAGE }] : [];
}

/** ember-auto-import bundles a declared `jquery` as a second copy, without the global's plugins. */
export function jQueryPackageEdits(context: ScriptContext): FileEdit[] {
  const { home, notice } = context;
  const declared = [home, home.host() ?? home].flatMap((each) => each.dependencyNames());
  if (declared.includes('@ember/jquery')) return [];
  if (!home.targetVersion.atLeast('4.0') && declared.includes('ember-auto-import')) {
    notice(
      'The rewritten code imports jquery, which Ember 3 provides. Add jquery to package.json when you move to Ember 4.',
    );
    return [];
  }
  notice(
    'From Ember 4, jquery is imported through ember-auto-import. A plugin that is loaded with app.import() extends the global jQuery, so import such plugins as modules too.',
  );
  return addDependency(context, 'jquery', JQUERY_RANGE);
}
