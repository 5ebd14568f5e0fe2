// Follows imports, exports and top-level variables to the expression that a name stands for.
import type * as t from '@babel/types';
import { isMember, keyName, propertyValue, unwrap } from '../../syntax/script/nodes.js';
import { bindingAt, mayBeLocal } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { isOverridableComputed } from '../computed/overridable.js';
import { resolveImport } from '../project/imports.js';
import { isTemplatePath } from '../project/layout.js';
import type { EmberProject } from '../project/package.js';

export interface Located<Node extends t.Node = t.Node> {
  script: Script;
  node: Node;
}

/** Code that can be read, or the name of what cannot: `@ember/component`, `Ember.Route`, `a.hbs`. */
export type Value = Located | string;

const MAX_HOPS = 30;

export function resolveExport(project: EmberProject, path: string, name: string, hops = 0): Value {
  const script = isTemplatePath(path) || hops > MAX_HOPS ? undefined : project.files.script(path);
  if (!script) return path;
  for (const statement of script.ast.program.body) {
    if (statement.type === 'ExportDefaultDeclaration' && name === 'default') {
      return resolveValue(project, { script, node: statement.declaration }, hops + 1);
    }
    if (statement.type !== 'ExportNamedDeclaration') continue;
    if (statement.declaration && declaredValue(statement.declaration, name)) {
      return resolveName(project, script, name, hops + 1);
    }
    for (const specifier of statement.specifiers) {
      const { exported } = specifier;
      if ((exported.type === 'Identifier' ? exported.name : exported.value) !== name) continue;
      const local = specifier.type === 'ExportSpecifier' ? specifier.local.name : 'default';
      return statement.source
        ? resolveImported(project, script, statement.source.value, local, hops + 1)
        : resolveName(project, script, local, hops + 1);
    }
  }
  for (const statement of name === 'default' ? [] : script.ast.program.body) {
    if (statement.type !== 'ExportAllDeclaration') continue;
    const value = resolveImported(project, script, statement.source.value, name, hops + 10);
    if (typeof value !== 'string') return value;
  }
  return path;
}

export function resolveValue(
  project: EmberProject,
  { script, node: wrapped }: Located,
  hops = 0,
): Value {
  const node = unwrap(wrapped);
  if (hops > MAX_HOPS) return { script, node };
  if (node.type === 'Identifier') {
    const binding = mayBeLocal(script, node.name) ? bindingAt(script, node, node.name) : undefined;
    if (!binding || binding.scope.path.isProgram())
      // On Ember 3 any computed property can be set, so the analyses need not tell the two apart.
      return isOverridableComputed(project, script, node)
        ? '@ember/object.computed'
        : resolveName(project, script, node.name, hops + 1);
    const { path, constant, kind } = binding;
    const declaration = path.isVariableDeclarator() ? path.parent : path.node;
    const declared = constant && kind !== 'param' && declaredValue(declaration, node.name);
    if (declared && isFilledLater(script, node.name, declared)) return { script, node };
    return (declared && resolveDeclared(project, script, declared, hops + 1)) || { script, node };
  }
  if (!isMember(node)) return { script, node };
  const key = keyName(node);
  const imported = node.object.type === 'Identifier' && script.imports.get(node.object.name);
  if (imported && imported.name === '*' && key !== undefined)
    return resolveImported(project, script, imported.source, key, hops + 1);
  const object = resolveValue(project, { script, node: node.object }, hops + 1);
  return memberOf(project, object, key, hops + 1) ?? { script, node };
}

function memberOf(
  project: EmberProject,
  object: Value | undefined,
  key: string | undefined,
  hops: number,
): Value | undefined {
  if (typeof object === 'string') return `${object}.${key}`;
  const node = object && key !== undefined ? propertyValue(object.node, key) : undefined;
  if (!object || !node) return undefined;
  // What stands before a spread is only a default.
  const mayBeReplaced =
    object.node.type === 'ObjectExpression' &&
    object.node.properties.some(
      ({ type, start }) => type === 'SpreadElement' && (start ?? 0) > (node.start ?? 0),
    );
  return mayBeReplaced ? undefined : resolveValue(project, { script: object.script, node }, hops);
}

function resolveDeclared(
  project: EmberProject,
  script: Script,
  { node, keys }: Declared,
  hops: number,
): Value | undefined {
  return keys.reduce<Value | undefined>(
    (object, key) => memberOf(project, object, key, hops),
    resolveValue(project, { script, node }, hops),
  );
}

function resolveName(project: EmberProject, script: Script, name: string, hops: number): Value {
  const imported = script.imports.get(name);
  if (imported) return resolveImported(project, script, imported.source, imported.name, hops);
  for (const statement of hops > MAX_HOPS ? [] : script.ast.program.body) {
    const declaration = 'declaration' in statement ? statement.declaration : statement;
    const declared = declaration ? declaredValue(declaration, name) : undefined;
    if (!declared) continue;
    if (isFilledLater(script, name, declared)) return name;
    const isVariable = declaration?.type === 'VariableDeclaration' && declaration.kind !== 'const';
    const binding = isVariable ? bindingAt(script, declared.node, name) : undefined;
    if (binding && !binding.constant && binding.scope.path.isProgram())
      return { script, node: binding.identifier };
    return resolveDeclared(project, script, declared, hops) ?? name;
  }
  return name === 'Em' ? 'Ember' : name;
}

function resolveImported(
  project: EmberProject,
  script: Script,
  source: string,
  name: string,
  hops: number,
): Value {
  const path = resolveImport(project, script.path, source);
  if (path) return resolveExport(project, path, name, hops);
  const module = source === 'ember' ? 'Ember' : source;
  return name === 'default' || name === '*' ? module : `${module}.${name}`;
}

/** An expression, and the keys that destructuring takes from it. */
interface Declared {
  node: t.Node;
  keys: (string | undefined)[];
}

/** An object or a list that gains more than its literal shows. */
function isFilledLater(script: Script, name: string, { node, keys }: Declared): boolean {
  if (keys.length > 0 || !/^(Object|Array)Expression$/.test(unwrap(node).type)) return false;
  const word = name.replaceAll('$', '\\$');
  const changes = String.raw`(\.\w+|\[.*\])\s*=[^=>]|\.(push|unshift|splice|addObject)\w*\(`;
  return new RegExp(`(?<![.\\w])${word}(${changes})|assign\\(\\s*${word}\\s*,`).test(script.text);
}

function declaredValue(declaration: t.Node, name: string): Declared | undefined {
  if (declaration.type === 'ClassDeclaration' || declaration.type === 'FunctionDeclaration') {
    return declaration.id?.name === name ? { node: declaration, keys: [] } : undefined;
  }
  if (declaration.type !== 'VariableDeclaration') return undefined;
  for (const { id, init } of declaration.declarations) {
    const keys = keysTo(name, id);
    if (init && keys) return { node: init, keys };
  }
  return undefined;
}

function keysTo(name: string, pattern: t.Node): Declared['keys'] | undefined {
  if (pattern.type === 'Identifier') return pattern.name === name ? [] : undefined;
  for (const property of pattern.type === 'ObjectPattern' ? pattern.properties : []) {
    const keys = property.type === 'ObjectProperty' && keysTo(name, property.value);
    if (keys) return [keyName(property), ...keys];
  }
  return undefined;
}
