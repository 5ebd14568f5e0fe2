// `{{action "save"}}` → `{{on "click" this.save}}`, with the action moved out of its hash.
import { actionCalls, MENTIONS_ACTION, rewriteActions } from '../../src/ember/actions/plan.js';
import { REWRITE_REASONS } from '../../src/ember/actions/rewrite.js';
import { registryOf } from '../../src/ember/project/registry.js';
import { templateTransform } from '../../src/ember/template-transform.js';
import { COMMON_REASONS } from '../../src/ember/templates/written-names.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';

export default templateTransform({
  name: 'action-to-on',
  summary: '{{action "save"}} → {{on "click" this.save}}, with the class',
  deprecations: ['template-action'],
  isDefault: true,
  kind: 'spanning',
  reasons: { ...REWRITE_REASONS, ...EMBER_TOO_OLD, ...COMMON_REASONS },
  trigger: MENTIONS_ACTION,
  suits: (_, home) => !registryOf(home).resolve('helper', 'action'),
  // The plan checks the names that it writes, before it decides which actions move.
  movesCode: true,
  findInTemplate(context) {
    const { home, template } = context;
    const calls = actionCalls(context);
    const tooOld = calls.flatMap(
      ({ node }) => needsNewerEmber(home, '{{on}}', template.span(node).start, '`{{on}}`') ?? [],
    );
    return calls.length === 0 || tooOld.length > 0 ? tooOld : rewriteActions(context);
  },
});
