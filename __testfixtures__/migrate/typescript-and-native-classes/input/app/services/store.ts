import Ember from 'ember';
import { assign } from '@ember/polyfills';

const DEFAULTS = { title: 'the-long-road', author: null };

export default class StoreService extends Ember.Service {
  find(type: string, id: string): object {
    return assign({}, DEFAULTS, { type, id });
  }
}
