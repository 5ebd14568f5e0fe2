import { createRequire } from 'node:module';
import { dirname, sep } from 'node:path';
import { applyEdits, type Span } from '../../core/edits.js';
import { Lines } from '../lines.js';
import { ParseError } from '../parse-error.js';

type ContentTag = typeof import('content-tag');

let loaded: ContentTag | undefined;

function contentTag(): ContentTag {
  return (loaded ??= createRequire(import.meta.url)('content-tag') as ContentTag);
}

/** A crash leaves the WebAssembly instance broken, so the next file gets a new one. */
function unloadContentTag(): void {
  const require = createRequire(import.meta.url);
  const folder = dirname(require.resolve('content-tag')) + sep;
  for (const path of Object.keys(require.cache))
    if (path.startsWith(folder)) Reflect.deleteProperty(require.cache, path);
  loaded = undefined;
}

export interface TemplateTag extends Span {
  content: Span;
  isClassMember: boolean;
}

/** Finds each `<template>`, and puts JavaScript of the same length in its place for Babel. */
export function maskTemplateTags(text: string): { code: string; tags: TemplateTag[] } {
  const tags = findTags(text);
  const masks = tags.map(({ start, end, isClassMember }) => {
    const [open, close] = isClassMember ? ['static{', '}'] : ['void(0', ')'];
    return { start, end, text: open.padEnd(end - start - 1) + close };
  });
  return { code: applyEdits(text, masks), tags };
}

function findTags(text: string): TemplateTag[] {
  if (!text.includes('<template')) return [];
  try {
    return new (contentTag().Preprocessor)().parse(text).map(({ type, range, contentRange }) => ({
      start: range.startUtf16Codepoint,
      end: range.endUtf16Codepoint,
      content: { start: contentRange.startUtf16Codepoint, end: contentRange.endUtf16Codepoint },
      isClassMember: type === 'class-member',
    }));
  } catch (error) {
    const { message, source_code: excerpt } = error as Error & { source_code?: string };
    if (excerpt === undefined) {
      unloadContentTag();
      throw new ParseError(`the parser of <template> tags crashed (${message})`, 0);
    }
    const [, line = '1', column = '1'] = /:(\d+):(\d+)/.exec(message) ?? [];
    const cause = /× (.*)/.exec(excerpt)?.[1] ?? message;
    throw new ParseError(cause, new Lines(text).offsetOf(Number(line), Number(column)));
  }
}
