import _ from 'lodash';
import * as words from 'words';

export function capitalize(text) {
  return [text.capitalize(), _(text).capitalize(), _.capitalize(text), words.capitalize()];
}

export const plural = (type) => (type.name || 'item').camelize().pluralize();
export const safe = (text) => (text.htmlSafe ? text.htmlSafe() : text);
export const hello = (name) => 'Hello %@'.loc(name);
export const styled = (style) => [style.underscore(), 'aB'.underscore()];
