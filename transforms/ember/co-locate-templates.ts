// Moves a component's template beside its class, where Ember 6 and later look for it.
import { memoizeWeakly } from '../../src/core/lazy.js';
import { kept, manual } from '../../src/core/usage.js';
import { candidatesOf } from '../../src/ember/colocation/candidates.js';
import { planColocation, type Verdict } from '../../src/ember/colocation/plan.js';
import { COLOCATION_REASONS } from '../../src/ember/colocation/reasons.js';
import { mayGiveTemplate, scriptedTemplates } from '../../src/ember/colocation/scripted.js';
import { isTemplatePath } from '../../src/ember/project/layout.js';
import type { EmberPackage } from '../../src/ember/project/package.js';
import { scriptTransform, together } from '../../src/ember/script-transform.js';
import { templateTransform, type TemplateContext } from '../../src/ember/template-transform.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';

const plans = new WeakMap<EmberPackage, Map<string, Verdict>>();

const templatesOf = memoizeWeakly(
  (app: EmberPackage) => new Set(candidatesOf(app).map(({ template }) => template)),
);

function verdictOn({ home, file, project, visits }: TemplateContext): Verdict | undefined {
  const app = home.host() ?? home;
  const isIncluded = (path: string): boolean =>
    visits?.(path) !== false && project.files.template(path) !== undefined;
  const plan = plans.get(app) ?? planColocation(app, isIncluded);
  plans.set(app, plan);
  return plan.get(file.path);
}

const description = {
  name: 'co-locate-templates',
  summary: 'templates/components/x.hbs and pods → components/x.hbs',
  deprecations: ['component-template-resolving'],
  isDefault: true,
  kind: 'spanning' as const,
  reasons: { ...COLOCATION_REASONS, ...EMBER_TOO_OLD },
};

const inFiles = templateTransform({
  ...description,
  movesCode: true,
  trigger: /(?:)/,
  suits: (path, home) => isTemplatePath(path) && templatesOf(home.host() ?? home).has(path),
  findInTemplate(context) {
    const tooOld = needsNewerEmber(context.home, 'co-located templates', 0, 'Co-location');
    if (tooOld) return [tooOld];
    const verdict = verdictOn(context);
    if (!verdict) return [];
    const { isResolved, stem } = verdict.candidate;
    // A template that is only imported works in every Ember.
    if ('reason' in verdict)
      return [(isResolved ? manual : kept)(0, verdict.reason, verdict.message)];
    const message = `The template moves to ${context.project.relative(stem)}.hbs.`;
    return [{ status: 'fixed', at: 0, message, fileEdits: verdict.fileEdits }];
  },
});

export default together(
  inFiles,
  scriptTransform({
    ...description,
    trigger: /(?:)/,
    suits: mayGiveTemplate,
    findInScript: scriptedTemplates,
  }),
);
