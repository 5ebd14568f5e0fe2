// What is deprecated in a package, the project's or an installed one. Nothing is changed.
import { compareText, type AddonReport } from '../core/report.js';
import type { Inspector } from '../project/transform.js';
import { kindOf } from '../syntax/source-file.js';
import { commonId, describeDeprecation } from './deprecations.js';
import { addonsOf } from './project/addons.js';
import type { EmberPackage } from './project/package.js';
import { COMPILES_AT_RUN_TIME } from './template-transform.js';

export interface Survey {
  /** Each place where a deprecation is used, by its id. */
  usages: Map<string, string[]>;
  /** Files that could not be checked. */
  unchecked: string[];
}

/** What an addon adds to an app's build. */
const SHIPPED = ['addon', 'addon-test-support', 'app'];

const isSource = (path: string): boolean =>
  kindOf(path) === 'template' || kindOf(path) === 'script' || path.endsWith('.emblem');

export function survey(home: EmberPackage, { filesIn, inspect }: Inspector): Survey {
  const { project } = home;
  const { files } = project;
  const folders = home.isInstalled ? (home.isV2Addon ? ['dist', 'src'] : SHIPPED) : ['.'];
  const existing = folders.map((name) => `${home.root}/${name}`).filter(files.isFolder);
  const paths = filesIn(home.isV2Addon ? existing.slice(0, 1) : existing, isSource);
  // The build takes in what git ignores, too.
  const built = home.isInstalled ? [] : home.trees.flatMap(files.list).filter(isSource);

  const result: Survey = { usages: new Map(), unchecked: [] };
  const seen = new Set<string>();
  for (const path of new Set([...paths, ...built])) {
    const { findings, isChecked } = inspect(path, project.base);
    for (const { deprecation, file, line, column } of findings) {
      if (!describeDeprecation(deprecation)) continue;
      const id = commonId(deprecation);
      const place = `${file}:${line}:${column}`;
      // Two transforms may know one usage, and a spanning one may find it from two files.
      if (seen.has(`${id} ${place}`)) continue;
      seen.add(`${id} ${place}`);
      const places = result.usages.get(id) ?? [];
      result.usages.set(id, places);
      places.push(place);
    }
    if (!isChecked || COMPILES_AT_RUN_TIME.test(files.read(path) ?? ''))
      result.unchecked.push(project.relative(path));
  }
  return result;
}

/** The installed addons of `packages` that use something deprecated, or could not be checked. */
export function surveyAddons(packages: EmberPackage[], inspector: Inspector): AddonReport[] {
  const addons = new Set(
    packages.flatMap((home) => addonsOf(home).found).filter(({ isInstalled }) => isInstalled),
  );
  return [...addons]
    .sort((a, b) => compareText(a.name, b.name) || compareText(a.root, b.root))
    .flatMap((addon) => {
      const { usages, unchecked } = survey(addon, inspector);
      const { version } = addon.manifest ?? {};
      if (usages.size + unchecked.length === 0) return [];
      return {
        name: addon.name,
        version: typeof version === 'string' ? version : '',
        deprecations: [...usages].map(([id, places]) => ({
          id,
          until: describeDeprecation(id)?.until,
          places,
        })),
        unchecked,
      };
    });
}
