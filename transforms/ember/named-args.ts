// `this.foo` → `@foo` where `foo` is provably only an argument. What a class declares or sets is
// its own state, and is passed over.
import type { Edit } from '../../src/core/edits.js';
import { fixed, kept, type Usage } from '../../src/core/usage.js';
import { describePlace } from '../../src/ember/access/accesses.js';
import { argsReplacedAt } from '../../src/ember/access/glimmer-args.js';
import type { WholeClass } from '../../src/ember/classes/whole-class.js';
import { templateTransform, type TemplateContext } from '../../src/ember/template-transform.js';
import {
  ARGUMENT_OBSTACLES,
  argumentObstacle,
  classesRendering,
} from '../../src/ember/templates/arguments.js';
import { isReservedArgument } from '../../src/ember/templates/built-ins.js';
import { IGNORED_ARGUMENT, ignoredArgument } from '../../src/ember/templates/ignored-arguments.js';
import { LIVE_ARGUMENT, liveReader } from '../../src/ember/templates/live-arguments.js';
import type { Place } from '../../src/ember/templates/sites.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';
import { replacePathPrefix, replaceTagPrefix } from '../../src/syntax/template/spans.js';
import type { Reference } from '../../src/syntax/template/template-index.js';

const reasons = {
  'reserved-name': ARGUMENT_OBSTACLES['reserved-name'],
  'written-to': ARGUMENT_OBSTACLES['written-to'],
  'unreadable-class':
    'The class, a parent or a mixin cannot be read, and may give the property a value. Install the addons, and run again.',
  'set-elsewhere': ARGUMENT_OBSTACLES['set-elsewhere'],
  ...LIVE_ARGUMENT,
  ...IGNORED_ARGUMENT,
  ...EMBER_TOO_OLD,
};
type Reason = keyof typeof reasons;
type Verdict = { prefix: RegExp; name: string; reason?: Reason; place?: Place } | undefined;

export default templateTransform({
  name: 'named-args',
  summary: '{{this.foo}} → {{@foo}} where foo is only an argument',
  deprecations: [],
  isDefault: false,
  reasons,
  trigger: /this\./,
  findInTemplate(context) {
    const { template, home } = context;
    const judge = judgeFor(context);
    const toUsage = (
      path: string,
      at: number,
      edits: (prefix: RegExp) => Edit[],
      reference?: Reference,
    ): Usage<Reason>[] => {
      const verdict = path.startsWith('this.') ? judge(path.split('.').slice(1)) : undefined;
      if (!verdict) return [];
      const { prefix, name } = verdict;
      const reader =
        reference && !verdict.reason ? liveReader(reference, name, context) : undefined;
      const place = reader?.place ?? verdict.place;
      const reason =
        reader?.reason ?? verdict.reason ?? needsNewerEmber(home, '@name', at, name)?.reason;
      return [
        reason
          ? kept(
              at,
              reason,
              `\`${path}\` stays${place ? `: see ${describePlace(home, place)}` : ''}.`,
            )
          : fixed(at, `\`${path}\` → \`${path.replace(prefix, '@')}\``, edits(prefix)),
      ];
    };
    const { references, elements } = template.index;
    const usages = [
      ...references.flatMap((reference) =>
        toUsage(
          reference.path.original,
          template.span(reference.path).start,
          (prefix) => replacePathPrefix(template, reference, prefix, '@'),
          reference,
        ),
      ),
      ...elements.flatMap(({ node }) =>
        toUsage(node.tag, template.span(node).start + 1, (prefix) =>
          replaceTagPrefix(template, node, prefix, '@'),
        ),
      ),
    ];
    if (home.isAddon && !home.host() && usages.some(({ status }) => status === 'fixed'))
      context.notice(
        `${home.name} is an addon. An app that extends one of its components and sets an argument there no longer reaches the template, so release this as a breaking change.`,
      );
    return usages;
  },
});

/** Returns the judge of the segments after `this` in this template. */
function judgeFor(context: TemplateContext): (segments: string[]) => Verdict {
  const { hostClass } = context;
  const owner = context.owner();
  if (!hostClass && owner.kind !== 'component' && owner.kind !== 'classless')
    return () => undefined;
  // In a script, only a class's own `<template>` is sure to have that class as its `this`.
  if (context.isStrict && !hostClass) return () => undefined;
  const { classes, isComplete } = classesRendering(context);
  const isGlimmer = ({ base }: WholeClass): boolean => base === 'glimmer-component';
  if (classes.some(isGlimmer)) {
    return ([first, name]) => {
      if (first !== 'args' || name === undefined || !classes.every(isGlimmer)) return undefined;
      const prefix = /^this\.args\./;
      if (isReservedArgument(name)) return { prefix, name, reason: 'reserved-name' };
      if (classes.some((each) => !each.isComplete))
        return { prefix, name, reason: 'unreadable-class' };
      const place = classes.map(argsReplacedAt).find(Boolean);
      return { prefix, name, reason: place && 'set-elsewhere', place };
    };
  }

  const isUnreadable =
    !isComplete ||
    (owner.kind === 'classless'
      ? owner.mayOverride !== undefined
      : classes.length === 0 ||
        classes.some((each) => !each.isComplete || each.base !== 'classic-component'));
  return ([name = '']) => {
    const obstacle = argumentObstacle(name, context);
    if (obstacle?.isOwnState) return undefined;
    const reason = obstacle?.reason;
    if (reason === 'component-member' || reason === 'injected') return undefined;
    const ignored = obstacle ? undefined : ignoredArgument(name, context);
    if (ignored && !isUnreadable)
      return { prefix: /^this\./, name, reason: 'argument-was-ignored', ...ignored };
    const isSure = reason !== undefined && !obstacle?.isDoubt;
    return isUnreadable && !isSure
      ? { prefix: /^this\./, name, reason: 'unreadable-class' }
      : { prefix: /^this\./, name, reason, place: obstacle?.place };
  };
}
