// Renames what a Custom Elements Manifest deprecates, on the element that declares it, where the
// replacement is there too, of the same kind and type, and not set already.
import { memoizeWeakly } from '../../src/core/lazy.js';
import { UsageError } from '../../src/core/usage-error.js';
import { listed } from '../../src/libraries/declaration.js';
import {
  catalogFor,
  ELEMENT_REASONS,
  judgeMember,
  manifestPathOf,
  sameName,
  type Catalog,
  type ElementUsage,
} from '../../src/libraries/element-catalog.js';
import { judgeStyles } from '../../src/libraries/element-styles.js';
import {
  noteIdleAccepts,
  type LibraryContext,
  type LibraryTransform,
} from '../../src/libraries/family.js';
import type { CustomElement, Member } from '../../src/libraries/manifest.js';
import { requirePackages } from '../../src/libraries/packages.js';
import { markupOf, type Binding, type Tag } from '../../src/syntax/markup.js';

/** Text without which a file has nothing to do with a catalog's deprecations. */
const wordsOf = memoizeWeakly((catalog: Catalog): string[] =>
  [...catalog.values()].flatMap(({ tag, members, deprecation }) => {
    const deprecated = members.filter((member) => member.deprecation);
    const inStyles = deprecated.flatMap(({ kind, name }) =>
      kind === 'part' ? '::part' : kind === 'CSS property' ? name.toLowerCase() : [],
    );
    return deprecation || deprecated.length > 0 ? [tag, ...inStyles] : [];
  }),
);

const customElements: LibraryTransform<keyof typeof ELEMENT_REASONS> = {
  name: 'custom-elements',
  summary: 'renames what a Custom Elements Manifest deprecates',
  deprecations: [],
  isDefault: false,
  kind: 'directed',
  fileKinds: ['template', 'script', 'html', 'css'],
  options: ['package', 'manifest', 'accept'],
  reasons: ELEMENT_REASONS,
  validate(context) {
    const bare = requirePackages(context).find((each) => !manifestPathOf(each));
    if (bare)
      throw new UsageError(
        `${bare.name} names no customElements in its package.json. Give --manifest.`,
      );
    if (context.options.manifest)
      catalogFor(context.project.packageOf(`${context.project.cwd}/package.json`), context);
  },
  review: noteIdleAccepts,
  mayApply({ path, text }, context) {
    const catalog = catalogFor(context.project.packageOf(path), context);
    if (catalog.size === 0)
      context.notice(
        'Some files have no Custom Elements Manifest in reach. Install their dependencies, or give --package or --manifest.',
      );
    const lowerCase = text.toLowerCase();
    return wordsOf(catalog).some((word) => lowerCase.includes(word));
  },
  find(file, context) {
    const catalog = catalogFor(context.project.packageOf(file.path), context);
    const { tags, styles, customProperties = [] } = markupOf(file);
    if (file.kind === 'html' && /<script[^>]*>[^<]*\bhtml`/.test(file.text))
      context.notice(
        `${context.project.relative(file.path)} has a template inside a <script>, which was not checked.`,
      );
    const children = childrenByTag(tags);
    const inline = tags.flatMap(({ name, bindings }) =>
      valuesOf(bindings, 'style').map((value) => ({ ...value, tag: name.text })),
    );
    const inTags = tags.flatMap((tag) => {
      const element = catalog.get(tag.name.text);
      return element ? judgeTag(tag, children.get(tag) ?? [], element, context) : [];
    });
    return [...inTags, ...judgeStyles([...styles, ...inline], customProperties, catalog, context)];
  },
};
export default customElements;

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
      { element, member: memberFor(binding, element), name: binding.name, isSet },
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
