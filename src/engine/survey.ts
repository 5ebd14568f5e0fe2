// What is deprecated in a package, the project's or an installed one. Nothing is changed.
import { existsSync } from 'node:fs';
import { describeDeprecation } from '../ember/deprecations.js';
import type { Package } from '../ember/project/package.js';
import { BUILDS_TEMPLATE, COMPILES_AT_RUN_TIME } from '../ember/template-transform.js';
import { kindOf } from '../syntax/source-file.js';
import type { Survey } from '../types.js';
import { Document } from './document.js';
import { findFiles } from './find-files.js';
import type { Options } from './options.js';
import { compareText, type AddonReport } from './report.js';
import { selectTransforms } from './select-transforms.js';
import { transformFile } from './transform-file.js';

/** What an addon adds to an app's build. */
const SHIPPED = ['addon', 'addon-test-support', 'app'];

export function survey(home: Package, { cwd, maxFileSize }: Options): Survey {
  const { project } = home;
  const folders = home.isInstalled ? (home.isV2Addon ? ['dist', 'src'] : SHIPPED) : ['.'];
  const existing = folders.map((name) => `${home.root}/${name}`).filter((path) => existsSync(path));
  const roots = home.isV2Addon ? existing.slice(0, 1) : existing;
  const isSource = (path: string): boolean =>
    kindOf(path) === 'template' || kindOf(path) === 'script' || path.endsWith('.emblem');
  const { paths } =
    roots.length > 0 ? findFiles({ cwd, maxFileSize, paths: roots }, isSource) : { paths: [] };
  const transforms = selectTransforms({});
  const result: Survey = { usages: new Map(), unchecked: [] };

  // The build takes in what git ignores, too.
  const built = home.isInstalled
    ? []
    : home.trees.flatMap((tree) => project.files.list(tree)).filter(isSource);
  for (const path of new Set([...paths, ...built])) {
    let isChecked = kindOf(path) !== undefined;
    const notice = (text: string): void => void (isChecked &&= !text.endsWith(BUILDS_TEMPLATE));
    try {
      const document = Document.read(path, maxFileSize);
      const { findings, error } = transformFile(document, transforms, { project, notice });
      isChecked &&= !error && !COMPILES_AT_RUN_TIME.test(document.text ?? '');
      for (const { deprecation, file, line, column } of findings) {
        if (!describeDeprecation(deprecation)) continue;
        const places = result.usages.get(deprecation) ?? [];
        result.usages.set(deprecation, places);
        places.push(`${file}:${line}:${column}`);
      }
    } catch {
      isChecked = false;
    }
    if (!isChecked) result.unchecked.push(project.relative(path));
  }
  return result;
}

/** The installed addons of `packages` that use something deprecated, or could not be checked. */
export function surveyAddons(packages: Package[], options: Options): AddonReport[] {
  const addons = new Set(
    packages.flatMap((home) => home.addons().found).filter(({ isInstalled }) => isInstalled),
  );
  return [...addons]
    .sort((a, b) => compareText(a.name, b.name) || compareText(a.root, b.root))
    .flatMap((addon) => {
      const { usages, unchecked } = survey(addon, options);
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
