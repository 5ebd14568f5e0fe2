import Glimmer from '@glimmer/component';
import { inject as service } from '@ember/service';
import { action } from '@ember/object';

import delay from '../utils/delay';
export default class extends Glimmer { @service router; save = delay(() => LOG(this.args.post.title)); @action go() { this.save(); this.router.transitionTo('users.list'); } }
