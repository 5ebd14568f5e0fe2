import Component from '@ember/component';
import { tryInvoke } from '@ember/utils';
export default Component.extend({  actions: { go() { tryInvoke(this, 'set', ['title','second']) } } });
