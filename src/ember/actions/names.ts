// The name under which an action becomes a method: its own, or a new one in every caller.
import { memoizeWeakly } from '../../core/lazy.js';
import { accessesOf, directAccessesOf } from '../access/accesses.js';
import { addedComponentMembers } from '../classes/component-members.js';
import type { Located } from '../classes/modules.js';
import { type WholeClass } from '../classes/whole-class.js';
import { invocationsOfClass } from '../send-action/values.js';
import { pascalCase } from '../services/declare.js';
import {
  actionMethodsOf,
  declares,
  hasValidations,
  isActionMethod,
  type Action,
} from './declarations.js';
import type { Effect } from './events/effects.js';
import { dispatchedEvents } from './events/names.js';
import { goesToRoute } from './handlers.js';
import { paramsSetOn } from './route-params.js';
import { sendersOf } from './senders.js';
import type { IsRewritten } from './stray-sends.js';

const OF_OBJECTS =
  /^(_.*|actions|send|target|init|constructor|destroy|willDestroy|isDestroy(ed|ing)|reopen|toString|valueOf|[gs]et(Properties)?|getWithDefault|(toggle|increment|decrement)Property|notifyPropertyChange|(add|remove)Observer|cacheFor|on|off|one|has|trigger|store)$/;
const OF_ROOT: Record<string, RegExp> = {
  Component:
    /^(attrs|element(Id)?|id|class(Names|NameBindings)?|tagName|layout(Name)?|ariaRole|isVisible|parentView|childViews|renderer|rerender|append(To)?|sendAction|readDOMAttr|action(Context)?|(did|will)(Insert|Destroy)Element|(did|will)(Render|Update)|did(Receive|Update)Attrs|willClearRender|touch(Start|Move|End|Cancel)|key(Down|Up|Press)|mouse(Down|Up|Move|Enter|Leave)|contextMenu|click|doubleClick|focus(In|Out)|submit|change|input|drag(Start|Enter|Leave|Over|End)?|drop)$/,
  Controller: /^(model|content|queryParams|namespace|transitionToRoute|replaceRoute)$/,
  Route:
    /^((before|after)Model|model(For)?|redirect|refresh|(de)?activate|(de)?serialize|(setup|reset)Controller|controller(For|Name)?|render(Template)?|templateName|transitionTo|replaceWith|paramsFor|queryParams|routeName|context|enter|exit|setup|reset|(will|did)Transition|error|loading)$/,
};
const OF_VALIDATIONS = ['validations', 'validate', 'validateSync', 'validateAttribute'];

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
    ...directAccessesOf(whole).flatMap(({ kind, name }) =>
      kind === 'send' || name === undefined ? [] : name,
    ),
    ...bound,
    ...paramsSetOn(whole),
    ...(hasValidations(whole) ? OF_VALIDATIONS : []),
    // Evented calls the method that is named like the event.
    ...parts.flatMap(({ script }) => script.text.match(/(?<=\btrigger\(['"])\w+/g) ?? []),
    ...(isComponent ? addedComponentMembers(home) : []),
    ...(isComponent ? [...passedTo(whole), ...dispatchedEvents(home).values()] : []),
    ...(isComponent ? lookedUp(whole) : []),
  ]);
});

/** `invokeAction('onClose')` looks for an argument, and must find nothing where none is passed. */
function lookedUp(whole: WholeClass): string[] {
  const computesNames = directAccessesOf(whole).some(
    ({ kind, name }) => name === undefined && kind !== 'send' && kind !== 'write',
  );
  if (!computesNames) return [];
  return whole.parts.flatMap(({ script }) => script.text.match(HANDED_ON) ?? []);
}

const HANDED_ON = /(?<=(\bthis\.(?!send\b)\w+\(|\w\(this, *)['"])\w+(?=['"][,)])/g;

export const passedTo = memoizeWeakly(
  (whole: WholeClass): Set<string> =>
    new Set(invocationsOfClass(whole).flatMap(({ named }) => [...named.keys()])),
);

/** Whether Ember's own classes have or call a member of that name. */
export const isEmbers = ({ roots }: WholeClass, name: string): boolean =>
  OF_OBJECTS.test(name) || [...roots].some((root) => OF_ROOT[root]?.test(name));

function isTaken({ classes }: Pick<Action, 'classes'>, name: string): boolean {
  return (
    !/^[a-z$][\w$]*$/i.test(name) ||
    [...classes].some((whole) => isEmbers(whole, name) || namesInUse(whole).has(name))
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

export const keepsName = (action: Action): boolean =>
  action.canBeMethod && !isTaken(action, action.name);

export interface Naming {
  name: string;
  /** The strings that change with the name. */
  senders: Located[];
  /** What it does to the event, which it then takes as its last parameter. */
  effects?: Effect[];
}

/** Undefined where the action must stay in its hash. `isClaimed` knows the new names of others. */
export function nameFor(
  action: Action,
  isRewritten: IsRewritten,
  isClaimed: (name: string) => boolean,
  mustKeepName: boolean,
): Naming | undefined {
  const { name, entries } = action;
  if (!action.canBeMethod) return undefined;
  if (entries.length === 0) return isCovered(action) ? undefined : { name, senders: [] };
  if (keepsName(action)) return { name, senders: [] };
  if (mustKeepName) return undefined;
  const senders = sendersOf(action, isRewritten);
  const free = newNameFor(action, isClaimed);
  return senders && free ? { name: free, senders } : undefined;
}

export function newNameFor(
  action: Pick<Action, 'name' | 'classes'>,
  isClaimed: (name: string) => boolean,
): string | undefined {
  const { name, classes } = action;
  const stem = pascalCase(
    name.replace(/^(on|handle)(?=[A-Z-]|(blur|focus|change|input|click|key\w+)$)/, ''),
  );
  return [`handle${stem}`, `${stem.charAt(0).toLowerCase()}${stem.slice(1)}Action`].find(
    (each) =>
      each !== name &&
      !isTaken(action, each) &&
      !isClaimed(each) &&
      ![...classes].some(
        (whole) =>
          declares(whole, each) ||
          // It would catch what is meant for the route.
          goesToRoute(whole, each) ||
          directAccessesOf(whole, each).some((sent) => sent.name === each),
      ),
  );
}
