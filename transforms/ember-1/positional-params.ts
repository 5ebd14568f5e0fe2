// Moves `positionalParams` from `extend` to `reopenClass`.
import { insert } from '../../src/core/edits.js';
import { fixed, manual } from '../../src/core/usage.js';
import { classicMembers } from '../../src/ember/classes/class-bodies.js';
import { EMBER_1 } from '../../src/ember/deprecations.js';
import { scriptTransform } from '../../src/ember/script-transform.js';
import { mayBeEmber1 } from '../../src/ember/v1/detection.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';
import { indentAt, lineEndAt, startsLine } from '../../src/syntax/lines.js';
import { calleeName, memberValue, stringValue } from '../../src/syntax/script/nodes.js';
import { listItemSpans, removeCode } from '../../src/syntax/script/removal.js';
import { spanOf } from '../../src/syntax/script/script.js';

const reasons = {
  'unusual-form':
    'The list is computed, in a mixin, or also used elsewhere in the file. Set it with reopenClass on each component yourself.',
  ...EMBER_TOO_OLD,
};

export default scriptTransform({
  name: 'positional-params',
  summary: 'positionalParams moves from extend to reopenClass',
  deprecations: [`${EMBER_1}set-code-positionalparams-code-as-a-static-property-on-the-class`],
  isDefault: true,
  reasons,
  trigger: /positionalParams/,
  suits: ({ home }) => mayBeEmber1(home),
  findInScript({ script, home }) {
    const { text } = script;
    const members = classicMembers(script, 'positionalParams');
    const isUsedElsewhere =
      /(\.|['"])positionalParams(?!['"]\s*:)|reopenClass\([^]*positionalParams/.test(text);
    return members.map(({ member, body, call }) => {
      const span = spanOf(member);
      const value = memberValue(member);
      const names = value?.type === 'ArrayExpression' ? value.elements : [value];
      if (
        isUsedElsewhere ||
        calleeName(call) === 'create' ||
        names.some((name) => stringValue(name) === undefined)
      ) {
        return manual(span.start, 'unusual-form', '`positionalParams` cannot be moved as it is.');
      }
      const { end } = spanOf(call);
      const lineEnd = lineEndAt(text, span.end);
      const isOnOwnLine = startsLine(text, span.start);
      const [open, close] = isOnOwnLine
        ? [lineEnd + indentAt(text, span.start), lineEnd + indentAt(text, end - 1)]
        : [' ', ' '];
      const edits = [
        ...removeCode(script, listItemSpans(script, body.properties, [member]), [span]),
        insert(end, `.reopenClass({${open}${script.source(member)}${close}})`),
      ];
      return (
        needsNewerEmber(
          home,
          'static positionalParams',
          span.start,
          'A static `positionalParams`',
        ) ?? fixed(span.start, '`positionalParams` moves to `reopenClass`.', edits)
      );
    });
  },
});
