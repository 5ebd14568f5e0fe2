// `{{foo}}` → `{{this.foo}}` wherever Ember falls back to `this`, or `{{@foo}}` where there is no
// class. Leaves helpers, components and block params, and `attrs` and `hasBlock` to their transforms.
import { insert, type Edit } from '../../src/core/edits.js';
import { fixed, manual, type Usage } from '../../src/core/usage.js';
import { describePlace } from '../../src/ember/access/accesses.js';
import { readClass } from '../../src/ember/classes/classes.js';
import { addonsOf } from '../../src/ember/project/addons.js';
import { templateTransform, type TemplateContext } from '../../src/ember/template-transform.js';
import { ARGUMENT_OBSTACLES, argumentObstacle } from '../../src/ember/templates/arguments.js';
import { KEYWORDS, STATEMENT_KEYWORDS } from '../../src/ember/templates/built-ins.js';
import { meaningOf } from '../../src/ember/templates/fallback.js';
import { IGNORED_ARGUMENT, ignoredArgument } from '../../src/ember/templates/ignored-arguments.js';
import { LIVE_ARGUMENT, liveReader } from '../../src/ember/templates/live-arguments.js';
import type { Place } from '../../src/ember/templates/sites.js';
import { isEmber1 } from '../../src/ember/v1/detection.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';
import { replacePathPrefix } from '../../src/syntax/template/spans.js';
import type { Reference } from '../../src/syntax/template/template-index.js';

const PAREN_LESS = 'argument-less-helper-paren-less-invocation';

const reasons = {
  'unknown-name':
    'The source does not show whether this is a helper, a component or a property. Install the addons, name it with --helpers or --components, or write this. yourself.',
  'caller-local':
    'A partial sees the block params and the this of its caller, and no single spelling is right for all its callers. Turn the partial into a component.',
  'legacy-scope':
    'In Ember 1.x this name is not read from the controller or component. Give the block a block param, or move the value there.',
  'strict-mode': 'Strict mode has no fallback. Import the name, or write this. or @ yourself.',
  'addon-override':
    "The template may override an addon's and use that addon's class. Install the addons and run again.",
  ...ARGUMENT_OBSTACLES,
  ...LIVE_ARGUMENT,
  ...IGNORED_ARGUMENT,
  ...EMBER_TOO_OLD,
};
type Found = Usage<keyof typeof reasons> | undefined;

