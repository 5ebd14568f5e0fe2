import Glimmer from '@glimmer/component';
import { action } from '@ember/object';

export default class extends Glimmer { @action save() { LOG(this.args.post.title); } }
