// Names that Ember itself gives a meaning, as observed by rendering them.

/** Each built-in helper, with the release that brought it. Before that the name is a property. */
export const BUILT_IN_HELPERS: ReadonlyMap<string, string> = new Map([
  ...'action concat get loc mut query-params readonly unbound unique-id'
    .split(' ')
    .map((name): [string, string] => [name, '0.0']),
  ['hash', '2.3'],
  ['array', '3.8'],
  ['fn', '3.11'],
]);

/** Keywords wherever they are a whole mustache. */
export const KEYWORDS = new Set(
  'has-block has-block-params helper link-to modifier mount outlet'.split(' '),
);

/** Keywords too, except in `@a={{name}}`, which reads a property. */
export const STATEMENT_KEYWORDS = new Set(
  'component debugger each each-in if in-element let log unless with yield'.split(' '),
);

/** These count only where a component could: as content. */
export const BUILT_IN_COMPONENTS = new Set(['input', 'textarea', 'partial']);

/** What every classic component has without declaring it. */
export const COMPONENT_MEMBERS = new Set(
  `actions addObserver append appendChild appendTo args ariaRole attributeBindings attrs
   beginPropertyChanges cacheFor childViews class classNameBindings classNames
   concatenatedProperties constructor decrementProperty destroy didDestroyElement
   didInsertElement didReceiveAttrs didRender didUpdate didUpdateAttrs element elementId
   endPropertyChanges get getAttr getProperties getWithDefault handleEvent has hasObserverFor
   incrementProperty init instrumentDetails isComponent isDestroyed isDestroying isView isVisible
   layout layoutName mergedProperties nearestOfType nearestWithProperty notifyPropertyChange off
   on one parentView parentViewDidChange positionalParams readDOMAttr removeObserver renderer
   reopen rerender send sendAction set setProperties tagName target targetObject toggleProperty
   toString trigger triggerAction willClearRender willDestroy willDestroyElement
   willInsertElement willRender willUpdate`.split(/\s+/),
);

/** Whether `@name` fails to compile. */
export function isReservedArgument(name: string): boolean {
  return !/^[a-z]/.test(name) || ['args', 'arguments', 'block', 'else'].includes(name);
}

/** The release in which each piece of syntax that a transform may write first worked. */
export const SYNTAX_SINCE = {
  'as |name|': '1.10',
  'inject.controller': '1.10',
  'name={{value}}': '1.11',
  '{ get, set }': '1.12',
  LinkComponent: '1.13',
  'computed.or as a value': '1.13',
  'static positionalParams': '1.13',
  '(if)': '1.11',
  '(concat)': '1.13',
  '(has-block)': '2.10',
  'module imports': '2.16',
  '@name': '3.1',
  autotracking: '3.13',
  'template-only components': '3.1',
  '{{#let}}': '3.2',
  '<LinkTo>': '3.10',
  'extend({ get name() {} })': '3.10',
  '{{on}}': '3.11',
  'co-located templates': '3.13',
  '@model': '3.14',
  'class App extends Application': '3.15',
  '{{(helper)}}': '3.25',
} as const;
