import Component from '@ember/component';
function Editor(host) { this.host = host; }
Editor.prototype.clear = function () { this.host.set('title', 'second'); };
export default Component.extend({  actions: { go() { new Editor(this).clear() } } });
