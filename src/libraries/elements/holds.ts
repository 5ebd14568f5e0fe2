// The whole rename or none: a place that keeps an old name holds back those that work with it.
import { attempt } from '../../core/attempt.js';
import { memoizeWeakly } from '../../core/lazy.js';
import { dasherize } from '../../core/names.js';
import type { Project } from '../../project/project.js';
import { isIgnoredAt } from '../../syntax/ignore-comments.js';
import { Lines } from '../../syntax/lines.js';
import { markupOf } from '../../syntax/markup/index.js';
import { merge, type Markup } from '../../syntax/markup/model.js';
import { SourceFile } from '../../syntax/source-file.js';
import { acceptance, listed } from '../declaration.js';
import type { LibraryContext } from '../family.js';
import { catalogFor, type ElementUsage, type Role } from './catalog.js';
import { judgeFile, mayUseElements } from './file.js';
import { spreadsIn } from './tags.js';

/** Before a name in `--accept`, it waives the hold and nothing else. */
export const PARTIAL = 'partial:';

interface Place {
  state: string;
  role: Role;
  /** Where it is, if it keeps the old name. */
  keptAt?: string;
}

function placesOf(
  { path, text }: SourceFile,
  usages: ElementUsage[],
  isEdited: boolean,
  project: Project,
): Place[] {
  const lines = new Lines(text);
  return usages.flatMap(({ tie, status, at }) => {
    const { line, column } = lines.positionOf(at);
    const isRenamed = isEdited && status === 'fixed' && !isIgnoredAt(text, at);
    const keptAt = isRenamed ? undefined : `${project.relative(path)}:${line}:${column}`;
    return tie?.members.map(({ state }) => ({ state, role: tie.role, keptAt })) ?? [];
  });
}

function survey(context: LibraryContext): Place[] {
  const { project } = context;
  const places = (context.sourceFiles?.() ?? []).flatMap(({ path, isNamed }) => {
    const file = new SourceFile(path, project.files.read(path) ?? '');
    if (!attempt(() => mayUseElements(file, context))) return [];
    // A file that does not parse keeps every name in it.
    const judge = (markup: Markup): ElementUsage[] => [
      ...judgeFile(file, markup, context),
      ...spreadsIn(markup.tags, catalogFor(project.packageOf(path), context)),
    ];
    const usages = attempt(() => judge(markupOf(file))) ?? judge(merge([]));
    return placesOf(file, usages, isNamed, project);
  });
  // The places that are renamed differ only by role, and every file looks through this list.
  return [...new Map(places.map((place) => [JSON.stringify(place), place])).values()];
}

const surveys = memoizeWeakly<Project, { places?: Place[] }>(() => ({}));

/** One that holds any rename holds all, as those that it holds would hold the rest. */
function holdersAmong(places: Place[]): string[] {
  const renamed = [...new Set(places.flatMap(({ keptAt, role }) => (keptAt ? [] : role)))];
  const holders = places.flatMap(({ keptAt, role }) =>
    keptAt && renamed.some((other) => other !== role || role === 'both') ? keptAt : [],
  );
  return [...new Set(holders)];
}

export function holdBack(
  file: SourceFile,
  usages: ElementUsage[],
  context: LibraryContext,
): ElementUsage[] {
  if (!usages.some(({ status }) => status === 'fixed')) return usages;
  const { project, options } = context;
  const places = [
    ...(surveys(project).places ??= survey(context)),
    ...placesOf(file, usages, true, project),
  ];
  return usages.map((usage) => {
    const member = usage.tie?.members[0];
    if (usage.status !== 'fixed' || !member?.deprecation) return usage;
    const { state, name, deprecation } = member;
    // An attribute and its field are waived together, under the name of either.
    const spellings = [name, deprecation.what, state].map((each) => PARTIAL + each);
    const waived = options.accept?.map((entry) =>
      entry.startsWith(PARTIAL) ? dasherize(entry) : entry,
    );
    if (acceptance(waived, spellings.map(dasherize))) return usage;
    const [first, ...more] = holdersAmong(places.filter((place) => place.state === state));
    if (!first) return usage;
    const held = listed(usage.at, 'held-back', deprecation, PARTIAL + deprecation.what);
    const others = more.length > 0 ? ` and ${more.length} more` : '';
    return {
      ...held,
      message: `${held.message} Held back by ${first}${others}, where the old name may stay in use.`,
    };
  });
}
