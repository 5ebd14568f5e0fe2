// The strings in an app that may name a component or a template.
import { memoizeWeakly } from '../../core/lazy.js';
import type { SourceFile } from '../../syntax/source-file.js';
import { normalizeName } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';

export const familyFiles = memoizeWeakly((home: EmberPackage): string[] => {
  const elsewhere = home
    .family()
    .flatMap(({ root }) =>
      ['tests', 'addon-test-support'].flatMap((tree) => home.project.files.list(`${root}/${tree}`)),
    );
  return [...new Set([...home.sourceFiles(/./), ...elsewhere])].filter((path) =>
    /\.(hbs|handlebars|emblem|g?[jt]s)$/.test(path),
  );
});

/** The family's strings that look like names. Only so can an addon be told of a component. */
export const quotedNames = memoizeWeakly((home: EmberPackage): Set<string> => {
  const files = familyFiles(home).flatMap((path) => home.project.files.source(path) ?? []);
  return new Set(files.flatMap(namesQuotedIn));
});

const namesQuotedIn = memoizeWeakly(({ text }: SourceFile): string[] =>
  [...new Set(text.match(/(?<=['"`])(?<!\bpartial .)[\w/.-]+(?=['"`])/g))].map((name) =>
    normalizeName('component', name),
  ),
);

/** The starts and ends of the names that scripts put together: `icons/` and `-field`. */
const quotedParts = memoizeWeakly((home: EmberPackage): string[] =>
  familyFiles(home).flatMap((path) => home.project.files.read(path)?.match(PART) ?? []),
);

const PART = /(?<=['"`])\w[\w/-]*[/-](?=['"`]|\$\{)|(?<=['"}])[/-][\w/-]*\w(?=['"`])/g;

/** A string has the whole name, or its start or end. */
export function mayBeSpelled(home: EmberPackage, name: string): boolean {
  return (
    quotedNames(home).has(name) ||
    quotedParts(home).some((part) => name.startsWith(part) || name.endsWith(part))
  );
}
