// Type-checks candidates in memory, all at once, and narrows down only where that finds errors.
import type { Diagnostic } from 'typescript-7/sync';
import { offsetBefore } from '../../core/edits.js';
import { Lines } from '../../syntax/lines.js';
import type { Round, SourceFile } from '../../syntax/source-file.js';
import type { Session } from './session.js';
import type { Candidate } from './use.js';

export type Judge = Pick<Session, 'paths' | 'errors'>;

export interface Trial {
  file: SourceFile;
  candidate: Candidate;
}

/** An error that edits added. Its offsets count in the text before them. */
export interface Fault {
  path: string;
  start: number;
  end: number;
  message: string;
}

/** Each candidate that must not be applied, with an error that it adds. */
export function verify(session: Judge, trials: Trial[]): Map<Candidate, Fault> {
  const rejected = new Map<Candidate, Fault>();
  if (trials.length === 0) return rejected;
  const before = session.errors(session.paths);
  const faultsOf = (tried: Trial[], paths = session.paths): Fault[] =>
    tried.length > 0 ? addedErrors(session, before, tried, paths) : [];

  /** Halves each failing batch. The lanes are tried side by side, and each sees its own faults. */
  function narrow(lanes: Trial[][], first: Fault[], isLocal: boolean): Trial[] {
    const passed: Trial[] = [];
    let queues = lanes.map((lane) => [lane]);
    for (let faults = first; queues.length > 0;) {
      for (const queue of queues) {
        const batch = queue.shift() ?? [];
        const own = faults.filter(({ path }) => !isLocal || path === batch[0]?.file.path);
        if (own.length === 0) passed.push(...batch);
        else queue.unshift(...split(batch, own, rejected));
      }
      queues = queues.filter((queue) => queue.length > 0);
      const next = queues.flatMap(([batch = []]) => batch);
      const paths = isLocal ? [...new Set(next.map(({ file }) => file.path))] : undefined;
      faults = next.length > 0 ? faultsOf([...passed, ...next], paths) : [];
    }
    return passed;
  }

  const faults = faultsOf(trials);
  if (faults.length === 0) return rejected;
  const passed = narrow([...byFile(trials).values()], faults, true);
  const elsewhere = rejected.size > 0 ? faultsOf(passed) : faults;
  if (elsewhere.length > 0) narrow([passed], elsewhere, false);
  return rejected;
}

/** Rejects those that are plainly at fault, and returns the batches to try next. */
function split(batch: Trial[], faults: Fault[], rejected: Map<Candidate, Fault>): Trial[][] {
  for (const fault of faults) {
    const [suspect, ...others] = batch.filter(
      ({ file, candidate }) =>
        batch.length === 1 ||
        (file.path === fault.path &&
          candidate.uses.some(({ at }) => fault.start <= at && at <= fault.end)),
    );
    if (suspect && others.length === 0 && !rejected.has(suspect.candidate))
      rejected.set(suspect.candidate, fault);
  }
  const rest = batch.filter(({ candidate }) => !rejected.has(candidate));
  const half = rest.length < batch.length ? rest.length : Math.ceil(rest.length / 2);
  return [rest.slice(0, half), rest.slice(half)].filter((part) => part.length > 0);
}

function byFile(trials: Trial[]): Map<SourceFile, Trial[]> {
  const groups = new Map<SourceFile, Trial[]>();
  for (const trial of trials) groups.set(trial.file, [...(groups.get(trial.file) ?? []), trial]);
  return groups;
}

function addedErrors(
  session: Judge,
  before: Map<string, Diagnostic[]>,
  trials: Trial[],
  paths: string[],
): Fault[] {
  const faults: Fault[] = [];
  const rounds = new Map<string, Round[]>();
  for (const [file, own] of byFile(trials)) {
    try {
      rounds.set(file.path, file.withEdits(own.flatMap(({ candidate }) => candidate.edits)));
    } catch (error) {
      const message = error instanceof Error ? error.message : String(error);
      faults.push({ path: file.path, start: 0, end: 0, message });
    }
  }
  const texts = new Map(
    [...rounds].flatMap(([path, all]) =>
      all.slice(-1).map(({ file }) => [path, file.text] as const),
    ),
  );
  for (const [path, errors] of session.errors(paths, texts)) {
    const back = (offset: number): number =>
      (rounds.get(path) ?? []).reduceRight((at, { edits }) => offsetBefore(edits, at), offset);
    const known = new Set(before.get(path));
    const isKnown = (matches: (old: Diagnostic) => boolean): boolean => {
      const old = [...known].find(matches);
      return old !== undefined && known.delete(old);
    };
    // An old error may have moved with the code, or may now name the replacement.
    const added = errors
      .filter(
        ({ code, text, pos }) =>
          !isKnown((old) => old.code === code && old.text === text && old.pos === back(pos)),
      )
      .filter(({ code, text }) => !isKnown((old) => old.code === code && old.text === text))
      .filter(({ code, pos }) => !isKnown((old) => old.code === code && old.pos === back(pos)));
    for (const error of added)
      faults.push({ path, start: back(error.pos), end: back(error.end), message: wordsOf(error) });
  }
  return faults;
}

/** The first line of a chain may only say that no overload matches, so the last is added. */
function wordsOf(error: Diagnostic): string {
  let cause = error;
  while (cause.messageChain?.[0]) cause = cause.messageChain[0];
  const words = [...new Set([error.text, cause.text])].map((text) =>
    text.length > 200 ? `${text.slice(0, 200)}…` : text,
  );
  return `${words.join(' ')} (TS${error.code})`;
}

export function describeFault({ start, message }: Fault, name: string, text: string): string {
  return `${name}:${new Lines(text).positionOf(start).line}: ${message}`;
}
