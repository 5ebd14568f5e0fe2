// The `controllers.x` paths that a controller's `needs` serve, and what stands in the way of renaming them.
import type * as t from '@babel/types';
import { replace, type Edit } from '../../core/edits.js';
import { keyName, memberValue, someNode, stringValue, walk } from '../../syntax/script/nodes.js';
import { spanOf, type Script } from '../../syntax/script/script.js';
import { accessesOf } from '../access/accesses.js';
import { classicMembers, type ClassicMember } from '../classes/class-bodies.js';
import { wholeClass, wholeClassAt, withHeirs, type WholeClass } from '../classes/whole-class.js';
import { isTemplatePath } from '../project/layout.js';
import type { EmberPackage } from '../project/package.js';
import { ownerOf } from '../templates/owner.js';
import { maySwitchContext } from './detection.js';

export interface Need {
  name: string;
  /** What the injected controller will be called. */
  property: string;
}

/** The edit that shortens a path which starts at `start`, if it goes through one of `needs`. */
function shorten(path: string, start: number, needs: Need[]): Edit | undefined {
  const need = needs.find(({ name }) => `${path}.`.startsWith(`controllers.${name}.`));
  return need && replace({ start, end: start + `controllers.${need.name}`.length }, need.property);
}

const isPlainPath = (path: string): boolean => /^controllers\.[\w/-]+(\.|$)/.test(path);

/** Undefined where `controllers` is used in a way that cannot be followed. */
export function scriptEdits(script: Script, body: t.Node, needs: Need[]): Edit[] | undefined {
  const edits: Edit[] = [];
  let isFollowed = true;
  walk(body, (node) => {
    const text =
      node.type === 'StringLiteral' || node.type === 'TemplateLiteral'
        ? script.source(node).slice(1, -1)
        : undefined;
    if (keyName(node) === 'controllers') isFollowed = false;
    if (text === undefined || !/(^|\.)controllers(\.|$)/.test(text)) return;
    const edit = shorten(text, spanOf(node).start + 1, needs);
    if (edit) edits.push(edit);
    isFollowed &&= isPlainPath(text);
  });
  return isFollowed ? edits : undefined;
}

export function templateEdits(home: EmberPackage, path: string, needs: Need[]): Edit[] | undefined {
  const { files } = home.project;
  const mentions =
    (files.read(path) ?? '').replace(/\{\{!(--[^]*?--|[^]*?)\}\}/g, '').match(/\bcontrollers\.\w/g)
      ?.length ?? 0;
  const template = mentions > 0 ? files.template(path) : undefined;
  const paths = (template?.index.references ?? []).flatMap(({ path: node, call: { scope } }) => {
    const [, prefix = '', rest] =
      /^((?:this|controller)\.)?(controllers\..*)$/.exec(template?.source(node) ?? '') ?? [];
    const isCertain =
      !scope.binds('controllers') &&
      (prefix === 'controller.' ||
        !scope.blocks.some((block) => maySwitchContext(block.node, home)));
    return template && rest && isCertain && isPlainPath(rest)
      ? { rest, start: template.span(node).start + prefix.length }
      : [];
  });
  return paths.length === mentions
    ? paths.flatMap(({ rest, start }) => shorten(rest, start, needs) ?? [])
    : undefined;
}

/** The class with its parents, and each controller that extends it or mixes it in. */
function relatives(home: EmberPackage, script: Script, { call }: ClassicMember): WholeClass[] {
  const exported = wholeClassAt(home, script.path);
  return [
    wholeClass(home, { script, node: call }),
    ...(exported.parts.length > 0 ? withHeirs(exported) : []),
  ];
}

/** A name that is only read may be the model's, through a proxying controller. */
export function isNameTaken(
  home: EmberPackage,
  script: Script,
  declared: ClassicMember,
  templatePath: string | undefined,
  name: string,
): boolean {
  const isRead = (node: t.Node, parent: t.Node | undefined): boolean =>
    /Call/.test(parent?.type ?? '') &&
    !/^(controllerFor|transitionTo\w*|send)$/.test(
      keyName((parent as t.CallExpression).callee) ?? '',
    ) &&
    `${stringValue(node)}.`.startsWith(`${name}.`);
  const isInClass = relatives(home, script, declared).some((each) => {
    let isFound =
      each.members.has(name) ||
      accessesOf(each, name).some((access) => access.kind === 'write' && access.name === name);
    for (const part of each.parts)
      walk(part.node, (node, parent) => void (isFound ||= isRead(node, parent)));
    return isFound;
  });
  const references =
    (templatePath && home.project.files.template(templatePath)?.index.references) || [];
  // An initializer may give the controller a property from outside.
  const { files } = home.project;
  const injection = new RegExp(`\\binject(ion)?\\([^,]*,\\s*['"]${name}['"]`);
  const isInjected = home
    .sourceFiles(/\/(instance-)?initializers\//)
    .some((path) => injection.test(files.read(path) ?? ''));
  return (
    isInClass ||
    isInjected ||
    references.some(
      ({ path, call }) =>
        `${path.original}.`.replace(/^(this|controller)\./, '').startsWith(`${name}.`) ||
        (path.original.includes('controllers.') && call.scope.binds(name)),
    )
  );
}

/** A file that reads one of `needs` and has no `needs` of its own for it. */
export function outsideReader(
  home: EmberPackage,
  script: Script,
  { body }: ClassicMember,
  templatePath: string | undefined,
  needs: Need[],
): string | undefined {
  const { project } = home;
  const declares = (path: string, name: string): boolean => {
    const other = project.files.script(path);
    const lists = (other ? classicMembers(other, 'needs') : []).flatMap(
      ({ member }) => memberValue(member) ?? [],
    );
    return (
      path !== script.path &&
      lists.some((list) => someNode(list, (node) => stringValue(node) === name))
    );
  };
  return [...new Set([script.path, ...home.sourceFiles(/\.(hbs|handlebars|js)$/i)])].find(
    (path) => {
      const text =
        path === script.path
          ? script.text.replace(script.source(body), '')
          : (project.files.read(path) ?? '');
      if (path === templatePath || !text.includes('controllers.')) return false;
      const owners = isTemplatePath(path) ? ownerOf(project, path) : undefined;
      const classFiles = owners ? (owners.kind === 'route' ? owners.classFiles : []) : [path];
      return needs.some(({ name }) => {
        const [, ...rests] = text.split(`controllers.${name}`);
        return (
          rests.some((rest) => !/^[\w/-]/.test(rest)) &&
          !classFiles.some((file) => declares(file, name))
        );
      });
    },
  );
}
