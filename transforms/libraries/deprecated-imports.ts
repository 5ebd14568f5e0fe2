// Lists each deprecated use with its authors' message, and rewrites it where the old name is provably
// the new one, or the user accepts that, and the result type-checks.
import type { Finding } from '../../src/core/report.js';
import { fixed, type Usage } from '../../src/core/usage.js';
import { BUILT_IN, isWanted, packageAt } from '../../src/libraries/checker/scope.js';
import { isTaken, survey, type Survey } from '../../src/libraries/checker/survey.js';
import type { Proposal } from '../../src/libraries/checker/use.js';
import { describeFault } from '../../src/libraries/checker/verify.js';
import { detailsOf, listed } from '../../src/libraries/declaration.js';
import {
  noteIdleAccepts,
  type LibraryContext,
  type LibraryTransform,
} from '../../src/libraries/family.js';
import type { LoadedModule } from '../../src/libraries/import-sites.js';
import { moodleCalls } from '../../src/libraries/moodle.js';
import { requirePackages } from '../../src/libraries/packages.js';
import { givenPatternFiles } from '../../src/libraries/patterns/pattern-file.js';
import { resolveModule } from '../../src/libraries/resolver.js';
import { symbolsOf } from '../../src/libraries/symbols.js';
import { packageNameOf } from '../../src/project/package.js';
import type { Project } from '../../src/project/project.js';
import { spanOf } from '../../src/syntax/script/script.js';
import { kindOf, type SourceFile } from '../../src/syntax/source-file.js';

const reasons = {
  'not-proven':
    'The replacement is not provably the same thing. Check that it fits, then run again with the --accept option that the summary prints.',
  'no-replacement':
    'The deprecation message does not name a single replacement that can be used here. Follow the message, or choose a replacement with --accept Old=New.',
  'already-set':
    'The replacement is already set here, or a spread may set it. Decide which value to keep.',
  'deprecated-module': "The whole module is deprecated. Follow its authors' message.",
  'type-error':
    'The replacement would add a type error. Make the change yourself, and fix that error with it.',
  mocked: 'A test mocks the old or the new name. Rename the uses and the mock together.',
  'evaluation-order':
    'The replacement would evaluate some code at another time, or more often. Put that value in a constant first, and run again.',
  'in-dependency':
    'A dependency deprecates this. To include it, run again with --package and its name, or with --all-packages.',
};
type Found = Usage<keyof typeof reasons>;

const surveys = new WeakMap<Project, Survey>();

const deprecatedImports: LibraryTransform<keyof typeof reasons> = {
  name: 'deprecated-imports',
  summary: 'lists or replaces uses of deprecated exports, members, props and keys',
  deprecations: [],
  isDefault: false,
  kind: 'directed',
  seesAllFiles: true,
  fileKinds: ['script'],
  options: ['package', 'accept', 'acceptAll', 'allPackages', 'patterns'],
  reasons,
  validate,
  review,
  mayApply: () => true,
  find(file, context) {
    const { files, rejected } = surveyFor(file, context);
    const { proposals = [], foreign = [], unseen = [], failure } = files.get(file.path) ?? {};
    if (failure) throw failure;
    return [
      ...judgeModules(file.path, unseen, context),
      ...withDroppedImports(file, proposals, rejected).flatMap((each) =>
        judge(each, rejected, context),
      ),
      ...foreign.map(({ at, declaration }) => listed(at, 'in-dependency', declaration)),
    ];
  },
};
export default deprecatedImports;

function validate(context: LibraryContext): void {
  const { project, options } = context;
  const home = project.packageOf(`${project.cwd}/package.json`);
  const names = options.package?.filter(
    (name) => name !== BUILT_IN && !project.installed(home, `@types/${name}`),
  );
  givenPatternFiles(context);
  requirePackages({ ...context, options: { ...options, package: names } });
}

function surveyFor(file: SourceFile, context: LibraryContext): Survey {
  const { project, paths = [] } = context;
  const others = (): SourceFile[] =>
    paths
      .filter((path) => path !== file.path && kindOf(path) === 'script')
      .flatMap((path) => project.files.source(path) ?? []);
  const result = surveys.get(project) ?? survey([file, ...others()], context);
  surveys.set(project, result);
  return result;
}

