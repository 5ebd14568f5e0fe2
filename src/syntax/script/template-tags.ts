import { applyEdits, type Span } from '../../core/edits.js';
import { lazyPackage } from '../../core/lazy.js';
import { Lines } from '../lines.js';
import { ParseError } from '../parse-error.js';

const contentTag = lazyPackage<typeof import('content-tag')>('content-tag');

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
    const { message, source_code: excerpt = '' } = error as Error & { source_code?: string };
    const [, line = '1', column = '1'] = /:(\d+):(\d+)/.exec(message) ?? [];
    const cause = /× (.*)/.exec(excerpt)?.[1] ?? message;
    throw new ParseError(cause, new Lines(text).offsetOf(Number(line), Number(column)));
  }
}
