// Reads ember-cli-deprecation-workflow's config, in either of its forms, without running it.
import type * as t from '@babel/types';
import { attempt } from '../../core/attempt.js';
import * as nodes from '../../syntax/script/nodes.js';
import type { Script } from '../../syntax/script/script.js';
import { constantValue } from '../../syntax/script/values.js';
import { describeDeprecation } from '../deprecations.js';
import type { EmberPackage } from '../project/package.js';
import { Version } from '../project/version.js';

export const WORKFLOW_ADDON = 'ember-cli-deprecation-workflow';

export interface WorkflowEntry {
  node: t.Node;
  handler?: t.Node;
  matchId?: string | RegExp;
  matchesMessages: boolean;
}

export interface WorkflowConfig {
  script: Script;
  /** The call of `setupDeprecationWorkflow`, or the assignment to `deprecationWorkflow.config`. */
  setup?: t.CallExpression | t.AssignmentExpression;
  entries: WorkflowEntry[];
  throwsOnUnhandled: boolean;
}

/** An addon's workflow belongs to its dummy app. */
export function workflowPaths(home: EmberPackage): {
  modern: string;
  legacy: string;
  app: string | undefined;
} {
  const root = home.isAddon ? `${home.root}/tests/dummy` : home.root;
  const existing = (base: string): string | undefined =>
    [`${base}.js`, `${base}.ts`].find((path) => home.project.files.isFile(path));
  return {
    modern: existing(`${root}/app/deprecation-workflow`) ?? `${root}/app/deprecation-workflow.js`,
    legacy: `${root}/config/deprecation-workflow.js`,
    app: existing(`${root}/app/app`),
  };
}

/** Before 3.0 the addon has no module to import, and an id must be matched by a string. */
export function hasWorkflowModule(home: EmberPackage): boolean {
  const installed = home.installed(WORKFLOW_ADDON)?.manifest?.version;
  return Version.inUse(installed, home.declaredRange(WORKFLOW_ADDON))?.atLeast('3.0') ?? true;
}

export const LEGACY_GLOBAL = /^((window|self|globalThis)\.)?deprecationWorkflow/;

export function readWorkflow(home: EmberPackage, path: string): WorkflowConfig | undefined {
  const script = home.project.files.requiredScript(path);
  if (!script) return undefined;
  let setup: WorkflowConfig['setup'];
  nodes.walk(script.ast, (node) => {
    const target = node.type === 'AssignmentExpression' ? (nodes.dottedName(node.left) ?? '') : '';
    if (node.type === 'AssignmentExpression' && target.replace(LEGACY_GLOBAL, '') === '.config')
      setup = node;
    if (
      node.type === 'CallExpression' &&
      script.imports.get(nodes.dottedName(node.callee) ?? '')?.source === WORKFLOW_ADDON
    )
      setup = node;
  });
  const resolve = (node: t.Node | null | undefined): t.Node | undefined =>
    node?.type === 'Identifier'
      ? constantValue(script, node)
      : node
        ? nodes.unwrap(node)
        : undefined;
  const config = resolve(setup?.type === 'CallExpression' ? setup.arguments[0] : setup?.right);
  const list = resolve(nodes.propertyValue(config, 'workflow'));
  const throwing = nodes.propertyValue(config, 'throwOnUnhandled');
  return {
    script,
    setup,
    entries: (list?.type === 'ArrayExpression' ? list.elements : []).flatMap((node) =>
      node ? readEntry(node, hasWorkflowModule(home)) : [],
    ),
    throwsOnUnhandled: throwing?.type === 'BooleanLiteral' && throwing.value,
  };
}

function readEntry(node: t.Node, allowsPatterns: boolean): WorkflowEntry {
  const id = nodes.propertyValue(node, 'matchId');
  const pattern =
    id?.type === 'RegExpLiteral' && allowsPatterns
      ? attempt(() => new RegExp(id.pattern, id.flags))
      : undefined;
  return {
    node,
    handler: nodes.propertyValue(node, 'handler'),
    matchId: nodes.stringValue(id) ?? pattern,
    matchesMessages: nodes.propertyValue(node, 'matchMessage') !== undefined,
  };
}

/** The first entry that matches wins. */
export function entryFor({ entries }: WorkflowConfig, id: string): WorkflowEntry | undefined {
  return entries.find(({ matchId }) =>
    matchId instanceof RegExp ? id.search(matchId) >= 0 : matchId === id,
  );
}

/** Takes a report id. Undefined where the package has no workflow. Entries that match by message are not seen. */
export function handlerFor(home: EmberPackage, id: string): string | undefined {
  const app = home.host() ?? home;
  const { modern, legacy } = workflowPaths(app);
  const config = readWorkflow(app, modern) ?? readWorkflow(app, legacy);
  const raised = describeDeprecation(id)?.raised ?? [];
  if (!config || raised.length === 0) return undefined;
  const handlers = raised.map((each) => {
    const entry =
      typeof each === 'string'
        ? entryFor(config, each)
        : config.entries.find(({ matchId }) => String(matchId) === String(each));
    if (entry) return nodes.stringValue(entry.handler) ?? 'unknown';
    return config.throwsOnUnhandled ? 'throw' : 'unhandled';
  });
  return [...new Set(handlers)].sort().join(', ');
}
