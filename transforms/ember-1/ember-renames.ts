// Ember 1.x functions that only moved or changed their name, such as `Ember.keys` → `Object.keys`.
import type * as t from '@babel/types';
import { insert, replace, type Edit } from '../../src/core/edits.js';
import { fixed, manual, type Usage } from '../../src/core/usage.js';
import { EMBER_1 } from '../../src/ember/deprecations.js';
import type { EmberPackage } from '../../src/ember/project/package.js';
import { scriptTransform } from '../../src/ember/script-transform.js';
import type { SYNTAX_SINCE } from '../../src/ember/templates/built-ins.js';
import { mayBeEmber1 } from '../../src/ember/v1/detection.js';
import {
  emberMembers,
  emberNameAt,
  emberPath,
  MENTIONS_EMBER,
  type EmberMember,
} from '../../src/ember/namespace.js';
import { EMBER_TOO_OLD, needsNewerEmber } from '../../src/ember/version-gate.js';
import { isCall, keyName } from '../../src/syntax/script/nodes.js';
import { bindingAt, findNodes, pathOf } from '../../src/syntax/script/query.js';
import { listItemSpans, removeCode, removeStatements } from '../../src/syntax/script/removal.js';
import { renameUses, rivalsOf } from '../../src/syntax/script/renames.js';
import { spanOf, type Script } from '../../src/syntax/script/script.js';

interface Rename {
  to: string;
  guide: string;
  needs?: keyof typeof SYNTAX_SINCE;
  /** The old function did something else with more arguments than this. */
  arity?: number;
}

const RENAMES = new Map<string, Rename>([
  ['keys', { to: 'Object.keys', guide: 'ember-keys' }],
  ['create', { to: 'Object.create', guide: 'ember-create' }],
  [
    'computed.any',
    { to: 'Ember.computed.or', guide: 'ember-computed-any', needs: 'computed.or as a value' },
  ],
  ['oneWay', { to: 'Ember.computed.oneWay', guide: 'ember-oneway', arity: 1 }],
  ['immediateObserver', { to: 'Ember.observer', guide: 'ember-immediateobserver' }],
  ['LinkView', { to: 'Ember.LinkComponent', guide: 'ember-linkview', needs: 'LinkComponent' }],
]);
const CREATE_WITH_MIXINS = `${EMBER_1}ember-createwithmixins`;

const reasons = {
  'name-collision': 'The new name means something else here. Rename that, and run again.',
  'unusual-form':
    'The function is assigned to, exported, or called in another way than its replacement. Rewrite this use yourself.',
  ...EMBER_TOO_OLD,
};
type Found = Usage<keyof typeof reasons>;

export default scriptTransform({
  name: 'ember-renames',
  summary: 'Ember.keys → Object.keys, and other 1.x renames',
  deprecations: [...[...RENAMES.values()].map(({ guide }) => EMBER_1 + guide), CREATE_WITH_MIXINS],
  isDefault: true,
  reasons,
  trigger: /createWithMixins|\b(keys|create|any|oneWay|immediateObserver|LinkView)\b/,
  suits: ({ file: { text }, home }) =>
    mayBeEmber1(home) && (text.includes('createWithMixins') || MENTIONS_EMBER.test(text)),
  findInScript({ script, home }) {
    const dropped: t.ObjectProperty[] = [];
    const usages = emberMembers(script).flatMap((member) => {
      const rename = RENAMES.get(member.path);
      return rename
        ? { ...judge(script, member, rename, home, dropped), deprecation: EMBER_1 + rename.guide }
        : [];
    });
    return [
      ...withRemovals(script, usages, dropped),
      ...findNodes(script, 'MemberExpression').flatMap((node) => createWithMixins(script, node)),
    ];
  },
});

