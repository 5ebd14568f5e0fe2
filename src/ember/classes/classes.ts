// What a class declares, classic or native, through its parents and mixins.
import type * as t from '@babel/types';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import {
  calleeName,
  decoratorsOf,
  dottedName,
  isCall,
  isMember,
  keyName,
} from '../../syntax/script/nodes.js';
import { isTemplatePath } from '../project/layout.js';
import type { EmberProject } from '../project/package.js';
import { resolveExport, resolveValue, type Located, type Value } from './modules.js';

export type Base = 'classic-component' | 'glimmer-component' | 'template-only' | 'other';

export interface EmberClass {
  /** Undefined where the chain of parents leaves readable code. */
  base?: Base;
  /** False where a parent, a mixin or a member's name could not be read. */
  isComplete: boolean;
  /** What could not be read. */
  unread: Value[];
  /** Each object literal and class body that contributes members, the class's own first. */
  parts: Located<t.ObjectExpression | t.ClassBody>[];
  /** Every declaration of each member, in the order of `parts`. */
  members: Map<string, Located[]>;
  /** The names of the parents and mixins that are not read: `@ember/component`, `Ember.Route`. */
  externals: string[];
  /** Each expression on the way from the class to its parents and mixins, its own first. */
  lineage: Located[];
}

const BASES: [RegExp, Base][] = [
  [/^(@ember\/component|Ember\.Component|ember-component)$/, 'classic-component'],
  [/^(@glimmer\/component|sparkles-component)$/, 'glimmer-component'],
  [/^@ember\/(controller|routing\/route|object|service|object\/(evented|mixin))$/, 'other'],
  [/^Ember\.(Controller|Route|Object|Service|Evented|Mixin)$/, 'other'],
];
const TEMPLATE_ONLY = /^(@ember\/component\/template-only|Ember\._templateOnlyComponent)/;
const INERT_DECORATOR = /^(@ember-decorators\/|ember-classic-decorator)/;

const readers = memoizeWeakly((project: EmberProject) =>
  memoize((path: string) => readClass(project, resolveExport(project, path, 'default'))),
);

/** The class that a file exports by default. */
export function classOf(project: EmberProject, path: string): EmberClass {
  return readers(project)(path);
}

export function readClass(project: EmberProject, start: Value): EmberClass {
  const result: EmberClass = {
    isComplete: true,
    parts: [],
    members: new Map(),
    unread: [],
    externals: [],
    lineage: [],
  };
  const seen = new Set<t.Node>();

  function giveUp(value: Value): void {
    result.isComplete = false;
    result.unread.push(value);
  }

  function add(value: Value): void {
    if (typeof value === 'string') return addExternal(value);
    const { script, node } = value;
    if (seen.has(node)) return;
    seen.add(node);
    result.lineage.push(value);
    const follow = (next: t.Node): void => add(resolveValue(project, { script, node: next }));
    addReopenings(value, follow);

    if (node.type === 'ObjectExpression') addPart({ script, node }, node.properties, follow);
    else if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression') {
      addPart({ script, node: node.body }, node.body.body, follow);
      for (const expression of decoratorsOf(node)) {
        const name = dottedName(isCall(expression) ? expression.callee : expression) ?? '';
        if (!INERT_DECORATOR.test(script.imports.get(name)?.source ?? ''))
          giveUp({ script, node: expression });
      }
      if (node.superClass) follow(node.superClass);
    } else if (isCall(node)) addCall({ script, node }, follow);
    else giveUp(value);
  }

  function addExternal(name: string): void {
    result.externals.push(name);
    const base = isTemplatePath(name)
      ? 'template-only'
      : BASES.find(([test]) => test.test(name))?.[1];
    if (!base) giveUp(name);
    else if (base !== 'other' || !result.base) result.base = base;
  }

  function addCall(
    { script, node }: Located<t.CallExpression | t.OptionalCallExpression>,
    follow: (next: t.Node) => void,
  ): void {
    const method = calleeName(node) ?? '';
    if (isMember(node.callee) && /^(extend|create|reopen|reopenClass)$/.test(method)) {
      if (method !== 'reopenClass') node.arguments.toReversed().forEach(follow);
      return follow(node.callee.object);
    }
    const callee = resolveValue(project, { script, node: node.callee });
    const name = typeof callee === 'string' ? callee : '';
    if (TEMPLATE_ONLY.test(name)) result.base = 'template-only';
    else if (name.endsWith('setComponentTemplate') && node.arguments[1]) follow(node.arguments[1]);
    else giveUp({ script, node });
  }

  /** `Name.reopen({ … })` as a statement of the file that defines the class. */
  function addReopenings({ script, node }: Located, follow: (next: t.Node) => void): void {
    for (const statement of script.text.includes('.reopen(') ? script.ast.program.body : []) {
      const call = statement.type === 'ExpressionStatement' ? statement.expression : undefined;
      if (!isCall(call) || !isMember(call.callee) || !dottedName(call.callee)?.endsWith('.reopen'))
        continue;
      const target = resolveValue(project, { script, node: call.callee.object });
      if (typeof target !== 'string' && target.node === node) call.arguments.forEach(follow);
    }
  }

  function addPart(
    part: EmberClass['parts'][number],
    members: t.Node[],
    follow: (next: t.Node) => void,
  ): void {
    result.parts.push(part);
    for (const node of members) {
      const name = keyName(node);
      // TypeScript's `constructor(public size = 1)` declares a member.
      if (node.type === 'ClassMethod' && node.params.some(isParameterProperty))
        giveUp({ script: part.script, node });
      if (node.type === 'SpreadElement') follow(node.argument);
      else if ('static' in node && node.static && name === 'create')
        giveUp({ script: part.script, node });
      else if (('static' in node && node.static) || isTypeOnly(node)) continue;
      else if (name !== undefined) {
        result.members.set(name, [
          ...(result.members.get(name) ?? []),
          { script: part.script, node },
        ]);
      } else if ('computed' in node && node.computed) giveUp({ script: part.script, node });
    }
  }

  add(start);
  return result;
}

function isParameterProperty({ type }: t.Node): boolean {
  return type === 'TSParameterProperty';
}

/** TypeScript's `declare model: T` and overloads leave nothing at run time, unless decorated. */
function isTypeOnly(member: t.Node): boolean {
  const isDeclared = 'declare' in member && member.declare === true;
  return member.type === 'TSDeclareMethod' || (isDeclared && decoratorsOf(member).length === 0);
}
