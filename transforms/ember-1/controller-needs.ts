// `needs: ['post']` → `post: Ember.inject.controller()`, with the `controllers.post` paths in that
// class and its template.
import type * as t from '@babel/types';
import { replace, type Edit } from '../../src/core/edits.js';
import { fixed, manual, type Usage } from '../../src/core/usage.js';
import { classicMembers, type ClassicMember } from '../../src/ember/classes/class-bodies.js';
import { EMBER_1 } from '../../src/ember/deprecations.js';
import type { EmberPackage } from '../../src/ember/project/package.js';
import { registryOf } from '../../src/ember/project/registry.js';
import { scriptTransform } from '../../src/ember/script-transform.js';
import { COMPONENT_MEMBERS } from '../../src/ember/templates/built-ins.js';
import { mayBeEmber1 } from '../../src/ember/v1/detection.js';
import { emberNameAt } from '../../src/ember/namespace.js';
import {
  isNameTaken,
  outsideReader,
  scriptEdits,
  templateEdits,
  type Need,
} from '../../src/ember/v1/needs.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';
import { indentAt, lineEndAt, startsLine } from '../../src/syntax/lines.js';
import { memberValue, stringValue } from '../../src/syntax/script/nodes.js';
import {
  commentsIn,
  listItemSpans,
  quoted,
  quoteNear,
  removeCode,
} from '../../src/syntax/script/removal.js';
import { spanOf, type Script } from '../../src/syntax/script/script.js';

const reasons = {
  'name-collision':
    'The controller, its model or its template has this name already. Inject the controller under another name yourself.',
  'used-elsewhere':
    'Another file reads controllers.… without its own needs, and may rely on this one. Inject the controller and change that file together.',
  'unusual-form':
    'The needs or a controllers path is computed or written in an unusual way. Use Ember.inject.controller() yourself.',
  ...EMBER_TOO_OLD,
};

export default scriptTransform({
  name: 'controller-needs',
  summary: "a controller's needs → Ember.inject.controller()",
  deprecations: [`${EMBER_1}controller-needs`],
  isDefault: true,
  kind: 'spanning',
  reasons,
  trigger: /\bneeds['"]?\s*:/,
  suits: ({ file, project, home }) =>
    /controller|mixin/i.test(file.text + project.relative(file.path)) && mayBeEmber1(home),
  findInScript: ({ script, home }) =>
    classicMembers(script, 'needs').map((declared) => judge(script, declared, home)),
});

function judge(
  script: Script,
  declared: ClassicMember,
  home: EmberPackage,
): Usage<keyof typeof reasons> {
  const { member, body } = declared;
  const at = spanOf(member).start;
  const value = memberValue(member);
  const names = [
    ...new Set((value?.type === 'ArrayExpression' ? value.elements : [value]).map(stringValue)),
  ];
  const needs = names.flatMap((name): Need[] =>
    name && /^[a-z][\w./-]*$/i.test(name)
      ? [{ name, property: name.replace(/[-_./]+(.?)/g, (_, next: string) => next.toUpperCase()) }]
      : [],
  );
  const module = home.moduleAt(script.path);
  const template =
    module?.type === 'controller' ? registryOf(home).resolve('template', module.name) : undefined;
  const ember = emberNameAt(script, member);
  const inScript = scriptEdits(script, body, needs);
  const inTemplate = template === undefined ? [] : templateEdits(home, template, needs);
  if (
    needs.length < names.length ||
    !ember ||
    !inScript ||
    !inTemplate ||
    commentsIn(script, spanOf(member))
  ) {
    return manual(at, 'unusual-form', 'These `needs` cannot be rewritten as they are.');
  }
  const taken = needs.find(
    ({ property }, index) =>
      /^(model|content|controllers?|view|store)$/.test(property) ||
      COMPONENT_MEMBERS.has(property) ||
      needs.findIndex((other) => other.property === property) < index ||
      isNameTaken(home, script, declared, template, property),
  );
  if (taken) return manual(at, 'name-collision', `\`${taken.property}\` is in use.`);
  const reader = outsideReader(home, script, declared, template, needs);
  if (reader)
    return manual(
      at,
      'used-elsewhere',
      `${home.project.relative(reader)} may rely on these \`needs\`.`,
    );

  const usage = fixed(at, '`needs` → `inject.controller()`', [
    ...injections(script, member, body, needs, ember),
    ...inScript,
  ]);
  const fileEdits =
    template && inTemplate.length > 0
      ? [{ kind: 'edit' as const, path: template, edits: inTemplate }]
      : [];
  return (
    needsNewerEmber(home, 'inject.controller', at, '`inject.controller`') ?? { ...usage, fileEdits }
  );
}

function injections(
  script: Script,
  member: t.Node,
  body: t.ObjectExpression,
  needs: Need[],
  ember: string,
): Edit[] {
  if (needs.length === 0)
    return removeCode(script, listItemSpans(script, body.properties, [member]));
  const { text } = script;
  const span = spanOf(member);
  const isOnOwnLine = startsLine(text, span.start);
  const lines = needs.map(
    ({ name, property }) =>
      `${property}: ${ember}.inject.controller(${name === property ? '' : quoted(name, quoteNear(script, member))})`,
  );
  return [
    replace(
      span,
      lines.join(isOnOwnLine ? `,${lineEndAt(text, span.end)}${indentAt(text, span.start)}` : ', '),
    ),
  ];
}
