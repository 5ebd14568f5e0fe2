// `this.model` → `@model` in route templates, where the two cannot differ. `this.model` is not
// deprecated, so what is left is kept.
import type { Edit } from '../../src/core/edits.js';
import { once } from '../../src/core/lazy.js';
import { fixed, kept, type Usage } from '../../src/core/usage.js';
import { describePlace } from '../../src/ember/access/accesses.js';
import { isModelRenewed, unseenModelChange } from '../../src/ember/access/model-renewal.js';
import { modelObstacle } from '../../src/ember/access/route-model.js';
import { templateTransform } from '../../src/ember/template-transform.js';
import { BINDING_READER, bindingReader } from '../../src/ember/templates/binding-readers.js';
import { readerAfterLeaving } from '../../src/ember/templates/late-readers.js';
import type { Place } from '../../src/ember/templates/sites.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';
import { replacePathPrefix, replaceTagPrefix } from '../../src/syntax/template/spans.js';
import type { Reference } from '../../src/syntax/template/template-index.js';

const reasons = {
  'setup-controller':
    "The route's setupController does not pass the model on unchanged, so @model would be something else.",
  'model-is-set': "Code sets or declares the controller's model, and @model would not follow.",
  'model-may-be-missing':
    'The model hook sometimes returns nothing. The controller then keeps its last model, and @model does not. Return null there.',
  'render-may-be-skipped':
    'renderTemplate does not always render this template. The controller then gets the new model, and @model does not.',
  'written-to': 'The template writes to this.model, and @model cannot be written.',
  'shared-template':
    "The template is no route's, or it or its controller serves more than its own route. @model belongs to one route.",
  'unreadable-class':
    'A parent or mixin of the route or controller cannot be read. Install the addons, and run again.',
  'controller-escapes':
    'The controller is passed to code that cannot be traced, which may set its model. If it does not, write @model yourself.',
  'read-in-teardown':
    "Something may read this value once the route has been left, as in teardown or after an await, when @model may be the next route's already.",
  ...BINDING_READER,
  ...EMBER_TOO_OLD,
};
type Reason = keyof typeof reasons;
type Obstacle = { reason?: Reason; place?: Place };

const MODEL = /^this\.model(\.|$)/;

export default templateTransform({
  name: 'model-to-arg',
  summary: '{{this.model}} → {{@model}} in route templates',
  deprecations: [],
  isDefault: true,
  reasons,
  trigger: /this\.model\b/,
  suits: (path, home) => home.moduleAt(path)?.type === 'template',
  findInTemplate(context) {
    const { template, home, file } = context;
    const owner = context.owner();
    if (file.kind !== 'template' || owner.kind !== 'route') return [];
    const paths = template.index.references.filter(({ path }) => MODEL.test(path.original));
    const tags = template.index.elements.filter(({ node }) => MODEL.test(node.tag));
    if (paths.length + tags.length === 0) return [];

    const tooOld = needsNewerEmber(home, '@model', 0, '`@model`');
    const shared = tooOld ?? modelObstacle(context, owner.name);
    const judge = (at: number, obstacle: Obstacle | undefined, edits: Edit[]): Usage<Reason> => {
      if (!obstacle?.reason) return fixed(at, '`this.model` → `@model`', edits);
      const see = obstacle.place ? `: see ${describePlace(home, obstacle.place)}` : '';
      const message = `\`this.model\` may differ from \`@model\` here${see}.`;
      return kept(at, obstacle.reason, tooOld?.message ?? message);
    };
    const isRenewed = once(() => isModelRenewed(context, owner.name));
    const change = once(() => unseenModelChange(context, owner.name));
    const readerOf = (reference: Reference): Obstacle | undefined => {
      const place = readerAfterLeaving(reference, context);
      if (place) return { reason: 'read-in-teardown', place };
      const reader = change() ?? bindingReader(reference, context, isRenewed);
      return reader && { reason: 'sees-the-binding', place: reader };
    };
    return [
      ...paths.map((reference) =>
        judge(
          template.span(reference.path).start,
          shared ?? readerOf(reference),
          replacePathPrefix(template, reference, /^this\./, '@'),
        ),
      ),
      ...tags.map(({ node }) =>
        judge(
          template.span(node).start + 1,
          shared,
          replaceTagPrefix(template, node, /^this\./, '@'),
        ),
      ),
    ];
  },
});
