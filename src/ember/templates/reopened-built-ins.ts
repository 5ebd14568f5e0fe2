// What an app adds to Ember's own `Input`, `Textarea` and `LinkTo`.
import { wholeClass, type WholeClass } from '../classes/whole-class.js';
import type { EmberPackage } from '../project/package.js';

const INPUTS = ['text-field', 'text-area', 'checkbox'].map((name) => `@ember/component/${name}`);
const REOPENABLE = {
  input: [...INPUTS, 'Ember.TextField', 'Ember.TextArea', 'Ember.Checkbox', 'Ember.TextSupport'],
  link: ['@ember/routing/link-component', 'Ember.LinkComponent'],
};

/** The classes behind the built-in component `name` that have been reopened. */
export function reopenedBuiltIns(home: EmberPackage, name: string | undefined): WholeClass[] {
  return REOPENABLE[name === 'link-to' ? 'link' : 'input']
    .map((each) => wholeClass(home, each))
    .filter(({ parts }) => parts.length > 0);
}
