import Component from '@ember/component';
import { action, observer } from '@ember/object';

export default Component.extend({
  name: 'firstName',

  // The name as it stands in a URL.
  slug: function () {
    return this.name.dasherize().capitalize();
  }.property('name').readOnly(),

  bold: function () {
    return `<b>${this.name.underscore()}</b>`.htmlSafe();
  }.property('name'),

  report: function () {
    LOG('report', this.name.classify(), 'a b'.w().length);
  }
    .observes('name')
    .on('init'),

  watch: observer('name', function () {
    LOG('watch', this.missing?.camelize().length, this.name?.decamelize().camelize());
  }).on('didInsertElement'),

  rename: action(function () {
    this.set('name', 'lastName');
  }),
});
