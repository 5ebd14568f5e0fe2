// The function that an app gets, once, for actions that are known only at run time.
import { posix } from 'node:path';
import type { FileEdit } from '../../core/usage.js';
import type { EmberPackage } from '../project/package.js';

const TEXT = `// Runs an action that is either a function or a name. A name is sent to \`target\`.
export default function dispatchAction(target, action, ...args) {
  if (typeof action === 'function') {
    action(...args);
  } else if (action && target && target.send) {
    target.send(action, ...args);
  } else if (action && target) {
    target[action](...args);
  }
}
`;

/** How the script at `path` imports it, and the edit that creates it if it is not there. */
export function dispatcherFor(
  { root, project }: EmberPackage,
  path: string,
): { source: string; fileEdits: FileEdit[] } {
  const tree = /^\/(tests\/dummy\/app|[^/]+)\//.exec(path.slice(root.length))?.[1] ?? 'app';
  const folder = `${root}/${tree}/${tree === 'tests' ? 'helpers' : 'utils'}`;
  for (let count = 1; ; count++) {
    const module = `${folder}/dispatch-action${count > 1 ? `-${count}` : ''}`;
    const text = project.files.read(`${module}.js`) ?? project.files.read(`${module}.ts`);
    // A formatter may have changed its quotes and spaces.
    if (text !== undefined && text.replace(/\W/g, '') !== TEXT.replace(/\W/g, '')) continue;
    return {
      source: posix.relative(posix.dirname(path), module).replace(/^(?!\.)/, './'),
      fileEdits: text === undefined ? [{ kind: 'create', path: `${module}.js`, text: TEXT }] : [],
    };
  }
}
