// The verdict on each use of a deprecated member in one file, with no regard to other files.
import { memoizeWeakly } from '../../core/lazy.js';
import type { Markup } from '../../syntax/markup/model.js';
import type { SourceFile } from '../../syntax/source-file.js';
import type { LibraryContext } from '../family.js';
import { catalogFor, type Catalog, type ElementUsage } from './catalog.js';
import { customPropertiesIn, judgeScript } from './dom.js';
import { escaped, judgeMentions } from './mentions.js';
import { judgeStyles } from './styles.js';
import { inlineStylesOf, judgeTags } from './tags.js';

/** Text without which a file has nothing to do with a catalog's deprecations. */
const cueOf = memoizeWeakly((catalog: Catalog): RegExp => {
  const cues = [...catalog.values()].flatMap(({ tag, members, deprecation }) => {
    const deprecated = members.filter((member) => member.deprecation);
    const alone = deprecated.flatMap(({ kind, name }) => {
      const word = escaped(name);
      return {
        attribute: String.raw`(?:\[\s*|Attribute\(\s*.)${word}(?![\w-])`,
        property: [],
        event: /[-:A-Z]/.test(name) ? word : [],
        slot: String.raw`slot=.{0,2}${word}`,
        part: '::part',
        'CSS property': word,
      }[kind];
    });
    return deprecation || deprecated.length > 0 ? [escaped(tag), ...alone] : [];
  });
  return new RegExp([...new Set(cues)].join('|') || '(?!)', 'i');
});

export function mayUseElements({ path, text }: SourceFile, context: LibraryContext): boolean {
  const isManifest =
    path.endsWith('.json') && /"modules"\s*:/.test(text) && /"declarations"\s*:/.test(text);
  return !isManifest && cueOf(catalogFor(context.project.packageOf(path), context)).test(text);
}

export function judgeFile(
  file: SourceFile,
  markup: Markup,
  context: LibraryContext,
): ElementUsage[] {
  const catalog = catalogFor(context.project.packageOf(file.path), context);
  const { tags, styles, scripts = [] } = markup;
  const named = [...catalog.values()].filter(({ tag }) => file.text.includes(tag));
  const hasSpread = tags.some((tag) => tag.hasSpread && catalog.has(tag.name.text));
  const inStyles = judgeStyles(
    [...styles, ...tags.flatMap(inlineStylesOf)],
    scripts.flatMap(customPropertiesIn),
    catalog,
    context,
  );
  const usages = [
    ...judgeTags(tags, catalog, context),
    ...inStyles.usages,
    ...scripts.flatMap((script) => judgeScript(script, { catalog, named, hasSpread }, context)),
  ];
  const seen = new Set([...usages.map(({ at }) => at), ...inStyles.seen]);
  return [...usages, ...judgeMentions(file, markup, catalog, seen)];
}
