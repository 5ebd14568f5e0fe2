// The Custom Elements Manifest: each element's members, and which of them are deprecated.
import { dasherize } from '../../core/names.js';
import { dig, isObject, type JsonObject } from '../../syntax/json.js';
import { readMessage, type Declaration } from '../declaration.js';

const LISTS = {
  attribute: 'attributes',
  property: 'members',
  event: 'events',
  slot: 'slots',
  part: 'cssParts',
  'CSS property': 'cssProperties',
};

export type MemberKind = keyof typeof LISTS;

export interface Member {
  kind: MemberKind;
  name: string;
  /** Members that share a state, such as an attribute and its field, have the same one. */
  state: string;
  /** The same text for the same type. */
  type: string;
  deprecation?: Declaration;
}

export interface CustomElement {
  tag: string;
  members: Member[];
  deprecation?: Declaration;
}

const IN_DESCRIPTION = /^\s*(\(@deprecated\)|\[deprecated\])[\s:-]*/i;

const objectsIn = (value: unknown): JsonObject[] =>
  Array.isArray(value) ? value.filter(isObject) : [];
const textOf = (value: unknown): string => (typeof value === 'string' ? value : '');

export function readManifest(path: string, manifest: JsonObject): CustomElement[] {
  const modules = objectsIn(manifest.modules);
  const classes = modules.flatMap(({ declarations }) => objectsIn(declarations));
  const definitions = modules
    .flatMap(({ exports }) => objectsIn(exports))
    .filter(({ kind }) => kind === 'custom-element-definition');

  function deprecationOf(entry: JsonObject | undefined, what: string): Declaration | undefined {
    const description = textOf(entry?.description);
    const isDescribed = IN_DESCRIPTION.test(description);
    if (!entry?.deprecated && entry?.deprecated !== '' && !isDescribed) return undefined;
    const message =
      textOf(entry?.deprecated) || (isDescribed ? description.replace(IN_DESCRIPTION, '') : '');
    // As in "(use the `start` slot instead) icon", where the description follows the advice.
    const aside = /^\s*\(([^()]*)\)/.exec(message)?.[1] ?? '';
    const read = readMessage(message);
    const replacement = read.replacement ?? readMessage(aside).replacement;
    return { ...read, replacement, what, path, at: 0 };
  }

  function membersOf(own: JsonObject, tag: string): Member[] {
    const lineage = new Set([own]);
    for (const { superclass, mixins } of lineage) {
      const parents = [superclass, ...objectsIn(mixins)].map((parent) => dig(parent, 'name'));
      for (const parent of classes.filter(
        ({ name }) => name !== undefined && parents.includes(name),
      ))
        lineage.add(parent);
    }
    const entries = (list: string): JsonObject[] =>
      [...lineage].flatMap((each) => objectsIn(each[list]));
    const [attributes, fields] = [entries('attributes'), entries('members')];
    return (Object.keys(LISTS) as MemberKind[]).flatMap((kind) => {
      const byName = new Map(
        entries(LISTS[kind])
          .toReversed()
          .map((entry) => [textOf(entry.name), entry]),
      );
      return [...byName].map(([name, entry]) => {
        // An attribute and the field behind it are one thing, however the manifest splits the facts.
        const twin =
          kind === 'attribute'
            ? fields.find((field) => field.name === entry.fieldName)
            : kind === 'property'
              ? attributes.find(({ fieldName }) => fieldName === name)
              : undefined;
        const type = textOf(
          dig(entry, 'type', 'text') ?? dig(twin, 'type', 'text') ?? entry.syntax,
        );
        const what = `${tag}.${name}`;
        return {
          kind,
          name,
          state: stateOf(tag, kind, kind === 'attribute' ? textOf(entry.fieldName) || name : name),
          type:
            entry.kind === 'method' || entry.readonly
              ? `not settable ${name}`
              : normalizeType(type),
          deprecation: deprecationOf(entry, what) ?? deprecationOf(twin, what),
        };
      });
    });
  }

  return classes.flatMap((each) => {
    const tag = textOf(
      each.tagName ??
        definitions.find(({ declaration }) => dig(declaration, 'name') === each.name)?.name,
    );
    return tag ? { tag, members: membersOf(each, tag), deprecation: deprecationOf(each, tag) } : [];
  });
}

function stateOf(tag: string, kind: MemberKind, name: string): string {
  // A custom property is inherited from one element to the next.
  if (kind === 'CSS property') return name;
  return kind === 'attribute' || kind === 'property'
    ? `${tag}.${dasherize(name)}`
    : `${tag} ${kind} ${name}`;
}

function normalizeType(type: string): string {
  const options = type
    .replaceAll('"', "'")
    .split('|')
    .map((option) => option.replace(/\s+/g, ''));
  return options
    .filter((option) => option && option !== 'undefined')
    .sort()
    .join('|');
}
