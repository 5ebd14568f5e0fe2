// Finds the deprecated uses in all files of a run, asks the proposers, and checks what they propose.
import type { Diagnostic } from 'typescript-7/sync';
import { isIgnoredAt } from '../../syntax/ignore-comments.js';
import { loadScopes } from '../../syntax/script/query.js';
import type { SourceFile } from '../../syntax/source-file.js';
import type { LibraryContext } from '../family.js';
import { loadedModules, type LoadedModule } from '../import-sites.js';
import { isCheckable } from './configs.js';
import { marksIn } from './marks.js';
import { maskedSession, needsMask } from './masked.js';
import { withChecker } from './native.js';
import { PROPOSERS } from './proposers.js';
import { Session } from './session.js';
import { propsOfSuccessor } from './successor-props.js';
import { taggedIn } from './tagged.js';
import { typesOf } from './types.js';
import type { Candidate, Proposal, ProposerContext, Use } from './use.js';
import { usesIn } from './uses.js';
import { verify, type Fault } from './verify.js';

export interface FileSurvey {
  /** Between them, they hold each use once. */
  proposals: Proposal[];
  /** The uses of dependencies that the run was not asked to take. */
  foreign: Use[];
  /** The modules that it loads and that the checker cannot vouch for. */
  unseen: LoadedModule[];
  /** It is raised when the file's turn comes. */
  failure?: Error;
}

export interface Survey {
  files: Map<string, FileSurvey>;
  rejected: Map<Candidate, Fault>;
}

/** A module is missing, or has no types. */
const UNRESOLVED = new Set([2307, 2792, 2882, 7016]);
const leavesGaps = ({ code }: Diagnostic): boolean => code < 2000 || UNRESOLVED.has(code);
const MOODLE_FOLDER = /\/(amd|js\/esm)\/src\//;
/** TypeScript does not mark these forms. */
const UNMARKED = /\bexport\s*(type\s*)?\{[^}]*\}\s*from\b|\b(require|import|define)\s*\(/;

export const isTaken = ({ isProven, uses }: Candidate): boolean =>
  isProven === true || uses.every(({ accepted }) => accepted);

export function survey(sources: SourceFile[], context: LibraryContext): Survey {
  return withChecker(context.project.cwd, (api) => {
    const checked = sources.filter(({ path }) => isCheckable(path));
    const session = new Session(
      api,
      context.project,
      new Map(checked.map(({ path, text }) => [path, text])),
    );
    const paths = sources.map(({ path }) => path);
    session.checkAhead(paths, 0);
    // With this many files, scopes will be needed, and the checker takes a while to start.
    if (checked.length >= 50) loadScopes();
    const hasMoodle =
      sources.length === 1 || sources.some(({ text }) => text.includes('core/deprecated'));
    const files = new Map<string, FileSurvey>();
    for (const [done, file] of sources.entries()) {
      session.checkAhead(paths, done);
      const readsAll =
        hasMoodle ||
        !isCheckable(file.path) ||
        MOODLE_FOLDER.test(file.path) ||
        session.diagnosticsIn(file.path).errors.some(leavesGaps);
      try {
        files.set(file.path, surveyFile(session, file, readsAll, context));
      } catch (error) {
        const failure = error instanceof Error ? error : new Error(String(error));
        files.set(file.path, { proposals: [], foreign: [], unseen: [], failure });
      }
    }
    const trials = sources.flatMap((file) =>
      (files.get(file.path)?.proposals ?? []).flatMap((candidate) =>
        'edits' in candidate &&
        isTaken(candidate) &&
        !candidate.uses.some(({ at }) => isIgnoredAt(file.text, at))
          ? { file, candidate }
          : [],
      ),
    );
    const isMasked = trials.length > 0 && sources.some(({ path }) => needsMask(path));
    const judge = isMasked ? maskedSession(api, context.project, sources) : session;
    return { files, rejected: verify(judge, trials) };
  });
}

function surveyFile(
  session: Session,
  file: SourceFile,
  readsAll: boolean,
  outer: LibraryContext,
): FileSurvey {
  const { project, options } = outer;
  const marks = marksIn(session, project.files, file);
  if (marks.length === 0 && !readsAll && !UNMARKED.test(file.text))
    return { proposals: [], foreign: [], unseen: [] };
  const home = session.projectOf(file.path);
  const tree = home?.program.getSourceFile(file.path);
  const script = file.script();
  const types =
    home &&
    tree &&
    typesOf(home.checker, tree, script, !taggedIn(project.files)(home.program).hasOtherForms);
  const context: ProposerContext = { ...outer, script, types };
  const all = usesIn(marks, readsAll, context);
  const foreign = options.package || options.allPackages ? [] : all.filter((use) => use.package);
  let left = all.filter((use) => !foreign.includes(use));
  const proposals = PROPOSERS.flatMap((propose) => {
    const made = left.length > 0 ? propose(left, context) : [];
    const taken = new Set(made.flatMap(({ uses }) => uses));
    left = left.filter((use) => !taken.has(use));
    for (const each of made)
      if ('edits' in each && isTaken(each)) left.push(...propsOfSuccessor(each, all, context));
    return made;
  });
  // An import and its uses stand or fall together, also under an ignore comment.
  const rest = new Map<object, Use[]>();
  for (const use of left) rest.set(use.site ?? use, [...(rest.get(use.site ?? use) ?? []), use]);
  for (const uses of rest.values()) proposals.push({ uses, refusal: 'no-replacement' });
  const unseen = (readsAll ? loadedModules(script) : []).filter(
    ({ specifier }) => !types?.seesAllForms || !types.moduleOf(specifier),
  );
  return { proposals, foreign, unseen };
}
