// The custom elements that a run knows, and the verdict on one use of one of their members.
import { replace } from '../../core/edits.js';
import { dasherize } from '../../core/names.js';
import { UsageError } from '../../core/usage-error.js';
import { fixed, type Usage } from '../../core/usage.js';
import type { Package } from '../../project/package.js';
import { absolutePath } from '../../project/paths.js';
import type { Piece } from '../../syntax/markup/model.js';
import { acceptance, detailsOf, listed } from '../declaration.js';
import type { LibraryContext } from '../family.js';
import { readManifest, type CustomElement, type Member } from './manifest.js';

export type Catalog = Map<string, CustomElement>;

export const ELEMENT_REASONS = {
  'no-replacement':
    'The deprecation message does not name a single replacement of the same kind on this element. Follow the message, or choose a replacement with --accept Old=New.',
  'type-differs':
    'The replacement has another type, so the value may need to change too. Check it, then run again with the --accept option that the summary prints.',
  'shared-replacement':
    'The replacement stands for several old names, so it may do more than this one. Check it, then run again with the --accept option that the summary prints.',
  'already-set': 'The replacement is already set here, or may be. Decide which value to keep.',
  'unknown-element':
    'This may reach elements other than the one that declares it. Rename it yourself, with every place that reads it.',
  mention:
    'This may be a use of the old name, in a form or a kind of file that cannot be rewritten. If it is, rename it yourself.',
  'held-back':
    'A place that keeps the old name would stop working with this one. Rename them together. To rename only this one, run again with the --accept option that the summary prints.',
  'deprecated-element': "The whole element is deprecated. Follow its authors' message.",
};

/** What a place does with a member. Two that only set, or only read, do not need each other. */
export type Role = 'sets' | 'reads' | 'both';

export interface ElementUsage extends Usage<keyof typeof ELEMENT_REASONS> {
  /** The members that it may be about. */
  tie?: { members: Member[]; role: Role };
}

/** Lists a place that may be about any of `members`, if one of them is deprecated. */
export function listUnsure(
  at: number,
  reason: 'unknown-element' | 'mention',
  candidates: Member[],
  role: Role,
): ElementUsage[] {
  const members = candidates.filter(({ deprecation }) => deprecation);
  const deprecation = members[0]?.deprecation;
  return deprecation ? [{ ...listed(at, reason, deprecation), tie: { members, role } }] : [];
}

/** The path of the manifest that a package names. */
export function manifestPathOf({ root, manifest }: Package): string | undefined {
  return typeof manifest?.customElements === 'string'
    ? absolutePath(root, manifest.customElements)
    : undefined;
}

const catalogs = new WeakMap<Package, Catalog>();

export function catalogFor(home: Package, context: LibraryContext): Catalog {
  const catalog = catalogs.get(home) ?? readCatalog(home, context);
  catalogs.set(home, catalog);
  return catalog;
}

/** By default: the package's own manifest and those of its dependencies. */
function readCatalog(home: Package, { project, options }: LibraryContext): Catalog {
  const packages = options.package ?? (options.manifest ? [] : home.dependencyNames());
  const owners = [
    ...((options.package ?? options.manifest) ? [] : [home]),
    ...packages.flatMap((name) => project.installed(home, name) ?? []),
  ];
  const paths = [
    ...(options.manifest ? [absolutePath(project.cwd, options.manifest)] : []),
    ...owners.flatMap((owner) => manifestPathOf(owner) ?? []),
  ];
  const elements = paths.flatMap((path) => {
    const manifest = project.files.json(path);
    if (Array.isArray(manifest?.modules)) return readManifest(path, manifest);
    if (!options.package && !options.manifest) return [];
    throw new UsageError(
      `${project.relative(path)} is ${manifest ? 'not a Custom Elements Manifest' : 'missing'}.`,
    );
  });
  return new Map(elements.map((element) => [element.tag, element]));
}

export interface MemberUse {
  element: CustomElement;
  member: Member | undefined;
  name: Piece;
  role: Role;
  /** Whether a member is, or may be, set on the same element already. */
  isSet: (member: Member) => boolean;
}

export const sameName = (a: string, b: string): boolean => dasherize(a) === dasherize(b);

export function judgeMember(use: MemberUse, context: LibraryContext): ElementUsage[] {
  const { member, role } = use;
  return member
    ? verdictOn(use, context).map((usage) => ({ ...usage, tie: { members: [member], role } }))
    : [];
}

function verdictOn(
  { element, member, name, isSet }: MemberUse,
  { options }: LibraryContext,
): ElementUsage[] {
  const deprecation = member?.deprecation;
  if (!deprecation) return [];
  const accepted = acceptance(options.accept, [
    member.name,
    dasherize(member.name),
    deprecation.what,
  ]);
  const isOtherKind =
    member.kind !== 'CSS property' && /CSS (custom )?property/.test(deprecation.message);
  const wanted = accepted?.replacement ?? (isOtherKind ? undefined : deprecation.replacement);
  const kin = element.members.filter((other) => other.kind === member.kind);
  const candidates = kin.filter(
    (other) => !other.deprecation && wanted !== undefined && sameName(other.name, wanted),
  );
  const successor = candidates.find((other) => other.name === wanted) ?? candidates[0];
  // The name goes into markup, code or CSS as it is.
  if (!successor || !/^[\w-][\w:.-]*$/.test(successor.name))
    return [listed(name.start, 'no-replacement', deprecation)];
  if (
    !accepted &&
    kin.some((other) => other !== member && other.deprecation?.replacement === wanted)
  ) {
    return [listed(name.start, 'shared-replacement', deprecation, deprecation.what)];
  }
  if (isSet(successor)) return [listed(name.start, 'already-set', deprecation)];
  if (successor.type !== member.type && !accepted)
    return [listed(name.start, 'type-differs', deprecation, deprecation.what)];

  // JSX may write an event with a capital: `onCalciteBlockOpen`.
  const isCapitalized = member.kind === 'event' && name.text !== member.name;
  const text = isCapitalized
    ? successor.name.replace(/^./, (first) => first.toUpperCase())
    : successor.name;
  const edit =
    name.renamed?.(text) ??
    replace({ start: name.start, end: name.start + name.text.length }, text);
  return [
    {
      ...fixed(name.start, `\`${member.name}\` → \`${successor.name}\``, [edit]),
      deprecation: deprecation.what,
      details: detailsOf(deprecation),
    },
  ];
}
