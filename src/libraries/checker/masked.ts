// Lets edits in `.gjs`, `.gts` and `.jux` files be checked, through stand-ins that TypeScript can read.
import type { API } from 'typescript-7/sync';
import { attempt } from '../../core/attempt.js';
import { applyEdits } from '../../core/edits.js';
import type { Project } from '../../project/project.js';
import { SourceFile } from '../../syntax/source-file.js';
import { FOREIGN_EXTENSIONS } from './configs.js';
import { Session, type Texts } from './session.js';
import type { Judge } from './verify.js';

export const needsMask = (path: string): boolean =>
  FOREIGN_EXTENSIONS.some((extension) => path.endsWith(extension));

const standInFor = (path: string): string =>
  needsMask(path) ? path + (path.endsWith('.gts') ? '.ts' : '.jsx') : path;

/** Each `<template>` becomes a value of type `any`, and all offsets stay. */
function masked(path: string, text: string): string {
  const script = attempt(() => new SourceFile(path, text).script());
  if (!script) return text;
  const masks = script.templateTags.flatMap(({ start, end, isClassMember }) => {
    const isDefault = script.ast.program.body.some((statement) => statement.start === start);
    const mask = `${isDefault ? 'export default ' : ''}Object()`.padEnd(end - start);
    return isClassMember || mask.length > end - start ? [] : { start, end, text: mask };
  });
  return applyEdits(script.masked, masks);
}

const withStandIns = (texts: Texts): Texts =>
  new Map(
    [...texts].map(([path, text]) => [
      standInFor(path),
      needsMask(path) ? masked(path, text) : text,
    ]),
  );

/** A session of its own, so that no stand-in's path gets into a finding. */
export function maskedSession(api: API, project: Project, sources: SourceFile[]): Judge {
  const others = project.files
    .list(project.cwd)
    .filter(needsMask)
    .flatMap((path) => project.files.source(path) ?? []);
  const texts = new Map([...others, ...sources].map(({ path, text }) => [path, text]));
  const originals = new Map([...texts.keys()].map((path) => [standInFor(path), path]));
  const original = (path: string): string => originals.get(path) ?? path;
  const session = new Session(api, project, withStandIns(texts));
  return {
    paths: session.paths.map(original),
    errors(paths, changed = new Map()) {
      const errors = session.errors(paths.map(standInFor), withStandIns(changed));
      return new Map([...errors].map(([path, all]) => [original(path), all]));
    },
  };
}
