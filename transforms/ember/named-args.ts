// `this.foo` → `@foo` where `foo` is provably only an argument. What a class declares or sets is
// its own state, and is passed over.
import type { Edit } from '../../src/core/edits.js';
import { fixed, kept, type Usage } from '../../src/core/usage.js';
import { classOf, readClass, type EmberClass } from '../../src/ember/classes/classes.js';
import { maySetAnything, ownsProperty, withSubclasses } from '../../src/ember/classes/own-state.js';
import { templateTransform, type TemplateContext } from '../../src/ember/template-transform.js';
import { ARGUMENT_OBSTACLES, argumentObstacle } from '../../src/ember/templates/arguments.js';
import { isReservedArgument } from '../../src/ember/templates/built-ins.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';
import { replacePathPrefix, replaceTagPrefix } from '../../src/syntax/template/spans.js';

const reasons = {
  'reserved-name': ARGUMENT_OBSTACLES['reserved-name'],
  'written-to': ARGUMENT_OBSTACLES['written-to'],
  'unreadable-class':
    'The class, a parent or a mixin cannot be read, and may give the property a value. Install the addons, and run again.',
  'set-elsewhere':
    'The component sets computed names, hands itself to other code or includes a partial, so the property may be set there.',
  ...EMBER_TOO_OLD,
};
type Reason = keyof typeof reasons;
type Verdict = { prefix: RegExp; name: string; reason?: Reason } | undefined;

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
    ): Usage<Reason>[] => {
      const verdict = path.startsWith('this.') ? judge(path.split('.').slice(1)) : undefined;
      if (!verdict) return [];
      const { prefix, name } = verdict;
      const reason = verdict.reason ?? needsNewerEmber(home, '@name', at, name)?.reason;
      return [
        reason
          ? kept(at, reason, `\`${path}\` stays.`)
          : fixed(at, `\`${path}\` → \`${path.replace(prefix, '@')}\``, edits(prefix)),
      ];
    };
    const { references, elements } = template.index;
    return [
      ...references.flatMap((reference) =>
        toUsage(reference.path.original, template.span(reference.path).start, (prefix) =>
          replacePathPrefix(template, reference, prefix, '@'),
        ),
      ),
      ...elements.flatMap(({ node }) =>
        toUsage(node.tag, template.span(node).start + 1, (prefix) =>
          replaceTagPrefix(template, node, prefix, '@'),
        ),
      ),
    ];
  },
});

/** Returns the judge of the segments after `this` in this template. */
function judgeFor(context: TemplateContext): (segments: string[]) => Verdict {
  const { project, home, file, hostClass, template } = context;
  const owner = context.owner();
  if (!hostClass && owner.kind !== 'component' && owner.kind !== 'classless')
    return () => undefined;
  // In a script, only a class's own `<template>` is sure to have that class as its `this`.
  if (context.isStrict && !hostClass) return () => undefined;
  const own = hostClass
    ? [readClass(project, { script: file.script(), node: hostClass })]
    : owner.classFiles.map((path) => classOf(project, path));
  const isGlimmer = ({ base }: EmberClass): boolean => base === 'glimmer-component';
  if (own.some(isGlimmer)) {
    return ([first, name]) =>
      first === 'args' && name !== undefined && own.every(isGlimmer)
        ? {
            prefix: /^this\.args\./,
            name,
            reason: isReservedArgument(name) ? 'reserved-name' : undefined,
          }
        : undefined;
  }

  const classes = own.length > 0 ? withSubclasses(home, own) : [];
  const isUnreadable =
    owner.kind === 'classless'
      ? owner.mayOverride !== undefined
      : classes.length === 0 ||
        classes.some(({ isComplete, base }) => !isComplete || base !== 'classic-component');
  const isOpen =
    classes.some(maySetAnything) ||
    template.index.references.some(
      ({ path, call, role }) =>
        (path.original === 'this' && role === 'argument') || call.name === 'partial',
    );
  return ([name = '']) => {
    if (classes.some((each) => ownsProperty(each, name))) return undefined;
    const obstacle = argumentObstacle(name, context)?.reason;
    if (obstacle === 'component-member' || obstacle === 'injected') return undefined;
    return {
      prefix: /^this\./,
      name,
      reason:
        obstacle ?? (isUnreadable ? 'unreadable-class' : isOpen ? 'set-elsewhere' : undefined),
    };
  };
}