export default templateTransform({
  name: 'no-implicit-this',
  summary: '{{foo}} → {{this.foo}}, or {{@foo}} in a component with no class',
  deprecations: ['this-property-fallback', PAREN_LESS],
  isDefault: true,
  reasons,
  trigger: /\{\{/,
  findInTemplate(context) {
    if (context.isSweep && isEmber1(context.home)) {
      context.notice(
        'no-implicit-this was left out: before Ember 2.0 a controller may proxy a bare name to its model, and such a name must become model.name, not this.name. Run it once the app is on 2.0.',
      );
      return [];
    }
    const candidates = context.template.index.references.filter(
      (reference) => reference.isFree && !belongsToAnotherTransform(reference),
    );
    if (candidates.length > 0 && !context.isStrict) noteMissingAddons(context);
    return candidates.flatMap((reference) => judge(reference, context) ?? []);
  },
});

function belongsToAnotherTransform({ head, path }: Reference): boolean {
  return head === 'attrs' || (/^hasBlock(Params)?$/.test(head) && path.tail.length === 0);
}

function noteMissingAddons({ home, notice }: TemplateContext): void {
  if (addonsOf(home).missing.length === 0) return;
  notice(
    'Some addons are declared but not installed, so their helpers and components are unknown. ' +
      'Plain names were treated as properties. Install the addons, so that the other names can be resolved too.',
  );
}

function judge(reference: Reference, context: TemplateContext): Found {
  const at = context.template.span(reference.path).start;
  const name = `\`${reference.head}\``;
  const meaning = meaningOf(reference, context);
  if (meaning === 'other') return undefined;
  if (meaning === 'helper') return context.isStrict ? undefined : callHelper(reference, context);
  if (context.isStrict) return judgeStrict(reference, context, at);
  switch (meaning) {
    case 'property':
      return qualify(reference, context, at);
    case 'unknown-name':
      return manual(
        at,
        meaning,
        `${name} may be a helper or component that has no file in the project.`,
      );
    case 'keyword':
      return manual(
        at,
        'unknown-name',
        `${name} is Ember's own helper here, and gives nothing. A property of that name would start to show.`,
      );
    case 'caller-local':
      return manual(at, meaning, `${name} is a block param for some callers of this partial.`);
    case 'legacy-scope':
      return manual(at, meaning, `${name} may belong to another context in Ember 1.x.`);
  }
}

/** `{{this/foo}}` is a bare `foo` to Ember. */
function prefix(reference: Reference, { template }: TemplateContext, text: string): Edit[] {
  return replacePathPrefix(template, reference, /^this\s*\/\s*/, text);
}

function qualify(reference: Reference, context: TemplateContext, at: number): Found {
  const { head } = reference;
  const owner = context.owner();
  const withThis = prefix(reference, context, 'this.');
  if (owner.kind === 'partial' && owner.mayLackThis)
    return manual(
      at,
      'caller-local',
      `\`${head}\` is read in a partial whose caller has no \`this\`.`,
    );
  if (owner.kind !== 'classless') return fixed(at, `\`${head}\` → \`this.${head}\``, withThis);

  if (owner.mayOverride) {
    const message = `\`${head}\` may belong to a class in ${owner.mayOverride}, which is not installed.`;
    return manual(at, 'addon-override', message);
  }
  const obstacle = argumentObstacle(head, context) ?? liveObstacle(reference, context);
  if (obstacle) {
    const outcome = owner.hasImplicitClass
      ? `It is now \`this.${head}\`, which works until Ember 4 takes the implicit class away.`
      : 'The component has no class, so it has no `this` either.';
    const see = obstacle.place ? ` (see ${describePlace(context.home, obstacle.place)})` : '';
    const usage = manual(at, obstacle.reason, `\`${head}\` ${obstacle.clause}${see}. ${outcome}`);
    return owner.hasImplicitClass ? { ...usage, edits: withThis } : usage;
  }
  return (
    needsNewerEmber(context.home, '@name', at, `\`@${head}\``) ?? toArgument(reference, context, at)
  );
}

/** Where the name rendered nothing, `@` is what was meant. It is written, and listed too. */
function toArgument(reference: Reference, context: TemplateContext, at: number): Found {
  const { head } = reference;
  const edits = prefix(reference, context, '@');
  const ignored = ignoredArgument(head, context);
  if (!ignored) return fixed(at, `\`${head}\` → \`@${head}\``, edits);
  const giver = ignored.place ? describePlace(context.home, ignored.place) : 'a caller';
  const message = `\`${head}\` rendered nothing. It is now \`@${head}\`, which shows what ${giver} passes.`;
  return { ...manual(at, 'argument-was-ignored', message), edits };
}

const LIVE_CLAUSES: Record<keyof typeof LIVE_ARGUMENT, string> = {
  'read-between-renders': 'may be read between renders',
  'sees-the-binding': 'goes to code that tells it from an argument',
  'not-given-a-property': 'is given a value whose changes an argument follows differently',
};

function liveObstacle(
  reference: Reference,
  context: TemplateContext,
): { reason: keyof typeof LIVE_ARGUMENT; clause: string; place: Place } | undefined {
  const reader = liveReader(reference, reference.head, context);
  return reader && { ...reader, clause: LIVE_CLAUSES[reader.reason] };
}

/** An unbound name does not compile in strict mode; only its class can show what was meant. */
function judgeStrict(reference: Reference, context: TemplateContext, at: number): Found {
  const { head } = reference;
  const { project, file, hostClass } = context;
  const host = hostClass && readClass(project, { script: file.script(), node: hostClass });
  if (host?.members.has(head)) {
    return fixed(at, `\`${head}\` → \`this.${head}\``, prefix(reference, context, 'this.'));
  }
  const isGlobal =
    head in globalThis || /^(window|document|localStorage|sessionStorage)$/.test(head);
  if (isGlobal || KEYWORDS.has(head) || STATEMENT_KEYWORDS.has(head)) return undefined;
  return manual(at, 'strict-mode', `\`${head}\` is not in scope.`);
}

/** `@a={{now}}` calls the helper on 3.28, and does not compile from 4.0. */
function callHelper({ head, path, call }: Reference, { template, home }: TemplateContext): Found {
  if (call.place !== 'named-argument') return undefined;
  const { start, end } = template.span(path);
  const usage =
    needsNewerEmber(home, '{{(helper)}}', start, `\`{{(${head})}}\``) ??
    fixed(start, `\`${head}\` → \`(${head})\``, [insert(start, '('), insert(end, ')')]);
  return { ...usage, deprecation: PAREN_LESS };
}
