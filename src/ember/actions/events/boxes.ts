// What a tag or a component puts on the page: an element, and who listens on it.
import type { ASTv1 } from '@glimmer/syntax';
import { memoize, memoizeWeakly } from '../../../core/lazy.js';
import * as nodes from '../../../syntax/script/nodes.js';
import {
  findPair,
  isElement,
  type Call,
  type Element,
} from '../../../syntax/template/template-index.js';
import { directAccessesOf } from '../../access/accesses.js';
import { wholeClassAt, type WholeClass } from '../../classes/whole-class.js';
import type { EmberPackage } from '../../project/package.js';
import { componentNamed } from '../../templates/components.js';
import {
  dynamicInvocationsOf,
  invocationsOf,
  type Invocation,
} from '../../templates/invocations.js';
import { placeOf, type Place, type TemplateSite } from '../../templates/sites.js';
import { namesInvoked, textsOf } from '../origins.js';
import { dispatchedEvents } from './names.js';

/** Stands for a tag or an attribute that files do not show. */
export const ANYTHING = '*';

export interface Listener {
  /** The DOM's name. */
  event: string;
  /** `delegated` is called from the app's root. `built-in` is so until Ember 3.27. */
  kind: 'native' | 'delegated' | 'built-in' | 'action';
  /** Words for a message. */
  label: string;
  call?: Call;
}

export interface Box {
  /** Empty where the listeners go to an element further in. */
  tag: string;
  attributes: Map<string, string>;
  listeners: Listener[];
  site: TemplateSite;
  place: Place;
}

export function literalText(value: ASTv1.Node | undefined): string | undefined {
  if (value?.type === 'TextNode') return value.chars;
  if (value?.type === 'MustacheStatement') return literalText(value.path);
  return value?.type === 'StringLiteral' ? value.value : undefined;
}

export function unknownBox(site: TemplateSite, node: ASTv1.Node): Box {
  return { tag: ANYTHING, attributes: new Map(), listeners: [], site, place: placeOf(site, node) };
}

/** The DOM event of an `{{action}}` modifier, if Ember dispatches it. */
export function eventOf({ node }: Call, { home }: TemplateSite): string | undefined {
  const on = findPair(node, 'on');
  const wanted = on ? literalText(on.value) : 'click';
  return [...dispatchedEvents(home)].find(([, name]) => name === wanted)?.[0];
}

function listenersOn({ node }: Element, site: TemplateSite): Listener[] {
  const attributes = node.attributes
    .filter(({ name }) => /^on[a-z]+$/i.test(name))
    .map(({ name }): Listener => ({
      event: name.slice(2).toLowerCase(),
      kind: 'native',
      label: `\`${name}\``,
    }));
  if (node.modifiers.length === 0) return attributes;
  const modifiers = site.template.index.calls
    .filter(({ element, place }) => element === node && place === 'modifier')
    .flatMap((call): Listener[] => {
      const isAction = call.name === 'action';
      if (!isAction && (call.name !== 'on' || findPair(call.node, 'capture'))) return [];
      const event = isAction ? eventOf(call, site) : literalText(call.node.params[0]);
      const kind = isAction ? 'action' : 'native';
      return event ? [{ event, kind, label: `\`{{${call.name}}}\``, call }] : [];
    });
  return [...attributes, ...modifiers];
}

export function elementBox(element: Element, site: TemplateSite): Box {
  return elementBoxes(site)(element);
}

const elementBoxes = memoizeWeakly((site: TemplateSite) =>
  memoize((element: Element) => readElement(element, site)),
);

function readElement(element: Element, site: TemplateSite): Box {
  const attributes = new Map<string, string>();
  for (const { name, value } of element.node.attributes) {
    if (name !== '...attributes') attributes.set(name, literalText(value) ?? ANYTHING);
    else for (const key of ['type', 'href']) attributes.set(key, ANYTHING);
  }
  const listeners = listenersOn(element, site);
  return { ...unknownBox(site, element.node), tag: element.node.tag, attributes, listeners };
}

const BUILT_IN = new Map([
  ['link-to', 'a'],
  ['input', 'input'],
  ['textarea', 'textarea'],
]);

/** The events that a built-in field listens for, whatever it is given. */
const FIELD_EVENTS = ['change', 'input', 'keyup'];

function declared({ members }: WholeClass, key: string): string | undefined {
  const [member] = members.get(key) ?? [];
  return member && (nodes.stringValue(nodes.memberValue(member.node)) ?? ANYTHING);
}

const sourceOf = memoizeWeakly(({ lineage }: WholeClass): string =>
  lineage.map(({ script, node }) => script.text.slice(node.start ?? 0, node.end ?? 0)).join('\n'),
);

