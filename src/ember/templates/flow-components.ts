// Follows a value into a component as an argument, and out of it through `yield`.
import type { Call } from '../../syntax/template/template-index.js';
import { classOf } from '../classes/classes.js';
import { dependentsOf, type Dependents } from '../classes/dependents.js';
import { blockOf, namesOf } from './callees.js';
import { blockGivenBy, callersOf } from './callers.js';
import { componentNamed, positionalParamsOf, type Component } from './components.js';
import type { Held, Trace } from './flow-trace.js';
import type { Invocation } from './invocations.js';
import { ANY_KEY, descend } from './sinks.js';
import { readOfArgument, updatesArgument, usesOfArgument, usesOfContext } from './value-uses.js';

export function intoInvocation(
  trace: Trace,
  invocation: Invocation,
  position: string | number,
  held: Held,
): void {
  const { user, site } = invocation;
  for (const callee of invocation.callees) {
    const names = namesOf(callee, site.home);
    if (names.length === 0) {
      const why = 'is given to a component that is chosen at run time';
      const key = typeof position === 'string' ? position : undefined;
      trace.add({ kind: 'escape', why, key }, user, held);
    }
    for (const name of names) {
      const component = componentNamed(site.home, name);
      if (component)
        intoComponent(
          trace,
          component,
          invocation,
          typeof position === 'string' ? position : position + callee.curried,
          held,
        );
      else if (!/^(input|textarea|link-to)$/.test(name))
        trace.escape(`is given to \`${name}\`, which no file shows`, user, held, name);
      else if (
        name !== 'link-to' &&
        /^(value|checked)$/.test(String(position)) &&
        held.within.length === 0
      ) {
        if (held.isBound) trace.add({ kind: 'write' }, user, held);
        else if (trace.options.withDerived)
          trace.escape(`is given to \`${name}\``, user, held, name);
      } else {
        const boundAs = held.isBound && held.within.length === 0 ? String(position) : undefined;
        const why = `is given to \`${name}\``;
        trace.add({ kind: 'escape', why, name, boundAs }, user, { ...held, isBound: false });
      }
    }
  }
}

function intoComponent(
  trace: Trace,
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
      return trace.escape(
        `is given to \`${name}\`, whose positional parameters cannot be read`,
        user,
        held,
        name,
      );
    for (const params of declared) {
      const key = typeof params === 'string' ? params : params[position];
      const given =
        typeof params === 'string' ? { ...held, within: [ANY_KEY, ...held.within] } : held;
      if (key !== undefined) intoComponent(trace, component, invocation, key, given);
    }
    return;
  }
  const isGlimmer =
    classFile !== undefined && classOf(project, classFile).base === 'glimmer-component';
  trace.add({ kind: 'argument', component: name, classFile, key: position }, user, {
    ...held,
    isBound: held.isBound && !isGlimmer,
  });
  if (!component.isReadable || invocation.named.has('layout') || invocation.named.has('layoutName'))
    trace.escape(`is given to \`${name}\`, whose template cannot be read`, user, held, name);

  const isAgain = held.callers.some((caller) => caller.user === user);
  const callers = invocation.isCurrying || isAgain ? [] : [...held.callers, invocation];
  const entered = { ...held, callers, component: name };
  // A classic component takes a copy, though not of what a function has curried.
  const isLive = isGlimmer || held.isCurried === true;
  for (const inner of component.sites) {
    trace.intoUses(usesOfArgument(inner)(position), held, (reference) => {
      if (updatesArgument(reference, position) && held.isBound)
        trace.add({ kind: 'write' }, user, held);
      const isCopy = !isLive && !/^(@|(this\.)?attrs\b)/.test(reference.path.original);
      if (trace.options.untilCopied && isCopy) return undefined;
      return readOfArgument(reference, position, entered, isGlimmer);
    });
    if (classFile && isLive && trace.options.withDerived)
      throughClass(trace, dependentsOf(classOf(project, classFile), position), {
        ...entered,
        site: inner,
      });
  }
}

/** A getter or an action that reads the argument takes it on into the component's template. */
function throughClass(trace: Trace, { members, methods, makers }: Dependents, held: Held): void {
  const from = (name: string): Held | undefined =>
    members.has(name) ? trace.derived(held, methods.has(name) || held.isCurried) : undefined;
  const { found } = usesOfContext(held.site);
  trace.intoUses({ found, unread: [] }, held, ({ head, path, role }) => {
    if (head !== 'this' && role === 'callee') return undefined;
    const keys = head === 'this' ? path.tail : [head, ...path.tail];
    const name = keys[keys[0] === 'actions' ? 1 : 0];
    const made = name !== undefined && makers.has(name) ? trace.made(held) : undefined;
    if (made) return descend(made, keys.slice(1));
    if (name !== undefined) return from(name);
    // Whoever gets the instance can use any of them.
    return members.size > 0 ? trace.derived(held, true) : undefined;
  });
  for (const call of held.site.template.index.calls) {
    const [action] = call.name === 'action' ? call.node.params : [];
    const onward = action?.type === 'StringLiteral' ? from(action.value) : undefined;
    if (onward) trace.fromResult(call, onward);
    // A child may send the action that a string names.
    for (const { value } of call.node.hash.pairs) {
      const sent = value.type === 'StringLiteral' && methods.has(value.value) && from(value.value);
      if (sent) trace.escape('is read by an action that is passed by name', call, sent);
    }
  }
}

export function intoCallers(trace: Trace, call: Call, index: number, held: Held): void {
  const caller = held.callers.at(-1);
  const { invocations, unknown } = caller
    ? { invocations: [caller], unknown: undefined }
    : callersOf(held.site, held.component);
  if (unknown) trace.escape(`is yielded to ${unknown}`, call, held);
  for (const invocation of invocations) {
    const block = blockGivenBy(invocation, blockOf(call));
    const outside = { ...held, site: invocation.site, callers: held.callers.slice(0, -1) };
    if (block) trace.intoBlockParam(block.by, block.names[index], outside);
  }
}