/** Adds the destructured properties that are no longer needed to `dropped`. */
function judge(
  script: Script,
  { path, node }: EmberMember,
  { to, needs, arity }: Rename,
  home: EmberPackage,
  dropped: t.ObjectProperty[],
): Found {
  const at = spanOf(node).start;
  const binding =
    node.type === 'ObjectProperty' ? bindingAt(script, node, script.source(node.value)) : undefined;
  const uses = binding?.referencePaths ?? [pathOf(script, node)];
  const isUnusual = uses.some(({ parent, key }) => {
    const isWritten =
      (parent.type === 'AssignmentExpression' && key === 'left') ||
      parent.type.startsWith('Export');
    return (
      (isWritten && parent.type !== 'ExportDefaultDeclaration') ||
      (arity !== undefined &&
        !(isCall(parent) && key === 'callee' && parent.arguments.length === arity))
    );
  });
  if (isUnusual || uses.some((use) => use.isExportDeclaration()))
    return manual(at, 'unusual-form', `\`Ember.${path}\` is used in an unusual way.`);
  const collision = manual(at, 'name-collision', `\`${to}\` cannot be named here.`);
  const done = (edits: Edit[]): Found =>
    (needs && needsNewerEmber(home, needs, at, `\`${to}\``)) ??
    fixed(at, `\`Ember.${path}\` → \`${to}\``, edits);
  const isGlobal = to.startsWith('Object.');
  if (isGlobal && uses.some(({ scope }) => scope.getBinding('Object'))) return collision;
  // What is left of the new path once the part that it shares with the old one is gone.
  const tail = to.slice(`Ember.${path}`.lastIndexOf('.') + 1);
  if (node.type === 'MemberExpression') {
    const { end } = spanOf(node);
    const key = node.computed
      ? replace({ start: spanOf(node.object).end, end }, `.${tail}`)
      : replace(spanOf(node.property), tail);
    return done([isGlobal ? replace(spanOf(node), to) : key]);
  }
  if (!binding) return collision;

  const drop = (text: string): Found => {
    const usage = done(renameUses(binding, text));
    if (usage.status === 'fixed') dropped.push(node);
    return usage;
  };
  if (isGlobal) return drop(to);
  if (tail.includes('.')) {
    const [name, ...others] = new Set(uses.map((use) => emberNameAt(script, use.node)));
    return others.length > 0 || (uses.length > 0 && !name) ? collision : drop(`${name}.${tail}`);
  }
  if (!node.shorthand) return done([replace(spanOf(node.key), tail)]);
  const rivals = rivalsOf(binding, tail);
  if (rivals.length === 0) return done([replace(spanOf(node), tail), ...renameUses(binding, tail)]);
  const isSame = rivals.every(
    (rival) =>
      rival !== 'global' &&
      rival.scope === binding.scope &&
      `Ember.${emberPath(script, rival.identifier)}` === to,
  );
  return isSame ? drop(tail) : collision;
}

/** Properties that leave one pattern share commas, so they go as one rewrite. */
function withRemovals(script: Script, usages: Found[], dropped: t.ObjectProperty[]): Found[] {
  const patterns = new Set(dropped.map((node) => pathOf(script, node).parentPath));
  const statements: t.Node[] = [];
  const spans = [...patterns].flatMap((pattern) => {
    const properties = pattern?.isObjectPattern() ? pattern.node.properties : [];
    const leaving = dropped.filter((node) => properties.includes(node));
    const declaration = pattern?.parentPath?.parentPath;
    const isWhole =
      leaving.length === properties.length &&
      declaration?.isVariableDeclaration() &&
      declaration.node.declarations.length === 1;
    if (isWhole) statements.push(declaration.node);
    return isWhole ? [] : listItemSpans(script, properties, leaving);
  });
  const offsets = dropped.map((node) => spanOf(node).start);
  const removals = [...removeCode(script, spans), ...removeStatements(script, statements)];
  const sharing = usages.filter(({ at }) => offsets.includes(at));
  const edits = [...sharing.flatMap((usage) => usage.edits ?? []), ...removals];
  return usages.map((usage) =>
    sharing.includes(usage)
      ? { ...usage, group: sharing, edits: usage === sharing[0] ? edits : [] }
      : usage,
  );
}

function createWithMixins(script: Script, member: t.MemberExpression): Found[] {
  if (keyName(member) !== 'createWithMixins') return [];
  const { parent } = pathOf(script, member);
  const name = spanOf(member.property);
  const usage =
    isCall(parent) && parent.callee === member && !member.computed
      ? fixed(name.start, '`createWithMixins(…)` → `extend(…).create()`', [
          replace(name, 'extend'),
          insert(spanOf(parent).end, '.create()'),
        ])
      : manual(name.start, 'unusual-form', '`createWithMixins` is not called directly.');
  return [{ ...usage, deprecation: CREATE_WITH_MIXINS }];
}
