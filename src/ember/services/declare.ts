// Makes sure that a class has a service, under a name that nothing else uses.
import type * as t from '@babel/types';
import type { Edit } from '../../core/edits.js';
import type { FileEdit } from '../../core/usage.js';
import { editorOf } from '../../syntax/script/editor.js';
import { code, type Hole } from '../../syntax/script/editor/code.js';
import * as nodes from '../../syntax/script/nodes.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import { directAccessesOf } from '../access/accesses.js';
import { injectedBy, normalName } from '../access/container.js';
import type { Located } from '../classes/modules.js';
import { withHeirs, type WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';

export type Body = Located<t.ObjectExpression | t.ClassBody>;

/** Some apps keep a `package.json` in `tests/`, which does not make that folder an app. */
function aboveTests(owner: EmberPackage): EmberPackage {
  const root = /^(.*)\/tests$/.exec(owner.root)?.[1];
  return (root === undefined ? undefined : owner.project.packageAt(root)) ?? owner;
}

export const isTestFile = (home: EmberPackage, path: string): boolean =>
  /^\/(tests\/(?!dummy\/)|(addon-)?test-support\/)/.test(
    path.slice(aboveTests(home.project.packageOf(path)).root.length),
  );

export const isOwnFile = (home: EmberPackage, path: string): boolean =>
  home.family().includes(aboveTests(home.project.packageOf(path)));

/** The package whose container makes the classes of `home`. */
export const containerOf = (home: EmberPackage): EmberPackage =>
  (home.isEngine ? undefined : home.host()) ?? aboveTests(home);

export function editIn({ path }: Script, ...edits: Edit[]): FileEdit {
  return { kind: 'edit', path, edits };
}

/** The class and its heirs, less those that only tests make. */
export function runningHeirs(whole: WholeClass): WholeClass[] {
  return withHeirs(whole).filter(
    (each) => each === whole || !isTestFile(whole.home, each.definition?.script.path ?? ''),
  );
}

export function inherits(heir: WholeClass, { definition }: WholeClass): boolean {
  return heir.lineage.some(({ node }) => node === definition?.node);
}

/** Of the classes that all need a member, the one that should declare it for `whole`. */
export function topmost(whole: WholeClass, needing: Iterable<WholeClass>): WholeClass {
  const above = [...needing].filter((other) => other !== whole && inherits(whole, other));
  return above.sort((a, b) => a.lineage.length - b.lineage.length)[0] ?? whole;
}

/** The name under which the class has the service already, in all its heirs too. */
export function declaredName(whole: WholeClass, service: string): string | undefined {
  const gives = (each: WholeClass, name: string): boolean => {
    const [member] = each.members.get(name) ?? [];
    return member !== undefined && injectedBy(whole.home, member) === `service:${service}`;
  };
  return [...whole.members.keys()].find(
    (name) => gives(whole, name) && runningHeirs(whole).every((heir) => gives(heir, name)),
  );
}

/** The first of `wishes`, or the last with a number, that no heir and no template of one uses. */
export function freeName(whole: WholeClass, service: string, wishes: string[]): string {
  const isTaken = (name: string): boolean =>
    runningHeirs(whole).some((heir) => {
      const members = heir.members.get(name);
      return members
        ? members.some((member) => injectedBy(whole.home, member) !== `service:${service}`)
        : directAccessesOf(heir, name).some(
            (access) => access.name === name && access.kind !== 'send',
          );
    });
  for (let count = 0; ; count++) {
    const name = wishes[count] ?? `${wishes.at(-1)}${count}`;
    if (!isTaken(name)) return name;
  }
}

/** `owner.name`, or `owner.get('name')` where a dot does not reach a service yet. */
export function readService(home: EmberPackage, owner: Hole, name: string): Hole {
  return home.targetVersion.atLeast('3.1') ? code`${owner}.${name}` : code`${owner}.get('${name}')`;
}

/** The body that the class's own definition holds, or the `extend` call that lacks one. */
function ownBody({
  definition,
  home,
}: Pick<WholeClass, 'definition' | 'home'>): Body | Located<t.CallExpression> | undefined {
  if (!definition || !isOwnFile(home, definition.script.path)) return undefined;
  const { script, node } = definition;
  if (node.type === 'ClassDeclaration' || node.type === 'ClassExpression')
    return { script, node: node.body };
  if (node.type !== 'CallExpression' || !nodes.isMember(node.callee)) return undefined;
  const method = nodes.calleeName(node) ?? '';
  const last = node.arguments.at(-1);
  if (method === 'reopenClass')
    return ownBody({ home, definition: { script, node: node.callee.object } });
  if (!/^(extend|create|reopen)$/.test(method)) return undefined;
  return last?.type === 'ObjectExpression' ? { script, node: last } : { script, node };
}

export interface NewMember {
  /** The member in `extend({ … })`, and in a native class. */
  write: (script: Script, isNative: boolean) => Hole;
  /** Services stand together at the top, and all else follows the properties. */
  isService?: boolean;
  /** Actions end the class. */
  isLast?: boolean;
}

/** The line breaks before a member of a new body. */
const gapBefore = (members: NewMember[], index: number): string =>
  members[index]?.isService && members[index - 1]?.isService ? '\n' : '\n\n';

/** Adds members to a class. Undefined where the class is not the project's to change. */
export function addToClass(whole: WholeClass, ...members: NewMember[]): FileEdit | undefined {
  const body = ownBody(whole);
  if (!body) return undefined;
  const { script, node } = body;
  const editor = editorOf(script);
  if (node.type === 'CallExpression') {
    const added = members.flatMap(({ write }, index) => [
      index === 0 ? '{\n  ' : `,${gapBefore(members, index)}  `,
      ...code`${write(script, false)}`.parts,
    ]);
    const literal = { parts: [...added, editor.style.trailingCommas ? ',\n}' : '\n}'] };
    return editIn(
      script,
      editor.replace(node, code`${node.callee}(${[...node.arguments, literal]})`),
    );
  }
  const existing: t.Node[] = node.type === 'ClassBody' ? node.body : node.properties;
  const services = existing.filter((each) => injectedBy(whole.home, { script, node: each }));
  const [lastService, oneBefore] = services.toReversed();
  const areSpaced =
    lastService &&
    oneBefore &&
    /\n\s*\n/.test(script.text.slice(spanOf(oneBefore).end, spanOf(lastService).start));
  const edits = members.map(({ write, isService, isLast }) => {
    const member = write(script, node.type === 'ClassBody');
    if (isLast) return editor.addMember(node, member);
    const after = isService ? lastService : lastBeforeModel(existing);
    const joins = isService && !areSpaced;
    return editor.addMember(node, member, { at: 'start', after, joins });
  });
  return editIn(script, ...edits);
}

/** Properties, `init` and `beforeModel` come before a new hook or getter. */
function lastBeforeModel(members: t.Node[]): t.Node | undefined {
  return members.findLast((member) => {
    const name = nodes.keyName(member) ?? '';
    const isMethod = nodes.isFunction(nodes.memberValue(member));
    return isMethod ? /^(init|constructor|beforeModel)$/.test(name) : name !== 'actions';
  });
}

/** Decorators came with 3.10, so an older native class can declare no service. */
export function lacksDecorators(whole: WholeClass): boolean {
  const body = ownBody(whole);
  return body?.node.type === 'ClassBody' && !whole.home.targetVersion.atLeast('3.10');
}

/** The function that injects a service, as the file has it or else as the target Ember does. */
function injector(home: EmberPackage, script: Script): Hole {
  for (const [local, { source, name }] of script.imports)
    if (source === '@ember/service' && /^(inject|service)$/.test(name)) return local;
  const editor = editorOf(script);
  if (home.targetVersion.atLeast('4.1')) return editor.imported('@ember/service', 'service');
  const hasModules = [...script.imports.values()].some(({ source }) => /^@ember\//.test(source));
  return hasModules || home.targetVersion.atLeast('2.16')
    ? editor.imported('@ember/service', 'inject', { as: 'service' })
    : code`${editor.imported('ember', 'default', { as: 'Ember' })}.inject.service`;
}

function typeOfService(home: EmberPackage, script: Script, service: string): Hole {
  const editor = editorOf(script);
  const type = (source: string, as: string): Hole =>
    editor.imported(source, 'default', { as, typeOnly: true });
  if (service === 'router') return type('@ember/routing/router-service', 'RouterService');
  const prefix = home.config().moduleName;
  if (home.project.files.isFile(`${home.root}/app/services/${service}.ts`))
    return type(`${prefix}/services/${service}`, `${pascalCase(service)}Service`);
  if (service === 'store') return type('@ember-data/store', 'Store');
  const all = editor.imported('@ember/service', 'Registry', { as: 'Services', typeOnly: true });
  return code`${all}[${editor.string(service)}]`;
}

export function pascalCase(name: string): string {
  return name.replace(/(?:^|[^a-z\d]+)([a-z\d])/gi, (_, first: string) => first.toUpperCase());
}

export function serviceMember(home: EmberPackage, name: string, service: string): NewMember {
  return {
    isService: true,
    write(script, isNative) {
      const inject = injector(home, script);
      const given = normalName(name) === service ? '' : editorOf(script).string(service);
      if (!isNative) return code`${name}: ${inject}(${given})`;
      const decorator = given ? code`@${inject}(${given})` : code`@${inject}`;
      return /\.g?ts$/.test(script.path)
        ? code`${decorator} declare ${name}: ${typeOfService(home, script, service)};`
        : code`${decorator} ${name};`;
    },
  };
}

/** For what is in the container and is no service. */
export function lookupMember(home: EmberPackage, name: string, fullName: string): NewMember {
  return {
    write(script, isNative) {
      const editor = editorOf(script);
      const body = code`return ${ownerOfThis(home, script)}.lookup(${editor.string(fullName)});`;
      return isNative
        ? code`get ${name}() {\n  ${body}\n}`
        : code`${name}: ${editor.imported('@ember/object', 'computed')}(function () {\n  ${body}\n})`;
    },
  };
}

export function ownerOfThis({ targetVersion }: EmberPackage, script: Script): Hole {
  const isImported = script.imports.get('getOwner')?.source === '@ember/application';
  const source = targetVersion.atLeast('4.10') && !isImported ? 'owner' : 'application';
  return code`${editorOf(script).imported(`@ember/${source}`, 'getOwner')}(this)`;
}
