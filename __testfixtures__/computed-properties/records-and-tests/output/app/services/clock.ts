import { computed } from '@ember/object';
import Service from '@ember/service';
import { reads } from '@ember/object/computed';

export default class Clock extends Service {
  get now(): number {
    return Date.now();
  }

  @computed('offset')
  get defaultZone(): string {
    return 'UTC';
  }

  @reads('defaultZone') zone!: this['defaultZone'];
}
