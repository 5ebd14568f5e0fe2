// Decides what one `sendAction` becomes, and what its component's callers must pass for that.
import { posix } from 'node:path';
import { insert, replace, type Edit } from '../../core/edits.js';
import type { FileEdit } from '../../core/usage.js';
import * as nodes from '../../syntax/script/nodes.js';
import { argumentsEnd, quoteIn } from '../../syntax/template/spans.js';
import { isElement } from '../../syntax/template/template-index.js';
import { accessesOf, directAccessesOf, describePlace } from '../access/accesses.js';
import { componentNames } from '../access/container.js';
import { sitesOf } from '../access/template-uses.js';
import type { WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { unreadableTemplates, type Invocation } from '../templates/invocations.js';
import { canSend, closureFor } from './senders.js';
import {
  heldAt,
  heldByAll,
  heldByClass,
  invocationsOfClass,
  isInstalled,
  literalName,
  mayBeName,
  type Held,
} from './values.js';

/** The argument through which a caller hands itself over, to be sent action names. */
export const TARGET = 'actionTarget';

export const PLAN_REASONS = {
  'unseen-callers':
    'A caller that cannot be changed may pass the name of an action. Have all callers pass functions, then call the argument.',
  'own-target':
    'The name may go to a target that the component is given, and not to its caller. Call `send` on that target.',
  'argument-overwritten':
    'sendAction prefers what the caller passed to what the component assigned. Keep the two in separate properties, and run again.',
  'falls-back-to-action':
    'For null or an empty string, sendAction sends the name in `action`. Pass functions, and call the one that is meant.',
};

export interface Obstacle {
  reason: keyof typeof PLAN_REASONS;
  message: string;
}

/** `call` calls the argument, `send` sends it as a name, and `dispatch` finds out at run time. */
export interface Plan {
  form: 'call' | 'guarded-call' | 'send' | 'dispatch';
  fileEdits: FileEdit[];
}

export interface Question {
  home: EmberPackage;
  path: string;
  classes: WholeClass[];
  /** Undefined where it is computed. */
  key: string | undefined;
  /** False where an absent argument must not skip the evaluation of the call's arguments. */
  mayGuard: boolean;
}

/** The argument that a call names: `action` if none, and undefined if it is computed. */
export function keyOf({ arguments: [first] }: nodes.CallNode): string | undefined {
  return !first || nodes.dottedName(first) === 'undefined' ? 'action' : nodes.stringValue(first);
}

export function planFor(question: Question): Plan | Obstacle {
  const { classes, key, mayGuard } = question;
  const simple = key?.includes('.') ? undefined : key;
  const held: Held[] =
    simple === undefined ? ['unknown'] : classes.flatMap((whole) => heldByAll(whole, simple));
  const obstacle = obstacleTo(question, held);
  if (obstacle) return obstacle;

  const isAlways = held.length > 0 && held.every((each) => /^(function|name)$/.test(each));
  const closures =
    simple === undefined || held.includes('unknown') || !(isAlways || mayGuard)
      ? undefined
      : asClosures(question, simple);
  const isCertain = isAlways && !classes.some(isMadeByHand);
  if (closures && (isCertain || mayGuard))
    return { form: isCertain ? 'call' : 'guarded-call', fileEdits: closures };

  const senders = classes.flatMap((whole) =>
    invocationsOfClass(whole).filter(
      (at) => !at.isCurrying && (simple === undefined || heldAt(whole, simple, at).some(mayBeName)),
    ),
  );
  const foreign = senders.find(isInstalled);
  if (foreign) {
    const message = `An addon may render it, at ${describePlace(question.home, foreign)}.`;
    return { reason: 'unseen-callers', message };
  }
  const isSent =
    isCertain &&
    held.every((each) => each === 'name') &&
    senders.length > 0 &&
    senders.every(({ site }) => canSend(site));
  return {
    form: isSent ? 'send' : 'dispatch',
    fileEdits: [...new Set(senders)].filter(({ named }) => !named.has(TARGET)).map(passTarget),
  };
}

function obstacleTo({ home, path, classes, key }: Question, held: Held[]): Obstacle | undefined {
  const [unreadable] = unreadableTemplates(home);
  if (home.isAddon && !home.host() && !path.startsWith(`${home.root}/tests/`))
    return { reason: 'unseen-callers', message: "The addon's users may pass a name." };
  if (unreadable) {
    const message = `${home.project.relative(unreadable)} cannot be read, and may pass a name.`;
    return { reason: 'unseen-callers', message };
  }
  const isPassed = (whole: WholeClass, name: string): boolean =>
    invocationsOfClass(whole).some(({ named }) => named.has(name));
  const assignment = (whole: WholeClass, name: string): string | undefined => {
    const write = accessesOf(whole, name).find(
      (each) => each.kind === 'write' && each.name === name && each.binding !== 'maybe',
    );
    return write && describePlace(home, write.place);
  };
  for (const whole of classes) {
    const place = key !== undefined && isPassed(whole, key) && assignment(whole, key);
    if (place)
      return { reason: 'argument-overwritten', message: `\`${key}\` is also set at ${place}.` };
    const isForeign = (name: string): boolean =>
      invocationsOfClass(whole).some(({ named, site }) => {
        const value = named.get(name);
        return (
          value && (name !== TARGET || !/^(this|\{\{this\}\})$/.test(site.template.source(value)))
        );
      });
    const target = ['target', 'targetObject', TARGET].find(
      (name) => whole.members.has(name) || isForeign(name) || assignment(whole, name),
    );
    if (target && held.some(mayBeName))
      return { reason: 'own-target', message: `The component has a \`${target}\`.` };
    const hasAction = whole.members.has('action') || isPassed(whole, 'action');
    const mayBeBlank = held.includes('blank') || held.includes('unknown');
    if (key !== 'action' && mayBeBlank && hasAction && heldByAll(whole, 'action').some(mayBeName))
      return { reason: 'falls-back-to-action', message: 'The argument may be blank.' };
  }
  return undefined;
}

/** Whether a unit test makes an instance that no template renders. */
function isMadeByHand(whole: WholeClass): boolean {
  const { files } = whole.home.project;
  const names = componentNames(whole);
  return files.list(posix.join(whole.home.root, 'tests/unit')).some((path) => {
    const text = files.read(path) ?? '';
    return /component/i.test(text) && names.some((name) => text.includes(name));
  });
}

/** The edits after which the argument never holds a name, if there are such. */
function asClosures({ classes, path }: Question, key: string): FileEdit[] | undefined {
  const edits = new Map<Invocation, FileEdit>();
  for (const whole of classes) {
    const [fallback, ...assigned] = heldByClass(whole, key);
    if (assigned.some(mayBeName)) return undefined;
    const invocations = invocationsOfClass(whole);
    if (invocations.length === 0 && fallback === 'name') return undefined;
    for (const at of invocations.filter((each) => heldAt(whole, key, each).some(mayBeName))) {
      const edit = isOnlySent(whole, key, path) && passClosure(at, key);
      if (!edit) return undefined;
      edits.set(at, edit);
    }
  }
  return [...edits.values()];
}

/** Whether nothing but the calls in one file can tell a name from a function. */
function isOnlySent(whole: WholeClass, key: string, path: string): boolean {
  const isElsewhere = directAccessesOf(whole, 'sendAction').some(({ name, node }) => {
    if (name !== 'sendAction') return false;
    if (!node || !nodes.isCall(node.node)) return true;
    const sent = keyOf(node.node);
    return sent === undefined || (sent === key && node.script.path !== path);
  });
  const isRead =
    directAccessesOf(whole).some(
      ({ name, kind }) => kind !== 'send' && (name === key || name === 'attrs'),
    ) ||
    sitesOf(whole).some(({ template }) =>
      template.index.references.some(({ head }) => head === `@${key}`),
    );
  // Ember's text fields send some arguments themselves.
  return !isElsewhere && !isRead && whole.isComplete;
}

function editAt({ site, file }: Invocation, edit: Edit): FileEdit {
  const [start, end] = [site.toFileOffset(edit.start), site.toFileOffset(edit.end)];
  return { kind: 'edit', path: file, edits: [{ start, end, text: edit.text }] };
}

function passClosure(at: Invocation, key: string): FileEdit | undefined {
  const { site, user, callees, isCurrying, named } = at;
  const value = named.get(key);
  const name = literalName(value);
  const isSure = !isCurrying && !isInstalled(at) && callees.length === 1 && callees[0]?.name;
  if (!value || !name || !isSure) return undefined;
  const quote = /['"]/.exec(site.template.source(value))?.[0] ?? quoteIn(site.template, value);
  const closure = closureFor(site, name, quote);
  if (!closure) return undefined;
  const text = isElement(user) ? `{{${closure}}}` : `(${closure})`;
  return editAt(at, replace(site.template.span(value), text));
}

/** It goes last, on a line of its own where the arguments have theirs. */
function passTarget(at: Invocation): FileEdit {
  const { user, site } = at;
  const { template } = site;
  const last = isElement(user)
    ? user.node.attributes.findLast(({ name }) => name.startsWith('@'))
    : user.node.hash.pairs.at(-1);
  const { start } = template.span(user.node);
  const before = template.source(user.node).slice(0, last ? template.span(last).start - start : 0);
  const space = /\r?\n[ \t]*$/.exec(before)?.[0] ?? ' ';
  if (!isElement(user))
    return editAt(at, insert(argumentsEnd(template, user.node), `${space}${TARGET}=this`));
  const end = last ? template.span(last).end : start + user.node.tag.length + 1;
  return editAt(at, insert(end, `${space}@${TARGET}={{this}}`));
}
