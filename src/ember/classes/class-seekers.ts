// Scripts that ask the container whether a component has a class.
import { memoizeWeakly } from '../../core/lazy.js';
import { SCRIPT } from '../project/boot-scripts.js';
import type { EmberPackage } from '../project/package.js';

const ASKS_FOR_CLASS =
  /\b(?:factoryFor|hasRegistration|resolveRegistration|lookup)\(\s*['"`]component:([\w/-]*)(\$\{|['"`]\s*\+)?/g;

const classLookups = memoizeWeakly((home: EmberPackage) =>
  home
    .sourceFiles(SCRIPT)
    .map((path) => ({ path, text: home.project.files.read(path) ?? '' }))
    .filter(({ text }) => !text.includes('template:'))
    .flatMap(({ path, text }) =>
      [...text.matchAll(ASKS_FOR_CLASS)].map(([, start = '', rest]) => ({
        path,
        start,
        isComputed: rest !== undefined,
      })),
    ),
);

/** A script that asks the container for the class, and not for a template, may act on its absence. */
export function classSeeker(home: EmberPackage, name: string): string | undefined {
  return classLookups(home).find(({ start, isComputed }) =>
    isComputed ? name.startsWith(start) : name === start,
  )?.path;
}