const ADDS_LISTENER =
  /(?:\belement\.addEventListener|\bthis\.\$\(\)\.on|\.element\)\.on)\(\s*['"](\w+)/g;
const EVENTED = /(?:(?<![.\w])|\b(?:Ember|this)\.)on\(\s*['"](\w+)/g;

/** The element of a component itself, apart from what its template holds. */
export function componentBox(invocation: Invocation, name: string | undefined): Box {
  return componentBoxes(invocation)(name);
}

const componentBoxes = memoizeWeakly((invocation: Invocation) =>
  memoize((name: string | undefined) => readComponent(invocation, name)),
);

/** Any of these does for the others, since none has a default or gives one to what it holds. */
const PLAIN_TAG = /^(div|span|p|ul|ol|li|section|header|footer|nav|t[rdh]|)$/;

const curryingsOf = memoizeWeakly((home: EmberPackage) =>
  memoize((name: string) =>
    [...invocationsOf(home, name), ...dynamicInvocationsOf(home, name)].filter(
      (each) => each.isCurrying && each.named.size > 0 && namesInvoked(each).includes(name),
    ),
  ),
);

/** The `(component …)` calls that may have given this invocation an argument. */
function curriedWith({ user, site }: Invocation, name: string, key: string): Invocation[] {
  const isByName = isElement(user) ? !/[.@]|^[a-z]/.test(user.node.tag) : user.name === name;
  return isByName ? [] : curryingsOf(site.home)(name).filter(({ named }) => named.has(key));
}

function tagOf(invocation: Invocation, name: string, usual: string): string {
  const { named } = invocation;
  const literal = literalText(named.get('tagName'));
  if (literal !== undefined) return literal;
  const curried = curriedWith(invocation, name, 'tagName');
  const given = (named.has('tagName') ? [invocation] : curried).flatMap((each) => {
    const node = each.named.get('tagName');
    return (node && textsOf({ node, site: each.site, scope: each.user.scope })) ?? ANYTHING;
  });
  if (given.every((tag) => tag === usual))
    return usual === '' && named.has('tagName') ? 'div' : usual;
  return [usual, ...given].every((tag) => PLAIN_TAG.test(tag)) ? 'div' : ANYTHING;
}

/** A button that is given an `href` often makes itself a link in `init`. */
const choosesTag = memoizeWeakly((whole: WholeClass): boolean =>
  directAccessesOf(whole, 'tagName').some(
    ({ kind, name, value }) =>
      kind === 'write' &&
      name === 'tagName' &&
      !PLAIN_TAG.test(nodes.stringValue(value?.node) ?? ANYTHING),
  ),
);

/** The members that the class gives a function at run time. */
const assignedTo = memoizeWeakly(
  (whole: WholeClass): Set<string | undefined> =>
    new Set(
      directAccessesOf(whole).flatMap(({ name, value }) =>
        nodes.isFunction(value?.node) ? name : [],
      ),
    ),
);

function readComponent(invocation: Invocation, name: string | undefined): Box {
  const { site, user, named, attributes } = invocation;
  const { home } = site;
  const box = unknownBox(site, user.node);
  if (isElement(user)) box.listeners.push(...listenersOn(user, site));
  if (name === undefined) return box;
  const component = componentNamed(home, name);
  const whole = component?.classFile ? wholeClassAt(home, component.classFile) : undefined;
  const given = (key: string): string | undefined => {
    const value = named.get(key) ?? attributes.find((each) => each.name === key)?.value;
    return value ? (literalText(value) ?? ANYTHING) : whole && declared(whole, key);
  };
  const builtIn = BUILT_IN.get(name);
  if (!builtIn && !component) return box;
  const isClassic = whole
    ? whole.base !== 'glimmer-component' && whole.base !== 'template-only'
    : !home.hasTemplateOnlyComponents;
  const source = whole ? sourceOf(whole) : '';
  const decorated = /@tagName\(\s*['"](\w*)/.exec(source)?.[1];
  const usual = builtIn ?? decorated ?? (whole && !whole.base ? ANYTHING : 'div');
  box.tag =
    builtIn || isClassic
      ? tagOf(invocation, name, (whole && declared(whole, 'tagName')) ?? usual)
      : '';
  if (whole && choosesTag(whole)) box.tag = ANYTHING;
  if (box.tag === '') return box;

  const type = given('type');
  const isTypeBound = builtIn ?? /attributeBindings[^\]]*['":]type['"]/.test(source);
  if (type !== undefined) box.attributes.set('type', isTypeBound ? type : ANYTHING);
  box.attributes.set('href', ANYTHING);
  const evented = [...source.matchAll(EVENTED)].map(([, event]) => event);
  const isGiven = (key: string): boolean =>
    named.has(key) ||
    curriedWith(invocation, name, key).length > 0 ||
    (whole !== undefined && (whole.members.has(key) || assignedTo(whole).has(key)));
  for (const [event, method] of dispatchedEvents(home)) {
    if (isGiven(`on${event}`) && new RegExp(`['":]on${event}['"]`).test(source))
      box.listeners.push({ event, kind: 'native', label: `\`on${event}\` of \`${name}\`` });
    const isOwn = name === 'link-to' ? event === 'click' : builtIn && FIELD_EVENTS.includes(event);
    if (isOwn || isGiven(method) || evented.includes(method)) {
      const kind = builtIn ? 'built-in' : 'delegated';
      box.listeners.push({ event, kind, label: `\`${method}\` of \`${name}\`` });
    }
  }
  for (const [, event = ''] of source.matchAll(ADDS_LISTENER))
    box.listeners.push({ event, kind: 'native', label: `listener that \`${name}\` adds` });
  return box;
}
