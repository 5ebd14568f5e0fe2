import Glimmer from '@glimmer/component';
import { inject as service } from '@ember/service';

export default class extends Glimmer { @service undo; }
