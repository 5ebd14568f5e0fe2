// Keeps ember-cli-deprecation-workflow's config from source: writes it, converts its legacy form,
// and turns an entry to `throw` once no usage is left.
import { replace } from '../../src/core/edits.js';
import { fixed, kept, manual, type Usage } from '../../src/core/usage.js';
import {
  deprecationsRaising,
  describeDeprecation,
  isRaisedBy,
} from '../../src/ember/deprecations.js';
import {
  changesFile,
  packageTransform,
  type PackageContext,
} from '../../src/ember/package-transform.js';
import { addonsOf } from '../../src/ember/project/addons.js';
import type { EmberPackage } from '../../src/ember/project/package.js';
import { survey, type Survey } from '../../src/ember/survey.js';
import {
  entryFor,
  hasWorkflowModule,
  readWorkflow,
  WORKFLOW_ADDON,
  workflowPaths,
  type WorkflowConfig,
  type WorkflowEntry,
} from '../../src/ember/workflow/config.js';
import { convertedWorkflow, importWorkflow, newWorkflow } from '../../src/ember/workflow/files.js';
import {
  intendedId,
  isSuperseded,
  removeEntry,
  setId,
} from '../../src/ember/workflow/wrong-ids.js';
import { stringValue } from '../../src/syntax/script/nodes.js';
import { spanOf } from '../../src/syntax/script/script.js';

const reasons = {
  'held-back': 'The deprecation may still be raised. Clear what the message names, and run again.',
  'cannot-judge':
    'Source alone cannot show that nothing matches this entry any more. Turn it to throw when your tests pass with that.',
  'never-raised':
    'Ember never raises this id, so the entry does nothing. Give it the id that the message names, once its handler is safe for the app.',
  'unusual-config':
    'The config is not in a form that can be converted. Move its entries into setupDeprecationWorkflow({ workflow }) in app/deprecation-workflow.js.',
  'no-app-file': 'Import the workflow from the file that starts the app.',
};
type Found = Usage<keyof typeof reasons>;

export default packageTransform({
  name: 'deprecation-workflow',
  summary: 'writes and tightens the ember-cli-deprecation-workflow config',
  deprecations: [],
  reasons,
  findInPackage(context) {
    const { home, notice } = context;
    const paths = workflowPaths(home);
    const [modern, legacy] = [paths.modern, paths.legacy].map((path) => readWorkflow(home, path));
    const isDependency = home.declaredRange(WORKFLOW_ADDON) !== undefined;
    const isModule = isDependency && hasWorkflowModule(home);
    if (legacy && isModule) return convert(legacy, modern, context);
    const config = modern ?? legacy;
    if (config)
      return [
        ...lockIn(config, context).map(asFileEdit),
        ...(modern && isModule ? switchOn(home, false) : []),
      ];
    if (isDependency) return create(isModule, context);
    if (paths.app)
      notice(`${home.name} does not depend on ${WORKFLOW_ADDON}. Add it, and run again.`);
    return [];
  },
});

function asFileEdit({ edits, ...usage }: Found): Found {
  return edits && usage.path
    ? { ...usage, fileEdits: [{ kind: 'edit', path: usage.path, edits }] }
    : usage;
}

/** The package's own source first, then each addon that lies outside it. */
function surveys({ home, inspector }: PackageContext): [EmberPackage, Survey][] {
  const outside = addonsOf(home).found.filter(
    (addon) => addon.isInstalled || !addon.root.startsWith(`${home.root}/`),
  );
  return inspector ? [home, ...outside].map((each) => [each, survey(each, inspector)]) : [];
}

function create(isModule: boolean, context: PackageContext): Found[] {
  const { modern, legacy } = workflowPaths(context.home);
  const found = new Set(surveys(context).flatMap(([, { usages }]) => [...usages.keys()]));
  const versions = [context.home.sourceVersion, context.home.targetVersion];
  const raised = new Set(
    [...found]
      .flatMap((id) => describeDeprecation(id) ?? [])
      .filter((row) => versions.some((version) => isRaisedBy(row, version)))
      .flatMap((row) => row.raised),
  );
  // The legacy config matches an id by a string only.
  const ids = [...raised].filter((id) => isModule || typeof id === 'string').sort();
  const text = newWorkflow(ids, isModule);
  return [
    changesFile(`The workflow silences ${ids.join(', ') || 'nothing'}.`, {
      kind: 'create',
      path: isModule ? modern : legacy,
      text,
    }),
    ...(isModule ? switchOn(context.home, true) : []),
  ];
}

