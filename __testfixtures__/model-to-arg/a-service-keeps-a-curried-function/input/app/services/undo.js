import Service from '@ember/service';
import { action } from '@ember/object';

export default class extends Service { @action run() { this.last(); } }
