// Follows imports, exports and top-level variables to the expression that a name stands for.
import type * as t from '@babel/types';
import { isMember, keyName, unwrap } from '../../syntax/script/nodes.js';
import type { Script } from '../../syntax/script/script.js';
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
  return path;
}

export function resolveValue(
  project: EmberProject,
  { script, node: wrapped }: Located,
  hops = 0,
): Value {
  const node = unwrap(wrapped);
  if (node.type === 'Identifier') return resolveName(project, script, node.name, hops + 1);
  if (isMember(node)) {
    const object = resolveValue(project, { script, node: node.object }, hops + 1);
    if (typeof object === 'string') return `${object}.${keyName(node)}`;
  }
  return { script, node };
}

function resolveName(project: EmberProject, script: Script, name: string, hops: number): Value {
  const imported = script.imports.get(name);
  if (imported) return resolveImported(project, script, imported.source, imported.name, hops);
  for (const statement of hops > MAX_HOPS ? [] : script.ast.program.body) {
    const declaration = 'declaration' in statement ? statement.declaration : statement;
    const declared = declaration ? declaredValue(declaration, name) : undefined;
    if (!declared) continue;
    const value = resolveValue(project, { script, node: declared.node }, hops);
    if (declared.key === undefined) return value;
    return typeof value === 'string' ? `${value}.${declared.key}` : name;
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

/** What a declaration gives `name`: an expression, or with `key`, a property of one. */
function declaredValue(
  declaration: t.Node,
  name: string,
): { node: t.Node; key?: string } | undefined {
  const isNamed = (id: t.Node | null | undefined): boolean =>
    id?.type === 'Identifier' && id.name === name;
  if (declaration.type === 'ClassDeclaration' || declaration.type === 'FunctionDeclaration') {
    return isNamed(declaration.id) ? { node: declaration } : undefined;
  }
  if (declaration.type !== 'VariableDeclaration') return undefined;
  for (const { id, init } of declaration.declarations) {
    if (init && isNamed(id)) return { node: init };
    if (!init || id.type !== 'ObjectPattern') continue;
    const property = id.properties.find(
      (item) => item.type === 'ObjectProperty' && isNamed(item.value),
    );
    if (property) return { node: init, key: keyName(property) };
  }
  return undefined;
}
