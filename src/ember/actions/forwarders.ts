// A method that hands on to an action which cannot become one, so that templates can name a method.
import { groupBy } from '../../core/groups.js';
import { memoize } from '../../core/lazy.js';
import type { FileEdit } from '../../core/usage.js';
import { code, type Code, type Editor } from '../../syntax/script/editor.js';
import { RESERVED } from '../../syntax/script/editor/names.js';
import { withHeirs, type WholeClass } from '../classes/whole-class.js';
import { sharedEffects, statementsFor, type Effect, type Use } from './events/effects.js';
import { handlersOnSend, seenBy } from './handlers.js';
import { addMethods, hostsFor, type Method } from './hosts.js';
import { newNameFor } from './names.js';

/** One use that sends `name` to whichever of the `owners` renders it. */
export interface Sending extends Use {
  owners: WholeClass[];
  name: string;
  /** The helper calls the class's own handler and gives its result, where the modifier sends. */
  isCall?: boolean;
}

export interface Forwarder {
  name: string;
  /** How many arguments it sends on. */
  sends: number;
  effects: Effect[];
  edits: FileEdit[];
}

const suitsParameter = (name: string): boolean =>
  /^(?!value\d|(event|action)$)[a-z]\w*$/.test(name) && !RESERVED.test(name);

/** As a handler has them, or else as a template does. Undefined where there may be any number. */
function parametersOf(uses: Sending[], name: string): string[] | undefined {
  const handlers = handlersOnSend([...new Set(uses.flatMap(({ owners }) => owners))], name);
  const seen = seenBy(handlers);
  const counts = new Set(uses.map(({ given, listener }) => (listener ? given.length : seen)));
  const count = Math.max(...counts);
  // Such a handler could tell a missing argument from an undefined one.
  if (count === Infinity || (counts.size > 1 && seen === Infinity)) return undefined;
  const names: string[] = [];
  for (let index = 0; index < count; index++) {
    const declared = (handlers ?? []).map(({ node: { params } }) => {
      const param = params[index];
      const bound = param?.type === 'AssignmentPattern' ? param.left : param;
      return bound?.type === 'Identifier' ? bound.name : undefined;
    });
    const passed = uses.map(({ given }) => /^[@\w.]*?(\w+)$/.exec(given[index] ?? '')?.[1]);
    const found = [...declared, ...passed].find(
      (each) => each && suitsParameter(each) && !names.includes(each),
    );
    names.push(found ?? (count === 1 ? 'value' : `value${index + 1}`));
  }
  return names;
}

function handingOn(editor: Editor, { name, isCall }: Sending, args: string[]): Code {
  if (!isCall) return code`this.send(${[editor.string(name), ...args]});`;
  const key = /^[a-z_$][\w$]*$/i.test(name) ? `.${name}` : `[${editor.string(name)}]`;
  return code`return this.actions${key}.call(${['this', ...args]});`;
}

/** Uses of one name that share a host must agree on the method. */
function connected(uses: Sending[], hostsOf: (use: Sending) => WholeClass[]): Sending[][] {
  let groups: Sending[][] = [];
  for (const use of uses) {
    const touches = (group: Sending[]): boolean =>
      group.some((other) => hostsOf(other).some((host) => hostsOf(use).includes(host)));
    groups = [...groups.filter((each) => !touches(each)), [...groups.filter(touches).flat(), use]];
  }
  return groups;
}

/** `isClaimed` knows the new names of the actions that move. */
export function planForwarders(
  sendings: Sending[],
  isClaimed: (name: string, classes: Set<WholeClass>) => boolean,
): Map<Sending, Forwarder> {
  const methods = new Map<WholeClass, Method[]>();
  const planned: [Sending[], Omit<Forwarder, 'edits'>, WholeClass[]][] = [];
  for (const all of groupBy(sendings, ({ name, isCall }) => [`${name} ${isCall}`]).values()) {
    const [sent] = all;
    if (!sent) continue;
    const hostOf = hostsFor(all.flatMap(({ owners }) => owners));
    const hostsOf = (use: Sending): WholeClass[] =>
      use.owners.flatMap((each) => hostOf(each) ?? []);
    const placed = all.filter((use) => hostsOf(use).length === use.owners.length);
    for (const uses of connected(placed, hostsOf)) {
      const hosts = [...new Set(uses.flatMap(hostsOf))];
      const classes = new Set(hosts.flatMap(withHeirs));
      const isAdded = (name: string): boolean =>
        [...methods].some(
          ([host, added]) =>
            added.some((each) => each.name === name) &&
            withHeirs(host).some((heir) => classes.has(heir)),
        );
      const name = newNameFor(
        { name: sent.name, classes },
        (each) => isClaimed(each, classes) || isAdded(each),
      );
      if (!name) continue;
      const named = sent.isCall ? undefined : parametersOf(uses, sent.name);
      const effects = named ? sharedEffects(uses) : [];
      const args = named ?? ['...args'];
      const method: Method = {
        name,
        parameters: effects.length > 0 ? [...args, 'event'] : args,
        statements: (editor) => [...statementsFor(effects), handingOn(editor, sent, args)],
      };
      for (const host of hosts) methods.set(host, [...(methods.get(host) ?? []), method]);
      planned.push([uses, { name, sends: named?.length ?? Infinity, effects }, hosts]);
    }
  }
  const editOf = memoize((host: WholeClass) => addMethods(host, methods.get(host) ?? []));
  return new Map(
    planned.flatMap(([uses, forwarder, hosts]) =>
      uses.map((use): [Sending, Forwarder] => [use, { ...forwarder, edits: hosts.map(editOf) }]),
    ),
  );
}
