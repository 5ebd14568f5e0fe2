// The members that Ember's NativeArray puts on `Array.prototype`.
import type * as t from '@babel/types';
import { isFunction, stringValue } from '../../syntax/script/nodes.js';

const words = (text: string): ReadonlySet<string> => new Set(text.split(/\s+/));

/** These change the array and return it. */
export const RETURNS_RECEIVER = words(`addObject addObjects clear insertAt pushObjects removeAt
  removeObject removeObjects reverseObjects setObjects unshiftObjects`);

/** These return a new array, whatever they are called on. */
export const RETURNS_COPY = words(`compact filterBy getEach mapBy objectsAt rejectBy sortBy uniq
  uniqBy`);

/** Other libraries have methods of these names too. */
export const COMMON_NAMES = words('any clear compact invoke reject replace toArray uniq without');

/** Every Ember object has these, so they matter only on what is known to be an array. */
export const OBSERVABLE = words(`addObserver cacheFor decrementProperty get getProperties
  getWithDefault hasObserverFor incrementProperty notifyPropertyChange removeObserver set
  setProperties toggleProperty`);

export const METHODS: ReadonlySet<string> = new Set([
  ...RETURNS_RECEIVER,
  ...RETURNS_COPY,
  ...COMMON_NAMES,
  ...words('findBy isAny isEvery objectAt popObject pushObject setEach shiftObject unshiftObject'),
]);

/** A string that says this is hardly anything but the name of the method. */
export const METHOD_NAME =
  /^((add|remove|push|pop|shift|unshift)Objects?|(set|reverse)Objects|(insert|remove|object)At)$/;
export const MUTATES = /Objects?$|^(clear|insertAt|removeAt|replace)$/;

export const END = /^(first|last)Object$/;
export const END_IN_PATH = /(^|\.)(first|last)Object(\.|$)/;
/** A key that is meant for an array. */
export const ARRAY_KEY = /^(length|\[\]|\d+|(first|last)Object)(\.|$)/;

export interface EndPath {
  before: string;
  end: 'first' | 'last';
  after: string;
}

/** Splits a path at its last `firstObject` or `lastObject`. */
export function splitAtEnd(path: string): EndPath | undefined {
  const keys = path.split('.');
  const index = keys.findLastIndex((key) => END.test(key));
  if (index < 0) return undefined;
  return {
    before: keys.slice(0, index).join('.'),
    end: keys[index] === 'firstObject' ? 'first' : 'last',
    after: keys.slice(index + 1).join('.'),
  };
}

const isNoCallback = (node: t.Node): boolean => /Literal$|^(New|Object|Array)Exp/.test(node.type);

/** An index and a count, where a string's `replace` has a pattern and a text. */
const isRange = ([index, count]: readonly t.Node[]): boolean =>
  index?.type === 'NumericLiteral' ||
  (count?.type === 'NumericLiteral' && !!index && !/Literal$/.test(index.type));

/** Whether Ember's method of this name can take these arguments. */
export function fitsSignature(name: string, args: readonly t.Node[]): boolean {
  const [first] = args;
  if (/^(clear|compact|toArray|uniq)$/.test(name)) return !first;
  if (/^(any|reject)$/.test(name)) return !!first && args.length <= 2 && !isNoCallback(first);
  if (name === 'without') return args.length === 1;
  if (name === 'replace') return args.length === 3 || (args.length === 2 && isRange(args));
  if (name === 'invoke') return !!first && (!!stringValue(first) || !isNoCallback(first));
  if (!name.endsWith('By') || !first) return true;
  return !/^(Object|Array)Exp/.test(first.type) && (name === 'uniqBy' || !isFunction(first));
}
