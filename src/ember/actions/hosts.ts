// Which class gets a new action method, and how it is written there. A controller may be new too.
import { memoize } from '../../core/lazy.js';
import type { FileEdit } from '../../core/usage.js';
import { isIgnoredAt } from '../../syntax/ignore-comments.js';
import { code, editorOf, type Code, type Editor } from '../../syntax/script/editor.js';
import * as nodes from '../../syntax/script/nodes.js';
import { classesNamed } from '../access/container.js';
import { wholeClass, type WholeClass } from '../classes/whole-class.js';
import { registryOf } from '../project/registry.js';
import { addToClass, inherits, type NewMember } from '../services/declare.js';
import { newClassFile } from '../services/new-class.js';
import { renderersOf } from '../templates/renderers.js';
import { actionImport, canHoldAction, isPublic, isPublicClass, isRead } from './declarations.js';

export interface Method {
  name: string;
  parameters: string[];
  statements: (editor: Editor) => Code[];
}

/** A decorator elsewhere in the file shows that the build reads them. */
export const hasDecorators = (text: string): boolean => /^\s*@\w/m.test(text);

const generatedName = ({ generatedFor }: WholeClass): string | undefined =>
  /^controller:(.+)/.exec(generatedFor ?? '')?.[1];

/** Whether a generated controller can get a file without changing who renders what. */
function canGetFile(whole: WholeClass): boolean {
  const { home } = whole;
  const name = generatedName(whole);
  if (name === undefined || classesNamed(home, 'controller', 'basic').length > 0) return false;
  const template = registryOf(home).resolveOwn('template', name);
  // `render` prefers a controller that is named like the template, once there is one.
  return (
    template !== undefined &&
    !isPublic(home, template) &&
    renderersOf(home.project, template).every(
      (each) => each.kind === 'route' && each.name.replaceAll('.', '/') === name,
    )
  );
}

function canHost(whole: WholeClass): boolean {
  const { home, definition } = whole;
  if (!isRead(whole)) return false;
  if (!definition) return canGetFile(whole);
  const { script, node } = definition;
  const isFit = nodes.isCall(node)
    ? nodes.isMember(node.callee) && nodes.calleeName(node) === 'extend'
    : /^Class/.test(node.type) &&
      !/\.g?ts$/.test(script.path) &&
      (hasDecorators(script.text) || home.sourceVersion.atLeast('3.15'));
  const members = [...whole.members.values()].flat().filter((each) => each.script === script);
  return (
    isFit &&
    canHoldAction(home, script, node) &&
    ![definition, ...members].some((each) => isIgnoredAt(script.text, each.node.start ?? 0))
  );
}

/** For each class that needs a method, the nearest of those that give it to the most of them. */
export function hostsFor(classes: WholeClass[]): (whole: WholeClass) => WholeClass | undefined {
  const needing = [...new Set(classes)];
  const reach = (host: WholeClass): number =>
    needing.filter((each) => each === host || inherits(each, host)).length;
  return memoize((whole: WholeClass) => {
    if (!isRead(whole)) return undefined;
    const parents = whole.lineage.map((each) => wholeClass(whole.home, each));
    return [whole, ...parents]
      .filter(canHost)
      .sort((a, b) => reach(b) - reach(a) || b.lineage.length - a.lineage.length)[0];
  });
}

const STAYS_OPEN =
  '// Apps can override the actions in the hash, so these methods call them there.\n';

function memberFor({ name, parameters, statements }: Method, comment: string): NewMember {
  return {
    isLast: true,
    write(script, isNative) {
      const lines = statements(editorOf(script)).map((line) => code`  ${line}\n`);
      const rest = code`(${parameters}) {\n${{ parts: lines.flatMap(({ parts }) => parts) }}}`;
      const action = actionImport(script);
      return isNative
        ? code`${comment}@${action}\n${name}${rest}`
        : code`${comment}${name}: ${action}(function ${rest})`;
    },
  };
}

/** `host` is one that `hostsFor` gave. */
export function addMethods(host: WholeClass, methods: Method[]): FileEdit {
  const members = methods.map((method, index) =>
    memberFor(method, index === 0 && isPublicClass(host) ? STAYS_OPEN : ''),
  );
  const name = generatedName(host);
  const edit = name
    ? newClassFile(host.home, 'controller', name, members)
    : addToClass(host, ...members);
  if (!edit) throw new Error('a class that cannot be changed was chosen for an action');
  return edit;
}
