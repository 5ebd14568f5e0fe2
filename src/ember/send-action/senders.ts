// Where an action's name goes when a template hands it to a component: to the template's `this`.
import type * as t from '@babel/types';
import * as nodes from '../../syntax/script/nodes.js';
import { handlersOf } from '../access/callees.js';
import { classesFor } from '../access/container.js';
import { resultsOf } from '../access/values.js';
import { wholeClassAt, withHeirs, type WholeClass } from '../classes/whole-class.js';
import { ownerOf } from '../templates/owner.js';
import type { TemplateSite } from '../templates/sites.js';

export function isTestSite({ file, home }: TemplateSite): boolean {
  return /^\/tests\/(?!dummy\/).*\.[jt]s$/.test(file.path.slice(home.root.length));
}

/** The classes whose instance is the template's `this`, if all of them are known. */
export function classesAt({ file, home }: TemplateSite): WholeClass[] | undefined {
  if (!/\.(hbs|handlebars)$/.test(file.path)) return undefined;
  const owner = ownerOf(home.project, file.path);
  if (owner.kind === 'partial') return undefined;
  if (owner.classFiles.length > 0)
    return owner.classFiles.flatMap((path) => withHeirs(wholeClassAt(home, path)));
  return owner.kind === 'route' ? classesFor(home, 'controller', owner.name) : undefined;
}

/** Whether the template's `this` surely has Ember's `send`. */
export function canSend(site: TemplateSite): boolean {
  if (isTestSite(site)) {
    const text = site.home.project.files.read(site.file.path) ?? '';
    return /\bmoduleForComponent\(|\bthis\.send\s*=[^=]/.test(text);
  }
  const sends = ({ roots, base }: WholeClass): boolean =>
    roots.has('Controller') || base === 'classic-component';
  return classesAt(site)?.every(sends) ?? false;
}

/** The functions that may handle the action, if each class of the template has one. */
export function ownHandlers(site: TemplateSite, name: string): t.Function[] | undefined {
  const found = classesAt(site)?.map((owner) => handlersOf([owner], name));
  if (!found?.every((handlers) => handlers.length > 0)) return undefined;
  return found.flat().map(({ node }) => node);
}

export function mayReturnTrue(handler: t.Function): boolean {
  const isNeverTrue = (node: t.Node): boolean =>
    node.type === 'BooleanLiteral'
      ? !node.value
      : /Literal$/.test(node.type) || nodes.dottedName(node) === 'undefined';
  return !handler.async && !handler.generator && !resultsOf(handler).every(isNeverTrue);
}

/** The `action` call, without brackets, that does what sending the name did. */
export function closureFor(site: TemplateSite, name: string, quote: string): string | undefined {
  if (!/^[\w:.-]+$/.test(name) || !canSend(site)) return undefined;
  const handlers = ownHandlers(site, name);
  const ownsSend = classesAt(site)?.some(({ members }) => members.has('send'));
  const mayBubble = !handlers || ownsSend || handlers.some(mayReturnTrue);
  return `action ${mayBubble ? 'this.send ' : ''}${quote}${name}${quote}`;
}
