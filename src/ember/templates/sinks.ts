// Where a value that a template reads can end up.
import type { Call, Element } from '../../syntax/template/template-index.js';
import type { Place, TemplateSite } from './sites.js';

/** In a path: a computed key, or any item of a list. */
export const ANY_KEY = '*';

/** How an expression relates to the value that is followed. */
export interface Hold {
  /** It is this part of the value: `['a', 'b']` for `value.a.b`. */
  path: string[];
  /** It is a hash, list or component that has that part under these keys. */
  within: string[];
  /** It is the two-way binding, so that setting it sets the original. Otherwise only the value. */
  isBound: boolean;
  /** It is only computed from the value. */
  isDerived?: boolean;
  /** Code computes it, and may make a new object each time. `path` then starts at that object. */
  isMade?: boolean;
  /** It is a function or a component that reads the value each time that it is used. */
  isCurried?: boolean;
  /** `within` starts at a classic component, on which a set goes through to the binding. */
  isOnInstance?: boolean;
}

export type SinkKind =
  | { kind: 'write' }
  /** The component's template is followed too. What its class does is not. */
  | { kind: 'argument'; component: string; classFile: string | undefined; key: string }
  /** `position` is an index, or the key of a named argument. */
  | { kind: 'helper' | 'modifier'; name: string; module: string; position: number | string }
  /** `why` ends a sentence that starts "The value". `name` is the helper or component, if known. */
  | {
      kind: 'escape';
      why: string;
      name?: string;
      /** Which argument of that helper it is. */
      position?: number | string;
      /** The named argument, where a component that is chosen at run time gets it. */
      key?: string;
      /** The named argument, where one of Ember's own components gets the two-way binding. */
      boundAs?: string;
      /** What an update with the same value would throw away. Found only `withDerived`. */
      resets?: 'field' | 'attribute' | 'object';
      /** What the value contains is read, if it is a list. Found only `withContents`. */
      isList?: boolean;
    };

export type Sink = SinkKind & Hold & Place & { site: TemplateSite; user: Call | Element };

/** What `expression.key` holds, or undefined if that is no part of the value. */
export function descend<Held extends Hold>(hold: Held, keys: readonly string[]): Held | undefined {
  let { path, within, isBound } = hold;
  for (const key of keys) {
    const [outermost, ...inner] = within;
    if (outermost === undefined) {
      // A path below any value can be set, however the value itself came.
      [path, isBound] = [[...path, key], !hold.isDerived];
    } else if (
      outermost === key ||
      key === ANY_KEY ||
      (outermost === ANY_KEY && key !== 'length')
    ) {
      within = inner;
    } else return undefined;
  }
  return { ...hold, path, within, isBound };
}
