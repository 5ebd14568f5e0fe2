// Whether every place that names an action is known, so that the name can change.
import { memoizeWeakly } from '../../core/lazy.js';
import { isIgnoredAt } from '../../syntax/ignore-comments.js';
import * as nodes from '../../syntax/script/nodes.js';
import { directAccessesOf } from '../access/accesses.js';
import { sitesOf } from '../access/template-uses.js';
import type { Access } from '../access/walk.js';
import type { Located } from '../classes/modules.js';
import { familyScripts } from '../classes/scripts.js';
import { classesAround } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { isOwnFile } from '../services/declare.js';
import type { TemplateSite } from '../templates/sites.js';
import { actionMethodsOf, type Action } from './declarations.js';
import { mayBubble } from './handlers.js';
import { hasStraySender, type IsRewritten } from './stray-sends.js';
import { mayGetUnwrittenName } from './unwritten-names.js';

/** Strings that stay with the object of the code around them, or name no action. */
const SETTLED =
  /[({]action\s+(["'])[\w-]+\1(?![^})]*\btarget=)|\b(this\.send|[gs]et|sendAction|computed|test|module|describe|it|on|off|(?:add|remove)EventListener)\((\w+, *)?(["'])[\w-]+\4|\b(class|type|id|name|on)=(["'])[\w-]+\6/g;

const COMMENT_LINE = /^\s*(\/\/|\* ).*/gm;

const looseIn = (text: string): string[] =>
  text
    .replace(COMMENT_LINE, '')
    .replace(SETTLED, '')
    .match(/(?<=['"`])[\w-]+(?=['"`])/g) ?? [];

export function familyFiles(home: EmberPackage): string[] {
  const templates = home.family().flatMap((each) => each.sourceFiles(/\.(hbs|handlebars)$/));
  return [...new Set([...templates, ...familyScripts(home)])];
}

const textsOf = (home: EmberPackage): string[] =>
  familyFiles(home).map((path) => home.project.files.read(path) ?? '');

/** How often each word stands in a string that could travel to a `send`. */
const looseWords = memoizeWeakly((home: EmberPackage): Map<string, number> => {
  const counts = new Map<string, number>();
  for (const word of textsOf(home).flatMap(looseIn)) counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
});

export const isLooseWord = (home: EmberPackage, word: string): boolean =>
  looseWords(home).has(word);

/** The words in those strings that no `send` gets directly, and that may go anywhere. */
const travellingWords = memoizeWeakly((home: EmberPackage): Set<string> => {
  const texts = textsOf(home).map((text) => text.replace(/\.send\(\s*(['"`])[\w-]+\1/g, ''));
  return new Set(texts.flatMap(looseIn));
});

/** The actions that some code sends to another object than its own, or takes from a hash. */
const calledFromOutside = memoizeWeakly((home: EmberPackage): Set<string> => {
  const named = /(?<=(?<!\bthis)\.send\(\s*['"`]|\bactions(\.|\[['"`]))[\w-]+/g;
  return new Set(textsOf(home).flatMap((text) => text.match(named) ?? []));
});

export const isCalledFromOutside = (home: EmberPackage, name: string): boolean =>
  calledFromOutside(home).has(name);

/** The actions that some template names on another object than its own. */
const namedWithTarget = memoizeWeakly((home: EmberPackage): Set<string> => {
  const named = /(?<=[({]action\s+["'])[\w-]+(?=["'][^}]*\btarget=)/g;
  return new Set(textsOf(home).flatMap((text) => text.match(named) ?? []));
});

function literalSentBy({ node: place }: Access, name: string): Located | undefined {
  const [first] = place && nodes.isCall(place.node) ? place.node.arguments : [];
  return place && first && nodes.stringValue(first) === name
    ? { script: place.script, node: first }
    : undefined;
}

/** The strings in scripts that send the action. Undefined unless every sender can be changed. */
export function sendersOf(action: Action, isRewritten: IsRewritten): Located[] | undefined {
  const { name } = action;
  const classes = [...action.classes];
  const [first] = classes;
  // Routes get actions from all below them.
  if (!first || classes.some(({ roots }) => roots.has('Route')) || mayBubble(classes, name))
    return undefined;
  const { home } = first;
  const accesses = classes.flatMap((whole) => directAccessesOf(whole, name));
  const sends = accesses.filter(({ kind, node }) => kind === 'send' && node);
  const literals = sends.flatMap((each) => literalSentBy(each, name) ?? []);
  const senders = [...new Map(literals.map((each) => [each.node, each])).values()];
  const isShared = (sender: Located): boolean =>
    !isOwnFile(home, sender.script.path) ||
    isIgnoredAt(sender.script.text, sender.node.start ?? 0) ||
    classesAround(home, sender).some(
      (whole) =>
        !action.classes.has(whole) &&
        directAccessesOf(whole, name).some(
          (each) => literalSentBy(each, name)?.node === sender.node,
        ),
    );
  const isOpen =
    literals.length < sends.length ||
    accesses.some(({ kind }) => kind === 'escape') ||
    classes.some(({ roots }) => !roots.has('Component') && !roots.has('Controller'));
  const seenLoose = senders.filter(
    ({ script, node }) => !script.text.slice(0, node.start ?? 0).endsWith('this.send('),
  );
  const isSettledIn = (site: TemplateSite): boolean =>
    // A child with this object as its target sends its own actions on.
    !/\btarget=(\{\{)?this\b(?!\.)/.test(site.template.text) &&
    !looseIn(site.template.text).includes(name) &&
    site.template.index.calls.every((call) => {
      const [given] = call.node.params;
      const isUse = call.name === 'action' && given?.type === 'StringLiteral';
      return isUse ? given.value !== name || isRewritten(site, call) : call.name !== 'partial';
    });
  const isSettled =
    !senders.some(isShared) &&
    !classes.some(mayGetUnwrittenName) &&
    !namedWithTarget(home).has(name) &&
    !sends.some((each) => each.name === name && !literalSentBy(each, name)) &&
    // A string gets to `send` in more ways than can be traced: as an argument, or by `sendAction`.
    ((looseWords(home).get(name) ?? 0) <= seenLoose.length ||
      (!isOpen && !travellingWords(home).has(name))) &&
    !hasStraySender(home, action, isRewritten) &&
    classes.every(
      (whole) =>
        actionMethodsOf(whole, name).length === 0 &&
        !directAccessesOf(whole, 'actions').some((each) => each.name === 'actions') &&
        sitesOf(whole).every(isSettledIn),
    );
  return isSettled ? senders : undefined;
}