function review(findings: Finding[], context: LibraryContext): void {
  const all = [...(surveys.get(context.project)?.files.values() ?? [])];
  const names = new Set(
    all.flatMap(({ proposals }) =>
      proposals.flatMap(({ uses }) => uses.flatMap((use) => use.names)),
    ),
  );
  const accept = context.options.accept?.filter((entry) => !names.has(entry.replace(/=.*/, '')));
  noteIdleAccepts(findings, { ...context, options: { ...context.options, accept } });
  const counts = new Map<string | undefined, number>();
  for (const use of all.flatMap(({ foreign }) => foreign))
    counts.set(use.package, (counts.get(use.package) ?? 0) + 1);
  for (const [name, count] of counts)
    context.notice(
      `${name} has ${count} deprecated ${count === 1 ? 'use' : 'uses'} here. To fix or list them, run again with --package ${name} or --all-packages.`,
    );
}

function judge(
  proposal: Proposal,
  rejected: Survey['rejected'],
  { project }: LibraryContext,
): Found[] {
  const fault = 'edits' in proposal && rejected.get(proposal);
  return proposal.uses.map(({ at, declaration: declared, name }, index): Found => {
    const group = proposal;
    if ('refusal' in proposal) return { ...listed(at, proposal.refusal, declared), group };
    const declaration = { ...declared, replacement: proposal.replacement ?? declared.replacement };
    const { what, replacement = 'its replacement' } = declaration;
    if (!isTaken(proposal)) return { ...listed(at, 'not-proven', declaration, what), group };
    if (fault) {
      const usage = listed(at, 'type-error', declaration);
      const error = describeFault(
        fault,
        project.relative(fault.path),
        project.files.read(fault.path) ?? '',
      );
      return { ...usage, message: `${usage.message} With \`${replacement}\`: ${error}`, group };
    }
    return {
      ...fixed(at, `\`${name}\` → \`${replacement}\``, index === 0 ? proposal.edits : []),
      deprecation: what,
      details: detailsOf(declaration),
      group,
    };
  });
}

/** An import that goes with its last use is settled by the edit that takes that use. */
function withDroppedImports(
  file: SourceFile,
  proposals: Proposal[],
  rejected: Survey['rejected'],
): Proposal[] {
  const applied = proposals.flatMap((each) =>
    'edits' in each && isTaken(each) && !rejected.has(each) ? each : [],
  );
  return proposals.filter((proposal) => {
    const [use, ...others] = proposal.uses;
    if (
      !('refusal' in proposal) ||
      use?.site?.form !== 'import' ||
      use.kind !== 'import' ||
      others.length > 0
    )
      return true;
    const last = applied.findLast(({ uses }) => uses.some(({ site }) => site === use.site));
    const after = last && file.withEdits(applied.flatMap(({ edits }) => edits)).at(-1)?.file;
    if (!after || after.script().imports.has(use.site.node.local.name)) return true;
    last.uses.push(use);
    return false;
  });
}

function judgeModules(
  from: string,
  modules: LoadedModule[],
  { project, options, notice }: LibraryContext,
): Found[] {
  return modules.flatMap(({ specifier, node }) => {
    const path = resolveModule(project, from, specifier, 'types');
    const isNamed = isWanted(packageNameOf(specifier), options);
    const isInScope = options.allPackages
      ? path !== undefined
      : options.package
        ? isNamed
        : path !== undefined && !packageAt(path);
    if (!isInScope && !isNamed) return [];
    const target = symbolsOf(project).types.moduleAt(from, specifier);
    if (!target && !/\.(?![cm]?[jt]sx?$)\w+$/.test(specifier))
      notice(`${specifier} could not be read, so its exports were not checked.`);
    const call =
      target && moodleCalls(target).find(({ owner, isUnconditional }) => !owner && isUnconditional);
    return call ? [listed(spanOf(node).start, 'deprecated-module', call)] : [];
  });
}
