// A method that sends an action which must stay in its hash, so that templates can name a method.
import type { FileEdit } from '../../core/usage.js';
import { isIgnoredAt } from '../../syntax/ignore-comments.js';
import { code, editorOf } from '../../syntax/script/editor.js';
import { editIn } from '../services/declare.js';
import { actionImport, canHoldAction, hashAt, isRead, type Action } from './declarations.js';
import { handlersOnSend, seenBy } from './handlers.js';
import { newNameFor } from './names.js';

export interface Forwarder {
  name: string;
  edit: FileEdit;
}

/** Those of the handler that sees the most, where it has plain ones. */
function parametersOf({ classes, name }: Action): string[] {
  const handlers = handlersOnSend([...classes], name);
  const count = seenBy(handlers);
  const widest = handlers?.find(({ node }) => node.params.length === count)?.node.params;
  const names = widest?.flatMap((each) => (each.type === 'Identifier' ? each.name : []));
  return names?.length === count ? names : ['...args'];
}

/** It follows the hash that all the action's classes have. Undefined where there is none. */
export function forwarderFor(
  action: Action,
  isClaimed: (name: string) => boolean,
): Forwarder | undefined {
  const classes = [...action.classes];
  const hash = action.entries.find((entry) =>
    classes.every(({ members }) => members.get('actions')?.map(hashAt).includes(entry.hash)),
  )?.hash;
  const home = classes[0]?.home;
  if (!hash || !home || !classes.every(isRead)) return undefined;
  const { script, body, member, call } = hash;
  if (!canHoldAction(home, script, call) || isIgnoredAt(script.text, member.start ?? 0))
    return undefined;
  const name = newNameFor(action, isClaimed);
  if (!name) return undefined;
  const editor = editorOf(script);
  const { semicolons } = editor.style;
  const parameters = parametersOf(action);
  const sent = [editor.string(action.name), ...parameters].join(', ');
  const statement = `this.send(${sent})${semicolons ? ';' : ''}`;
  const method = code`${name}: ${actionImport(script)}(function (${parameters.join(', ')}) {\n  ${statement}\n})`;
  return { name, edit: editIn(script, editor.addMember(body, method, { after: member })) };
}
