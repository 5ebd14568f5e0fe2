// What a helper or modifier does with one of its arguments.
import type { ASTv1 } from '@glimmer/syntax';
import type { Call } from '../../syntax/template/template-index.js';
import { resolveExport } from '../classes/modules.js';
import { resolveImport } from '../project/imports.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { Version } from '../project/version.js';
import { ANY_KEY, descend, type Hold, type SinkKind } from './sinks.js';

export interface HelperUse {
  sinks?: [SinkKind, Hold][];
  /** How the result holds the value, if it does. */
  result?: Hold;
  /** The result may be an object that the helper makes anew each time. `anything` where no text shows it. */
  makes?: 'object' | 'markup' | 'anything';
  /** The result depends on what a list contains. */
  readsContents?: boolean;
}

/** Ember's own, which read an argument and keep nothing of it. */
const ONLY_READS = /^(concat|loc|log|has-block(-params)?|-?in-element|partial|outlet|debugger)$/;
/** From ember-truth-helpers. `or` and `and` return one of their arguments. */
const TRUTH_HELPERS = /^(or|and|not|xor|eq|not-eq|[gl]te?|is-(array|empty|equal))$/;

/** From ember-composable-helpers. The items that they give are those that they were given. */
const PICKS_ITEMS =
  /^((sort|filter|reject|find|map)-by|take|drop|slice|reverse|compact|without|union|object-at)$/;

export function useByHelper(
  call: Call,
  position: number | string,
  { path, within, isBound, isDerived }: Hold,
  home: EmberPackage,
): HelperUse {
  const hold = { path, within, isBound, isDerived };
  const value = { ...hold, isBound: false };
  const { name, node } = call;
  const kind = call.place === 'modifier' ? 'modifier' : 'helper';
  if (name === undefined)
    return {
      sinks: [[{ kind: 'escape', why: `is given to a ${kind} that is chosen at run time` }, value]],
    };
  if (ONLY_READS.test(name)) return {};
  switch (name) {
    case 'if':
    case 'unless':
      return position === 0 ? {} : { result: hold };
    case 'hash':
      return { result: { ...hold, within: [String(position), ...within] } };
    case 'array':
      return { result: { ...hold, within: [ANY_KEY, ...within] } };
    case 'readonly':
    case 'unbound':
      return { result: within.length > 0 ? hold : value };
    case 'get': {
      const keys = keysOf(node.params[1]);
      const readsContents = /^(\d+|\*)$/.test(keys[0] ?? '');
      return position === 0 ? { result: descend(hold, keys), readsContents } : {};
    }
    case 'mut':
      return {
        sinks: within.length === 0 && isBound ? [[{ kind: 'write' }, hold]] : [],
        result: hold,
      };
  }

  const isEmbers = /^(action|fn|on|query-params|mount)$/.test(name);
  const registry = registryOf(home);
  const module = isEmbers
    ? undefined
    : (registry.resolve(kind, name) ?? registry.addonSources(kind, name)[0]);
  const isOwn = module !== undefined && home.family().includes(home.project.packageOf(module));
  if (!isOwn && kind === 'helper' && TRUTH_HELPERS.test(name))
    return {
      result: /^(or|and)$/.test(name) ? value : undefined,
      // To these, an empty list is false.
      readsContents: /^(x?or|and|not|is-empty)$/.test(name),
    };
  const written = isOwn ? undefined : writtenKeys(name, node.params, position, home);
  if (written) {
    const target = descend(hold, written);
    return {
      sinks: target?.within.length === 0 && target.isBound ? [[{ kind: 'write' }, target]] : [],
    };
  }
  const why = `is given to \`${name}\`${isEmbers ? '' : ', which no file shows'}`;
  return {
    sinks: [
      [module ? { kind, name, module, position } : { kind: 'escape', why, name, position }, value],
    ],
    makes: isEmbers || (!isOwn && PICKS_ITEMS.test(name)) ? undefined : madeBy(module, home),
  };
}

const MAKES_MARKUP = /\b(htmlSafe|SafeString|createElement)\b/;
const MAKES_OBJECT =
  /\bnew (?!Error|Date|RegExp|Intl)|\.(create|map)\(|(\breturn|=>) (\(\{|\[|A\()|\breturn \{/;

/** Goes by the text of the helper and of what it imports. */
function madeBy(module: string | undefined, { project }: EmberPackage): HelperUse['makes'] {
  const value = module === undefined ? '' : resolveExport(project, module, 'default');
  if (typeof value === 'string') return 'object';
  const { text, imports, path } = value.script;
  const imported = [...imports.values()].flatMap(
    ({ source }) => project.files.read(resolveImport(project, path, source) ?? '') ?? [],
  );
  const has = (test: RegExp): boolean => [text, ...imported].some((each) => test.test(each));
  if (has(MAKES_MARKUP)) return 'markup';
  return has(MAKES_OBJECT) ? 'object' : 'anything';
}

function keysOf(key: ASTv1.Expression | undefined): string[] {
  return key?.type === 'StringLiteral' || key?.type === 'NumberLiteral'
    ? String(key.value).split('.')
    : [ANY_KEY];
}

/** The part of an argument that a well-known addon's helper or modifier sets. */
function writtenKeys(
  name: string,
  params: ASTv1.Expression[],
  position: number | string,
  home: EmberPackage,
): string[] | undefined {
  if (/^toggle(-action)?$/.test(name) && position === 1) return keysOf(params[0]);
  if (!/^(set|ref)$/.test(name) || position !== 0) return undefined;
  const [first, key] = params;
  const isThis = first?.type === 'PathExpression' && first.original === 'this';
  const isKey = key?.type === 'StringLiteral' && (name === 'ref' || !setTakesPath(home));
  return isKey || isThis || params.length > 2 ? keysOf(key) : [];
}

/** `(set this.a "b")` sets `a` with ember-simple-set-helper, and with ember-set-helper before 2. */
function setTakesPath(home: EmberPackage): boolean {
  const addon = 'ember-set-helper';
  const version = Version.inUse(
    home.installed(addon)?.manifest?.version,
    home.declaredRange(addon),
  );
  return version
    ? !version.atLeast('2.0')
    : home.declaredRange('ember-simple-set-helper') !== undefined;
}
