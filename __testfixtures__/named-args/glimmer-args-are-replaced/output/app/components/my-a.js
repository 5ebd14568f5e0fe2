import Glimmer from '@glimmer/component';
export default class extends Glimmer { constructor() { super(...arguments); this.args = { ...this.args, title: 'second' }; } }
