// The state of one search through templates: where it has been, and the sinks that it has found.
import type { Binder, Call, Element, Reference } from '../../syntax/template/template-index.js';
import type { Invocation } from './invocations.js';
import { descend, type Hold, type Sink, type SinkKind } from './sinks.js';
import { placeOf, type TemplateSite } from './sites.js';
import { usesOfBlockParam, type Uses } from './value-uses.js';

export interface Held extends Hold {
  site: TemplateSite;
  /** The invocations through which the value came in. With none, a `yield` goes to every caller. */
  callers: Invocation[];
  /** The name under which the last component was entered. */
  component?: string;
}

const MAX_STEPS = 20_000;
/** A recursive component can take a value apart, or wrap it, without end. */
const MAX_KEYS = 8;

export class Trace {
  readonly sinks: Sink[] = [];
  private readonly seen = new Map<Reference, Set<string>>();
  private steps = 0;

  constructor(
    readonly withDerived: boolean,
    readonly untilCopied: boolean,
    private readonly step: (trace: Trace, reference: Reference, held: Held) => void,
  ) {}

  fromReference(reference: Reference, held: Held): void {
    const { call } = reference;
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
    this.step(this, reference, held);
  }

  add(kind: SinkKind, user: Call | Element, held: Held): void {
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

  escape(why: string, user: Call | Element, held: Held, name?: string): void {
    this.add({ kind: 'escape', why, name }, user, held);
  }

  derived(held: Held, isCurried = false): Held | undefined {
    return this.withDerived || (this.untilCopied && isCurried)
      ? { ...held, within: [], isBound: false, isDerived: true }
      : undefined;
  }

  intoBlockParam(by: Binder['by'], name: string | undefined, held: Held): void {
    if (name === undefined) return;
    this.intoUses(usesOfBlockParam(held.site, by, name), held, ({ path }) =>
      descend(held, path.tail),
    );
  }

  intoUses(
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
}
