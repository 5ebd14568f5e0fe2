import Component from '@ember/component';
import Ember from 'ember';
export default Component.extend({ classNames: ['p'], click() { Ember.ViewUtils.getChildViews(this).forEach((v) => v.set('title', 'second')); } });
