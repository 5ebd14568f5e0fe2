// The text that takes the place of one `action`.
import type { ASTv1 } from '@glimmer/syntax';
import type { FileEdit } from '../../core/usage.js';
import { quoteIn } from '../../syntax/template/spans.js';
import { findPair, type Call } from '../../syntax/template/template-index.js';
import type { HelperPurpose } from '../app-helper-sources.js';
import { appHelper } from '../app-helpers.js';
import { canSend, isTestSite } from '../send-action/senders.js';
import type { TemplateContext } from '../template-transform.js';
import { curried, isSettled, unwrapped } from './currying.js';
import { actionOf, type Action } from './declarations.js';
import type { Effect, Use } from './events/effects.js';
import { LISTENER_REASONS, type planListener } from './events/plan.js';
import type { Forwarder, Sending } from './forwarders.js';
import { givenByTest } from './given.js';
import { handlersOnSend, mayBubble, ownHandlers, seenBy } from './handlers.js';
import { bindMethod } from './methods.js';
import { passedTo, type Naming } from './names.js';
import { helperOf } from './origins.js';
import { classesOfPath, keysOnThis } from './owners.js';
import { needsPlainValue } from './receivers.js';
import { knownOf, mayBeMut, taskAt } from './values.js';

export const REWRITE_REASONS = {
  ...LISTENER_REASONS,
  'needs-helper':
    'The exact form needs a helper, and none can be added here. Make the handler an @action method, and use {{on}} and fn.',
  'unusual-action':
    'This use of `action` has no exact form. Pass a plain function, and use {{on}} and fn.',
};

export class Obstacle extends Error {
  constructor(
    readonly reason: keyof typeof REWRITE_REASONS,
    message: string,
  ) {
    super(message);
  }
}

export interface Surroundings {
  context: TemplateContext;
  /** The method that an action is, or becomes. */
  methodFor: (action: Action) => Pick<Naming, 'name' | 'effects'> | undefined;
  forwarderFor: (call: Call) => Forwarder | undefined;
  listenerFor: (call: Call) => ReturnType<typeof planListener>;
  /** The calls of `action` in this template that may change. */
  calls: Map<ASTv1.Node, Call>;
}

/** An expression for a function, and how many arguments that function can see. */
interface Handler {
  text: string;
  seen: number;
  /** What the function itself does to the event. */
  effects?: Effect[];
}

/** One outermost `action`, with those among its arguments. */
export class Rewrite {
  readonly text: string;
  /** Each call that goes, and those of them that now name a method. */
  readonly calls: Call[] = [];
  readonly direct = new Map<Call, Use & { actions: Action[] }>();
  /** The calls that a method could hand on, whether or not they need one. */
  readonly sent = new Map<Call, Sending>();
  readonly fileEdits: FileEdit[] = [];
  private readonly context: TemplateContext;
  private readonly quote: string;

