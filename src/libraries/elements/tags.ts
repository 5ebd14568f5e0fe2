// Deprecated attributes, properties, events and slots of custom elements, in markup.
import type { Binding, Style, Tag } from '../../syntax/markup/model.js';
import { listed } from '../declaration.js';
import type { LibraryContext } from '../family.js';
import { judgeMember, listUnsure, sameName, type Catalog, type ElementUsage } from './catalog.js';
import type { CustomElement, Member } from './manifest.js';

export function judgeTags(tags: Tag[], catalog: Catalog, context: LibraryContext): ElementUsage[] {
  const children = childrenByTag(tags);
  const placed = new Set([...children.values()].flat());
  const slots = [...catalog.values()].flatMap(({ members }) =>
    members.filter(({ kind }) => kind === 'slot'),
  );
  // The parent of an outermost tag is wherever its template is rendered.
  const inOutermost = tags
    .filter((tag) => !placed.has(tag))
    .flatMap(({ bindings }) => valuesOf(bindings, 'slot'))
    .flatMap(({ text, start }) =>
      listUnsure(
        start,
        'unknown-element',
        slots.filter(({ name }) => name === text),
        'sets',
      ),
    );
  const inElements = tags.flatMap((tag) => {
    const element = catalog.get(tag.name.text);
    return element ? judgeTag(tag, children.get(tag) ?? [], element, context) : [];
  });
  return [...inElements, ...inOutermost];
}

/** A spread may set any old name. That is too little to list, but enough to hold back a reader. */
export function spreadsIn(tags: Tag[], catalog: Catalog): ElementUsage[] {
  return tags
    .filter(({ hasSpread }) => hasSpread)
    .flatMap(({ name }) => {
      const members = catalog.get(name.text)?.members ?? [];
      return listUnsure(
        name.start,
        'mention',
        members.filter(({ kind }) => kind === 'attribute' || kind === 'property'),
        'sets',
      );
    });
}

export function inlineStylesOf({ name, bindings }: Tag): Style[] {
  return valuesOf(bindings, 'style').map((value) => ({ ...value, tag: name.text, isLoose: true }));
}

function valuesOf(bindings: Binding[], attribute: string): NonNullable<Binding['value']>[] {
  return bindings.flatMap(
    ({ name, value }) => (name.text.toLowerCase() === attribute && value) || [],
  );
}

/** By position, so that a template nested in an expression has its parent too. */
function childrenByTag(tags: Tag[]): Map<Tag, Tag[]> {
  const children = new Map(tags.map((tag): [Tag, Tag[]] => [tag, []]));
  const open: Tag[] = [];
  for (const tag of tags) {
    while ((open.at(-1)?.content.end ?? Infinity) <= tag.name.start) open.pop();
    const parent = open.at(-1);
    if (parent && parent.content.start <= tag.name.start) children.get(parent)?.push(tag);
    open.push(tag);
  }
  return children;
}

function memberFor(
  { kind, name: { text } }: Binding,
  { members }: CustomElement,
): Member | undefined {
  const named = (wanted: Member['kind'], ...names: string[]): Member | undefined =>
    members.find((member) => member.kind === wanted && names.includes(member.name));
  if (kind === 'event')
    return named(
      'event',
      text,
      text.replace(/^./, (first) => first.toLowerCase()),
    );
  if (kind === 'property') return named('property', text);
  const attribute = members.find(
    (member) => member.kind === 'attribute' && member.name.toLowerCase() === text.toLowerCase(),
  );
  return kind === 'either'
    ? (named('attribute', text) ?? named('property', text) ?? attribute)
    : attribute;
}

function judgeTag(
  tag: Tag,
  children: Tag[],
  element: CustomElement,
  context: LibraryContext,
): ElementUsage[] {
  const { bindings, hasSpread } = tag;
  const taken = bindings.map(({ kind, name }) => ({ isEvent: kind === 'event', name: name.text }));
  const inBindings = bindings.flatMap((binding) => {
    const isEvent = binding.kind === 'event';
    const isSet = ({ name }: Member): boolean => {
      const wasSet =
        hasSpread || taken.some((other) => other.isEvent === isEvent && sameName(other.name, name));
      // Two old names may share one replacement, and only the first can have it.
      taken.push({ isEvent, name });
      return wasSet;
    };
    return judgeMember(
      {
        element,
        member: memberFor(binding, element),
        name: binding.name,
        role: isEvent ? 'reads' : 'sets',
        isSet,
      },
      context,
    );
  });
  const slots = children.flatMap((child) => valuesOf(child.bindings, 'slot'));
  const inSlots = slots.flatMap((name) => {
    const member = element.members.find((each) => each.kind === 'slot' && each.name === name.text);
    return judgeMember(
      {
        element,
        member,
        name,
        role: 'sets',
        isSet: (successor) => slots.some(({ text }) => text === successor.name),
      },
      context,
    );
  });
  // A forwarded part keeps its name for the outside, which is a choice for a person.
  const inExports = valuesOf(bindings, 'exportparts').flatMap(({ text, start }) =>
    text
      .split(',')
      .flatMap(
        (entry) =>
          element.members.find(
            ({ kind, name }) => kind === 'part' && name === entry.split(':')[0]?.trim(),
          )?.deprecation ?? [],
      )
      .map((deprecation) => listed(start, 'unknown-element', deprecation)),
  );
  return [
    ...inExports,
    ...(element.deprecation
      ? [listed(tag.name.start, 'deprecated-element', element.deprecation)]
      : []),
    ...inBindings,
    ...inSlots,
  ];
}