function switchOn(home: EmberPackage, isNew: boolean): Found[] {
  const { app: path, modern } = workflowPaths(home);
  const { files } = home.project;
  const scripts = [...home.sourceFiles(/\.[jt]s$/), ...files.list(`${home.root}/tests`)];
  if (
    scripts.some((script) => /\/deprecation-workflow(\.[jt]s)?['"]/.test(files.read(script) ?? ''))
  )
    return [];
  const app = path === undefined ? undefined : files.requiredScript(path);
  if (app)
    return [
      changesFile('The app imports the workflow.', {
        kind: 'edit',
        path: app.path,
        edits: [importWorkflow(home, app)],
      }),
    ];
  return [
    {
      ...manual(0, 'no-app-file', 'Nothing imports the workflow.'),
      path: isNew ? undefined : modern,
    },
  ];
}

function convert(
  legacy: WorkflowConfig,
  modern: WorkflowConfig | undefined,
  context: PackageContext,
): Found[] {
  const { path } = legacy.script;
  const locks = lockIn(legacy, context);
  const text = convertedWorkflow(
    legacy,
    locks.flatMap(({ edits }) => edits ?? []),
  );
  if (text === undefined || modern) {
    const message = modern ? 'There are two configs.' : 'The file does more than set the config.';
    return [{ ...manual(0, 'unusual-config', message), path }, ...locks.map(asFileEdit)];
  }
  const target = workflowPaths(context.home).modern;
  return [
    ...locks.map((usage) => ({ ...usage, edits: undefined })),
    changesFile('The config becomes a module.', { kind: 'create', path: target, text }),
    ...switchOn(context.home, true),
    changesFile('The legacy config goes.', { kind: 'delete', path }),
  ];
}

function lockIn(config: WorkflowConfig, context: PackageContext): Found[] {
  return config.entries
    .flatMap((entry) => {
      const id = intendedId(entry);
      if (id !== undefined) return mend(entry, id, config, context);
      const { matchId, handler } = entry;
      if (stringValue(handler) === 'throw') return [];
      const isFirst = typeof matchId === 'string' && entryFor(config, matchId) === entry;
      return judge(entry, isFirst ? matchId : undefined, context);
    })
    .map((usage) => ({ ...usage, path: config.script.path }));
}

/** Gives the entry the id that Ember raises, unless the app could then begin to throw. */
function mend(
  entry: WorkflowEntry,
  id: string,
  config: WorkflowConfig,
  context: PackageContext,
): Found[] {
  const at = spanOf(entry.node).start;
  const deprecation = String(entry.matchId);
  const message = `Ember raises \`${id}\`, not \`${deprecation}\`.`;
  const listed = { ...manual(at, 'never-raised', message), deprecation };
  if (isSuperseded(entry, id, config)) {
    const removal = entry.matchesMessages ? undefined : removeEntry(entry, config);
    return [removal ? { ...fixed(at, message, [removal]), deprecation } : listed];
  }
  const mended = { ...fixed(at, message, [setId(entry, id)]), deprecation };
  const verdict = judge(entry, id, context);
  if (/^(silence|log)$/.test(stringValue(entry.handler) ?? '')) return [mended, verdict];
  return [verdict.status === 'fixed' ? mended : listed];
}

/** `id` is the raised id for which this entry decides. */
function judge(entry: WorkflowEntry, id: string | undefined, context: PackageContext): Found {
  const { node, handler, matchesMessages } = entry;
  const at = spanOf(node).start;
  const rows = id === undefined || matchesMessages ? [] : deprecationsRaising(id);
  const deprecation = rows[0]?.id;
  const isJudged = deprecation !== undefined && rows.every((row) => row.isFullyDetected);
  if (!isJudged || !handler || stringValue(handler) === undefined)
    return kept(at, 'cannot-judge', 'This entry stays as it is.');
  const holders = [...new Set(rows.flatMap((row) => holdersOf(row.id, context)))];
  if (holders.length > 0) {
    const more = holders.length > 5 ? `, and ${holders.length - 5} more` : '';
    const message = `\`${id}\` is held back by ${holders.slice(0, 5).join(', ')}${more}.`;
    return { ...manual(at, 'held-back', message), deprecation };
  }
  const { start, end } = spanOf(handler);
  return {
    ...fixed(at, `\`${id}\` now throws.`, [replace({ start: start + 1, end: end - 1 }, 'throw')]),
    deprecation,
  };
}

function holdersOf(id: string, context: PackageContext): string[] {
  // The paths inside a class binding fall back to `this` unseen.
  const ids =
    id === 'this-property-fallback'
      ? [id, 'class-binding-and-class-name-bindings-in-templates']
      : [id];
  const found = surveys(context).flatMap(([owner, { usages, unchecked }]) => {
    const files = [
      ...ids
        .flatMap((each) => usages.get(each) ?? [])
        .map((place) => place.replace(/:\d+:\d+$/, '')),
      ...unchecked.map((file) => `${file} (not checked)`),
    ];
    return owner === context.home
      ? [...new Set(files)]
      : files.length > 0
        ? [`the addon ${owner.name}`]
        : [];
  });
  const { missing } = addonsOf(context.home);
  const notInstalled =
    missing.length > 0
      ? [
          `addons that are not installed (${missing.slice(0, 3).join(', ')}${missing.length > 3 ? ', …' : ''})`,
        ]
      : [];
  return [...notInstalled, ...found];
}
