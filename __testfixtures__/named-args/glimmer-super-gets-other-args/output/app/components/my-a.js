import Glimmer from '@glimmer/component';
export default class extends Glimmer { constructor(o, a) { super(o, { ...a, title: 'second' }); } }
