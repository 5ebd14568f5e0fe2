// The one shape that tags, style sheets and scripts take, whatever file holds them.
import type { Edit, Span } from '../../core/edits.js';
import type { CssDialect } from '../css.js';
import type { Script } from '../script/script.js';

/** A piece of the file, with anything that is computed blanked out. */
export interface Piece {
  text: string;
  start: number;
  /** Set for a shorthand, where the name also stands for a variable that must stay. */
  renamed?: (name: string) => Edit;
}

export interface Binding {
  /** `either` is an attribute or a property, as the framework sees fit. */
  kind: 'attribute' | 'property' | 'either' | 'event';
  name: Piece;
  value?: Piece;
}

export interface Tag {
  name: Piece;
  content: Span;
  bindings: Binding[];
  /** It takes more attributes that cannot be seen here. */
  hasSpread: boolean;
}

export interface Style extends Piece {
  dialect?: CssDialect;
  /** The element whose `style` attribute this is. */
  tag?: string;
  /** It need not parse. */
  isLoose?: boolean;
}

export interface Markup {
  tags: Tag[];
  styles: Style[];
  /** Their offsets count in the whole file. */
  scripts?: Script[];
}

export function merge(parts: Markup[]): Markup {
  return {
    tags: parts.flatMap(({ tags }) => tags).sort((a, b) => a.name.start - b.name.start),
    styles: parts.flatMap(({ styles }) => styles),
    scripts: parts.flatMap(({ scripts = [] }) => scripts),
  };
}

export const blank = (text: string): string => ' '.repeat(text.length);
