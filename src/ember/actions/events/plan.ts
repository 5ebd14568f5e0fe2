// What `{{on}}` needs in order to do on the page what an `{{action}}` modifier did.
// Ember ignores what the modifier's handler returns, with jQuery and without.
import type { ASTv1 } from '@glimmer/syntax';
import { memoizeWeakly, once } from '../../../core/lazy.js';
import { findPair, isElement, type Call } from '../../../syntax/template/template-index.js';
import type { HelperPurpose } from '../../app-helper-sources.js';
import type { EmberPackage } from '../../project/package.js';
import type { TemplateSite } from '../../templates/sites.js';
import { elementBox, eventOf, literalText, type Box, type Listener } from './boxes.js';
import { hasDefault } from './defaults.js';
import { triggerOf } from './jquery.js';
import { boxesSharing } from './splat.js';
import { boxesAround, boxesInside } from './surroundings.js';
import { treeOf } from './tree.js';

export const LISTENER_REASONS = {
  'unknown-event':
    'Ember does not dispatch this event, or its name is computed. Write {{on}} with the DOM event, or remove the action if it never ran.',
  'event-option':
    'The option has no exact form with {{on}}. Write {{on}}, and check the keys, prevent the default or stop the event in the handler.',
  'nested-handler':
    'With {{on}}, the two handlers would run in the other order, or one could no longer stop the other. Convert both to {{on}} together, and check their order.',
  'jquery-trigger':
    "An event from jQuery's trigger does not reach {{on}}. Dispatch a real event or call the action, and run again.",
};

export interface HandlerFacts {
  /** Whether another `{{action}}` modifier stays for a reason of its handler's. */
  stays?: (call: Call, site: TemplateSite) => boolean;
}

export interface ListenerPlan {
  kind: 'listener';
  /** The DOM event. */
  event: string;
  /** Whether the action prevented the default, and whether that can matter. */
  prevented: boolean;
  needsPrevention: boolean;
  stopsPropagation: boolean;
  /** The `appHelper`s to put around the handler, outermost first. Each takes it as its argument. */
  wrappers: HelperPurpose[];
}

export interface ListenerObstacle {
  kind: 'obstacle';
  reason: keyof typeof LISTENER_REASONS;
  message: string;
}

function obstacle(reason: ListenerObstacle['reason'], message: string): ListenerObstacle {
  return { kind: 'obstacle', reason, message };
}

/** Only `false` itself turns an option off. Undefined where the value is computed. */
function isOn({ node }: Call, key: string): boolean | undefined {
  const value = findPair(node, key)?.value;
  if (value?.type === 'PathExpression' || value?.type === 'SubExpression') return undefined;
  return value?.type !== 'BooleanLiteral' || value.value;
}

