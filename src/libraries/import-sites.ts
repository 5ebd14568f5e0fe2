// Every place where a script takes a name from another module.
import type { Binding } from '@babel/traverse';
import type * as t from '@babel/types';
import { calleeName, dottedName, keyName, stringValue, unwrap } from '../syntax/script/nodes.js';
import { originOf } from '../syntax/script/origins.js';
import { bindingAt, findNodes, mayBeDeclared, parentOf } from '../syntax/script/query.js';
import { usesOf } from '../syntax/script/renames.js';
import { importedName, spanOf, type Script } from '../syntax/script/script.js';

export interface Export {
  specifier: string;
  name: string;
}

export type ImportSite = Export &
  (
    | {
        form: 'import';
        node: t.ImportSpecifier | t.ImportDefaultSpecifier;
        statement: t.ImportDeclaration;
        binding?: Binding;
      }
    | { form: 're-export'; node: t.ExportSpecifier }
    /** The name in `namespace.Name`. */
    | { form: 'member'; node: t.Node }
    | { form: 'destructured'; node: t.ObjectProperty; binding?: Binding }
  );

export type Import = Extract<ImportSite, { form: 'import' }>;

export function importSites(script: Script): ImportSite[] {
  const declared = script.ast.program.body.flatMap((statement): ImportSite[] => {
    if (statement.type === 'ExportNamedDeclaration' && statement.source) {
      const specifier = statement.source.value;
      return statement.specifiers.flatMap((node) =>
        node.type === 'ExportSpecifier'
          ? { form: 're-export', specifier, name: node.local.name, node }
          : [],
      );
    }
    if (statement.type !== 'ImportDeclaration') return [];
    return statement.specifiers.flatMap((node) =>
      node.type === 'ImportNamespaceSpecifier'
        ? []
        : {
            form: 'import',
            specifier: statement.source.value,
            name: importedName(node),
            node,
            statement,
            // Working out a file's scopes is slow, and most imports are never looked into.
            get binding() {
              return bindingAt(script, node, node.local.name);
            },
          },
    );
  });
  return /\*\s*as\b|\b(require|import|define)\s*\(/.test(script.text)
    ? [...declared, ...throughNamespaces(script)]
    : declared;
}

function throughNamespaces(script: Script): ImportSite[] {
  const isNamespace = (node: t.Node): boolean =>
    script.imports.get(script.source(unwrap(node)))?.name === '*';
  // What `() => import('a')` gives is never followed.
  const isHeldLoad = (call: t.CallExpression): boolean =>
    /^(require|define)$/.test(calleeName(call) ?? '') ||
    (call.callee.type === 'Import' && parentOf(script, call)?.type !== 'ArrowFunctionExpression');
  // Following variables takes scopes, which are slow.
  const mayBeHeld =
    findNodes(script, 'CallExpression').some(isHeldLoad) ||
    findNodes(script, 'VariableDeclarator').some(({ init }) => init && isNamespace(init));
  const moduleOf = (owner: t.Node): string | undefined => {
    if (!mayBeHeld && !isNamespace(owner)) return undefined;
    const imported =
      owner.type === 'JSXIdentifier' &&
      (!mayBeDeclared(script, owner.name) ||
        bindingAt(script, owner, owner.name)?.kind === 'module')
        ? script.imports.get(owner.name)
        : undefined;
    const origin = imported
      ? { module: imported.source, path: imported.name === '*' ? [] : [imported.name] }
      : originOf(script, owner);
    return origin?.path.length === 0 ? origin.module : undefined;
  };
  const pairs = [
    ...[...findNodes(script, 'MemberExpression'), ...findNodes(script, 'OptionalMemberExpression')]
      .filter((member) => keyName(member) !== undefined)
      .map(({ object, property }) => [object, property] as const),
    ...findNodes(script, 'JSXMemberExpression').map(
      ({ object, property }) => [object, property] as const,
    ),
    ...findNodes(script, 'TSQualifiedName').map(({ left, right }) => [left, right] as const),
  ];
  const members = pairs.flatMap(([owner, node]): ImportSite[] => {
    const specifier = moduleOf(owner);
    return specifier === undefined
      ? []
      : [{ form: 'member', specifier, name: stringValue(node) ?? script.source(node), node }];
  });
  const inTypes = findNodes(script, 'TSImportType').flatMap(
    ({ argument, qualifier }): ImportSite[] =>
      qualifier?.type === 'Identifier'
        ? [{ form: 'member', specifier: argument.value, name: qualifier.name, node: qualifier }]
        : [],
  );
  const destructured = findNodes(script, 'ObjectProperty').flatMap((node): ImportSite[] => {
    const isPattern =
      mayBeHeld &&
      parentOf(script, node)?.type === 'ObjectPattern' &&
      node.value.type === 'Identifier';
    const { module, path = [] } = (isPattern && originOf(script, node.value)) || {};
    const [name, ...deeper] = path;
    if (module === undefined || name === undefined || deeper.length > 0) return [];
    return [
      {
        form: 'destructured',
        specifier: module,
        name,
        node,
        binding: bindingAt(script, node, script.source(node.value)),
      },
    ];
  });
  return [...members, ...inTypes, ...destructured];
}

/** The nodes at which the imported thing is used. */
export function usesAt(script: Script, site: ImportSite): t.Node[] {
  if (site.form === 'member') return [parentOf(script, site.node) ?? site.node];
  if (site.form === 're-export') return [];
  return (
    (site.form === 'import' ? plainUses(script, site.node) : undefined) ??
    (site.binding ? usesOf(site.binding).map(({ node }) => node) : [])
  );
}

/** Spares the cost of scopes, where nothing else has the name and each mention is plainly a use. */
function plainUses(script: Script, specifier: Import['node']): t.Node[] | undefined {
  const { name } = specifier.local;
  if (mayBeDeclared(script, name)) return undefined;
  const uses: t.Node[] = [];
  for (const node of [...findNodes(script, 'JSXIdentifier'), ...findNodes(script, 'Identifier')]) {
    const parent = node.name === name ? parentOf(script, node) : undefined;
    if (!parent || parent === specifier || parent.type === 'JSXClosingElement') continue;
    const isUse =
      parent.type === 'JSXOpeningElement'
        ? /^[A-Z]/.test(name)
        : parent.type === 'MemberExpression'
          ? parent.object === node
          : /^((Call|New|Array)Expression|JSXExpressionContainer|TSTypeReference)$/.test(
              parent.type,
            );
    if (!isUse) return undefined;
    uses.push(node);
  }
  return uses.sort((a, b) => spanOf(a).start - spanOf(b).start);
}

export interface LoadedModule {
  specifier: string;
  node: t.Node;
}

/** The specifier of each module that is loaded, with the node that names it. */
export function loadedModules(script: Script): LoadedModule[] {
  const sources = [
    ...script.ast.program.body.map((statement) =>
      'source' in statement ? statement.source : undefined,
    ),
    ...findNodes(script, 'CallExpression').map(({ callee, arguments: [first] }) =>
      callee.type === 'Import' || dottedName(callee) === 'require' ? first : undefined,
    ),
  ];
  return sources.flatMap((node) => {
    const specifier = stringValue(node);
    return node && specifier !== undefined ? { specifier, node } : [];
  });
}
