// Follows a value through templates. A use that is not in the closed list here is an escape.
import type { ASTv1 } from '@glimmer/syntax';
import {
  isElement,
  type Binder,
  type Call,
  type Element,
  type Reference,
} from '../../syntax/template/template-index.js';
import { classOf } from '../classes/classes.js';
import { registryOf } from '../project/registry.js';
import { blockOf, type Callee } from './callees.js';
import { componentNamed, positionalParamsOf, type Component } from './components.js';
import { useByHelper } from './helper-uses.js';
import {
  dynamicInvocationsOf,
  invocationAt,
  invocationsOf,
  type Invocation,
} from './invocations.js';
import { renderersOf } from './renderers.js';
import { ANY_KEY, descend, type Hold, type Sink, type SinkKind } from './sinks.js';
import { placeOf, type TemplateSite } from './sites.js';
import { usesOfBlockParam, usesOfContext, type Uses } from './value-uses.js';

export { ANY_KEY, type Sink } from './sinks.js';

interface Held extends Hold {
  site: TemplateSite;
  /** The invocations through which the value came in. With none, a `yield` goes to every caller. */
  callers: Invocation[];
  /** `within` starts at a component's `this`, on which a set goes through to the binding. */
  isOnInstance?: boolean;
}

const MAX_STEPS = 20_000;
/** A recursive component can take a value apart, or wrap it, without end. */
const MAX_KEYS = 8;

/**
 * The sinks that a path, or `{{this}}`, reaches. Showing or testing a value is no sink.
 * `withDerived` also follows all that is computed from the value.
 */
export function followValue(
  reference: Reference,
  site: TemplateSite,
  { withDerived = false } = {},
): Sink[] {
  const flow = new Flow(withDerived);
  flow.fromReference(reference, { site, callers: [], path: [], within: [], isBound: true });
  return flow.sinks;
}

class Flow {
  readonly sinks: Sink[] = [];
  private readonly seen = new Map<Reference, Set<string>>();
  private steps = 0;

  constructor(private readonly withDerived: boolean) {}

  fromReference(reference: Reference, held: Held): void {
    const { call, role, path, pair } = reference;
    const key = JSON.stringify([
      held.path,
      held.within,
      held.isBound,
      held.isDerived,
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

  private derived(held: Held): Held | undefined {
    return this.withDerived ? { ...held, within: [], isBound: false, isDerived: true } : undefined;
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
    const onward = result ? { ...held, ...result } : this.derived(held);
    if (onward) this.fromResult(call, onward);
  }

  private intoBlock(call: Call, index: number, held: Held): void {
    if (call.node.type !== 'BlockStatement') return;
    const names = call.node.program.blockParams;
    const by = call as Call<ASTv1.BlockStatement>;
    // In Ember 1.x such a block names its item another way, or makes it `this`.
    if (names.length === 0 && !held.site.home.sourceVersion.atLeast('2.0')) {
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
      for (const name of this.namesOf(callee, invocation, held)) {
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
        } else this.escape(`is given to \`${name}\``, user, { ...held, isBound: false }, name);
      }
    }
  }

  private namesOf(
    { name, prefix = '', suffix = '' }: Callee,
    { user, site }: Invocation,
    held: Held,
  ): string[] {
    if (name !== undefined) return [name];
    const registry = registryOf(site.home);
    const known =
      prefix + suffix === ''
        ? []
        : [...registry.names('component'), ...registry.names('component-template')];
    const names = new Set(known.filter((each) => each.startsWith(prefix) && each.endsWith(suffix)));
    if (names.size === 0)
      this.escape('is given to a component that is chosen at run time', user, held);
    return [...names];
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
    if (!component.isReadable)
      this.escape(`is given to \`${name}\`, whose template cannot be read`, user, held, name);

    const isAgain = held.callers.some((caller) => caller.user === user);
    const callers = invocation.isCurrying || isAgain ? [] : [...held.callers, invocation];
    const under = (keys: string[], read: readonly string[]): Held | undefined => {
      const isOnInstance =
        read.length < keys.length ? !isGlimmer && held.within.length === 0 : held.isOnInstance;
      return descend({ ...held, callers, isOnInstance, within: [...keys, ...held.within] }, read);
    };
    for (const inner of component.sites) {
      this.intoUses(usesOfContext(inner), held, ({ head, path: { tail }, role }) => {
        if (head.startsWith('@')) return under([position], [head.slice(1), ...tail]);
        if (role === 'callee' && head !== 'this' && tail.length === 0) return undefined;
        const read = head === 'this' ? tail : [head, ...tail];
        if (isGlimmer) return under(['args', position], read);
        if (read[0] !== 'attrs') return under([position], read);
        // `attrs.x` is a cell with `value` and `update`, which a template reads as the argument.
        if (read[1] === position && read[2] === 'update') this.add({ kind: 'write' }, user, held);
        return under(['attrs', position], read[2] === 'value' ? read.toSpliced(2, 1) : read);
      });
    }
  }

  private intoCallers(call: Call, index: number, held: Held): void {
    const caller = held.callers.at(-1);
    const callers = caller ? [caller] : this.callersOf(held.site.file.path, call, held, new Set());
    const block = blockOf(call);
    for (const { user, site } of callers) {
      const outside = { ...held, site, callers: held.callers.slice(0, -1) };
      if (!isElement(user)) {
        if (user.node.type !== 'BlockStatement' || block !== 'default') continue;
        this.intoBlockParam(
          user as Call<ASTv1.BlockStatement>,
          user.node.program.blockParams[index],
          outside,
        );
        continue;
      }
      const namedBlock = site.template.index.elements.find(
        ({ invocation, node }) => invocation === user && node.tag === `:${block}`,
      );
      const by = namedBlock ?? (block === 'default' ? user : undefined);
      if (by) this.intoBlockParam(by, by.node.blockParams[index], outside);
    }
  }

  private callersOf(path: string, call: Call, held: Held, seen: Set<string>): Invocation[] {
    if (seen.has(path)) return [];
    seen.add(path);
    const { home } = held.site;
    const own = home.project.packageOf(path);
    if (own === home && home.isAddon && !home.host() && !path.includes('/tests/')) {
      this.escape("is yielded to the addon's users", call, held);
    }
    const renderers = renderersOf(home.project, path);
    const module = own.moduleAt(path);
    const names = new Set(module?.type === 'component' ? [module.name] : []);
    const viaPartials = renderers.flatMap((each) => {
      if (each.kind === 'component' && each.name !== undefined) names.add(each.name);
      if (each.kind === 'unknown')
        this.escape('is yielded by a component that cannot be told', call, held);
      return each.kind === 'partial' ? this.callersOf(each.call.path, call, held, seen) : [];
    });
    if (names.size + viaPartials.length === 0)
      this.escape('is yielded by a component that cannot be told', call, held);
    return [
      ...viaPartials,
      ...[...names].flatMap((name) => [
        ...invocationsOf(home, name),
        ...dynamicInvocationsOf(home, name),
      ]),
    ];
  }
}
