import Component from '@ember/component';
export default Component.extend({  actions: { go() { this.notifyPropertyChange('z').set('title', 'second') } } });