  constructor(
    call: Call,
    private readonly around: Surroundings,
  ) {
    this.context = around.context;
    const { template } = this.context;
    const source = template.source(call.node);
    // A template in a string may have no room for the other kind of quote.
    const usual = /[({]action\s+(['"])/.exec(template.text)?.[1];
    this.quote = /['"]/.test(source) || !usual ? quoteIn(template, call.node) : usual;
    if (call.place === 'content' || call.place === 'block')
      throw new Obstacle('unusual-action', 'It stands where it can handle nothing.');
    const text = call.place === 'modifier' ? this.listener(call) : this.value(call);
    const [open = ''] = /^\{\{+~?/.exec(source) ?? [];
    const [close = ''] = /~?\}\}+$/.exec(source) ?? [];
    this.text = call.node.type === 'SubExpression' ? text : open + unwrapped(text) + close;
  }

  private listener(call: Call): string {
    const { text, seen, effects = [] } = this.handler(call);
    const plan = this.around.listenerFor(call);
    if (plan.kind === 'obstacle') throw new Obstacle(plan.reason, plan.message);
    for (const use of [this.direct.get(call), this.sent.get(call)]) if (use) use.listener = plan;
    const wrappers = plan.wrappers.filter((each) => !effects.some((effect) => effect === each));
    if (seen > 0) wrappers.push('without-event');
    const wrapped = wrappers.reduceRight((inner, each) => this.helper(each, [inner]), text);
    return `(on ${this.quote}${plan.event}${this.quote} ${wrapped})`;
  }

  private value(call: Call): string {
    const { text } = this.handler(call);
    return !text.startsWith('(') && needsPlainValue(call, this.context) ? `(fn ${text})` : text;
  }

  private handler(call: Call): Handler {
    this.calls.push(call);
    const [first, ...rest] = call.node.params;
    if (!first || /^(Number|Boolean|Null|Undefined)Literal$/.test(first.type))
      throw new Obstacle('unusual-action', 'It names no action.');
    const given = rest.map((node) => this.source(node));
    // The modifier ignores `value=`. The helper reads it from the first argument, curried or not.
    const picked = call.place === 'modifier' ? undefined : findPair(call.node, 'value')?.value;
    if (!picked) return this.callee(call, first, given);
    const { text, seen } = this.callee(call, first, [], true);
    const isSetter = helperOf(first, call.scope) === 'mut';
    // An addon's `pick` hands on one value, and gives no result.
    const ownOnly = !isSetter || given.length > 0;
    const picking = this.helper('pick', [this.source(picked), text], ownOnly);
    return { text: curried(picking, given), seen: seen - given.length };
  }

  private callee(call: Call, first: ASTv1.Expression, given: string[], isPicked = false): Handler {
    const { context } = this;
    const isModifier = call.place === 'modifier';
    const target = findPair(call.node, 'target')?.value;
    const withGiven = (text: string, seen: number): Handler => ({
      text: curried(text, given),
      seen: seen - given.length,
    });
    const through = (
      purpose: HelperPurpose,
      [action = '', ...rest]: string[],
      seen: number,
    ): Handler => {
      // `fn` reads its arguments at the call, as `action` did, and a helper when it renders.
      const isConstant = rest.every((text) => isSettled(text, call));
      const params = [target ? this.source(target) : 'this', action, ...(isConstant ? rest : [])];
      const text = curried(this.helper(purpose, params), isConstant ? [] : rest);
      // The helpers for listeners leave the event out.
      return { text, seen: purpose === 'bind-action' ? seen - rest.length : 0 };
    };
    const perform = (task: ASTv1.Expression, seen: number): Handler => ({
      text: `(${['perform', this.source(task), ...given].join(' ')})`,
      seen: seen - given.length,
    });
    const keys = target ? keysOnThis(target) : [];
    const owners = keys && classesOfPath(keys, context);
    const onTarget = (method: string): string => ['this', ...(keys ?? []), method].join('.');
    const forward = (args: string[], seen: number): Handler | undefined => {
      const forwarder = this.sent.has(call) ? this.around.forwarderFor(call) : undefined;
      if (!forwarder) return undefined;
      const { name, sends, effects, edits } = forwarder;
      this.fileEdits.push(...edits);
      const text = curried(onTarget(name), args);
      return { text, seen: Math.min(seen, sends) - args.length, effects };
    };

    if (first.type === 'StringLiteral') {
      const { value: name } = first;
      const task = target && name === 'perform' ? taskAt(target, context) : undefined;
      if (target && task) return perform(target, task.seen);
      if (!target && isTestSite(context)) {
        const { isFree, seen } = givenByTest(name, context);
        // The modifier calls `send`, which only the test itself defines.
        if (isFree && !isModifier && /^[\w-]+$/.test(name))
          return withGiven(`this.actions.${name}`, seen);
      }
      const handlers = owners && (isModifier ? handlersOnSend : ownHandlers)(owners, name);
      const actions = owners?.map((whole) => actionOf(whole, name)) ?? [];
      const isOwn = owners && actions.every((each) => each !== undefined);
      // Where there is no `send`, the modifier calls a method, and does not look in the hash.
      const isSent = owners?.every(
        ({ roots, base }) =>
          base !== 'glimmer-component' && /Component|Controller|Route/.test([...roots].join()),
      );
      const isMethod = actions.every((each) => each?.entries.length === 0);
      if (isModifier && owners && isSent) this.sent.set(call, { owners, name, given });
      if (!isModifier && isOwn) this.sent.set(call, { owners, name, given, isCall: true });
      if (isOwn && (!isModifier || ((isSent || isMethod) && !mayBubble(owners, name)))) {
        const [method, ...others] = actions.map(this.around.methodFor);
        // The classes of one template cannot each choose a name of their own.
        if (method && others.every((each) => each?.name === method.name)) {
          this.direct.set(call, { actions, given });
          return { ...withGiven(onTarget(method.name), seenBy(handlers)), effects: method.effects };
        }
      }
      const forwarded = forward(given, seenBy(handlers));
      if (forwarded) return forwarded;
      const sending = (isSent ?? (!target && canSend(context))) ? 'send-to' : 'call-action';
      const params = [this.source(first), ...given];
      return through(isModifier ? sending : 'bind-action', params, seenBy(handlers));
    }

    const [, sent] = call.node.params;
    const isSend =
      !target &&
      !isPicked &&
      keysOnThis(first)?.join('.') === 'send' &&
      !owners?.some((whole) => whole.members.has('send') || passedTo(whole).has('send'));
    if (isSend && sent?.type === 'StringLiteral') {
      const [seen, args] = [seenBy(owners && handlersOnSend(owners, sent.value)), given.slice(1)];
      if (owners) this.sent.set(call, { owners, name: sent.value, given: args });
      if (!isModifier && isTestSite(context) && givenByTest('send', context).isFree)
        return withGiven(this.source(first), seen + 1);
      return (
        forward(args, seen) ??
        (isModifier
          ? through('send-to', given, seen)
          : through('bind-action', [this.source(first), ...given], seen + 1))
      );
    }
    const inner = this.around.calls.get(first);
    if (inner) {
      const { text, seen } = this.handler(inner);
      return withGiven(text, seen);
    }
    const text = this.source(first);
    if (helperOf(first, call.scope) === 'mut') {
      const values = isModifier && given.length === 0 ? ['undefined'] : given;
      return { text: `(${['fn', text, ...values].join(' ')})`, seen: 1 - values.length };
    }
    const task = taskAt(first, context);
    if (task) return perform(first, task.seen);
    if (mayBeMut(first, call.scope, context))
      throw new Obstacle('unusual-action', `\`${text}\` may be a \`mut\`.`);
    if (
      keysOnThis(first)?.join('.') === 'sendAction' &&
      !owners?.every(({ members }) => members.has('sendAction'))
    )
      throw new Obstacle('unusual-action', 'Ember 4 removes `sendAction`.');
    const { isFree, seen } = knownOf(first, call.scope, context);
    if (isFree) return withGiven(text, seen);
    // The helper looks a name up on its target, and runs a function on `this`.
    if (target && !isModifier)
      throw new Obstacle('unusual-action', `\`target\` counts only if \`${text}\` is a name.`);
    const [key, deeper] = keysOnThis(first) ?? [];
    const edits = key && !deeper && !target && owners && bindMethod(owners, key);
    if (edits) {
      this.fileEdits.push(...edits);
      return withGiven(text, seen);
    }
    return through(isModifier ? 'call-action' : 'bind-action', [text, ...given], seen);
  }

  /** The node's text, with each `action` in it rewritten. */
  private source(node: ASTv1.Expression): string {
    const { template } = this.context;
    const call = this.around.calls.get(node);
    if (call) return this.value(call);
    if (node.type !== 'SubExpression') return template.source(node);
    const { start } = template.span(node);
    return [...node.params, ...node.hash.pairs.map(({ value }) => value)].reduceRight(
      (text, inner) => {
        const span = template.span(inner);
        return (
          text.slice(0, span.start - start) + this.source(inner) + text.slice(span.end - start)
        );
      },
      template.source(node),
    );
  }

  private helper(purpose: HelperPurpose, params: string[], ownOnly = false): string {
    const found = appHelper(this.context, purpose, { ownOnly });
    if (!found) throw new Obstacle('needs-helper', `It needs a helper such as \`${purpose}\`.`);
    this.fileEdits.push(...found.fileEdits);
    return `(${[found.name, ...params].join(' ')})`;
  }
}
