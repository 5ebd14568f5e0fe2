import Component from '@ember/component';
import { action, computed, observer } from '@ember/object';
import { on } from '@ember/object/evented';
import { camelize, capitalize, classify, dasherize, decamelize, underscore, w } from '@ember/string';
import { htmlSafe } from '@ember/template';
import ifPresent from '../utils/if-present';

export default Component.extend({
  name: 'firstName',

  // The name as it stands in a URL.
  slug: computed('name', function () {
    return capitalize(dasherize(this.name));
  }).readOnly(),

  bold: computed('name', function () {
    return htmlSafe(`<b>${underscore(this.name)}</b>`);
  }),

  report: on('init', observer('name', function () {
    LOG('report', classify(this.name), w('a b').length);
  })),

  watch: on('didInsertElement', observer('name', function () {
    LOG('watch', ifPresent(this.missing, camelize)?.length, ifPresent(ifPresent(this.name, decamelize), camelize));
  })),

  rename: action(function () {
    this.set('name', 'lastName');
  }),
});
