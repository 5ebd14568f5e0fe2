// Follows a value through templates. A use that is not in the closed list here is an escape.
import type { ASTv1 } from '@glimmer/syntax';
import {
  type Binder,
  type Call,
  type Element,
  type Reference,
} from '../../syntax/template/template-index.js';
import { legacyAlias } from '../../syntax/template/legacy-blocks.js';
import { classOf } from '../classes/classes.js';
import { blockOf, namesOf } from './callees.js';
import { blockGivenBy, callersOf } from './callers.js';
import { componentNamed, positionalParamsOf, type Component } from './components.js';
import { useByHelper } from './helper-uses.js';
import { invocationAt, type Invocation } from './invocations.js';
import { ANY_KEY, descend, type Hold, type Sink, type SinkKind } from './sinks.js';
import { placeOf, type TemplateSite } from './sites.js';
import {
  readOfArgument,
  updatesArgument,
  usesOfBlockParam,
  usesOfContext,
  type Uses,
} from './value-uses.js';

export { ANY_KEY, type Sink } from './sinks.js';

interface Held extends Hold {
  site: TemplateSite;
  /** The invocations through which the value came in. With none, a `yield` goes to every caller. */
  callers: Invocation[];
  /** The name under which the last component was entered. */
  component?: string;
}

const MAX_STEPS = 20_000;
/** A recursive component can take a value apart, or wrap it, without end. */
const MAX_KEYS = 8;

/**
 * The sinks that a path, or `{{this}}`, reaches. Showing or testing a value is no sink.
 * `withDerived` also follows all that is computed from the value. `untilCopied` follows the value
 * into the actions that curry it, and no further than a classic component's copy of it.
 */
export function followValue(
  reference: Reference,
  site: TemplateSite,
  { withDerived = false, untilCopied = false } = {},
): Sink[] {
  const flow = new Flow(withDerived, untilCopied);
  flow.fromReference(reference, { site, callers: [], path: [], within: [], isBound: true });
  return flow.sinks;
}

class Flow {
  readonly sinks: Sink[] = [];
  private readonly seen = new Map<Reference, Set<string>>();
  private steps = 0;

  constructor(
    private readonly withDerived: boolean,
    private readonly untilCopied: boolean,
  ) {}

  fromReference(reference: Reference, held: Held): void {
    const { call, role, path, pair } = reference;
    const key = JSON.stringify([
      held.path,
      held.within,
      held.isBound,
      held.isDerived,
      held.isOnInstance,
      held.component,
      held.callers.map(({ file, at }) => file + at),
    ]);
    const seen = this.seen.get(reference) ?? new Set();
    if (seen.has(key)) return;
    this.seen.set(reference, seen.add(key));
    if (++this.steps > MAX_STEPS || held.path.length + held.within.length > MAX_KEYS) {
      return this.escape('goes too far to follow', call, held);
    }
    if (role === 'argument') this.intoCall(call, path, pair, held);
    else if (role === 'value') this.fromResult(call, held);
    else this.escape('is called', call, { ...held, isBound: false });
  }

  private add(kind: SinkKind, user: Call | Element, held: Held): void {
    const { site, path, within, isDerived } = held;
    // Code gets a hash as a plain object. Only a template can reach the bindings in it.
    const isWhole = within.length === 0 || held.isOnInstance === true || kind.kind === 'escape';
    this.sinks.push({
      ...kind,
      ...placeOf(site, user.node),
      site,
      user,
      path,
      within,
      isDerived,
      isBound: held.isBound && isWhole,
    });
  }

  private escape(why: string, user: Call | Element, held: Held, name?: string): void {
    this.add({ kind: 'escape', why, name }, user, held);
  }

  /** The whole of `call` holds the value. */
  private fromResult(call: Call, held: Held): void {
    const { outer, node, attribute } = call;
    if (outer && node.type === 'SubExpression') {
      if (outer.node.path !== node) return this.intoCall(outer, node, call.pair, held);
      if (outer.node.params.length + outer.node.hash.pairs.length === 0)
        return this.fromResult(outer, held);
      return this.escape('is called', outer, { ...held, isBound: false });
    }
    if (!attribute) return;
    const element = held.site.template.index.elements.find((each) => each.node === call.element);
    const invocation = element && invocationAt(element, held.site);
    if (invocation && attribute.name.startsWith('@')) {
      const given = call.place === 'named-argument' ? held : this.derived(held);
      if (given) this.intoInvocation(invocation, attribute.name.slice(1), given);
    } else if (/^(on|@)/.test(attribute.name)) {
      this.escape(`is given to \`${attribute.name}\``, call, { ...held, isBound: false });
    }
  }

  private derived(held: Held, isCurried = false): Held | undefined {
    return this.withDerived || (this.untilCopied && isCurried)
      ? { ...held, within: [], isBound: false, isDerived: true }
      : undefined;
  }

  private intoCall(
    call: Call,
    node: ASTv1.Expression,
    pair: ASTv1.HashPair | undefined,
    held: Held,
  ): void {
    const index = call.node.params.indexOf(node);
    const position = pair?.key ?? index;
    if (call.name === 'yield' && !pair) return this.intoCallers(call, index, held);
    if (call.place === 'block' && /^(let|with|each|each-in)$/.test(call.name ?? '')) {
      return pair ? undefined : this.intoBlock(call, index, held);
    }
    const invocation = invocationAt(call, held.site);
    if (invocation) {
      const isName = call.name === 'component' && position === 0;
      if (!isName)
        this.intoInvocation(invocation, pair?.key ?? invocation.positional.indexOf(node), held);
      const derived = invocation.isCurrying && this.derived(held);
      return derived ? this.fromResult(call, derived) : undefined;
    }
    const { sinks = [], result } = useByHelper(call, position, held, held.site.home);
    for (const [kind, hold] of sinks) this.add(kind, call, { ...held, ...hold });
    const isCurried = /^(action|fn)$/.test(call.name ?? '') && (index > 0 || held.isDerived);
    const onward = result ? { ...held, ...result } : this.derived(held, isCurried);
    if (onward) this.fromResult(call, onward);
  }

