import Component from '@ember/component';
import { alias, sort } from '@ember/object/computed';

export default Component.extend({
  classNameBindings: ['errors.firstObject:has-error'],
  order: ['messages.firstObject:asc'],
  sorted: sort('errors', 'order'),
  all: alias('errors.[]'),
});
