// The name under which an action becomes a method: its own, or a new one in every caller.
import { memoizeWeakly } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import type { Call } from '../../syntax/template/template-index.js';
import { isIgnoredAt } from '../../syntax/ignore-comments.js';
import { accessesOf, type Access } from '../access/accesses.js';
import { sitesOf } from '../access/template-uses.js';
import { addedComponentMembers } from '../classes/component-members.js';
import type { Located } from '../classes/modules.js';
import { familyScripts } from '../classes/scripts.js';
import { classesAround, type WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { invocationsOfClass } from '../send-action/values.js';
import { isOwnFile, pascalCase } from '../services/declare.js';
import type { TemplateSite } from '../templates/sites.js';
import { actionMethodsOf, declares, isActionMethod, type Action } from './declarations.js';
import { mayBubble } from './handlers.js';

const OF_OBJECTS =
  /^(_.*|actions|send|target|init|constructor|destroy|willDestroy|isDestroy(ed|ing)|reopen|toString|valueOf|[gs]et(Properties)?|getWithDefault|(toggle|increment|decrement)Property|notifyPropertyChange|(add|remove)Observer|cacheFor|on|off|one|has|trigger|store)$/;
const OF_ROOT: Record<string, RegExp> = {
  Component:
    /^(attrs|element(Id)?|id|class(Names|NameBindings)?|tagName|layout(Name)?|ariaRole|isVisible|parentView|childViews|renderer|rerender|append(To)?|sendAction|readDOMAttr|action(Context)?|(did|will)(Insert|Destroy)Element|(did|will)(Render|Update)|did(Receive|Update)Attrs|willClearRender|touch(Start|Move|End|Cancel)|key(Down|Up|Press)|mouse(Down|Up|Move|Enter|Leave)|contextMenu|click|doubleClick|focus(In|Out)|submit|change|input|drag(Start|Enter|Leave|Over|End)?|drop)$/,
  Controller: /^(model|content|queryParams|namespace|transitionToRoute|replaceRoute)$/,
  Route:
    /^((before|after)Model|model(For)?|redirect|refresh|(de)?activate|(de)?serialize|(setup|reset)Controller|controller(For|Name)?|render(Template)?|templateName|transitionTo|replaceWith|paramsFor|queryParams|routeName|context|enter|exit|setup|reset|(will|did)Transition|error|loading)$/,
};

/** Every name that an instance is given or asked for, other than as an action. */
const namesInUse = memoizeWeakly((whole: WholeClass): Set<string> => {
  const { home, members, parts } = whole;
  const isComponent = whole.roots.has('Component');
  const bound = ['attributeBindings', 'classNameBindings'].flatMap((key) =>
    (members.get(key) ?? []).flatMap(({ script, node }) => script.source(node).match(/\w+/g) ?? []),
  );
  return new Set([
    ...[...members].flatMap(([name, all]) =>
      all.every((each) => isActionMethod(home, each)) ? [] : name,
    ),
    ...accessesOf(whole).flatMap(({ kind, name }) =>
      kind === 'send' || name === undefined ? [] : name,
    ),
    ...bound,
    // Evented calls the method that is named like the event.
    ...parts.flatMap(({ script }) => script.text.match(/(?<=\btrigger\(['"])\w+/g) ?? []),
    ...(isComponent ? addedComponentMembers(home) : []),
    ...(isComponent ? passedTo(whole) : []),
  ]);
});

const passedTo = memoizeWeakly(
  (whole: WholeClass): Set<string> =>
    new Set(invocationsOfClass(whole).flatMap(({ named }) => [...named.keys()])),
);

function isTaken({ classes }: Action, name: string): boolean {
  return (
    !/^[a-z$][\w$]*$/i.test(name) ||
    OF_OBJECTS.test(name) ||
    [...classes].some(
      (whole) =>
        [...whole.roots].some((root) => OF_ROOT[root]?.test(name)) || namesInUse(whole).has(name),
    )
  );
}

/** A method that is there already serves, unless something takes its place on the instance. */
function isCovered({ classes, name }: Action): boolean {
  return [...classes].some(
    (whole) =>
      (whole.members.get(name)?.length ?? 0) > actionMethodsOf(whole, name).length ||
      (whole.roots.has('Component') && passedTo(whole).has(name)) ||
      accessesOf(whole, name).some(
        (each) => each.kind === 'write' && each.name === name && each.binding !== 'maybe',
      ),
  );
}

/** Strings that stay with the object of the code around them, or name no action. */
const SETTLED =
  /[({]action\s+(["'])[\w-]+\1(?![^})]*\btarget=)|\b(this\.send|[gs]et|sendAction|computed|test|module)\((\w+, *)?(["'])[\w-]+\4|\b(class|type|id|name)=(["'])[\w-]+\6/g;

const looseIn = (text: string): string[] =>
  text.replace(SETTLED, '').match(/(?<=['"`])[\w-]+(?=['"`])/g) ?? [];

/** How often each word stands in a string that could travel to a `send`. */
const looseWords = memoizeWeakly((home: EmberPackage): Map<string, number> => {
  const counts = new Map<string, number>();
  const templates = home.family().flatMap((each) => each.sourceFiles(/\.(hbs|handlebars)$/));
  for (const path of new Set([...templates, ...familyScripts(home)]))
    for (const word of looseIn(home.project.files.read(path) ?? ''))
      counts.set(word, (counts.get(word) ?? 0) + 1);
  return counts;
});

function literalSentBy({ node: place }: Access, name: string): Located | undefined {
  const [first] = place && nodes.isCall(place.node) ? place.node.arguments : [];
  return place && first && nodes.stringValue(first) === name
    ? { script: place.script, node: first }
    : undefined;
}

export type IsRewritten = (site: TemplateSite, call: Call) => boolean;

/** The strings in scripts that send the action. Undefined unless every sender can be changed. */
function sendersOf(action: Action, isRewritten: IsRewritten): Located[] | undefined {
  const { name } = action;
  const classes = [...action.classes];
  const [first] = classes;
  // Routes get actions from all below them.
  if (!first || classes.some(({ roots }) => roots.has('Route')) || mayBubble(classes, name))
    return undefined;
  const { home } = first;
  const accesses = classes.flatMap((whole) => accessesOf(whole, name));
  const sends = accesses.filter(({ kind, node }) => kind === 'send' && node);
  const literals = sends.flatMap((each) => literalSentBy(each, name) ?? []);
  const senders = [...new Map(literals.map((each) => [each.node, each])).values()];
  const isShared = (sender: Located): boolean =>
    !isOwnFile(home, sender.script.path) ||
    isIgnoredAt(sender.script.text, sender.node.start ?? 0) ||
    classesAround(home, sender).some(
      (whole) =>
        !action.classes.has(whole) &&
        accessesOf(whole, name).some((each) => literalSentBy(each, name)?.node === sender.node),
    );
  const isOpen =
    literals.length < sends.length ||
    accesses.some(({ kind }) => kind === 'escape') ||
    classes.some(({ roots }) => !roots.has('Component') && !roots.has('Controller'));
  const seenLoose = senders.filter(
    ({ script, node }) => !script.text.slice(0, node.start ?? 0).endsWith('this.send('),
  );
  const isSettledIn = (site: TemplateSite): boolean =>
    !looseIn(site.template.text).includes(name) &&
    site.template.index.calls.every((call) => {
      const [given] = call.node.params;
      const isUse = call.name === 'action' && given?.type === 'StringLiteral';
      return isUse ? given.value !== name || isRewritten(site, call) : call.name !== 'partial';
    });
  const isSettled =
    !senders.some(isShared) &&
    !sends.some((each) => each.name === name && !literalSentBy(each, name)) &&
    !(isOpen && (looseWords(home).get(name) ?? 0) > seenLoose.length) &&
    classes.every(
      (whole) =>
        actionMethodsOf(whole, name).length === 0 &&
        !accessesOf(whole, 'actions').some((each) => each.name === 'actions') &&
        sitesOf(whole).every(isSettledIn),
    );
  return isSettled ? senders : undefined;
}

export const keepsName = (action: Action): boolean =>
  action.canBeMethod && !isTaken(action, action.name);

export interface Naming {
  name: string;
  /** The strings that change with the name. */
  senders: Located[];
}

/** Undefined where the action must stay in its hash. `isClaimed` knows the new names of others. */
export function nameFor(
  action: Action,
  isRewritten: IsRewritten,
  isClaimed: (name: string) => boolean,
): Naming | undefined {
  const { name, entries, classes } = action;
  if (!action.canBeMethod) return undefined;
  if (entries.length === 0) return isCovered(action) ? undefined : { name, senders: [] };
  if (keepsName(action)) return { name, senders: [] };
  const senders = sendersOf(action, isRewritten);
  const stem = pascalCase(
    name.replace(/^(on|handle)(?=[A-Z-]|(blur|focus|change|input|click|key\w+)$)/, ''),
  );
  const free = [`handle${stem}`, `${stem.charAt(0).toLowerCase()}${stem.slice(1)}Action`].find(
    (each) =>
      !isTaken(action, each) &&
      !isClaimed(each) &&
      ![...classes].some(
        (whole) =>
          declares(whole, each) || accessesOf(whole, each).some((sent) => sent.name === each),
      ),
  );
  return senders && free ? { name: free, senders } : undefined;
}
