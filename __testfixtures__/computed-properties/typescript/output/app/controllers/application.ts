import Controller from '@ember/controller';
import { action, computed, defineProperty, set } from '@ember/object';

export default class Application extends Controller.extend({
  count: 1,

  title: computed('count', {
    get() {
      return `title ${this.count}`;
    },
    set(_key: string, value: unknown) {
      defineProperty(this, 'title', undefined, value);
      return value;
    },
  }),

  stars: computed({
    get: function stars(): string {
      return stars.length === 0 ? '*' : '';
    },
    set(_key: string, value: unknown) {
      defineProperty(this, 'stars', undefined, value);
      return value;
    },
  }),
}) {
  @computed('count')
  get defaultLevel() {
    return `level ${this.count}`;
  }

  @computed('defaultLevel', {
    get() {
      return this.defaultLevel;
    },
    set(_key: string, value: unknown) {
      defineProperty(this, 'level', undefined, value);
      return value;
    },
  }) level!: this['defaultLevel'];

  @action
  change() {
    set(this, 'title', 'mine');
    set(this, 'stars', '**');
    set(this, 'level', this.missing);
    this.incrementProperty('count');
  }
}
