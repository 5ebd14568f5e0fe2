import Glimmer from '@glimmer/component';
import { next } from '@ember/runloop';
export default class extends Glimmer { constructor(w, args) { super(w, args); next(() => args.o.set('model', 'second')) } }
