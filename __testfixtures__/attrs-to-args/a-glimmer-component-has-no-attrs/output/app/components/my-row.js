import Glimmer from '@glimmer/component';

export default class extends Glimmer {}
