// The old names that no parser placed, found by the text around them.
import { applyEdits, replace } from '../../core/edits.js';
import { dasherize } from '../../core/names.js';
import { blank, type Markup, type Piece } from '../../syntax/markup/model.js';
import { spanOf } from '../../syntax/script/script.js';
import type { SourceFile } from '../../syntax/source-file.js';
import { listUnsure, type Catalog, type ElementUsage, type Role } from './catalog.js';
import { OWN_DATA } from './dom.js';
import type { Member } from './manifest.js';

export const escaped = (text: string): string => text.replace(/[^\w-]/g, '\\$&');

const BRACES = /\{(?:[^{}]|\{(?:[^{}]|\{[^{}]*\})*\})*\}/.source;
const ATTRIBUTES = String.raw`(?:"[^"]*"|'[^']*'|<[?%][^]*?[?%]>|${BRACES}|[^<>])*`;
const VALUE = new RegExp(String.raw`(?<!<[?%]|v-bind)=\s*(?:"[^"]*"|'[^']*'|\$?${BRACES})`, 'g');
const PROSE = /\.(md|markdown|mdx|txt|rst|adoc)$/i;

/** The text without its comments. */
function codeOf({ kind, text }: SourceFile, { scripts = [] }: Markup): string {
  const comments = scripts.flatMap(({ ast }) => ast.comments ?? []).map(spanOf);
  const code = applyEdits(
    text,
    comments.map((span) => replace(span, blank(text.slice(span.start, span.end)))),
  );
  if (kind === 'css' || kind === 'preprocessed-css')
    return code.replace(/\/\*[^]*?\*\/|(?<!\S)\/\/.*/g, blank);
  return kind && kind !== 'script'
    ? code.replace(/<!--[^]*?-->|\{\{!--[^]*?--\}\}|\{\{![^]*?\}\}/g, blank)
    : code;
}

/** Each start tag, with its values blanked out. */
function startTagsOf(tag: string, code: string, { kind }: SourceFile): Piece[] {
  const forms = [String.raw`<${escaped(tag)}(?![\w-])${ATTRIBUTES}`];
  // Pug, Haml and Slim write a tag first on its line, with no angle brackets.
  if (kind === undefined || kind === 'component')
    forms.push(String.raw`^[ \t]*%?${escaped(tag)}(?![\w-])[\w.#-]*(?:[({][^)}]*| .*)`);
  return [...code.matchAll(new RegExp(forms.join('|'), 'gim'))].map(({ 0: head, index }) => ({
    start: index,
    text: head.replace(VALUE, blank),
  }));
}

/** What a name does, going by the text on its two sides. Undefined if it is just a word. */
function roleBetween(
  before: string,
  after: string,
  { kind }: Member,
  isParsed: boolean,
  namesTag: boolean,
): Role | undefined {
  if (kind === 'CSS property') return 'both';
  if (kind === 'part') return /::part\([^)]*$/.test(before) ? 'reads' : undefined;
  if (kind === 'slot') {
    if (/\[slot=['"]?$/.test(before)) return 'reads';
    return namesTag && !isParsed && /slot\s*[=:]\s*['"]?$/.test(before) ? 'sets' : undefined;
  }
  if (
    kind === 'attribute' &&
    /\[\s*$/.test(before) &&
    /^\s*(\](?!\s*[=(])|[~|^$*]?=)/.test(after)
  ) {
    const compound = /[^\s>+~,'"`]*$/.exec(before)?.[0] ?? '';
    const isInString = /['"`][^'"`\n]*$/.test(before);
    if (/^([a-z]\w*-|[&.#*:])/.test(compound) && (namesTag || !isParsed || isInString))
      return 'reads';
    if (/['"]\[$/.test(before)) return 'reads';
  }
  if (!namesTag || isParsed) return undefined;
  // Quotes right after `name=` enclose an attribute's value or expression, not a string.
  if (/(?<![\w\])]=)['"]$/.test(before) && /^['"]/.test(after)) return 'both';
  // In an inline handler, `this` is the element.
  if (kind === 'property' && /\son\w+=("[^"]*|'[^']*)\bthis\.$/.test(before)) return 'both';
  const receiver = /([\w$)\]]+)[?!]?\.$/.exec(before)?.[1];
  return kind === 'property' && receiver && !OWN_DATA.test(receiver) && !after.startsWith('(')
    ? 'both'
    : undefined;
}

/** `seen` holds the offsets of the names that a parser understood. */
export function judgeMentions(
  file: SourceFile,
  markup: Markup,
  catalog: Catalog,
  seen: Set<number>,
): ElementUsage[] {
  const code = codeOf(file, markup);
  const parsed = [
    ...(markup.scripts ?? []).map(({ ast, text }) => ({
      start: spanOf(ast.program.body[0] ?? ast).start,
      end: text.length,
    })),
    ...markup.styles.map(({ start, text }) => ({ start, end: start + text.length })),
  ];
  // Handlebars cannot reach into the DOM, and a plain value of a parsed tag is only a value.
  const values = new Set(
    markup.tags.flatMap(({ bindings }) => bindings.map(({ value }) => value?.start)),
  );
  const isParsed = (at: number): boolean =>
    file.kind === 'template' ||
    values.has(at) ||
    parsed.some(({ start, end }) => start <= at && at < end);

  const found = new Map<number, { members: Member[]; role: Role }>();
  for (const { tag, members } of catalog.values()) {
    const deprecated = members.filter(({ deprecation, name }) => deprecation && name);
    if (deprecated.length === 0) continue;
    const namesTag = code.includes(tag);
    const heads = namesTag ? startTagsOf(tag, code, file) : [];
    for (const member of deprecated) {
      const { kind, name } = member;
      const spellings = [...new Set([name, dasherize(name)])].map(escaped).join('|');
      for (const { 0: word, index } of code.matchAll(
        new RegExp(String.raw`(?<![\w-])(?:${spellings})(?![\w-])`, 'g'),
      )) {
        if (seen.has(index)) continue;
        const before = code.slice(Math.max(0, index - 80), index);
        const isInTag =
          /^(attribute|property|event)$/.test(kind) &&
          !/(?<!attr)(?<=\w)\.$|\b(class|style|use):$/.test(before) &&
          heads.some(
            (head) => index > head.start && head.text.startsWith(word, index - head.start),
          );
        const after = code.slice(index + word.length, index + word.length + 8);
        const role = isInTag
          ? kind === 'event'
            ? 'reads'
            : 'sets'
          : roleBetween(before, after, member, isParsed(index), namesTag);
        if (role)
          found.set(index, { members: [...(found.get(index)?.members ?? []), member], role });
      }
    }
  }
  // An example in a document does not run, so nothing depends on it.
  const live = PROSE.test(file.path)
    ? code.replace(/^\s*(```|~~~)[^]*?^\s*\1|`[^`\n]*`/gm, blank)
    : code;
  return [...found].flatMap(([at, { members, role }]) =>
    listUnsure(at, 'mention', members, role).map((usage) =>
      live[at] === ' ' ? { ...usage, tie: undefined } : usage,
    ),
  );
}
