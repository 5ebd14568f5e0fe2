// `run.later` → `later`, `inject as service` → `service`, and imports whose module has moved.
import { contains } from '../../src/core/edits.js';
import { IMPORT_FROM_EMBER } from '../../src/ember/deprecations.js';
import { isDue } from '../../src/ember/goal.js';
import { homes } from '../../src/ember/imports/homes.js';
import {
  HTML_SAFE,
  INJECT,
  isShim,
  movedExports,
  movedImports,
  OLD_PATHS,
  SHIMS,
} from '../../src/ember/imports/moved.js';
import { rewrite } from '../../src/ember/imports/rewrite.js';
import { emberRoots, usesOfExport, type Root } from '../../src/ember/imports/roots.js';
import { trace, type Use } from '../../src/ember/imports/trace.js';
import { IMPORT_REASONS } from '../../src/ember/imports/verdicts.js';
import { isAppScript } from '../../src/ember/project/app-script.js';
import { scriptTransform, type ScriptContext } from '../../src/ember/script-transform.js';
import { spanOf } from '../../src/syntax/script/script.js';

const DOT_ACCESS = 'deprecated-run-loop-and-computed-dot-access';

const OWNERS = [
  ['@ember/runloop', 'run', 'run'],
  ['@ember/object', 'computed', 'computed'],
  ['ember-runloop', 'default', 'run'],
  ['ember-computed', 'default', 'computed'],
] as const;

/** What Ember hung on the two functions and never exported. Anything else is a function's or an addon's. */
const UNEXPORTED =
  /^(run\.(currentRunLoop|queues|sync|_\w+)|computed\.(filter|map)Property|(run|computed)\.\[…\])$/;

function deprecationOf(path: string): string | undefined {
  if (/^String\.(htmlSafe|isHTMLSafe)$/.test(path)) return HTML_SAFE;
  const isExported = /^(run|computed)\./.test(path) && homes().has(path);
  return isExported || UNEXPORTED.test(path) ? DOT_ACCESS : undefined;
}

function rootsOf({ script, home }: ScriptContext): Root[] {
  const imported = OWNERS.filter(
    ([module]) => module.startsWith('@') || isShim(home, module),
  ).flatMap(([module, name, path]) =>
    usesOfExport(script, module, name).map((node): Root => ({ node, path, from: 'module' })),
  );
  return [...imported, ...emberRoots(script)];
}

export default scriptTransform({
  name: 'named-imports',
  summary: 'run.later → later, inject as service → service, and moved imports',
  deprecations: [DOT_ACCESS, INJECT, HTML_SAFE, OLD_PATHS, SHIMS],
  isDefault: true,
  reasons: IMPORT_REASONS,
  trigger: /\b(run|computed|inject|htmlSafe|isHTMLSafe)\b|['"](ember-|@ember\/application\/dep)/,
  suits: ({ home, file }) => home.targetVersion.atLeast('2.0') && isAppScript(home, file.path),
  findInScript(context) {
    const { script, home } = context;
    const found = trace(script, home, rootsOf(context), {
      concerns: (path) => deprecationOf(path) !== undefined,
      isDue: (path) => isDue(context, deprecationOf(path) ?? DOT_ACCESS),
    });
    const results = rewrite(script, found);
    // In a run of all transforms, `ember-imports` has listed what it could not import.
    const isListedAlready = ({ path, root }: Use): boolean =>
      Boolean(context.isSweep) &&
      path.startsWith('String.') &&
      (root.from === 'global' || isDue(context, IMPORT_FROM_EMBER));
    const members = results
      .filter(({ use, usage }) => usage.status === 'fixed' || !isListedAlready(use))
      .map(({ use, usage }) => ({ ...usage, deprecation: deprecationOf(use.path) }));
    const rewritten = found.uses
      .filter(({ isDue, verdict }) => isDue && verdict?.kind !== 'listed')
      .map(({ node }) => node);
    const gone = [...rewritten, ...found.dropped].map(spanOf);
    const moved = movedImports(script, home, (node) =>
      gone.some((span) => contains(span, spanOf(node))),
    );
    // A shim's import goes on the strength of the rewrites of its members.
    const shims = moved.filter(({ deprecation }) => deprecation === SHIMS);
    const group = {};
    if (shims.length > 0) for (const usage of [...members, ...shims]) usage.group = group;
    return [...members, ...moved, ...movedExports(script, home)];
  },
});
