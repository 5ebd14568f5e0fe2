// The options of the transforms for libraries.
import { FLAG, LIST, matching, parseNames, TEXT } from '../core/option.js';
import type { Finding } from '../core/report.js';
import type { ProjectOptions } from '../project/project.js';
import type { Context, Family, Transform } from '../project/transform.js';

export interface LibraryOptions {
  /** The installed packages whose deprecations count. */
  package?: string[];
  /** The path of a Custom Elements Manifest. */
  manifest?: string;
  /** Replacements to apply though they are not proven: `Old`, or `Old=New`. */
  accept?: string[];
  /** Applies every suggested replacement that type-checks. */
  acceptAll?: boolean;
  /** Takes the deprecations of every dependency, and the project's own. */
  allPackages?: boolean;
  /** The paths of pattern files. */
  patterns?: string[];
  symbol?: string;
  replacement?: string;
  removal?: string;
  warn?: 'once' | 'moodle';
  release?: string;
}

export interface LibraryContext extends Context {
  options: ProjectOptions & LibraryOptions;
}

export type LibraryTransform<Reason extends string> = Transform<Reason, LibraryContext>;

const RELEASE = matching('a version such as "v10" or "2.1.0"', /^v?\d+(\.\d+){0,2}([-+][\w.-]+)?$/);
const FOR_USERS = { group: 'For deprecated-imports and custom-elements:' };
const FOR_AUTHORS = { group: 'For mark-deprecated:', isPerRun: true };

export const libraries: Family = {
  options: {
    package: {
      ...FOR_USERS,
      flag: '--package <name>',
      help: 'the installed package whose deprecations to look for',
      rule: LIST,
      parse: parseNames,
    },
    manifest: {
      ...FOR_USERS,
      flag: '--manifest <file>',
      help: 'a Custom Elements Manifest',
      rule: TEXT,
      isPath: true,
    },
    accept: {
      ...FOR_USERS,
      flag: '--accept <Old[=New]>',
      help: 'apply a replacement that is not proven to be the same; may be repeated',
      rule: LIST,
      parse: parseNames,
    },
    acceptAll: {
      group: 'For deprecated-imports:',
      flag: '--accept-all',
      help: 'apply every suggestion that type-checks',
      rule: FLAG,
    },
    allPackages: {
      group: 'For deprecated-imports:',
      flag: '--all-packages',
      help: 'look for the deprecations of every installed package',
      rule: FLAG,
    },
    patterns: {
      group: 'For deprecated-imports:',
      flag: '--patterns <file>',
      help: 'a file of before-and-after patterns; may be repeated',
      rule: LIST,
      parse: (path, earlier = []) => [...earlier, path],
      isPath: true,
    },
    symbol: {
      ...FOR_AUTHORS,
      flag: '--symbol <name>',
      help: 'an export, Class.method or Props.member',
      rule: matching('a name, or Class.method', /^[\p{ID_Continue}$]+(\.[\p{ID_Continue}$-]+)?$/u),
    },
    replacement: {
      ...FOR_AUTHORS,
      flag: '--replacement <name>',
      help: 'what to use instead',
      rule: TEXT,
    },
    removal: {
      ...FOR_AUTHORS,
      flag: '--removal <version>',
      help: 'the version that will remove it',
      rule: RELEASE,
    },
    warn: {
      ...FOR_AUTHORS,
      flag: '--warn <once|moodle>',
      help: 'also warn at run time',
      rule: matching('once or moodle', /^(once|moodle)$/),
    },
    release: {
      group: 'For removals-due:',
      flag: '--release <version>',
      help: "the release to check (default: the package's)",
      rule: RELEASE,
    },
  },
};

export function noteIdleAccepts(findings: Finding[], { options, notice }: LibraryContext): void {
  const ids = findings.map(({ deprecation }) => `.${deprecation}`);
  for (const entry of options.accept ?? []) {
    if (!ids.some((id) => id.endsWith(`.${entry.replace(/=.*/, '')}`)))
      notice(`--accept ${entry} matches no deprecated usage here.`);
  }
}
