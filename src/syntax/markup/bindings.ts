// One attribute, with the marks that Lit, Angular, Vue and Svelte put around a bound name.
import { replace } from '../../core/edits.js';
import type { Binding, Piece } from './model.js';

export type Framework = 'vue' | 'svelte' | 'angular';

const MARKS: [RegExp, Binding['kind']][] = [
  [/^(\?|\[attr\.)/, 'attribute'],
  [/^[.[]/, 'property'],
  [/^(@|\(|v-on:)/, 'event'],
  [/^(v-bind)?:/, 'either'],
];

export const isSpread = (attribute: string): boolean =>
  /^(v-bind(\.\w+)*(\s*=|$)|(v-bind)?:\[|(\{\s*)?\.\.\.)/.test(attribute);

export function readBinding({ text, start }: Piece, framework?: Framework): Binding {
  const [head = '', written = '', quote = ''] = /^([^\s=]+)(?:\s*=\s*(['"]?))?/.exec(text) ?? [];
  const [pattern, kind = 'attribute'] = MARKS.find(([mark]) => mark.test(written)) ?? [];
  const skip = pattern?.exec(written)?.[0].length ?? 0;
  const bare = written.slice(skip).replace(/[\])]+$/, '');
  const isVue = pattern !== undefined && (framework === 'vue' || /^(v-|:)/.test(written));
  const [name = '', ...modifiers] = isVue ? bare.split('.') : [bare];
  const piece: Piece = { text: name, start: start + skip };
  if (isVue && kind !== 'event' && head === written) {
    const variable = name.replace(/-(\w)/g, (_, letter: string) => letter.toUpperCase());
    piece.renamed = (next) =>
      replace(
        { start: piece.start, end: start + written.length },
        `${[next, ...modifiers].join('.')}="${variable}"`,
      );
  }
  const value = {
    text: text.slice(head.length, text.length - quote.length),
    start: start + head.length,
  };
  return {
    kind: modifiers.includes('prop') ? 'property' : modifiers.includes('attr') ? 'attribute' : kind,
    name: piece,
    value: pattern || head === written ? undefined : value,
  };
}

export function readSvelteBindings(attribute: Piece): Binding[] {
  const { text, start } = attribute;
  const [, opening = '', variable] = /^(\{\s*)([\w$]+)\s*\}$/.exec(text) ?? [];
  const listener = /^on:([^|=\s]+)[^=]*=/.exec(text)?.[1];
  if (listener) return [{ kind: 'event', name: { text: listener, start: start + 3 } }];
  // A bare `on:` forwards the event by its name, and `bind:` takes only names that Svelte knows.
  if (!variable && /^(\{|\w+:)/.test(text)) return [];
  const { name, value } = variable
    ? { name: { text: variable, start: start + opening.length }, value: undefined }
    : readBinding(attribute);
  const named = (prefix: string): Piece => ({
    text: name.text.slice(prefix.length),
    start: name.start + prefix.length,
    renamed: variable ? (next) => replace({ start, end: start }, `${prefix}${next}=`) : undefined,
  });
  const own: Binding = { kind: 'either', name: named(''), value };
  return name.text.startsWith('on') ? [own, { kind: 'event', name: named('on') }] : [own];
}
