import { alias } from '@ember/object/computed';
import Service from '@ember/service';
import { A } from '@ember/array';

export default Service.extend({ list: A(), items: alias('list') });
