// Renames what a Custom Elements Manifest deprecates, on the element that declares it, where the
// replacement is there too, of the same kind and type, and no place that is left needs the old name.
import { UsageError } from '../../src/core/usage-error.js';
import {
  catalogFor,
  ELEMENT_REASONS,
  manifestPathOf,
} from '../../src/libraries/elements/catalog.js';
import { judgeFile, mayUseElements } from '../../src/libraries/elements/file.js';
import { holdBack, PARTIAL } from '../../src/libraries/elements/holds.js';
import { noteIdleAccepts, type LibraryTransform } from '../../src/libraries/family.js';
import { requirePackages } from '../../src/libraries/packages.js';
import { markupOf } from '../../src/syntax/markup/index.js';

const customElements: LibraryTransform<keyof typeof ELEMENT_REASONS> = {
  name: 'custom-elements',
  summary: 'renames what a Custom Elements Manifest deprecates',
  deprecations: [],
  isDefault: false,
  kind: 'directed',
  fileKinds: [
    'template',
    'script',
    'html',
    'css',
    'preprocessed-css',
    'component',
    'python',
    'text',
  ],
  options: ['package', 'manifest', 'accept'],
  reasons: ELEMENT_REASONS,
  validate(context) {
    const bare = requirePackages(context).find((each) => !manifestPathOf(each));
    if (bare)
      throw new UsageError(
        `${bare.name} names no customElements in its package.json. Give --manifest.`,
      );
    if (context.options.manifest)
      catalogFor(context.project.packageOf(`${context.project.cwd}/package.json`), context);
  },
  review(findings, context) {
    const accept = context.options.accept?.map((entry) => entry.replace(PARTIAL, ''));
    noteIdleAccepts(findings, { ...context, options: { ...context.options, accept } });
  },
  mayApply(file, context) {
    if (file.kind && catalogFor(context.project.packageOf(file.path), context).size === 0)
      context.notice(
        'No Custom Elements Manifest was found for some files. Install their dependencies, or pass --package or --manifest.',
      );
    return mayUseElements(file, context);
  },
  find: (file, context) => holdBack(file, judgeFile(file, markupOf(file), context), context),
};
export default customElements;
