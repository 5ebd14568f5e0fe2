import { deprecate } from '@ember/application/deprecations';
import { computed } from '@ember/object';
import { copy as clone } from '@ember/object/internals';
import { loc } from '@ember/string';
import Ember from 'ember';

export function all(list, meta) {
  list.addArrayObserver(meta);
  computed('a.@each.b.c', 'a.@each.{b,c}', () => {});
  clone(list);
  meta.isSourceDestroyed();
  loc('hello');
  Ember.STRINGS = {};
  Ember.String.dasherize(Ember.EXTEND_PROTOTYPES);
  deprecate('Old', false, { id: 'old', until: '2.0.0' });
  return list.mapBy('a').firstObject;
}
