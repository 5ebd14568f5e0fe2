// The module that exports each member of the `Ember` namespace: ember-rfc176-data, brought up to date.
import { lazyPackage, once } from '../../core/lazy.js';

export interface Home {
  module: string;
  name: string;
  /** What its import is usually called. */
  local: string;
  /** What it is called where `local` is taken. */
  orLocal?: string;
  /** The first Ember from which it can be imported. */
  since: string;
  /** The first Ember that lacks it. */
  until?: string;
}

interface Mapping {
  global: string;
  module: string;
  export: string;
  localName?: string;
  deprecated: boolean;
  replacement?: { module: string; export: string };
}

const mappings = lazyPackage<Mapping[]>('ember-rfc176-data');

export const MODULES_SINCE = '2.16';
/** Before this, the build turned each import back into `Ember.x`, and knew public names only. */
export const REAL_MODULES = '3.27';

/** The data names an export that Ember 3.28 lacks, or one that is another thing. */
const WRONG =
  /^(computed\.(filter|map)Property|String\.fmt|HTMLBars\.(pre)?compile|Map|MapWithDefault|keys|create|run\._getCurrentRunLoop|FEATURES)$/;

// prettier-ignore
const CHANGES: [paths: RegExp, change: Partial<Home>][] = [
  [/^(_|run\.(backburner|cancelTimers|hasScheduledTimers)$|HTMLBars\.|destroy$)/, { since: REAL_MODULES }],
  [/^String\.(htmlSafe|isHTMLSafe)$/, { since: '3.8' }],
  [/^notifyPropertyChange$/, { since: '3.1' }],
  [/^_TextArea$/, { since: '4.0' }],
  [/^_cached$/, { since: '4.1' }],
  [/^((Default)?Resolver|Checkbox|Text(Area|Field)|LinkComponent|String\.loc|copy)$/, { until: '4.0' }],
  [/^(aliasMethod|getWithDefault|merge|tryInvoke)$/, { until: '4.0' }],
  [/^(assign|Error|(Auto)?Location|platform\.hasPropertyAccessors)$/, { until: '5.0' }],
  [/^(onLoad|runLoadHooks|Test\.(registerAsyncHelper|(un)?registerHelper))$/, { until: '7.0' }],
  [/^inject\.service$/, { local: 'service', orLocal: 'injectService' }],
  [/^inject\.controller$/, { local: 'controller', orLocal: 'injectController' }],
  [/^Helper\.helper$/, { local: 'helper', orLocal: 'buildHelper' }],
  [/^RSVP\.Promise$/, { orLocal: 'EmberPromise' }],
  [/^\$$/, { orLocal: 'jQuery' }],
];

const ERRORS = '@ember/-internals/error-handling';
const RUNTIME = '@ember/-internals/runtime';
const VIEWS = '@ember/-internals/views';

// prettier-ignore
const ADDITIONS: [path: string, module: string, name: string, since: string, until?: string][] = [
  ['deprecateFunc', '@ember/debug', 'deprecateFunc', REAL_MODULES],
  ['instrument', '@ember/instrumentation', 'instrument', MODULES_SINCE],
  ['subscribe', '@ember/instrumentation', 'subscribe', MODULES_SINCE],
  ['_captureRenderTree', '@ember/debug', 'captureRenderTree', REAL_MODULES],
  ['Handlebars.template', '@ember/template-factory', 'createTemplateFactory', REAL_MODULES],
  ['mixin', '@ember/object/mixin', 'mixin', '4.12'],
  ['NativeArray', '@ember/array', 'NativeArray', '4.12'],
  ['ControllerMixin', '@ember/controller', 'ControllerMixin', '4.12'],
  ['ActionHandler', RUNTIME, 'ActionHandler', REAL_MODULES],
  ['Comparable', RUNTIME, 'Comparable', REAL_MODULES, '7.5'],
  ['MutableEnumerable', RUNTIME, 'MutableEnumerable', REAL_MODULES],
  ['TargetActionSupport', RUNTIME, 'TargetActionSupport', REAL_MODULES, '8.0'],
  ['_ProxyMixin', RUNTIME, '_ProxyMixin', REAL_MODULES],
];

