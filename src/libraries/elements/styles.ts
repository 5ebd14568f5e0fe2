// Deprecated parts, attributes and custom properties of custom elements, in CSS.
import type { AtRule, Container as CssContainer, Node as CssNode, Rule } from 'postcss';
import type selectorParser from 'postcss-selector-parser';
import { attempt } from '../../core/attempt.js';
import { lazyPackage, memoize } from '../../core/lazy.js';
import { parseCss } from '../../syntax/css.js';
import { blank, type Piece, type Style } from '../../syntax/markup/model.js';
import { judgeMember, listUnsure, type Catalog, type ElementUsage } from './catalog.js';
import type { LibraryContext } from '../family.js';
import type { CustomElement, Member, MemberKind } from './manifest.js';

const selectors = lazyPackage<typeof selectorParser>('postcss-selector-parser');

interface Mention {
  kind: MemberKind;
  name: Piece;
  /** The one element that it is sure to be about. */
  tag: string | undefined;
  isRead?: boolean;
}

/** `names` are custom properties that a script names in a string. `seen` are the names that were understood. */
export function judgeStyles(
  styles: Style[],
  names: Piece[],
  catalog: Catalog,
  context: LibraryContext,
): { usages: ElementUsage[]; seen: number[] } {
  const mentions = [
    ...styles.filter(({ text }) => /--|::part|\[/.test(text)).flatMap(mentionsIn),
    ...names.map((name): Mention => ({ kind: 'CSS property', name, tag: undefined, isRead: true })),
  ];
  const givenTo = memoize<string, string[]>(() => []);
  const usages = mentions.flatMap(({ kind, name, tag, isRead }) => {
    // Declarations of one custom property override each other, so none stands alone.
    const role = kind === 'CSS property' ? 'both' : 'reads';
    const memberOf = ({ members }: CustomElement): Member | undefined =>
      members.find((member) => member.kind === kind && member.name === name.text);
    const element = catalog.get(tag ?? '');
    const member = element && memberOf(element);
    // A custom property is inherited, so a rename must not cut it off from those who read it.
    const isInherited =
      kind === 'CSS property' &&
      (isRead || mentions.some((other) => other.isRead && other.name.text === name.text));
    if (element && member && !isInherited) {
      const isSet = (successor: Member): boolean => {
        // Two old names may share one replacement, and only the first can have it.
        const oldNames = givenTo(`${tag} ${successor.name}`);
        oldNames.push(member.name);
        const isDeclared = mentions.some(
          (other) =>
            !other.isRead && other.name.text === successor.name && (other.tag ?? tag) === tag,
        );
        return kind === 'CSS property' && (isDeclared || oldNames[0] !== member.name);
      };
      return judgeMember({ element, member, name, role, isSet }, context);
    }
    const mayReach = kind === 'CSS property' || tag === undefined;
    const members = mayReach ? [...catalog.values()].flatMap((each) => memberOf(each) ?? []) : [];
    return listUnsure(name.start, 'unknown-element', members, role);
  });
  return { usages, seen: mentions.map(({ name }) => name.start) };
}

function mentionsIn({ text, start: base, tag: owner, dialect, isLoose }: Style): Mention[] {
  const mentions: Mention[] = [];
  const startOf = (node: CssNode): number => base + (node.source?.start?.offset ?? 0);
  const root = isLoose ? attempt(() => parseCss(text, base, dialect)) : parseCss(text, base);
  root?.walk((node) => {
    if (node.type === 'rule') mentions.push(...selectorMentions(node, startOf(node)));
    if (node.type !== 'decl') return;
    if (node.prop.startsWith('--')) {
      mentions.push({
        kind: 'CSS property',
        name: { text: node.prop, start: startOf(node) },
        tag: owner ?? subjectOf(node.parent),
      });
    }
    const source = text.slice(node.source?.start?.offset, node.source?.end?.offset);
    for (const { 1: name = '', 0: call, index } of source.matchAll(/\bvar\(\s*(--[\w-]+)/g)) {
      mentions.push({
        kind: 'CSS property',
        name: { text: name, start: startOf(node) + index + call.length - name.length },
        tag: undefined,
        isRead: true,
      });
    }
  });
  return mentions;
}

function parseSelectors(rule: Rule): selectorParser.Root | undefined {
  // postcss-scss respells a `//` comment in `raw`, and keeps the source beside it.
  const raws: { raw?: string; scss?: string } = rule.raws.selector ?? {};
  const text = raws.scss?.replace(/\/\/.*/g, blank) ?? raws.raw ?? rule.selector;
  return attempt(() => selectors()().astSync(text));
}

/** The element that a compound selector names, looking back from `node`. */
function tagAt(node: selectorParser.Node | undefined, rule: Rule): string | undefined {
  for (let current = node; current && current.type !== 'combinator'; current = current.prev()) {
    // What is interpolated, or glued to `&`, reads as a tag too.
    if (current.type === 'tag')
      return /^[a-z][a-z\d-]*$/i.test(current.value) && current.prev()?.type !== 'nesting'
        ? current.value.toLowerCase()
        : undefined;
    if (current.type === 'nesting') return subjectOf(rule.parent);
    // The first compound inside `:not(…)` or `:is(…)` speaks of the element outside it.
    const outer = current.prev() ? undefined : current.parent?.parent;
    if (outer?.type === 'pseudo' && /^:(not|is|where)$/.test(outer.value ?? ''))
      return tagAt(outer as selectorParser.Node, rule);
  }
  return undefined;
}

/** The element that `node` must be a direct child of. */
function parentTagAt(node: selectorParser.Node, rule: Rule): string | undefined {
  let current: selectorParser.Node | undefined = node;
  while (current && current.type !== 'combinator') current = current.prev();
  if (current?.value !== '>') return undefined;
  const isNested = !current.prev() && current.parent?.parent?.type === 'root';
  return isNested ? subjectOf(rule.parent) : tagAt(current.prev(), rule);
}

/** The one element that every selector of the enclosing rule styles. */
function subjectOf(container: CssContainer | undefined): string | undefined {
  // In a mixin, `&` is whatever includes it.
  if (container?.type === 'atrule' && (container as AtRule).name !== 'mixin')
    return subjectOf(container.parent as CssContainer | undefined);
  if (container?.type !== 'rule') return undefined;
  const rule = container as Rule;
  const [tag, ...others] = new Set(
    parseSelectors(rule)?.nodes.map(({ last }) => tagAt(last, rule)),
  );
  return others.length === 0 ? tag : undefined;
}

/** The one element that a selector finds. */
export function subjectOfSelector(selector: string): string | undefined {
  const rule = attempt(() => parseCss(`${selector}{}`).first);
  return rule?.type === 'rule' ? subjectOf(rule) : undefined;
}

function selectorMentions(rule: Rule, start: number): Mention[] {
  const mentions: Mention[] = [];
  parseSelectors(rule)?.walk((node) => {
    if (node.type === 'attribute') {
      const name = {
        text: node.attribute,
        start: start + node.sourceIndex + node.offsetOf('attribute'),
      };
      mentions.push({ kind: 'attribute', name, tag: tagAt(node, rule) });
      if (node.attribute === 'slot' && node.operator === '=' && node.value) {
        const slot = {
          text: node.value,
          start: start + node.sourceIndex + node.offsetOf('value') + Number(node.quoted),
        };
        mentions.push({ kind: 'slot', name: slot, tag: parentTagAt(node, rule) });
      }
    }
    if (node.type !== 'pseudo' || node.value !== '::part') return;
    node.walkTags(
      (part) =>
        void mentions.push({
          kind: 'part',
          name: { text: part.value, start: start + part.sourceIndex },
          tag: tagAt(node, rule),
        }),
    );
  });
  return mentions;
}
