// Lists the project's own deprecations that a release should have removed, and those that name no
// removal version. Changes nothing.
import type { coerce } from 'semver';
import { lazyPackage } from '../../src/core/lazy.js';
import { UsageError } from '../../src/core/usage-error.js';
import { kept, manual, type Usage } from '../../src/core/usage.js';
import { describe, detailsOf, type Declaration } from '../../src/libraries/declaration.js';
import { manifestPathOf } from '../../src/libraries/elements/catalog.js';
import type { LibraryContext, LibraryTransform } from '../../src/libraries/family.js';
import { fletDeclarations } from '../../src/libraries/flet.js';
import { jsdocDeclarations } from '../../src/libraries/jsdoc.js';
import { readManifest } from '../../src/libraries/elements/manifest.js';
import { moodleCalls } from '../../src/libraries/moodle.js';
import { isTest } from '../../src/libraries/own-code.js';
import { versionAt } from '../../src/libraries/packages.js';
import { jsonOffset } from '../../src/syntax/json.js';
import type { SourceFile } from '../../src/syntax/source-file.js';

const semverCoerce = lazyPackage<typeof coerce>('semver/functions/coerce');

const reasons = {
  'removal-due':
    'It is due to be removed in this release. Remove it, or postpone its removal version.',
  'no-removal-version':
    'The deprecation does not say which version will remove it. Add a removal version, so that users can plan.',
};

const removalsDue: LibraryTransform<keyof typeof reasons> = {
  name: 'removals-due',
  summary: 'lists your own deprecations that a release should remove',
  deprecations: [],
  isDefault: false,
  kind: 'audit',
  fileKinds: ['script', 'python', 'manifest'],
  options: ['release'],
  reasons,
  mayApply: ({ kind, path, text }, { project }) =>
    text.includes(kind === 'manifest' ? 'customElements' : 'deprecated') && !isTest(project, path),
  find: (file, context) =>
    declarationsIn(file, context).flatMap((declaration) => {
      const usage = judge(declaration, file.path, context);
      return usage
        ? { ...usage, deprecation: declaration.what, details: detailsOf(declaration) }
        : [];
    }),
};
export default removalsDue;

function declarationsIn(file: SourceFile, { project }: LibraryContext): Declaration[] {
  if (file.kind === 'python') return fletDeclarations(file.path, file.text);
  if (file.kind === 'script') {
    const tagged = jsdocDeclarations(file.script());
    // A tag and a call on the same function are one declaration.
    const isTagged = ({ what }: Declaration): boolean =>
      tagged.some((tag) => what.split(/\W+/).filter(Boolean).at(-1) === tag.what);
    return [...tagged, ...moodleCalls(file.script()).filter((call) => !isTagged(call))];
  }
  const path = manifestPathOf(project.packageOf(file.path));
  const manifest = path === undefined ? undefined : project.files.json(path);
  const elements = path && manifest ? readManifest(path, manifest) : [];
  const all = elements
    .flatMap(({ deprecation, members }) => [
      deprecation,
      ...members.map((member) => member.deprecation),
    ])
    .flatMap((each) => each ?? []);
  // A manifest is generated, so its findings stand where the package names it. An attribute and its field count once.
  const at = jsonOffset(file.text, ['customElements']);
  return [
    ...new Map(
      all.map((each) => [each.what.replaceAll('-', '').toLowerCase(), { ...each, at }]),
    ).values(),
  ];
}

function judge(
  declaration: Declaration,
  path: string,
  { project, options }: LibraryContext,
): Usage<keyof typeof reasons> | undefined {
  const removal = /^v?\d+(\.|$)/.test(declaration.removal ?? '')
    ? semverCoerce()(declaration.removal)
    : null;
  if (!removal) return kept(declaration.at, 'no-removal-version', describe(declaration));
  const release = semverCoerce()(options.release ?? versionAt(project, path));
  if (!release)
    throw new UsageError(
      `the package of ${project.relative(path)} has no version. Give --release.`,
    );
  return removal.compare(release) <= 0
    ? manual(declaration.at, 'removal-due', describe(declaration))
    : undefined;
}
