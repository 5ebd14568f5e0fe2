import type ApplicationInstance from '@ember/application/instance';
import Component from '@ember/component';
import { get } from '@ember/object';
import { alias } from '@ember/object/computed';
import { resolve } from 'rsvp';
import type { Promise } from 'rsvp';

export default class Panel extends Component {
  @alias('a') b!: string;
  owner?: ApplicationInstance;
  read: typeof get = get;

  load(): Promise<void> {
    return resolve();
  }
}
