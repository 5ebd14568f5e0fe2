import Component from '@ember/component';
import { next } from '@ember/runloop';
export default Component.extend({}).reopenClass({ create() { const c = this._super(...arguments); next(() => c.set('title', 'second')); return c; } });