/**
 * The members of `Ember.ViewUtils` that are imported. Those that give out components are not, since
 * the search for who touches a component knows them only as members.
 */
const VIEW_UTILS = [
  'getViewBoundingClientRect',
  'getViewBounds',
  'getViewClientRects',
  'getViewElement',
  'isSimpleClick',
];

const plain = (module: string, name: string, since: string, until?: string): Home => ({
  module,
  name,
  local: name,
  since,
  until,
});

/** By the path below `Ember`, such as `run.later`. */
export const homes = once((): ReadonlyMap<string, Home> => {
  const table = new Map<string, Home>();
  for (const { global, module, export: name, localName, deprecated } of mappings()) {
    const path = global.replace(/^Ember\./, '');
    if (deprecated || WRONG.test(path) || name === 'LinkTo') continue;
    const home = { module, name, local: localName ?? name, since: MODULES_SINCE };
    for (const [paths, change] of CHANGES) if (paths.test(path)) Object.assign(home, change);
    table.set(path, home);
  }
  for (const [path, ...row] of ADDITIONS) table.set(path, plain(...row));
  for (const name of VIEW_UTILS) table.set(`ViewUtils.${name}`, plain(VIEWS, name, REAL_MODULES));
  return table;
});

/** `inject` under the name that outlives Ember 6. */
export const SERVICE: Home = {
  ...plain('@ember/service', 'service', '4.1'),
  orLocal: 'injectService',
};

/** Members whose value changes, and the functions that read and write them. */
export const ACCESSORS: ReadonlyMap<string, { get: Home; set?: Home }> = new Map([
  [
    'testing',
    {
      get: plain('@ember/debug', 'isTesting', REAL_MODULES),
      set: plain('@ember/debug', 'setTesting', REAL_MODULES),
    },
  ],
  [
    'onerror',
    {
      get: plain(ERRORS, 'getOnerror', REAL_MODULES),
      set: plain(ERRORS, 'setOnerror', REAL_MODULES),
    },
  ],
  ['run.currentRunLoop', { get: plain('@ember/runloop', '_getCurrentRunLoop', REAL_MODULES) }],
]);

/** Members that only pass their arguments on to the language's own function. */
export const NATIVES: ReadonlyMap<string, string> = new Map([
  ['keys', 'Object.keys'],
  ['create', 'Object.create'],
  ...['assert', 'debug', 'error', 'info', 'log', 'warn'].map(
    (level) => [`Logger.${level}`, `console.${level}`] as const,
  ),
]);

/** `removed-functions` rewrites these from their old import, so that import is never too old. */
export const REWRITTEN_LATER = /^(aliasMethod|assign|Error|getWithDefault|merge|tryInvoke)$/;

/** The modules that are packages of their own, from the Ember that stops bringing them. */
export const PACKAGES: ReadonlyMap<string, string> = new Map([
  ['@ember/string', '4.10'],
  ['jquery', '4.0'],
]);

/** The member that each export of an outdated module stands for, by module and then by export. */
export const outdatedExports = once((): ReadonlyMap<string, ReadonlyMap<string, string>> => {
  const modules = new Map<string, Map<string, string>>();
  for (const { global, module, export: name, deprecated } of mappings()) {
    if (!deprecated) continue;
    const path = global.replace(/^Ember\./, '').replace(/\/$/, '');
    const exports = modules.get(module) ?? new Map<string, string>();
    exports.set(name, module === 'ember-instrumentation' ? `Instrumentation.${name}` : path);
    modules.set(module, exports);
  }
  return modules;
});

export const ESCAPE_EXPRESSION = 'Handlebars.Utils.escapeExpression';

const prefixes = once(() => {
  const paths = [...homes().keys(), ...ACCESSORS.keys(), ...NATIVES.keys(), ESCAPE_EXPRESSION];
  return new Set(['', ...paths.map((path) => path.replace(/\.?[^.]*$/, ''))]);
});

/** Whether the members of this member may have homes of their own, as those of `run` do. */
export const hasMembers = (path: string): boolean => prefixes().has(path);
