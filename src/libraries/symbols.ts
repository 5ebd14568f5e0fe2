// Follows a name through imports and exports by syntax: to a package's code for a proof, and into
// modules that the checker cannot load, such as Moodle's.
import type * as t from '@babel/types';
import { memoize, memoizeWeakly } from '../core/lazy.js';
import type { Project } from '../project/project.js';
import {
  dottedName,
  isCall,
  isFunction,
  keyName,
  stringValue,
  unwrap,
} from '../syntax/script/nodes.js';
import type { Script } from '../syntax/script/script.js';
import type { Declaration } from './declaration.js';
import { readJsdoc } from './jsdoc.js';
import { moodleCalls } from './moodle.js';
import { resolveModule, type Side } from './resolver.js';

export interface Definition {
  script: Script;
  /** Several for overloads, or a type and a value of one name. A module's namespace is its program. */
  nodes: t.Node[];
  /** The nearest on the way from the importer. */
  deprecation?: Declaration;
}

export interface TopLevel {
  name: string;
  node: t.Node;
  /** Where a JSDoc comment for it may stand, the usual place first. */
  documented: t.Node[];
  isExported: boolean;
}

export const topLevelOf = memoizeWeakly((script: Script): TopLevel[] => {
  const { body } = script.ast.program;
  const listed = body.flatMap((node) => {
    if (node.type === 'ExportDefaultDeclaration')
      return (
        dottedName(node.declaration) ??
        (isCall(node.declaration) ? node.declaration.arguments.map(dottedName) : [])
      );
    return node.type === 'ExportNamedDeclaration' && !node.source
      ? node.specifiers.map((each) => ('local' in each ? each.local.name : ''))
      : [];
  });
  return body.flatMap((statement) => {
    const inner = ('declaration' in statement && statement.declaration) || statement;
    const declared: t.Node[] = inner.type === 'VariableDeclaration' ? inner.declarations : [inner];
    return declared.flatMap((node, index) => {
      const name = 'id' in node && node.id ? dottedName(node.id) : undefined;
      const documented =
        index > 0 ? [node] : declared.length > 1 ? [node, statement] : [statement, inner];
      return name === undefined
        ? []
        : { name, node, documented, isExported: inner !== statement || listed.includes(name) };
    });
  });
});

/** The function that a declaration holds, through wrappers such as `memo(forwardRef(…))`. */
export function functionIn(node: t.Node | null | undefined): t.Function | undefined {
  const value = node && unwrap(node);
  if (isFunction(value)) return value;
  if (value?.type === 'VariableDeclarator') return functionIn(value.init);
  if (value?.type === 'ClassProperty') return functionIn(value.value);
  return isCall(value) ? functionIn(value.arguments[0]) : undefined;
}

export class Symbols {
  constructor(
    readonly project: Project,
    private readonly side: Side,
  ) {}

  private readonly inProgress = new Set<string>();
  private readonly found = new Map<string, Definition | undefined>();
  private readonly resolved = memoize((key: string): string | undefined => {
    const [folder = '', specifier = ''] = key.split('\0');
    return resolveModule(this.project, `${folder}/_`, specifier, this.side);
  });

  moduleAt(from: string, specifier: string): Script | undefined {
    const path = this.resolved(`${from.slice(0, from.lastIndexOf('/'))}\0${specifier}`);
    return path === undefined ? undefined : this.project.files.script(path);
  }

  imported(from: string, specifier: string, name: string): Definition | undefined {
    const script = this.moduleAt(from, specifier);
    if (!script || name === '*') return script && { script, nodes: [script.ast.program] };
    const key = `${script.path}\0${name}`;
    // Modules may re-export each other in a circle.
    if (this.inProgress.has(key)) return undefined;
    if (this.found.has(key)) return this.found.get(key);
    this.inProgress.add(key);
    try {
      const definition = this.exported(script, name);
      // An answer from inside a circle may be incomplete.
      if (this.inProgress.size === 1) this.found.set(key, definition);
      return definition;
    } finally {
      this.inProgress.delete(key);
    }
  }

  exported(script: Script, name: string): Definition | undefined {
    const { body } = script.ast.program;
    const through = (
      found: Definition | undefined,
      ...places: t.Node[]
    ): Definition | undefined => {
      const deprecation = places.map((place) => readJsdoc(script, place, name)).find(Boolean);
      return found && deprecation ? { ...found, deprecation } : found;
    };
    for (const statement of body) {
      if (statement.type === 'ExportDefaultDeclaration' && name === 'default') {
        const node = statement.declaration;
        const local = dottedName('id' in node && node.id ? node.id : node);
        return through(
          (local && this.local(script, local)) || {
            script,
            nodes: [node],
            deprecation: calledIn(script, node),
          },
          statement,
        );
      }
      if (statement.type !== 'ExportNamedDeclaration') continue;
      if (topLevelOf(script).some((each) => each.name === name && declares(statement, each.node)))
        return this.local(script, name);
      const specifier = statement.specifiers.find(
        ({ exported }) => (dottedName(exported) ?? stringValue(exported)) === name,
      );
      if (!specifier) continue;
      const local = specifier.type === 'ExportSpecifier' ? specifier.local.name : '*';
      return through(
        statement.source
          ? this.imported(script.path, statement.source.value, local)
          : this.local(script, local),
        specifier,
        statement,
      );
    }
    for (const statement of name === 'default' ? [] : body) {
      const found =
        statement.type === 'ExportAllDeclaration' &&
        this.imported(script.path, statement.source.value, name);
      if (found) return through(found, statement);
    }
    return undefined;
  }

  /** `name` may be dotted, to reach into a namespace import. */
  local(script: Script, name: string): Definition | undefined {
    const [head = '', member, ...deeper] = name.split('.');
    if (member !== undefined) {
      const owner = deeper.length === 0 ? this.local(script, head) : undefined;
      return owner?.nodes[0]?.type === 'Program' ? this.exported(owner.script, member) : undefined;
    }
    const imported = script.imports.get(name);
    if (imported) return this.imported(script.path, imported.source, imported.name);
    const declared = topLevelOf(script).filter((each) => each.name === name);
    // One deprecated overload does not deprecate the function. Its body's own comment is never shown.
    const signatures = declared.some(({ node }) => node.type === 'TSDeclareFunction')
      ? declared.filter(({ node }) => node.type !== 'FunctionDeclaration')
      : declared;
    const found = signatures.map(
      ({ node, documented }) =>
        documented.map((place) => readJsdoc(script, place, name)).find(Boolean) ??
        calledIn(script, node),
    );
    return declared.length === 0
      ? undefined
      : {
          script,
          nodes: declared.map(({ node }) => node),
          deprecation: found.every(Boolean) ? found[0] : undefined,
        };
  }
}

function declares({ declaration }: t.ExportNamedDeclaration, node: t.Node): boolean {
  return (
    declaration === node ||
    (declaration?.type === 'VariableDeclaration' &&
      declaration.declarations.some((each) => each === node))
  );
}

/** A call of Moodle's helper in a function, or in a class's constructor. */
function calledIn(script: Script, node: t.Node): Declaration | undefined {
  const owner =
    node.type === 'ClassDeclaration'
      ? node.body.body.find((member) => keyName(member) === 'constructor')
      : functionIn(node);
  return owner && moodleCalls(script).find((call) => call.owner === owner && call.isUnconditional);
}

export const symbolsOf = memoizeWeakly((project: Project) => ({
  types: new Symbols(project, 'types'),
  code: new Symbols(project, 'code'),
}));
