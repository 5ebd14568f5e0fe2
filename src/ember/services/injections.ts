// What `application.inject(…)` gives to whom: the project's own calls, its addons' and ember-data's.
import type * as t from '@babel/types';
import { memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { bindingAt, findNodes, parentOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { constantValue } from '../../syntax/script/values.js';
import { normalName } from '../access/container.js';
import { resolveValue, type Located } from '../classes/modules.js';
import { runningScripts, scriptsMatching } from '../classes/scripts.js';
import type { EmberPackage } from '../project/package.js';
import { Version } from '../project/version.js';
import { isOwnFile, isTestFile } from './declare.js';

export interface Injection {
  /** A type such as `route`, or a full name. */
  target: string;
  property: string;
  source: string;
  /** The project's own call. An addon's injection has none. */
  call?: Located<t.CallExpression>;
}

export interface InjectCall extends Located<t.CallExpression> {
  /** Undefined where the arguments or the conditions cannot be read. */
  injections?: Injection[];
  /** The statement that does nothing but this: the call's own, or the loop around it. */
  statement?: t.Node;
}

export const INJECTS = /\.inject(ion)?\(/;

export function reaches({ target }: Injection, fullName: string): boolean {
  return fullName === target || fullName.startsWith(`${target}:`);
}

/** The list that a loop's variable runs through, with the loop. */
function loopOf(script: Script, node: t.Node): { list: t.Node; loop: t.Node } | undefined {
  const binding = node.type === 'Identifier' ? bindingAt(script, node, node.name) : undefined;
  const loop = binding?.constant ? binding.path.parentPath?.parent : undefined;
  if (loop?.type === 'ForOfStatement') return { list: loop.right, loop };
  const isFirst = binding?.kind === 'param' && binding.path.key === 0;
  return isFirst &&
    nodes.isCall(loop) &&
    nodes.isMember(loop.callee) &&
    nodes.calleeName(loop) === 'forEach'
    ? { list: loop.callee.object, loop }
    : undefined;
}

/** An addon takes a setting from the app's configuration, or else from its own defaults. */
function settingNamed(home: EmberPackage, { script, node }: Located): Located | undefined {
  const { project } = home;
  const key = node.type === 'Identifier' ? node.name : nodes.keyName(node);
  const addon = project.packageOf(script.path);
  const paths = [
    `${(home.host() ?? home).root}/config/environment.js`,
    ...runningScripts(home).filter((path) => project.packageOf(path) === addon),
    `${addon.root}/config/environment.js`,
  ];
  for (const each of paths.flatMap((path) => project.files.script(path) ?? [])) {
    const found = findNodes(each, 'ObjectProperty').find(
      (property) =>
        nodes.keyName(property) === key &&
        /^(StringLiteral|ArrayExpression)$/.test(property.value.type),
    );
    if (found) return { script: each, node: found.value };
  }
  return undefined;
}

function stringsOf(home: EmberPackage, { script, node }: Located): string[] | undefined {
  const list = loopOf(script, node)?.list;
  const given = { script, node: constantValue(script, list ?? node) };
  let value = resolveValue(home.project, given);
  const isLiteral = typeof value !== 'string' && /Literal$|^ArrayExpression$/.test(value.node.type);
  if (!isLiteral && !isOwnFile(home, script.path)) value = settingNamed(home, given) ?? value;
  if (typeof value === 'string') return undefined;
  const items = value.node.type === 'ArrayExpression' ? value.node.elements : [value.node];
  const texts = items.map(nodes.stringValue);
  return texts.every((text) => text !== undefined) ? texts : undefined;
}

/** Climbs from a call out of the loops that hold nothing else. */
function statementOf(script: Script, call: t.CallExpression): t.Node | undefined {
  const loops = call.arguments.flatMap((each) => loopOf(script, each)?.loop ?? []);
  const [outer = call] = loops.sort((a, b) => (a.start ?? 0) - (b.start ?? 0));
  const isAlone = !nodes.someNode(
    outer,
    (each) => each.type === 'BlockStatement' && each.body.length > 1,
  );
  const own = parentOf(script, call);
  const statement = outer.type === 'ForOfStatement' ? outer : parentOf(script, outer);
  if (isAlone && /^(Expression|ForOf)Statement$/.test(statement?.type ?? '')) return statement;
  return own?.type === 'ExpressionStatement' ? own : undefined;
}

function isConditional(script: Script, call: t.Node): boolean {
  for (let node = parentOf(script, call); node; node = parentOf(script, node)) {
    if (/^(If|Switch)Statement$|^(Conditional|Logical)Expression$/.test(node.type)) return true;
    const returns = nodes.isFunction(node) ? nodes.returnsOf(node) : [];
    if (returns.some(({ end }) => (end ?? 0) < (call.start ?? 0))) return true;
  }
  return false;
}

function readCall(home: EmberPackage, script: Script, node: t.CallExpression): InjectCall {
  const [targets, properties, sources] = node.arguments.map((each) =>
    stringsOf(home, { script, node: each }),
  );
  const [property, source] = [properties?.[0], sources?.[0]];
  const call = isOwnFile(home, script.path) ? { script, node } : undefined;
  const isPlain =
    properties?.length === 1 && sources?.length === 1 && !(call && isConditional(script, node));
  const injections =
    isPlain && property && source && /^[a-z_$][\w$]*$/i.test(property)
      ? targets?.map((target) => ({
          target: normalName(target),
          property,
          source: source.startsWith('service:') ? normalName(source) : source,
          call,
        }))
      : undefined;
  return { script, node, injections, statement: statementOf(script, node) };
}

export const injectCallsIn = memoizeWeakly((home: EmberPackage): InjectCall[] =>
  scriptsMatching(home, runningScripts(home), INJECTS).flatMap((script) =>
    findNodes(script, 'CallExpression')
      .filter(
        (node) =>
          nodes.isMember(node.callee) &&
          /^inject(ion)?$/.test(nodes.calleeName(node) ?? '') &&
          node.arguments.length === 3 &&
          !node.arguments.some(nodes.isFunction),
      )
      .map((node) => readCall(home, script, node)),
  ),
);

/** The injections that the running app gets. From Ember 4 on, `inject` does nothing. */
export const injectionsIn = memoizeWeakly((home: EmberPackage): Injection[] => {
  if (home.sourceVersion.atLeast('4.0')) return [];
  const app = home.host() ?? home;
  const range = app.declaredRange('ember-data');
  const data = Version.inUse(app.installed('ember-data')?.manifest?.version, range);
  const stores = range === undefined || data?.atLeast('4.0') ? [] : ['route', 'controller'];
  return [
    ...stores.map((target) => ({ target, property: 'store', source: 'service:store' })),
    ...injectCallsIn(home)
      .filter(({ script }) => !isTestFile(home, script.path))
      .flatMap(({ injections = [] }) => injections),
  ];
});
