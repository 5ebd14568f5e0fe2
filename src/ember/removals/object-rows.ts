// What Ember 4 to 6 removed from objects, arrays, strings and debugging, and has no fix here.
import * as nodes from '../../syntax/script/nodes.js';
import * as find from './finders.js';

const lacksOption = (option: string): find.Finder =>
  find.functionCalls(
    /^(@ember\/(debug|application\/deprecations)\.deprecate|Ember\.deprecate|(@ember\/object\/computed|Ember\.computed)\.deprecatingAlias)$/,
    (call) => {
      const options = call.arguments.at(-1);
      return (
        options?.type === 'ObjectExpression' &&
        options.properties.every((each) => ![option, undefined].includes(nodes.keyName(each)))
      );
    },
  );

export const OBJECT_ROWS: Record<string, find.RemovalRow> = {
  'array-observer': {
    deprecation: 'array-observers',
    what: 'An array observer',
    advice: "Derive the value in a getter or a computed property, or observe the key 'list.[]'.",
    trigger: /ArrayObserver/,
    find: find.methodCalls(/^(add|remove)ArrayObserver$/),
  },
  'deep-each': {
    deprecation: 'ember-metal.computed-deep-each',
    what: 'A key that goes more than one property past `@each`',
    advice:
      "Ember ignores the rest of the key. Cut it to 'list.@each.a', or depend on a mapBy of 'a' with '@each.b'.",
    trigger: /@each\./,
    find: ({ script }) => find.stringArguments(script, /^\S*@each\.(\{[^}]*\}?|[^.,{}\s]+)\.\S+$/),
  },
  copy: {
    deprecation: 'ember-runtime.deprecate-copy-copyable',
    what: "Ember's `copy` or `Copyable`",
    advice:
      'Use a spread for a shallow copy and structuredClone for a deep copy of plain data, or import both names from ember-copy.',
    trigger: /\bcopy\b|Copyable/,
    find: find.usesOf(/^(@ember\/object\/internals|Ember)\.(copy|Copyable)$/),
  },
  'meta-destruction': {
    deprecation: 'meta-destruction-apis',
    what: "A destruction method of an object's meta",
    advice: 'Use destroy, isDestroying and isDestroyed from @ember/destroyable.',
    trigger: /SourceDestroy/,
    find: find.methodCalls(/^(set|is)SourceDestroy(ing|ed)$/),
  },
  loc: {
    deprecation: 'ember-string.loc',
    what: '`loc`',
    advice: 'Use a translation addon such as ember-intl.',
    trigger: /\bloc\b/,
    find: find.usesOf(/^(@ember\/string|Ember\.String)\.loc$/),
  },
  strings: {
    deprecation: 'ember-strings',
    what: '`Ember.STRINGS`',
    advice: 'Move the texts to a translation addon such as ember-intl.',
    trigger: /STRINGS/,
    find: find.importsOf(/^Ember\.STRINGS$/),
  },
  'extend-prototypes': {
    deprecation: 'ember-env.old-extend-prototypes',
    what: '`Ember.EXTEND_PROTOTYPES`',
    advice: 'Read EmberENV.EXTEND_PROTOTYPES from config/environment.',
    trigger: /EXTEND_PROTOTYPES/,
    find: find.importsOf(/^Ember\.EXTEND_PROTOTYPES$/),
  },
  'deprecate-path': {
    deprecation: 'old-deprecate-method-paths',
    what: '`@ember/application/deprecations`',
    advice: 'Import the function from @ember/debug.',
    trigger: /application\/deprecations/,
    find: find.importsOf(/^@ember\/application\/deprecations\.deprecate(Func)?$/),
  },
  'deprecate-without-for': {
    deprecation: 'ember-source.deprecation-without-for',
    what: 'A deprecation with no `for`',
    advice: "Add the name of your package to its options, as in for: 'my-addon'.",
    trigger: /deprecat(e|ingAlias)\b/,
    find: lacksOption('for'),
  },
  'deprecate-without-since': {
    deprecation: 'ember-source.deprecation-without-since',
    what: 'A deprecation with no `since`',
    advice:
      "Add its first release to its options, as in since: { available: '1.2.0', enabled: '1.2.0' }.",
    trigger: /deprecat(e|ingAlias)\b/,
    find: lacksOption('since'),
  },
};
