// Whether an app has turned a kind of prototype extension off.
import type * as t from '@babel/types';
import { posix } from 'node:path';
import { dig } from '../../syntax/json.js';
import { keyName, propertyValue, walk } from '../../syntax/script/nodes.js';
import type { EmberPackage } from '../project/package.js';

const isFalse = (node: t.Node | undefined): boolean =>
  node?.type === 'BooleanLiteral' && !node.value;

/** Only if it is off in every environment. An addon runs under the settings of its users. */
export function areExtensionsOff(
  home: EmberPackage,
  kind: 'String' | 'Function' | 'Array',
): boolean {
  const app = home.host() ?? home;
  if (app.isAddon) return false;
  const folder = dig(app.manifest, 'ember-addon', 'configPath');
  const path = posix.join(
    app.root,
    typeof folder === 'string' ? folder : 'config',
    'environment.js',
  );
  const script = home.project.files.script(path);
  if (!script) return false;
  const settings: boolean[] = [];
  walk(script.ast, (node) => {
    if (keyName(node) !== 'EXTEND_PROTOTYPES') return;
    const value = node.type === 'ObjectProperty' ? node.value : undefined;
    settings.push(isFalse(value) || isFalse(propertyValue(value, kind)));
  });
  return settings.length > 0 && settings.every(Boolean);
}
