// A computed property in its class, with the heirs that have it and the places that set it.
import type * as t from '@babel/types';
import { once } from '../../core/lazy.js';
import * as nodes from '../../syntax/script/nodes.js';
import { findNodes, parentOf } from '../../syntax/script/query.js';
import type { Script } from '../../syntax/script/script.js';
import type { Located } from '../classes/modules.js';
import { classesAround, memberAround, type WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';
import { callsSuper, definitionAt, type Definition } from './definitions.js';
import { isGivenToCreate, overridesOf, type Override } from './writes.js';

export interface Property extends Located {
  name: string;
  body: t.Node;
  definition: Definition;
  heirs: () => WholeClass[];
  overrides: () => Override[];
}

function read(home: EmberPackage, member: Located): Definition | undefined {
  const body = parentOf(member.script, member.node);
  return definitionAt(home.project, member, body?.type === 'ClassBody' ? body.body : []);
}

/** Each member of the script's classes that a call or a decorator defines. */
export function propertiesIn(home: EmberPackage, script: Script): Property[] {
  const types = ['ObjectProperty', 'ClassProperty', 'ClassMethod'] as const;
  return types
    .flatMap((type): t.Node[] => findNodes(script, type))
    .flatMap((node) => {
      const member = { script, node };
      const [name, body] = [nodes.keyName(node), parentOf(script, node)];
      const isMember = memberAround(member)?.member === node && !('static' in node && node.static);
      const definition = isMember ? read(home, member) : undefined;
      if (name === undefined || !body || !definition) return [];
      const heirs = once(() => classesAround(home, member));
      const overrides = once(() =>
        heirs()
          .filter((heir) => decidesWrites(heir, name, node))
          .flatMap((heir) => overridesOf(heir, name)),
      );
      return { ...member, name, body, definition, heirs, overrides };
    });
}

/** A subclass may replace the member, and in `extend` one with no setter takes its parent's. */
function decidesWrites(whole: WholeClass, name: string, member: t.Node): boolean {
  const declared = (whole.members.get(name) ?? []).filter((each) => !isGivenToCreate(each));
  const [first, ...inherited] = declared;
  const own = declared.find(({ node }) => node === member);
  const call = own && memberAround(own)?.definition.node;
  if (nodes.isCall(call) && nodes.calleeName(call) === 'reopen') return true;
  if (first?.node !== member) return false;
  for (const each of member.type === 'ObjectProperty' ? inherited : []) {
    const parent = read(whole.home, each);
    if (parent?.name !== 'computed') break;
    if (parent.setter) return false;
  }
  return true;
}

/** Whether a declaration of this name, above or below, reaches for the one that it replaces. */
export function isInSuperChain({ name, node, heirs }: Property): boolean {
  const declared = heirs().flatMap(({ members }) => members.get(name) ?? []);
  return [node, ...declared.map((each) => each.node)].some(
    (each) => callsSuper(each) || nodes.someNode(each, ({ type }) => type === 'Super'),
  );
}
