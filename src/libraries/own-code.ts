// What belongs to the library that its authors work on, and whether a replacement is part of it.
import { UsageError } from '../core/usage-error.js';
import type { Project } from '../project/project.js';
import { dottedName } from '../syntax/script/nodes.js';
import { findNodes } from '../syntax/script/query.js';
import type { Script } from '../syntax/script/script.js';
import { kindOf } from '../syntax/source-file.js';
import type { LibraryContext } from './family.js';
import { memberName, membersOf } from './members.js';
import { topLevelOf } from './symbols.js';

const TEST_FILE = /\.(stories|test|spec|figma)\.\w+$|(^|\/)__(stories|tests|mocks|fixtures)__\//;
const TEST_FOLDER = /^(tests?|spec|e2e)\//;
const PYTHON_TEST = /(^|\/)(tests\/.*|test_[^/]*|[^/]*_test|conftest)\.py$/;
const NAME = /^`?([\p{ID_Start}$_][\p{ID_Continue}$]*(?:\.[\p{ID_Continue}$]+)*)(?:\(\))?`?$/u;

/** A test or a story declares things of its own, which no user gets. `src/test/` may be shipped. */
export function isTest(project: Project, path: string): boolean {
  const inPackage = path.slice(project.packageOf(path).root.length + 1);
  return [TEST_FILE, TEST_FOLDER, PYTHON_TEST].some((form) => form.test(inPackage));
}

function scriptsWith(project: Project, name: string): Script[] {
  const { files } = project;
  return files
    .list(project.cwd)
    .filter((path) => kindOf(path) === 'script' && !isTest(project, path))
    .flatMap((path) => (files.read(path)?.includes(name) && files.script(path)) || []);
}

/** Whether the library exports the name, or takes it from another package. */
function isKnown(project: Project, name: string): boolean {
  return scriptsWith(project, name).some(
    (script) =>
      topLevelOf(script).some((each) => each.name === name && each.isExported) ||
      script.imports.has(name) ||
      [
        ...findNodes(script, 'ExportSpecifier'),
        ...findNodes(script, 'ExportNamespaceSpecifier'),
      ].some(({ exported }) => dottedName(exported) === name),
  );
}

/** Undefined if the member may come from something that the library does not declare. */
function hasMember(project: Project, owner: string, member: string): boolean | undefined {
  const lineage = new Set([owner]);
  let isOpen = false;
  for (const name of lineage) {
    const homes = (name ? scriptsWith(project, name) : []).filter((script) =>
      topLevelOf(script).some((each) => each.name === name),
    );
    isOpen ||= homes.length === 0;
    for (const { own, bases } of homes.map((script) => membersOf(script, name))) {
      if (own.some((each) => memberName(each) === member)) return true;
      for (const base of bases) lineage.add(base);
    }
  }
  return isOpen ? undefined : false;
}

/** A replacement that is one name must exist. Any other words are the authors' own affair. */
export function checkReplacement({ project, options, notice }: LibraryContext): void {
  const { symbol = '', replacement = '' } = options;
  const name = NAME.exec(replacement)?.[1];
  if (name === undefined) return;
  const [head = '', member] = name.split('.');
  const [owner = '', old] = symbol.split('.');
  if (name === symbol || name === old)
    throw new UsageError(`"${symbol}" cannot replace itself. Nothing was written.`);
  const asSibling = old !== undefined && head !== owner && hasMember(project, owner, head);
  const asExport =
    head === owner || isKnown(project, head)
      ? member === undefined || hasMember(project, head, member)
      : head in globalThis;
  if (asSibling || asExport) return;
  if (asSibling === undefined || asExport === undefined)
    return notice(`"${name}" is not declared here, and may be inherited. Check that it exists.`);
  throw new UsageError(
    `the replacement "${name}" does not exist here. Check --replacement, or say where it is, as in --replacement "${name} from other-package". Nothing was written.`,
  );
}
