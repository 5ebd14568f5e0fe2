// What the text of a program says about its tags. It spares most questions to the checker.
import type { Program } from 'typescript-7/sync';
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import type { Files } from '../../project/files.js';
import { BUILT_IN, packageAt } from './scope.js';

export interface Tagged {
  /** The names that follow a tag and may be those of members. */
  keys: Set<string>;
  namespaces: Set<string>;
  /** Whether it deprecates exports in ways that TypeScript ignores: on `export *`, or as Moodle does. */
  hasOtherForms: boolean;
}

const AFTER_TAG = /@deprecated[^]*?\*\/\s*(?:\/\*[^]*?\*\/\s*|\/\/.*\s*)*(?=([^]{0,200}))/g;
const KEY = /^(?:(?:readonly|public|get|set) )*['"]?([\w$-]+)(?![\w$-]| +[\w$*{])/;
const NAMESPACE = /^(?:(?:export|declare)\s+)*(?:namespace|module)\s+([\w$]+)/;
const STAR = /^export\s*(?:type\s*)?\*/;

const readIn = memoizeWeakly((files: Files) =>
  memoize((path: string) => {
    const text = files.read(path) ?? '';
    const heads = [...text.matchAll(AFTER_TAG)].map(([, head = '']) => head);
    const hasOtherForms = text.includes('core/deprecated') || heads.some((head) => STAR.test(head));
    return { heads, hasOtherForms };
  }),
);

function tagsIn(files: Files, paths: readonly string[]): Tagged {
  const all = paths.filter((path) => packageAt(path) !== BUILT_IN).map(readIn(files));
  const heads = all.flatMap((each) => each.heads);
  const names = (form: RegExp): Set<string> =>
    new Set(heads.flatMap((head) => form.exec(head)?.[1] ?? []));
  return {
    keys: names(KEY),
    namespaces: names(NAMESPACE),
    hasOtherForms: all.some((each) => each.hasOtherForms),
  };
}

export const taggedIn = memoizeWeakly((files: Files) =>
  memoizeWeakly((program: Program): Tagged => tagsIn(files, program.getSourceFileNames())),
);
