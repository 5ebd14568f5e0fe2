// The state of one search through templates: where it has been, and the sinks that it has found.
import type { Binder, Call, Element, Reference } from '../../syntax/template/template-index.js';
import type { HelperUse } from './helper-uses.js';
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
  /** What is made may be a safe string or a node, which Ember would insert anew. */
  isMarkup?: boolean;
  /** A helper gives it, and nothing shows what it is. `path` starts at that result. */
  isResult?: boolean;
}

export interface TraceOptions {
  /** Follows all that is computed from the value too, in templates and through a class's members. */
  withDerived?: boolean;
  /** Goes no further than a classic component's copy of the value. */
  untilCopied?: boolean;
  /** Takes a function that `fn` or `action` wraps to stay the same. */
  hasSteadyFunctions?: boolean;
  /** Gives a sink too where a template reads an item by its index, or a helper tests for any. */
  withContents?: boolean;
}

/** What becomes of a value that a path reads, and of one that a call gives. */
interface Steps {
  reference: (trace: Trace, reference: Reference, held: Held) => void;
  result: (trace: Trace, call: Call, held: Held) => void;
}

const MAX_STEPS = 20_000;
/** A recursive component can take a value apart, or wrap it, without end. */
const MAX_KEYS = 8;

export class Trace {
  readonly sinks: Sink[] = [];
  private readonly seen = new Map<Reference | Call, Set<string>>();
  private count = 0;

  constructor(
    readonly options: TraceOptions,
    private readonly steps: Steps,
  ) {}

  fromReference(reference: Reference, held: Held): void {
    if (this.goesOn(reference, reference.call, held)) this.steps.reference(this, reference, held);
  }

  fromResult(call: Call, held: Held): void {
    if (this.goesOn(call, call, held)) this.steps.result(this, call, held);
  }

  private goesOn(start: Reference | Call, call: Call, held: Held): boolean {
    const key = JSON.stringify([
      held.path,
      held.within,
      held.isBound,
      held.isDerived,
      held.isCurried,
      held.isMade,
      held.isMarkup,
      held.isResult,
      held.isOnInstance,
      held.component,
      held.callers.map(({ file, at }) => file + at),
    ]);
    const seen = this.seen.get(start) ?? new Set();
    if (seen.has(key)) return false;
    this.seen.set(start, seen.add(key));
    const isFar = ++this.count > MAX_STEPS || held.path.length + held.within.length > MAX_KEYS;
    if (isFar) this.escape('goes too far to follow', call, held);
    return !isFar;
  }

  add(kind: SinkKind, user: Call | Element, held: Held): void {
    const { site, path, within, isDerived, isCurried, isMade } = held;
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
      isCurried,
      isMade,
      isBound: held.isBound && isWhole,
    });
  }

  escape(why: string, user: Call | Element, held: Held, name?: string): void {
    this.add({ kind: 'escape', why, name }, user, held);
  }

  derived(held: Held, isCurried = held.isCurried): Held | undefined {
    return this.options.withDerived
      ? { ...held, within: [], isBound: false, isDerived: true, isCurried }
      : undefined;
  }

  made(held: Held, what: HelperUse['makes'] = 'object'): Held | undefined {
    const derived = this.derived(held);
    if (what === 'anything') return derived && { ...derived, path: [], isResult: true };
    return derived && { ...derived, path: [], isMade: true, isMarkup: what === 'markup' };
  }

  resets(what: 'field' | 'attribute' | 'object', call: Call, held: Held): void {
    const why = `renews the ${what}`;
    this.add({ kind: 'escape', why, resets: what }, call, { ...held, isBound: false });
  }

  readsContents(call: Call, held: Held): void {
    if (this.options.withContents)
      this.add({ kind: 'escape', why: 'is read as a list', isList: true }, call, held);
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
