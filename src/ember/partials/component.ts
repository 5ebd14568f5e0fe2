// A long partial with several callers as a template-only component, where that is the same.
import { insert, replace, type Edit } from '../../core/edits.js';
import { indentAt, lineEndAt, startsLine } from '../../syntax/lines.js';
import { replacePathPrefix } from '../../syntax/template/spans.js';
import { binderOf, type Call, type Reference } from '../../syntax/template/template-index.js';
import { classOf } from '../classes/classes.js';
import { addonsOf } from '../project/addons.js';
import type { EmberPackage } from '../project/package.js';
import { registryOf } from '../project/registry.js';
import { isReservedArgument, KEYWORDS, STATEMENT_KEYWORDS } from '../templates/built-ins.js';
import { componentNamed } from '../templates/components.js';
import { invocationsIn, type Invocation } from '../templates/invocations.js';
import { ownerOf } from '../templates/owner.js';
import { sitesIn, type TemplateSite } from '../templates/sites.js';
import { partialName } from '../templates/template-users.js';
import { callersOfPartial } from './users.js';

/** A long partial is not copied if that can be helped. */
export const isLong = (text: string): boolean => text.trim().split('\n').length > 15;

/** What reaches for the caller's `this`, block or route. */
const NEEDS_CALLER =
  /^(action|attrs|debugger|has-block(-params)?|hasBlock(Params)?|mount|outlet|partial|render|route-action|yield)$/;
/** The arguments of an input that cannot name an action. */
const PLAIN_INPUT =
  /^(value|checked|type|class|id|name|placeholder|disabled|readonly|required|rows|cols)$/;

export interface Extraction {
  path: string;
  tag: string;
  /** They make the partial read arguments. */
  edits: Edit[];
  /** For each argument, how the partial spelled it: `this.a`, `@a` or `a`. */
  reads: Map<string, string>;
}

/** Takes a partial that nothing needs but its callers. Undefined where it is better inlined. */
export function extractionOf(app: EmberPackage, path: string): Extraction | undefined {
  const [site] = sitesIn(app, path);
  const callers = callersOfPartial(app, path);
  if (!site || callers.length < 2 || !isLong(site.template.text)) return;
  // From 3.15 every app's build knows co-located templates, which need no class.
  if (!app.targetVersion.atLeast('3.15') || !path.startsWith(`${app.root}/app/`)) return;
  const name = partialName(app.moduleAt(path)?.name ?? '');
  if (!/^[a-z]+([-/][a-z][a-z\d]*)+$/.test(name) || !isNameFree(app, name)) return;
  const tag = name.replace(/(?:^|-|(?<=\/))([a-z])/g, (_, letter: string) => letter.toUpperCase());
  const isDirect = callers.every(
    ({ site: { file, home }, call }) =>
      home === app &&
      call.node.params[0]?.type === 'StringLiteral' &&
      !call.scope.binds(tag) &&
      ownerOf(app.project, file.path).kind !== 'partial',
  );
  const found = isDirect && standsAlone(site) ? argumentsOf(site) : undefined;
  const target = `${app.root}/app/components/${name}.hbs`;
  return found && { ...found, path: target, tag: tag.replaceAll('/', '::') };
}

function isNameFree(app: EmberPackage, name: string): boolean {
  const registry = registryOf(app);
  // Both `a/-b` and `a/b` may be partials, and `a/index` would be the component `a`.
  const twins = registry.names('template').filter((each) => partialName(each) === name);
  return (
    twins.length === 1 &&
    !/\/(index|template|component)$|^link-to$/.test(name) &&
    !registry.isComponent(name) &&
    !registry.isHelper(name)
  );
}

function standsAlone(site: TemplateSite): boolean {
  const { text, index } = site.template;
  return (
    !text.includes('...attributes') &&
    !index.references.some(({ isFree, head }) => isFree && NEEDS_CALLER.test(head)) &&
    !index.elements.some(({ node: { tag }, scope }) => {
      const [head = '', member] = tag.split('.');
      return tag.startsWith('@') || (member !== undefined && !scope.binds(head));
    }) &&
    invocationsIn(site).every(sendsNothing)
  );
}

/** A classic component sends string actions to the `this` of the template that invokes it. */
function sendsNothing({ callees, named, positional, site: { home } }: Invocation): boolean {
  return callees.every(({ name }) => {
    if (name === 'link-to') return true;
    if (name === 'input' || name === 'textarea')
      return positional.length === 0 && [...named.keys()].every((key) => PLAIN_INPUT.test(key));
    const component = name === undefined ? undefined : componentNamed(home, name);
    if (!component?.classFile) return component !== undefined;
    const { isComplete, parts } = classOf(home.project, component.classFile);
    return (
      isComplete &&
      !parts.some(({ script }) => /sendAction|triggerAction|targetObject|_target/.test(script.text))
    );
  });
}

/** An argument is the very reference that the caller has, so a two-way binding still holds. */
function argumentsOf({
  template,
  home,
}: TemplateSite): Pick<Extraction, 'edits' | 'reads'> | undefined {
  const reads = new Map<string, string>();
  const edits: Edit[] = [];
  for (const reference of template.index.references) {
    const { head, path, isFree } = reference;
    if (path.head.type === 'VarHead' && !isFree) continue;
    const meaning = isFree ? meaningOf(reference, home) : 'value';
    if (meaning === 'global') continue;
    const name = head === 'this' ? path.tail[0] : head.replace('@', '');
    if (!meaning || !name || name === 'attrs' || isReservedArgument(name)) return undefined;
    const spelling = head === 'this' ? `this.${name}` : head;
    if ((reads.get(name) ?? spelling) !== spelling || !/^\w+$/.test(name)) return undefined;
    if (!template.source(path).startsWith(spelling)) return undefined;
    reads.set(name, spelling);
    if (head === 'this') edits.push(...replacePathPrefix(template, reference, /^this\./, '@'));
    else if (isFree) edits.push(insert(template.span(path).start, '@'));
  }
  return { edits, reads };
}

function meaningOf(
  { head, path, role }: Reference,
  home: EmberPackage,
): 'value' | 'global' | undefined {
  if (role === 'callee') return path.tail.length === 0 ? 'global' : undefined;
  if (role === 'argument' || path.tail.length > 0) return 'value';
  const registry = registryOf(home);
  const mayBeGlobal =
    registry.isHelper(head) ||
    registry.isComponent(head) ||
    KEYWORDS.has(head) ||
    STATEMENT_KEYWORDS.has(head) ||
    /^(input|textarea)$/.test(head) ||
    !addonsOf(home).isComplete;
  return mayBeGlobal ? undefined : 'value';
}

/** The tag that replaces one call. */
export function invocation(
  { template }: TemplateSite,
  call: Call,
  { tag, reads }: Extraction,
): Edit {
  const { text } = template;
  const span = template.span(call.node);
  const given = [...reads].map(([name, spelling]) => {
    const isProperty = spelling === name && !binderOf(call.scope, name);
    return `@${name}={{${isProperty ? 'this.' : ''}${spelling}}}`;
  });
  const indent = indentAt(text, span.start);
  const line = lineEndAt(text, span.start) + indent;
  const short = `<${[tag, ...given].join(' ')} />`;
  const written =
    indent.length + short.length > 100 && startsLine(text, span.start)
      ? `<${[tag, ...given].join(`${line}  `)}${line}/>`
      : short;
  const source = template.source(call.node);
  const [before, after] = [source.startsWith('{{~'), source.endsWith('~}}')];
  return replace(span, `${before ? '{{~""}}' : ''}${written}${after ? '{{""~}}' : ''}`);
}
