import { computed } from '@ember/object';
import Service from '@ember/service';

export default class Clock extends Service {
  @(computed().volatile())
  get now(): number {
    return Date.now();
  }

  @computed('offset')
  get zone(): string {
    return 'UTC';
  }
}
