// `Object.assign` also copies from strings and functions, and copies symbols. `merge` does not.
import type * as t from '@babel/types';
import { originOf } from '../../syntax/script/origins.js';
import { possibleValues } from '../../syntax/script/possible-values.js';
import { bindingAt } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { constantValue } from '../../syntax/script/values.js';
import { resolveExport, resolveValue, type Located } from '../classes/modules.js';
import { importersOf } from '../classes/scripts.js';
import type { EmberPackage } from '../project/package.js';
import { isTestFile } from '../services/declare.js';

function isLiteralData(script: Script, source: t.Node): boolean {
  const origin = originOf(script, source);
  if (origin?.module?.endsWith('config/environment')) return origin.path.at(-1) === 'APP';
  const value = constantValue(script, source);
  const isText = (key: t.Node): boolean =>
    possibleValues(script, key).every(({ type }) => type === 'string' || type === 'number');
  return (
    value.type === 'ObjectExpression' &&
    value.properties.every(
      (each) => each.type !== 'SpreadElement' && (!each.computed || isText(each.key)),
    )
  );
}

/** Whether `path` only calls the helper, with a literal or nothing as that argument. */
function passesLiterals(home: EmberPackage, path: string, helper: Located, index: number): boolean {
  const script = home.project.files.script(path);
  if (!script) return false;
  const specifiers = script.ast.program.body
    .flatMap((each) => (each.type === 'ImportDeclaration' ? each.specifiers : []))
    .filter(({ local }) => {
      const value = resolveValue(home.project, { script, node: local });
      return typeof value !== 'string' && value.node === helper.node;
    });
  const uses = specifiers.flatMap(
    ({ local }) => bindingAt(script, local, local.name)?.referencePaths ?? [],
  );
  return (
    specifiers.length > 0 &&
    uses.every(({ key, parent }) => {
      if (key !== 'callee' || parent.type !== 'CallExpression') return false;
      const given = parent.arguments[index];
      const isSpread = parent.arguments.some(({ type }) => type === 'SpreadElement');
      return !isSpread && (!given || isLiteralData(script, given));
    })
  );
}

/** The `attrs` of the blueprint's `startApp(attrs)`, and any parameter like it in a test helper. */
function isLiteralParameter(home: EmberPackage, script: Script, source: t.Node): boolean {
  if (source.type !== 'Identifier' || !script.path.includes('/tests/')) return false;
  const binding = isTestFile(home, script.path) && bindingAt(script, source, source.name);
  if (!binding || !binding.constant || binding.path.node !== binding.identifier) return false;
  const { parent: helper, key, listKey, parentPath } = binding.path;
  const exported = resolveExport(home.project, script.path, 'default');
  if (listKey !== 'params' || helper.type !== 'FunctionDeclaration' || typeof exported === 'string')
    return false;
  const own = helper.id && parentPath?.parentPath?.scope.getBinding(helper.id.name);
  return (
    exported.node.start === helper.start &&
    (own?.referencePaths ?? []).every((use) => use.isExportDefaultDeclaration()) &&
    importersOf(home, script.path).every((path) =>
      passesLiterals(home, path, exported, Number(key)),
    )
  );
}

export const isPlainData = (home: EmberPackage, script: Script, source: t.Node): boolean =>
  isLiteralData(script, source) || isLiteralParameter(home, script, source);
