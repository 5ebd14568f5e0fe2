// An Ember package may also hold templates for other tools: a docs theme, e-mails.
import { memoize, memoizeWeakly } from '../../core/lazy.js';
import { isInside } from '../../project/paths.js';
import { isTemplatePath } from './layout.js';
import type { EmberPackage } from './package.js';

/** Partials, `../` and `{{.}}`, none of which Ember ever compiled. */
const HANDLEBARS_ONLY = /\{\{~?(#?>|\.\}\}|([^}"'!]*[\s=(])?\.\.\/)/;

const isPlainFolder = memoizeWeakly(({ project: { files }, trees }: EmberPackage) =>
  memoize(
    (folder: string): boolean =>
      trees.some((tree) => files.list(tree).length > 0) &&
      files
        .list(folder)
        .some((path) => isTemplatePath(path) && HANDLEBARS_ONLY.test(files.read(path) ?? '')),
  ),
);

/** The folder beside the package's Ember source that holds `path`, if it is plain Handlebars. */
export function plainHandlebarsFolder(home: EmberPackage, path: string): string | undefined {
  if (!isInside(home.root, path)) return undefined;
  const [name = ''] = path.slice(home.root.length + 1).split('/');
  const folder = `${home.root}/${name}`;
  const isEmberSource = /^(app|addon|addon-test-support|src|tests)$/.test(name);
  return !isEmberSource && isPlainFolder(home)(folder) ? folder : undefined;
}
