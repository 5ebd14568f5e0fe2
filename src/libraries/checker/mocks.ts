// A test that mocks a name reaches it by that name, so a rename elsewhere would slip past the mock.
import type * as t from '@babel/types';
import { memoizeWeakly } from '../../core/lazy.js';
import type { Project } from '../../project/project.js';
import { dottedName, keyName, stringValue, walk } from '../../syntax/script/nodes.js';
import { findNodes } from '../../syntax/script/query.js';
import { kindOf } from '../../syntax/source-file.js';
import { symbolsOf, topLevelOf } from '../symbols.js';

interface Mock {
  path: string;
  /** Missing where it is not known what is mocked. */
  specifier?: string;
  names: Set<string | undefined>;
}

const MOCK = /\b(?:vi|jest)\s*\.(?:mock|doMock|setMock|unstable_mockModule)\b/;

const mocksOf = memoizeWeakly(({ files, cwd }: Project): Mock[] =>
  files.list(cwd).flatMap((path): Mock[] => {
    const text = kindOf(path) === 'script' ? (files.read(path) ?? '') : '';
    const isManual = text !== '' && path.includes('/__mocks__/');
    const script =
      isManual || MOCK.test(text) || text.includes('spyOn') ? files.script(path) : undefined;
    if (!script) return [];
    const { program } = script.ast;
    if (isManual)
      return [
        {
          path,
          names: new Set([...keysIn(program), ...topLevelOf(script).map(({ name }) => name)]),
        },
      ];
    return findNodes(script, 'CallExpression').flatMap(
      ({ callee, arguments: [first, second] }): Mock[] => {
        const name = dottedName(callee) ?? '';
        if (/\bspyOn$/.test(name)) return [{ path, names: new Set([stringValue(second)]) }];
        if (!MOCK.test(name) || !second) return [];
        // A factory may hand back an object that is made elsewhere in the file.
        const keys = keysIn(second);
        return [
          {
            path,
            specifier: stringValue(first),
            names: new Set(keys.length > 0 ? keys : keysIn(program)),
          },
        ];
      },
    );
  }),
);

function keysIn(root: t.Node): (string | undefined)[] {
  const keys: (string | undefined)[] = [];
  walk(root, (node) => {
    if (node.type === 'ObjectProperty' || node.type === 'ObjectMethod') keys.push(keyName(node));
  });
  return keys;
}

/** Whether a test mocks one of `names`. For an export, only modules that have it count. */
export function isMocked(project: Project, names: string[], isExport = false): boolean {
  const { types } = symbolsOf(project);
  return mocksOf(project).some(({ path, specifier, names: mocked }) =>
    names.some((name) => {
      if (!mocked.has(name)) return false;
      if (specifier === undefined || !isExport || !types.moduleAt(path, specifier)) return true;
      return types.imported(path, specifier, name) !== undefined;
    }),
  );
}