  private intoBlock(call: Call, index: number, held: Held): void {
    if (call.node.type !== 'BlockStatement') return;
    const names = call.node.program.blockParams;
    const by = call as Call<ASTv1.BlockStatement>;
    // In Ember 1.x such a block names its item another way, or makes it `this`.
    if (
      legacyAlias(call.node) ||
      (names.length === 0 && !held.site.home.sourceVersion.atLeast('2.0'))
    ) {
      return this.escape('becomes the context of a block', call, held);
    }
    if (call.name === 'let' || call.name === 'with')
      return this.intoBlockParam(by, names[index], held);
    const item = descend(held, [ANY_KEY]);
    if (!item) return;
    const isBound = item.isBound && held.within.length > 0;
    this.intoBlockParam(by, names[call.name === 'each' ? 0 : 1], { ...item, isBound });
  }

  private intoBlockParam(by: Binder['by'], name: string | undefined, held: Held): void {
    if (name === undefined) return;
    this.intoUses(usesOfBlockParam(held.site, by, name), held, ({ path }) =>
      descend(held, path.tail),
    );
  }

  private intoUses(
    { found, unread }: Uses,
    held: Held,
    holdOf: (reference: Reference) => Held | undefined,
  ): void {
    for (const { reference, site } of found) {
      const inner = holdOf(reference);
      if (inner) this.fromReference(reference, { ...inner, site });
    }
    for (const { call, site } of unread)
      this.escape('is in reach of a partial that cannot be read', call, { ...held, site });
  }

  private intoInvocation(invocation: Invocation, position: string | number, held: Held): void {
    const { user, site } = invocation;
    for (const callee of invocation.callees) {
      const names = namesOf(callee, site.home);
      if (names.length === 0) {
        const why = 'is given to a component that is chosen at run time';
        const key = typeof position === 'string' ? position : undefined;
        this.add({ kind: 'escape', why, key }, user, held);
      }
      for (const name of names) {
        const component = componentNamed(site.home, name);
        if (component)
          this.intoComponent(
            component,
            invocation,
            typeof position === 'string' ? position : position + callee.curried,
            held,
          );
        else if (!/^(input|textarea|link-to)$/.test(name))
          this.escape(`is given to \`${name}\`, which no file shows`, user, held, name);
        else if (
          name !== 'link-to' &&
          /^(value|checked)$/.test(String(position)) &&
          held.within.length === 0
        ) {
          if (held.isBound) this.add({ kind: 'write' }, user, held);
        } else {
          const boundAs = held.isBound && held.within.length === 0 ? String(position) : undefined;
          const why = `is given to \`${name}\``;
          this.add({ kind: 'escape', why, name, boundAs }, user, { ...held, isBound: false });
        }
      }
    }
  }

  private intoComponent(
    component: Component,
    invocation: Invocation,
    position: string | number,
    held: Held,
  ): void {
    const { name, classFile } = component;
    const { user, site } = invocation;
    const { project } = site.home;
    if (typeof position === 'number') {
      const declared = classFile ? positionalParamsOf(project, classFile) : [];
      if (!declared)
        return this.escape(
          `is given to \`${name}\`, whose positional parameters cannot be read`,
          user,
          held,
          name,
        );
      for (const params of declared) {
        const key = typeof params === 'string' ? params : params[position];
        const given =
          typeof params === 'string' ? { ...held, within: [ANY_KEY, ...held.within] } : held;
        if (key !== undefined) this.intoComponent(component, invocation, key, given);
      }
      return;
    }
    const isGlimmer =
      classFile !== undefined && classOf(project, classFile).base === 'glimmer-component';
    this.add({ kind: 'argument', component: name, classFile, key: position }, user, {
      ...held,
      isBound: held.isBound && !isGlimmer,
    });
    if (
      !component.isReadable ||
      invocation.named.has('layout') ||
      invocation.named.has('layoutName')
    )
      this.escape(`is given to \`${name}\`, whose template cannot be read`, user, held, name);

    const isAgain = held.callers.some((caller) => caller.user === user);
    const callers = invocation.isCurrying || isAgain ? [] : [...held.callers, invocation];
    const entered = { ...held, callers, component: name };
    for (const inner of component.sites) {
      this.intoUses(usesOfContext(inner), held, (reference) => {
        if (updatesArgument(reference, position) && held.isBound)
          this.add({ kind: 'write' }, user, held);
        const isCopy = !isGlimmer && !held.isDerived && !reference.head.startsWith('@');
        if (this.untilCopied && isCopy) return undefined;
        return readOfArgument(reference, position, entered, isGlimmer);
      });
    }
  }

  private intoCallers(call: Call, index: number, held: Held): void {
    const caller = held.callers.at(-1);
    const { invocations, unknown } = caller
      ? { invocations: [caller], unknown: undefined }
      : callersOf(held.site, held.component);
    if (unknown) this.escape(`is yielded to ${unknown}`, call, held);
    for (const invocation of invocations) {
      const block = blockGivenBy(invocation, blockOf(call));
      const outside = { ...held, site: invocation.site, callers: held.callers.slice(0, -1) };
      if (block) this.intoBlockParam(block.by, block.names[index], outside);
    }
  }
}