/** `call` is an `{{action}}` in the place of a modifier. A `TemplateContext` is a site. */
export function planListener(
  call: Call,
  site: TemplateSite,
  facts: HandlerFacts = {},
): ListenerPlan | ListenerObstacle {
  const event = eventOf(call, site);
  const user = call.element && treeOf(site).users.get(call.element);
  if (!event || !user || !isElement(user))
    return obstacle('unknown-event', '`on=` names no event that Ember is known to dispatch.');
  const [bubbles, prevents] = [isOn(call, 'bubbles'), isOn(call, 'preventDefault')];
  if (bubbles === undefined || prevents === undefined) {
    const key = bubbles === undefined ? 'bubbles' : 'preventDefault';
    return obstacle('event-option', `\`${key}=\` is known only at run time.`);
  }
  const keys = findPair(call.node, 'allowedKeys');
  if (keys && !literalText(keys.value)?.includes('any'))
    return obstacle('event-option', '`allowedKeys=` lets only some modifier keys through.');
  if (prevents && /^touch(start|move)$/.test(event))
    return obstacle(
      'event-option',
      `Browsers do not let a listener on the body prevent \`${event}\`, but one on the element would stop scrolling.`,
    );

  const own = elementBox(user, site);
  const trigger = triggerOf(event, own);
  if (trigger) {
    const file = site.home.project.relative(trigger);
    return obstacle('jquery-trigger', `${file} may trigger this \`${event}\` through jQuery.`);
  }
  const inside = once(() => boxesInside(site, user.node));
  const clash = findClash(call, event, own, user.node, inside, facts);
  if (clash) return obstacle('nested-handler', clash);

  const needsPrevention =
    prevents &&
    hasDefault(event, own, (isEnough) => [
      ...inside(),
      ...boxesAround(site, user.node, 'possible', isEnough),
    ]);
  const stopsPropagation = !bubbles && !DOES_NOT_BUBBLE.test(event);
  const wanted: [HelperPurpose, boolean][] = [
    // Or else a shortcut or the right button would lose its default.
    ['unless-modified', !keys && /^(key|mouse(down|up)$)/.test(event)],
    ['prevent-default', needsPrevention],
    ['stop-propagation', stopsPropagation],
  ];
  const wrappers = wanted.flatMap(([purpose, isWanted]) => (isWanted ? purpose : []));
  return {
    kind: 'listener',
    event,
    prevented: prevents,
    needsPrevention,
    stopsPropagation,
    wrappers,
  };
}

const DOES_NOT_BUBBLE = /^mouse(enter|leave)$/;

/** An action ran when the event reached the root: after all native listeners, and inside out. */
function findClash(
  call: Call,
  event: string,
  own: Box,
  element: ASTv1.ElementNode,
  inside: () => Box[],
  facts: HandlerFacts,
): string | undefined {
  const { site } = own;
  const { project, sourceVersion, targetVersion } = site.home;
  const wasNative = ({ kind }: Listener): boolean =>
    kind === 'native' || (kind === 'built-in' && sourceVersion.atLeast('3.27'));
  const staysDelegated = ({ kind, call: other }: Listener, box: Box): boolean => {
    if (kind === 'built-in') return !targetVersion.atLeast('3.27');
    if (kind !== 'action' || !other) return kind === 'delegated';
    // Ember 6 has no `{{action}}`, so one that is listed will be native too.
    if (targetVersion.atLeast('6.0')) return false;
    return facts.stays?.(other, box.site) === true || isObstructed(other, box.site, facts);
  };
  const find = (
    boxes: Box[],
    test: (listener: Listener, box: Box) => boolean,
  ): string | undefined => {
    for (const box of boxes) {
      const found = box.listeners.find(
        (each) => each.event === event && each.call !== call && test(each, box),
      );
      if (found) return `${found.label} in ${project.relative(box.place.file)}`;
    }
    return undefined;
  };

  const position = own.listeners.findIndex((each) => each.call === call);
  const first =
    find([{ ...own, listeners: own.listeners.slice(position) }], wasNative) ??
    find([{ ...own, listeners: own.listeners.slice(0, position) }], staysDelegated) ??
    find(boxesSharing(site, element), wasNative);
  if (first) return `The ${first}, on the same element, runs before this action.`;
  if (DOES_NOT_BUBBLE.test(event)) return undefined;
  const outer = find(boxesAround(site, element, 'certain'), wasNative);
  if (outer) return `The ${outer}, around this element, runs before this action.`;
  // A form is the target of its own `submit`.
  if (event === 'submit' && own.tag === 'form') return undefined;
  const inner = find(inside(), staysDelegated);
  return inner && `The ${inner}, inside this element, runs before this action.`;
}

const verdicts = memoizeWeakly<EmberPackage, Map<Call, boolean>>(() => new Map());

function isObstructed(call: Call, site: TemplateSite, facts: HandlerFacts): boolean {
  const known = verdicts(site.home);
  if (!known.has(call)) {
    // A component may hold itself.
    known.set(call, false);
    known.set(call, planListener(call, site, facts).kind === 'obstacle');
  }
  return known.get(call) === true;
}
