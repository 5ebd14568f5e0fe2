// `{{partial "a/b"}}` becomes the partial's own text, a component or a re-export.
import { fixed, manual, type FileEdit, type Usage } from '../../src/core/usage.js';
import { extractionOf, invocation } from '../../src/ember/partials/component.js';
import { inline, type Obstacle } from '../../src/ember/partials/inline.js';
import * as lookup from '../../src/ember/partials/lookup.js';
import { choiceOf, namesIn } from '../../src/ember/templates/name-choices.js';
import { reExport } from '../../src/ember/partials/re-export.js';
import { whyNeeded } from '../../src/ember/partials/users.js';
import { templateTransform, type TemplateContext } from '../../src/ember/template-transform.js';
import type { Call } from '../../src/syntax/template/template-index.js';

const visitsNothing = (): boolean => false;

function rewrite(context: TemplateContext, call: Call): Usage<Obstacle['reason']> {
  const { home, project, template, file, notice, visits = visitsNothing } = context;
  const at = template.span(call.node.path).start;
  const inlined = inline(context, call);
  if ('reason' in inlined) return manual(at, inlined.reason, inlined.message);
  const shared = reExport(context, call);
  if (shared)
    return { ...fixed(at, '`{{partial}}` → a re-export of the template', []), fileEdits: shared };

  const app = home.host() ?? home;
  const names = namesIn(choiceOf(call.node.params[0]) ?? '');
  const fileEdits: FileEdit[] = [];
  for (const path of new Set(names.flatMap((name) => lookup.partialFile(home, name) ?? []))) {
    const shown = project.relative(path);
    if (lookup.isPublished(home, file.path))
      notice(`${shown} was inlined, so the addon's users can no longer override it.`);
    const need = whyNeeded(app, path, visits);
    if (need) {
      notice(`${shown} was inlined and is kept, because ${need}.`);
      continue;
    }
    const extraction = extractionOf(app, path);
    if (extraction) {
      const { tag, edits, path: to } = extraction;
      return {
        ...fixed(at, `\`{{partial}}\` → \`<${tag}>\``, [invocation(context, call, extraction)]),
        fileEdits: [
          { kind: 'edit', path, edits },
          { kind: 'move', path, to },
        ],
      };
    }
    fileEdits.push({ kind: 'delete', path });
  }
  return {
    ...fixed(at, `\`{{partial}}\` → the text of ${names.join(' or ')}`, [inlined]),
    fileEdits,
  };
}

export default templateTransform({
  name: 'partials',
  summary: "{{partial}} → the partial's text, or a component",
  deprecations: ['ember.partial'],
  isDefault: true,
  kind: 'spanning',
  movesCode: true,
  reasons: {
    'partial-not-found':
      'If an addon has the partial, install your dependencies and run again. Otherwise turn it into a component, and pass it what it reads.',
    'computed-partial':
      'Turn each partial that it may name into a component, and pick one with {{component}}.',
    'recursive-partial':
      'Turn the partial into a component that invokes itself, and pass it what it reads.',
    'partial-name-clash': 'Rename the block param or variable around the call, and run again.',
    'unmovable-partial': 'Turn the partial into a component, and pass it what it reads.',
  },
  trigger: /partial\s/,
  findInTemplate: (context) =>
    context.isStrict
      ? []
      : lookup.partialCallsOf(context.template).map((call) => rewrite(context, call)),
});
