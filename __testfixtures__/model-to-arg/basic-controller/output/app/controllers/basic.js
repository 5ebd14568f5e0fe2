import Controller from '@ember/controller';
import { next } from '@ember/runloop';
export default Controller.extend({ init() { this._super(); next(() => this.set('model', 'second')) } });
