// Which kinds of value a path in a template can have: by its declaration, its writes and its callers.
import type * as t from '@babel/types';
import type { ASTv1 } from '@glimmer/syntax';
import { dasherize } from '../../core/names.js';
import * as nodes from '../../syntax/script/nodes.js';
import { parentOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import { TEMPLATE_PATH } from '../../syntax/source-file.js';
import { argumentKey, type Scope } from '../../syntax/template/template-index.js';
import { selfTest, writesAt } from '../classes/spelled-writes.js';
import { classOf } from '../classes/classes.js';
import { wholeClassAt, withHeirs } from '../classes/whole-class.js';
import { registryOf } from '../project/registry.js';
import type { TemplateContext } from '../template-transform.js';
import { maySwitchContext } from '../v1/detection.js';
import { componentOfElement, receiverName } from './plain-names.js';
import { BOOLEAN, declaredKinds, kindsOf, type Kind } from './value-kinds.js';

/** Calls that only read the property that a string names. */
const READS =
  /^(get|getProperties|computed|overridableComputed|property|observes?|observer|bool|not|equal|empty|notEmpty|none|gte?|lte?|match|and|or|reads|oneWay|readOnly|(filter|find|reject|map|sort)By)$/;
const UNKNOWN = (): Kind[] => ['unknown'];

/** `unknown` among the kinds means that the others are evidence, and no proof. */
export function kindsOfPath(path: string, scope: Scope, context: TemplateContext): Set<Kind> {
  const [head = ''] = path.split('.');
  const isOwn =
    !head.startsWith('@') &&
    !scope.binds(head) &&
    !scope.blocks.some(({ node }) => maySwitchContext(node, context.home));
  const files = isOwn && context.owner().kind !== 'partial' ? context.owner().classFiles : [];
  // A subclass renders the template too, and may declare the member anew.
  const heirs = files
    .flatMap((file) => withHeirs(wholeClassAt(context.home, file)))
    .flatMap(({ definition }) => definition?.script.path ?? [])
    .filter((file) => context.home.moduleAt(file)?.type === 'component');
  const all = [...new Set([...files, ...heirs])];
  return new Set(pathKinds(path.replace(/^(this\.|@)/, ''), all, context, []));
}

function pathKinds(
  path: string,
  classFiles: string[],
  context: TemplateContext,
  trail: string[],
): Kind[] {
  const step = `${classFiles.join()} ${path}`;
  if (trail.includes(step)) return [];
  const [name = '', holder] = path.split('.').reverse();
  const files = holder === undefined ? classFiles : modelFiles(holder, context);
  const readOwn = (other: string): Kind[] => pathKinds(other, files, context, [...trail, step]);
  const classes = files.map((file) => classOf(context.project, file));
  const declared = classes.flatMap(({ members, parts }): Kind[] => {
    const [member] = members.get(name) ?? [];
    if (!member) return ['unknown'];
    const kinds = declaredKinds(member.script, member.node, readOwn);
    // Another class may go by a model's name, so only an attribute's type is taken as proof.
    const isAttribute = /\battr\(/.test(member.script.source(member.node));
    const isOpen = parts.some(({ node }) => setsAnyName(node)) || (holder && !isAttribute);
    return isOpen ? [...kinds, 'unknown'] : kinds;
  });
  return [
    ...(classes.length > 0 ? declared : UNKNOWN()),
    // An addon's callers are out of sight, and may replace a default.
    ...(context.home.isAddon && !context.home.host() ? UNKNOWN() : []),
    ...writtenKinds(name, context),
    ...passedKinds(name, files, context),
  ];
}

/** The model that a name such as `post` stands for, or that the route of `model` is named after. */
function modelFiles(holder: string, { home, owner }: TemplateContext): string[] {
  const found = owner();
  const route = found.kind === 'route' ? found.name.replace(/.*\//, '') : '';
  const name = holder === 'model' ? route : dasherize(holder);
  const paths = [`models/${name}`, `${name}/model`].flatMap((base) =>
    ['js', 'ts'].map((extension) => `${home.root}/app/${base}.${extension}`),
  );
  return paths.filter((path) => home.project.files.isFile(path));
}

function setsAnyName(part: t.Node): boolean {
  const isSelf = selfTest(part);
  return nodes.someNode(part, (node) =>
    writesAt(node).some(({ name, target }) => name === undefined && isSelf(target)),
  );
}

function filesWith(word: string, pattern: RegExp, { home }: TemplateContext): string[] {
  return home.sourceFiles(pattern).filter((path) => home.project.files.read(path)?.includes(word));
}

/** What any script gives a property of this name, on whichever object. */
function writtenKinds(name: string, context: TemplateContext): Kind[] {
  const isNamed = (path: string | undefined): boolean => path?.replace(/.*\./, '') === name;
  return filesWith(name, /\.(g?[jt]s|coffee|js\.es6)$/, context).flatMap((path) => {
    const script = path.endsWith('.coffee') ? undefined : context.project.files.script(path);
    if (!script) return UNKNOWN();
    const kinds: Kind[] = [];
    nodes.walk(script.ast, (node, parent) => {
      const method = nodes.isCall(node) ? nodes.calleeName(node) : undefined;
      for (const { value } of writesAt(node).filter((write) => isNamed(write.name))) {
        const given = node.type === 'AssignmentExpression' ? node : value;
        if (method === 'toggleProperty') kinds.push(...BOOLEAN);
        else kinds.push(...(given ? kindsOf(script, given, UNKNOWN) : UNKNOWN()));
      }
      if (node.type === 'ObjectProperty' && parent?.type === 'ObjectExpression') {
        if (nodes.keyName(node) === `${name}Binding`) kinds.push('unknown');
        if (isNamed(nodes.keyName(node)) && !isClassBody(script, parent))
          kinds.push(...kindsOf(script, node.value, UNKNOWN));
      }
      // An alias, a query param or a positional param names it in a string.
      if (isNamed(nodes.stringValue(node)) && parent && !isUnderstood(parent, name))
        kinds.push('unknown');
    });
    return kinds;
  });
}

function isUnderstood(holder: t.Node, name: string): boolean {
  if (!nodes.isCall(holder)) return false;
  const isWrite = writesAt(holder).some((write) => write.name?.endsWith(name));
  return isWrite || READS.test(nodes.calleeName(holder) ?? '');
}

function isClassBody(script: Script, object: t.Node): boolean {
  const call = parentOf(script, object);
  return nodes.isCall(call) && /(^|\.)(extend|Mixin\.create)$/.test(script.source(call.callee));
}

/** What templates pass under this name, and `unknown` where they hand it to what may write back. */
function passedKinds(name: string, classFiles: string[], context: TemplateContext): Kind[] {
  const { home, project } = context;
  const registry = registryOf(home);
  const mayReceive = (component: string | undefined): boolean => {
    const file = component && registry.resolve('component', component);
    if (file) return classFiles.length === 0 || classFiles.includes(file);
    return !/^(input|textarea|link-to|bind-attr|bindAttr|action)$/.test(component ?? '');
  };
  return filesWith(name, TEMPLATE_PATH, context).flatMap((path) => {
    const index = project.files.template(path)?.index;
    if (!index) return UNKNOWN();
    const inCalls = index.calls
      .filter((call) => mayReceive(receiverName(call)))
      .flatMap(({ node }) => node.hash.pairs)
      .flatMap(({ key, value }) =>
        key === name ? literalKinds(value) : key === `${name}Binding` ? UNKNOWN() : [],
      );
    const inTags = index.elements
      .filter(({ node, scope }) => mayReceive(componentOfElement(node, scope)))
      .flatMap(({ node }) => node.attributes)
      .flatMap((attribute) => (attribute.name === `@${name}` ? literalKinds(attribute.value) : []));
    const handedOn = index.references.flatMap((reference): Kind[] => {
      const { path: used, call } = reference;
      if (used.original.replace(/^@|.*\./, '') !== name) return [];
      const key = argumentKey(reference);
      if (key === 'checked' && (call.name === 'input' || call.element?.tag === 'Input'))
        return BOOLEAN;
      const isRead =
        key === undefined
          ? reference.role === 'value' || /^(if|unless|concat|eq|not|and|or)$/.test(call.name ?? '')
          : key === 'class' || /^bind(-a|A)ttr$/.test(call.name ?? '');
      return isRead ? [] : UNKNOWN();
    });
    return [...inCalls, ...inTags, ...handedOn];
  });
}

function literalKinds(node: ASTv1.Expression | ASTv1.AttrValue): Kind[] {
  if (/^(StringLiteral|TextNode|ConcatStatement)$/.test(node.type)) return ['string'];
  if (/^(Null|Undefined)Literal$/.test(node.type)) return ['blank'];
  if (node.type === 'BooleanLiteral') return [node.value ? 'true' : 'false'];
  if (node.type === 'NumberLiteral') return ['number'];
  if (node.type !== 'MustacheStatement' && node.type !== 'SubExpression') return UNKNOWN();
  if (node.path.type !== 'PathExpression') return literalKinds(node.path);
  if (node.path.original === 'concat') return ['string'];
  return /^(if|unless)$/.test(node.path.original)
    ? [...node.params.slice(1).flatMap(literalKinds), 'blank']
    : UNKNOWN();
}
