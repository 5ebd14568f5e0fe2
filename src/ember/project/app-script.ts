// Which scripts run in an Ember app or its tests, and which run in Node.
import { isInside } from '../../project/paths.js';
import type { EmberPackage } from './package.js';

const BROWSER_FOLDERS = /^(app|addon|addon-test-support|test-support|tests|mirage|src)\//;
const NODE_SIDE = /^tests\/(dummy\/(config|server|lib)\/|(dummy\/)?ember-cli-build\.)|\.cjs$/;
/** With no `package.json` to go by, only a name can show that a file belongs to the build. */
const NODE_NAMES =
  /(^|\/)(config\/(environment|targets|ember-try|deploy)|ember-cli-build|Brocfile|testem)\.js$|\.cjs$/;

/** Whether the script at `path` runs in an Ember app or its tests. A lone file is taken to. */
export function isAppScript(home: EmberPackage, path: string): boolean {
  if (/\.d\.[cm]?ts$/.test(path)) return false;
  if (!home.manifest) return !NODE_NAMES.test(path);
  if (!home.usesEmber() || !isInside(home.root, path)) return false;
  const below = path.slice(home.root.length + 1);
  if (NODE_SIDE.test(below)) return false;
  if (home.isInstalled && home.isV2Addon && below.startsWith('dist/')) return true;
  return BROWSER_FOLDERS.test(below);
}

/** Whether an addon hands the file at `path` to the apps that install it. */
export function isShipped(home: EmberPackage, path: string): boolean {
  const below = path.slice(home.root.length + 1);
  return home.isAddon && BROWSER_FOLDERS.test(below) && !/^(tests|mirage)\//.test(below);
}
