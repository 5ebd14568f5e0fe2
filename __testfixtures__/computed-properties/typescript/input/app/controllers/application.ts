import Controller from '@ember/controller';
import { action, computed, set } from '@ember/object';

export default class Application extends Controller.extend({
  count: 1,

  title: computed('count', function () {
    return `title ${this.count}`;
  }),

  stars: computed(function stars(): string {
    return stars.length === 0 ? '*' : '';
  }),
}) {
  @computed('count')
  get level() {
    return `level ${this.count}`;
  }

  @action
  change() {
    set(this, 'title', 'mine');
    set(this, 'stars', '**');
    set(this, 'level', this.missing);
    this.incrementProperty('count');
  }
}
