import Component from '@ember/component';
import { defineProperty } from '@ember/object';
import { alias } from '@ember/object/computed';
export default Component.extend({  actions: { go() { defineProperty(this,'o',alias('title')); this.set('o','second') } } });
