import _ from 'lodash';
import * as words from 'words';
import { camelize, capitalize as emberCapitalize, underscore } from '@ember/string';
import { pluralize } from 'ember-inflector';

export function capitalize(text) {
  return [emberCapitalize(text), _(text).capitalize(), _.capitalize(text), words.capitalize()];
}

export const plural = (type) => pluralize(camelize(type.name || 'item'));
export const safe = (text) => (text.htmlSafe ? text.htmlSafe() : text);
export const hello = (name) => 'Hello %@'.loc(name);
export const styled = (style) => [style.underscore(), underscore('aB')];
