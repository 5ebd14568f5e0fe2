import Component from '@glimmer/component';

export default class extends Component { attrs = { icon }; }
