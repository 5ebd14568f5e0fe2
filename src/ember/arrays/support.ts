// The small util and the two helpers that are added to an app where nothing built in is right.
import { memoizeWeakly } from '../../core/lazy.js';
import type { FileEdit } from '../../core/usage.js';
import { newScript } from '../project/new-scripts.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { utilityFor, type Utility } from '../project/utilities.js';

const HEADING = '// These work alike on native arrays, array proxies and ember-data collections.';

export const isSupportFile = (text: string): boolean => text.includes(HEADING);

function utilText(isTyped: boolean): string {
  const typed = (text: string): string => (isTyped ? text : '');
  const overloads = (name: string): string =>
    typed(`export function ${name}<T>(list: List<T>): T | undefined;
export function ${name}(list: unknown, path?: string): unknown;
`);
  const signature = `(list${typed(': unknown')}, path${typed('?: string')})${typed(': unknown')}`;
  return `${HEADING}
import { A } from '@ember/array';
import { get } from '@ember/object';
${typed(`
type List<T> = readonly T[] | { firstObject?: T } | null | undefined;
`)}
/** Gives a native array Ember's methods. Unlike \`A\`, it leaves any other value as it is. */
${typed(`export function emberArray<T>(value: readonly T[]): ReturnType<typeof A<T>>;
export function emberArray<T>(value: T): T;
`)}export function emberArray(value${typed(': unknown')})${typed(': unknown')} {
  if (!Array.isArray(value)) {
    return value;
  }
  return A(Object.isExtensible(value) ? value : value.slice());
}

/** The first item of a list, or what is at \`path\` in that item. */
${overloads('firstOf')}export function firstOf${signature} {
  const item = Array.isArray(list) ? tracked(list)[0] : read(list, 'firstObject');
  return path ? read(item, path) : item;
}

/** The last item of a list, or what is at \`path\` in that item. */
${overloads('lastOf')}export function lastOf${signature} {
  const item = Array.isArray(list) ? tracked(list)[list.length - 1] : read(list, 'lastObject');
  return path ? read(item, path) : item;
}

function read(object${typed(': unknown')}, path${typed(': string')})${typed(': unknown')} {
  return object === null || object === undefined ? undefined : get(object, path);
}

// Reading \`[]\` makes a template update after \`pushObject\` and its kin.
function tracked(array${typed(': unknown[]')})${typed(': unknown[]')} {
  read(array, '[]');
  return array;
}
`;
}

export interface Support {
  /** What to import, or the name to call in a template. */
  name: string;
  fileEdits: FileEdit[];
}

const ARRAYS: Utility = { name: 'arrays', text: utilText(false), typedText: utilText(true) };

/** Its name starts with the package's, so that tests share it. Undefined where there is no tree. */
export const arraysUtil = memoizeWeakly(
  (home: EmberPackage): (Support & { module: string }) | undefined => {
    const isDummy = home.isAddon && !home.host();
    const tree = `${home.root}/${isDummy ? 'tests/dummy/app' : home.isAddon ? 'addon' : 'app'}`;
    const prefix = isDummy ? 'dummy' : home.config().moduleName;
    if (!home.manifest || !home.project.files.isFolder(tree)) return undefined;
    const { module, fileEdits } = utilityFor(home, `${tree}/index.js`, ARRAYS);
    return { name: prefix + module.slice(tree.length), module, fileEdits };
  },
);

/** An in-repo addon uses the helper of its app, but an engine resolves only its own. */
export function helperIn(own: EmberPackage, end: 'first' | 'last'): Support | undefined {
  const home = own.isEngine ? own : (own.host() ?? own);
  const util = arraysUtil(home);
  if (!util) return undefined;
  const tree = !home.isAddon ? 'app' : home.host() ? 'addon' : 'tests/dummy/app';
  const name = `${end}-of`;
  const path = `${home.root}/${tree}/helpers/${name}.js`;
  const existing = home.project.files.read(path);
  if (existing?.includes(util.name)) return { name, fileEdits: util.fileEdits };
  const registry = registryOf(home);
  if (existing !== undefined || registry.resolve('helper', name)) return undefined;
  if (registry.resolve('component', name)) return undefined;
  const text = `import { helper } from '@ember/component/helper';
import { ${end}Of } from '${util.name}';

export default helper(([list]) => ${end}Of(list));
`;
  return { name, fileEdits: [...util.fileEdits, newScript(home, path, text)] };
}
