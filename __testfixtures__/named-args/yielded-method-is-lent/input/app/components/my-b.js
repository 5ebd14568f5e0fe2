import Component from '@ember/component';
export default Component.extend({ pick() { this.set('title', 'second'); } });
