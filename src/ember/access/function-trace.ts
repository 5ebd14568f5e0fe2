// Traces a template's value back to the unbound functions that it may be, and follows their `this`.
import type { ASTv1 } from '@glimmer/syntax';
import {
  binderOf,
  isElement,
  plainName,
  type Binder,
  type Scope,
} from '../../syntax/template/template-index.js';
import { wholeClassAt, type WholeClass } from '../classes/whole-class.js';
import { registryOf } from '../project/registry.js';
import { BUILT_IN_HELPERS } from '../templates/built-ins.js';
import { calleesOf } from '../templates/callees.js';
import { callersOf } from '../templates/callers.js';
import { componentNamed } from '../templates/components.js';
import { directRenderersOf } from '../templates/direct-renderers.js';
import { byArgument, type Invocation } from '../templates/invocations.js';
import { placeOf, type TemplateSite } from '../templates/sites.js';
import { followThis } from './steps.js';
import { functionsAt, functionsMadeBy, functionsNamed } from './unbound-functions.js';
import { ELEMENT, type Site, type Walk } from './walk.js';

interface Spot {
  site: TemplateSite;
  scope: Scope;
  /** The classes of the template's `this`, where the trace knows them already. */
  owners?: WholeClass[];
}

type Value = ASTv1.Expression | ASTv1.AttrValue;
type HelperCall = ASTv1.SubExpression | ASTv1.MustacheStatement;

/** What these return is no function, or one that ignores the `this` that it is called with. */
const IGNORES_THIS =
  /^(action|fn|mut|component|concat|route-action|perform|cancel-all|transition-to|set|toggle(-action)?|noop|not|eq|not-eq|[gl]te?|t)$/;
/** These return an argument, or a function that calls their arguments. */
const PASSES_ON = /^(or|and|optional|queue|pipe(-action)?|readonly|unbound|prevent-default)$/;
const MAX_KEYS = 6;

export class FunctionTrace {
  private readonly seen = new Map<Value, Set<string>>();

  constructor(
    private readonly walk: Walk,
    private readonly self: WholeClass,
  ) {}

  /** What the invocations give for the argument that `keys` starts with. */
  argument(invocations: readonly Invocation[], [name = '', ...keys]: string[]): void {
    for (const { named, site, user } of byArgument(invocations).get(name) ?? []) {
      const value = named.get(name);
      const isTest = site.file.path.startsWith(`${site.home.root}/tests/`);
      if (value && !isTest) this.value(value, keys, { site, scope: user.scope });
    }
  }

  /** The property `keys` of an expression. */
  value(node: Value, keys: string[], spot: Spot): void {
    const seen = this.seen.get(node) ?? new Set();
    if (seen.has(keys.join('.'))) return;
    this.seen.set(node, seen.add(keys.join('.')));
    if (keys.length > MAX_KEYS) this.byName(node, keys, spot);
    else if (node.type === 'PathExpression') this.path(node, [...node.tail, ...keys], spot);
    else if (node.type === 'SubExpression') this.result(node, keys, spot);
    else if (node.type === 'MustacheStatement') {
      const name = plainName(node.path);
      const isCall =
        node.params.length + node.hash.pairs.length > 0 ||
        (name !== undefined &&
          !spot.scope.binds(name) &&
          registryOf(spot.site.home).isHelper(name));
      if (isCall) this.result(node, keys, spot);
      else this.value(node.path, keys, spot);
    }
  }

  private run(functions: Site[]): void {
    for (const each of functions) followThis(this.walk, { ...each, self: this.self, route: [] });
  }

  private escape(node: Value, { site }: Spot): void {
    this.walk.note('escape', undefined, placeOf(site, node));
  }

  /** A property of an unknown object may be any function of that name. */
  private byName(node: Value, keys: string[], spot: Spot): void {
    const name = keys.at(-1);
    if (name === undefined || name === ELEMENT) this.escape(node, spot);
    else this.run(functionsNamed(this.walk.home)(name));
  }

  private result(node: HelperCall, keys: string[], spot: Spot): void {
    const name = plainName(node.path) ?? '';
    const [first, second] = node.params;
    const [key, ...deeper] = keys;
    const each = (values: Value[], inner: string[]): void =>
      values.forEach((value) => this.value(value, inner, spot));
    if (IGNORES_THIS.test(name)) return;
    if (name === 'if' || name === 'unless') return each(node.params.slice(1), keys);
    if (name === 'array') return each(node.params, deeper);
    if (name === 'hash') {
      const pairs = node.hash.pairs.filter((pair) => [pair.key, ELEMENT, undefined].includes(key));
      return each(
        pairs.map(({ value }) => value),
        deeper,
      );
    }
    if (name === 'get' && first) {
      const path = second?.type === 'StringLiteral' ? second.value.split('.') : [ELEMENT];
      return each([first], [...path, ...keys]);
    }
    each(node.params, keys);
    const { home } = spot.site;
    const registry = registryOf(home);
    const module = registry
      .addonSources('helper', name)
      .concat(registry.resolve('helper', name) ?? []);
    const made = module.map((path) => functionsMadeBy(home, path));
    const isKnown = made.length > 0 || PASSES_ON.test(name) || BUILT_IN_HELPERS.has(name);
    if (!isKnown || made.includes(undefined)) this.escape(node, spot);
    this.run(made.flatMap((functions) => functions ?? []));
    if (keys.length > 0) this.byName(node, keys, spot);
  }

  private path(node: ASTv1.PathExpression, tail: string[], spot: Spot): void {
    const { site, scope } = spot;
    const head = node.head.original;
    const binder = binderOf(scope, head);
    if (binder) return this.blockParam(node, binder, tail, spot);
    const keys = head === 'this' ? tail : [head.replace('@', ''), ...tail];
    const isArguments = /^(args|attrs)$/.test(keys[0] ?? '');
    const owners = spot.owners ?? ownersOf(site);
    const isRoute = owners.some(({ roots }) => roots.has('Controller'));
    if (!isRoute) this.argument(callersOf(site).invocations, keys.slice(Number(isArguments)));
    if (isArguments || (head.startsWith('@') && head !== '@model')) return;
    const functions = functionsAt(owners, keys);
    if (functions) this.run(functions);
    else this.byName(node, keys, spot);
  }

  private blockParam(node: ASTv1.PathExpression, binder: Binder, keys: string[], spot: Spot): void {
    const { by, names } = binder;
    const { site } = spot;
    const position = names.indexOf(node.head.original);
    if (!isElement(by) && /^(let|with|each|each-in)$/.test(by.name ?? '')) {
      const isLoop = by.name?.startsWith('each');
      const value = by.node.params[isLoop ? 0 : position];
      if (value)
        this.value(value, isLoop ? [ELEMENT, ...keys] : keys, { ...spot, scope: by.scope });
      return;
    }
    const yielders = calleesOf((isElement(by) ? by.invocation : undefined) ?? by, site);
    for (const { name } of yielders) {
      const component = name === undefined ? undefined : componentNamed(site.home, name);
      if (!component?.isReadable) this.byName(node, [node.head.original, ...keys], spot);
      for (const inner of component?.sites ?? []) {
        for (const call of inner.template.index.calls) {
          const value = call.name === 'yield' ? call.node.params[position] : undefined;
          if (value) this.value(value, keys, { site: inner, scope: call.scope });
        }
      }
    }
  }
}

function ownersOf({ home, file }: TemplateSite): WholeClass[] {
  return directRenderersOf(home.project, file.path).flatMap((each) =>
    'classFile' in each && each.classFile ? wholeClassAt(home, each.classFile) : [],
  );
}
